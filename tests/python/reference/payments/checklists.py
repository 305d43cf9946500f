"""Attested requirements: DC's EMR and CRISP, Massachusetts' deliverables, Puerto Rico's reports."""

from collections import defaultdict
from fractions import Fraction

from .book import day


def is_met(account, requirement):
    return any(
        row["met_date"] != ""
        and (not requirement["due_date"] or day(row["met_date"]) <= day(requirement["due_date"]))
        and int(row["quantity"] or 0) >= int(requirement["min_quantity"] or 0)
        for row in account.inputs("attestation", requirement_id=requirement["requirement_id"])
    )


def is_complete(account, checklist_id):
    alternatives = defaultdict(list)
    for requirement in account.period_terms("requirements", checklist_id=checklist_id):
        alternatives[requirement["any_of"] or requirement["requirement_id"]].append(is_met(account, requirement))
    return all(any(met) for met in alternatives.values())


def checklist(account, component):
    return Fraction(is_complete(account, component["component_id"]))
