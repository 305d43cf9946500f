"""A small contract whose baselines are an earlier period's results."""

YEAR = {"period_id": "sfy2024", "start_date": "2023-07-01", "end_date": "2024-06-30", "is_paid": "true"}
BEFORE = {"period_id": "before", "start_date": "2022-07-01", "end_date": "2023-06-30", "is_paid": "false"}


def add(case, table, **columns):
    case.tables[table].append({"program_id": case.program_id} | columns)


def contract(case, mechanism, method, measure_id="fuh_7", before=BEFORE):
    """$1,000 on one measure."""
    case.program_id = case.name
    add(case, "programs", program_name="Own", claim_statuses="paid", claim_sources="ffs", allowable_gap_days=45)
    add(case, "periods", **YEAR, baseline_period_id="before")
    add(case, "periods", **before)
    add(case, "components", component_id="c", component_name="C", mechanism=mechanism, funding="fixed", amount=1000)
    add(case, "program_measures", measure_id=measure_id, component_id="c", scoring_method=method, min_denominator=2)
    case.member()


def gap_closure(case, measure_id="fuh_7", before=BEFORE, **goal):
    contract(case, "all_targets", "target", measure_id, before)
    add(case, "goals", period_id="sfy2024", measure_id=measure_id, gap_share="0.1", **goal)


def relative_level(case):
    """Readmissions must fall by 1%."""
    contract(case, "levels", "level", "readmission_30")
    add(case, "levels", component_id="c", tier=1, basis="relative_change", threshold="0.01")
