"""RAEs beside their targets, the trend gate, and each way to fail a qualifier."""

from datetime import date, timedelta
from fractions import Fraction

from ..exact import rounded
from .market import dollars

PERIOD = "sfy2024"
DUE = {
    "q1": date(2023, 11, 15),
    "q2": date(2024, 2, 15),
    "q3": date(2024, 5, 15),
    "q4": date(2024, 8, 15),
}
LAST_DUE = date(2024, 10, 31)
# By copy. One far date keeps every RAE's absent submissions open, and with none after run-out that day decides.
LATEST_DUE = [date(2040, 1, 1), LAST_DUE, LAST_DUE, DUE["q4"]]
FAULTS = ["late", "unsent", "absent", "twice", "again", "again", "field", "file", "edge"]
YEARS_EDGES = ["2023-06-30", "2023-07-01", "2024-06-30", "2024-07-01"]
BAD_FIELDS = [
    ("person_id", ""),
    ("service_code", ""),
    ("service_date", "2024-02-30"),
    ("billing_npi", "12345"),
    ("claim_line_number", "one"),
]


def submit(market, where):
    slips, earlier = market.random.choice([0, 0.2, 0.5, 0.9]), None
    latest = LATEST_DUE[market.copy % len(LATEST_DUE)]
    # The last two may go out on one day, and their names sort either way.
    last = {market.random.choice(["annual", "year"]): market.random.choice([DUE["q4"], min(latest, LAST_DUE)])}
    for submission_id, due_date in (DUE | last).items():
        fault = market.random.choice(FAULTS) if market.chance(slips) else None
        file = {**where, "submission_id": submission_id, "file_id": f"{submission_id}-1"}
        if fault == "unsent":
            market.add("submission", **file, due_date=market.random.choice([due_date, latest]))
        if fault in ("unsent", "absent"):
            continue
        market.add("submission", **file, due_date=due_date, submitted_date=due_date + timedelta(fault == "late"))
        line = {
            "claim_id": f"{market.program_id}-{where['entity_id']}-{submission_id}",
            "claim_line_number": "1",
            "person_id": "member",
            "service_date": market.random.choice(YEARS_EDGES) if fault == "edge" else "2023-08-01",
            "service_code": "90834",
            "billing_npi": "9000002000",
        }
        second = {**line, "claim_line_number": "2"}
        if fault == "field":
            second.update([market.random.choice(BAD_FIELDS)])
        market.add("submission_line", **file, **line)
        if submission_id in last:
            market.add("submission_line", **file, **line | {"claim_line_number": "3", "service_date": "2019-01-15"})
        if fault == "file":
            file["file_id"] = f"{submission_id}-2"
            kind = market.random.choice(["original", "correction", "supplemental"])
            market.add("submission", **file, file_kind=kind, due_date=due_date, submitted_date=due_date)
        market.add("submission_line", **file, **({"twice": line, "again": earlier}.get(fault) or second))
        earlier = line


def correct(market, where):
    requested = date(2023, 10, 1)
    for plan in range(market.random.choice([0, 1, 1, 2])):
        is_open = market.chance(0.15)
        due = date(2040, 1, 1) if is_open and market.chance(0.5) else date(2024, 3, 1)
        market.add(
            "corrective_action",
            **where,
            plan_id=f"plan{plan}",
            requested_date=requested,
            submitted_date=requested + timedelta(market.random.choice([29, 30, 30, 30, 31])),
            approved_date="" if market.chance(0.1) else date(2023, 12, 1),
            completion_due_date=due,
            completed_date="" if is_open else due + timedelta(market.chance(0.15)),
        )


def generate(market):
    targets = {(row["entity_id"], row["measure_id"]): Fraction(row["target"]) for row in market.terms["targets"]}
    for goal in market.terms["goals"]:
        measure_id = goal["measure_id"]
        top = max(Fraction(row["baseline"]) for row in market.terms["targets"] if row["measure_id"] == measure_id)
        if market.copy % 2 and goal["top_performer_uplift"]:
            goal["goal"] = ""
        aim = Fraction(goal["goal"] or top * Fraction("1.1"))
        for entity_id in map(str, range(8, 25)):  # These have a baseline and no printed target.
            baseline = Fraction(market.random.randint(500, int(top * 10_000)), 10_000)
            market.add(
                "targets",
                period_id=PERIOD,
                entity_id=entity_id,
                measure_id=measure_id,
                baseline=f"{float(baseline):.4f}",
            )
            targets[entity_id, measure_id] = rounded(baseline + (aim - baseline) / 10, 4)
    for (entity_id, measure_id), target in targets.items():
        if not market.chance(0.02):
            result = market.few() if market.chance(0.1) else market.beside(target, Fraction(1, 10_000))
            market.report(PERIOD, entity_id, measure_id, result)
    for entity_id in map(str, range(1, 25)):
        where = {"period_id": PERIOD, "entity_id": entity_id}
        if not market.chance(0.04):  # A pool that ends in 5 cents puts half of a fifth on a half cent.
            market.add(
                "incentive_pool",
                **where,
                pool_amount=dollars(market.random.randrange(10**7, 10**9) * market.random.choice([1, 5])),
            )
        if not market.chance(0.04):
            market.add(
                "pmpm_trend",
                **where,
                trend=market.random.choice(["-0.05", "0", "0.039999", "0.04", "0.04", "0.040001"]),
            )
        if not market.chance(0.04) and market.copy % 6 not in (2, 5):
            submit(market, where)
        correct(market, where)
    if market.copy % 12 == 11:  # With no submission and no run-out, the year's end decides.
        for period in market.terms["periods"]:
            period["runout_date"] = ""
    if market.copy in (1, 3):  # Run-out has passed in both, and the latest due date only in the second.
        market.add("complete_records", table_name="submission", through_date=LAST_DUE)
    else:
        market.vouch("submission", date(2024, 6, 30), date(2024, 9, 30), date(2024, 9, 30), LAST_DUE)
