"""Contractors beside each level, with late deliverables and approvals beside the maximum."""

from datetime import date
from fractions import Fraction

from ..exact import rounded
from .market import dollars

PERIOD = "cy6a"
PERCENT = Fraction(1, 100)


def boundary(market, level, measure_id):
    """A level's rate or count, with the benchmark that it needs."""
    threshold = Fraction(level["threshold"])
    where = {"period_id": PERIOD, "measure_id": measure_id, "is_placeholder": False}
    if level["basis"] == "percentile":
        rate = threshold / 100 + Fraction(market.random.choice([0, 0, 25, 50, 75, -1]), 10_000)
        market.add(
            "benchmark", **where, benchmark_kind="percentile", percentile=level["threshold"], rate=f"{float(rate):.4f}"
        )
        return rounded(rate, 2)
    if level["basis"] == "relative_change":
        baseline = ["0.2", "0.1873", "0.33"][market.copy % 3]
        if level["tier"] == "1":
            market.add("benchmark", **where, benchmark_kind="baseline", rate=baseline)
        return Fraction(baseline) * (1 - threshold)
    return rounded(threshold, 2)


def vary_terms(market):
    """Thresholds that round, a rate that needs a checklist too, and a deliverable that is not yet due."""
    for level in market.terms["levels"]:
        if level["basis"] == "threshold":
            level["threshold"] += market.random.choice("045")
        if (level["component_id"], level["tier"]) == ("incentive_7", "1"):
            level["checklist_id"] = "incentive_6"
    for requirement in market.terms["requirements"]:
        if requirement["requirement_id"] == "i10_interventions":
            requirement["due_date"] = "2040-01-01"


def generate(market):
    if market.copy % 4 >= 2:
        vary_terms(market)
    market.vouch("attestation", date(2017, 12, 31), date(2018, 3, 1))
    entity_ids = [f"contractor{number}" for number in range(16)]
    for component in market.terms["components"]:
        component_id = component["component_id"]
        levels = [row for row in market.terms["levels"] if row["component_id"] == component_id]
        measure_ids = [
            row["measure_id"] for row in market.terms["program_measures"] if row["component_id"] == component_id
        ]
        basis = levels[0]["basis"]
        edges = [boundary(market, level, measure_ids[0]) for level in levels if level["threshold"]]
        for entity_id in entity_ids:
            if basis == "deliverable":
                amount = int(component["amount"]) * 100 + market.random.choice([-1, 0, 1, -1_234_567])
                if not market.chance(0.1):
                    market.add(
                        "approved_amount",
                        period_id=PERIOD,
                        entity_id=entity_id,
                        component_id=component_id,
                        amount=dollars(amount),
                    )
            elif basis == "reporting":
                for period_id in levels[0]["result_periods"].split():
                    for measure_id in measure_ids:
                        if not market.chance(0.04):
                            market.report(period_id, entity_id, measure_id, (0, 0 if market.chance(0.04) else 9))
            elif basis == "count":
                count = int(market.random.choice(edges)) + market.random.choice([-1, 0, 1])
                market.report(PERIOD, entity_id, measure_ids[0], (count, count + market.random.choice([0, 50])))
            elif not market.chance(0.03):
                step = PERCENT / 100 if basis == "relative_change" else PERCENT
                result = market.few() if market.chance(0.1) else market.beside(market.random.choice(edges), step)
                market.report(PERIOD, entity_id, measure_ids[0], result)
    for entity_id in entity_ids:
        if market.copy % 8 not in (4, 7):
            market.attest(PERIOD, entity_id, 0.06)
