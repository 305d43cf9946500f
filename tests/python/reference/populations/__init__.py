"""Seeded input that crowds the boundaries. Each generator takes (seed, size) and gives input tables."""

from collections import defaultdict

from reference.cohorts.population import cohort_tables
from reference.payments.generate import payment_tables
from reference.populations.cases import case_tables
from reference.populations.members import member_tables

GENERATORS = [member_tables, case_tables, cohort_tables, payment_tables]


def generate(seed, size):
    tables = defaultdict(list)
    for generator in GENERATORS:
        for name, rows in generator(seed, size).items():
            tables[name] += rows
    return dict(tables)
