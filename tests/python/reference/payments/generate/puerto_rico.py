"""Regions at 70% and 90% of each goal, some past the year's goal early, with withholds that end in half cents."""

from datetime import date
from fractions import Fraction

from ..book import shipped
from ..panels import month_starts
from .market import dollars

QUARTERS = ["fy2018q1", "fy2018q2", "fy2018q3", "fy2018q4"]
MEMBERS = 8_000_000  # Every boundary is then a whole numerator.


def results(market, entity_id, measure, strength):
    measure_id = measure["measure_id"]
    rules = {row["period_id"]: row for row in market.terms["point_rules"] if row["item_id"] == measure_id}
    kind, direction = rules[""]["goal_kind"], -1 if measure["lower_is_better"] == "true" else 1
    baseline = Fraction(0) if kind == "level" else Fraction(market.random.randint(1, 8), 10)
    if kind == "relative_change":
        baseline *= 0 if market.chance(0.02) else market.random.choice([1, 20])
    if kind != "level":
        market.report(
            "baseline", entity_id, measure_id, (0, 0) if market.chance(0.02) else (int(baseline * MEMBERS), MEMBERS)
        )
    if kind != "level" and market.chance(0.2):
        baseline = Fraction(market.random.randint(1, 8), 10)
        for period_id in QUARTERS:
            where = {"period_id": period_id, "entity_id": entity_id, "measure_id": measure_id}
            market.add("targets", **where, baseline=f"{float(baseline):.1f}")
    roll_over = rules.get(QUARTERS[-1], rules[""])["roll_over"]
    by_quarter = roll_over == "shares" and market.chance(0.6)
    screened = last_goal = shortfall = 0
    annual_goal = rules.get(QUARTERS[-1], rules[""])["annual_goal"]
    early_from = market.random.randrange(3) if annual_goal and market.chance(0.2) else len(QUARTERS)
    for number, period_id in enumerate(QUARTERS):
        goal = Fraction(rules.get(period_id, rules[""])["goal"] or "0.01")
        attainment = "1" if market.chance(strength) else market.random.choice(["0.9", "0.9", "0.7", "0.7", "-0.5"])
        change = Fraction(annual_goal) if number >= early_from else goal * Fraction(attainment)
        if roll_over == "excess" and period_id in rules:
            attainment = market.random.choice([attainment, attainment, "1.5"])
            change = max(last_goal - shortfall + (goal - last_goal) * Fraction(attainment), 0)
            last_goal, shortfall = goal, max(shortfall, goal - change)
        rate = baseline * (1 + direction * change) / 4 if kind == "relative_change" else baseline + direction * change
        numerator = max(int(rate * MEMBERS) + market.random.choice([-1, 0, 0, 1]), 0)
        if kind != "relative_change":
            numerator = min(numerator, MEMBERS)
        cohort = 0 if market.chance(0.04) else MEMBERS
        if by_quarter:  # The cohort shrinks, and those screened earlier may have left it.
            cohort //= market.random.choice([1, 2])
            numerator = max(numerator - screened, 0) * cohort // MEMBERS
            screened += numerator * MEMBERS // (cohort or 1)
            market.report(period_id, entity_id, f"{measure_id}_quarter", (numerator, max(numerator, cohort // 2)))
        elif roll_over == "shares" and number > early_from and market.chance(0.5):
            cohort = cohort * 9 // 10  # The rate rises with nobody newly screened.
        if roll_over != "excess" or not market.chance(0.02):
            market.report(period_id, entity_id, measure_id, (numerator if cohort else 0, cohort))


def generate(market):
    market.vouch("attestation", date(2017, 9, 30), date(2017, 12, 31), date(2018, 4, 30), date(2018, 7, 30))
    if market.copy % 4 == 2:
        for measure_id in ("monthly_asthma_controller", "asthma_dm_enrollment", "pcp_compliant"):
            market.round_rates(2, measure_id=measure_id)
    scored = {row["measure_id"] for row in market.terms["program_measures"] if row["component_id"]}
    for entity_id in (f"region{number}" for number in range(12)):
        strength = market.random.choice([0.2, 0.5, 0.8])
        for measure in shipped("measures"):
            if measure["measure_id"] in scored:
                results(market, entity_id, measure, strength)
        for period_id in QUARTERS:
            market.attest(period_id, entity_id, 0.15)
        for month in month_starts(date(2017, 7, 1), date(2018, 6, 1)):
            if not market.chance(0.01):
                amount = market.random.randrange(10**4, 10**7) * market.random.choice([1, 250, 250])
                market.add("capitation", entity_id=entity_id, month_start=month, capitation_amount=dollars(amount))
