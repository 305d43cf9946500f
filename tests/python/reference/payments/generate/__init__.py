"""Seeded inputs that crowd each mechanism's boundaries.

Each market is a copy of a shipped contract under another name, with reported results and no claims. So its peers are
only those made here, and one run of the product settles many networks.
"""

from random import Random

from . import colorado, district, massachusetts, puerto_rico, recurring
from .market import Market

GENERATORS = {
    "co_bhip": colorado.generate,
    "dc_bh_qep": district.behavioral_health,
    "dc_pcp_qep": district.primary_care,
    "ma_bh_incentives": massachusetts.generate,
    "pr_qip": puerto_rico.generate,
}


def payment_tables(seed, size):
    tables, copies = {}, max(4, size // 25)
    recurring.primary_care(Market(tables, "dc_pcp_qep", "_thirds", Random(seed)))
    recurring.behavioral_health(Market(tables, "dc_bh_qep", "_sevenths", Random(seed)))
    for program_id, fill in GENERATORS.items():
        for copy in range(copies):
            fill(Market(tables, program_id, copy, Random(f"{seed} {program_id} {copy}")))
    return tables
