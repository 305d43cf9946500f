"""What Puerto Rico's earlier quarters carry into a later one."""

from dataclasses import replace
from fractions import Fraction

from .exact import number


def earlier_quarters(account):
    rows = account.terms("periods", baseline_period_id=account.period["baseline_period_id"])
    rows = sorted(
        (row for row in rows if row["end_date"] < account.period["end_date"]), key=lambda row: row["end_date"]
    )
    return [replace(account, period_id=row["period_id"]) for row in rows]


def has_own_results(account, measure_id):
    return all(quarter.has_result(f"{measure_id}_quarter") for quarter in [*earlier_quarters(account), account])


def newly_screened(quarter, measure_id):
    return quarter.result(f"{measure_id}_quarter")[0]


def share_screened(account, measure_id):
    """Earlier quarters stand as they were. Unstated: each adds its own members over its whole cohort, up to 1."""
    shares = [
        Fraction(newly_screened(quarter, measure_id), quarter.result(measure_id)[1])
        for quarter in [*earlier_quarters(account), account]
        if quarter.result(measure_id)[1]
    ]
    return min(sum(shares), Fraction(1))


def step(account, rule):
    """Where this quarter's gain starts and where it must end: an excess rolls over, and a shortfall does not."""
    measure_id = rule["item_id"]
    last_goal = shortfall = Fraction(0)
    for quarter in earlier_quarters(account):
        if goal := quarter.period_terms("point_rules", item_id=measure_id)[0]["goal"]:
            if not quarter.has_result(measure_id):
                account.doubts.add(measure_id)  # Unstated: the whole goal to date then serves, provisionally.
                return Fraction(0), number(rule["goal"])
            last_goal = number(goal)
            # Unstated: what is forgiven is the largest shortfall so far. An empty denominator enrolled nobody.
            shortfall = max(shortfall, last_goal - (quarter.rate(measure_id) or 0))
    return last_goal - shortfall, number(rule["goal"]) - shortfall
