"""Puerto Rico's sections III and IV: attainment earns points, and compliance releases the withhold."""

from dataclasses import replace
from fractions import Fraction

from .book import MissingInputError, NotEligibleError
from .checklists import is_complete
from .exact import number
from .panels import performance_months


def yearly_rate(account, measure_id):
    """A share as it is; events per member, annualized. Unstated: by months, not days."""
    rate = account.rate(measure_id)
    if rate is not None and account.book.rows("measures", measure_id=measure_id)[0]["counts_events"] == "true":
        return rate * 12 / len(performance_months(account))
    return rate


def achieved(account, rule):
    """The level or the improvement, in the unit of the goal. None where there is nothing to measure."""
    measure_id = rule["item_id"]
    rate = yearly_rate(account, measure_id)
    if rate is None or rule["goal_kind"] == "level":
        return rate
    baseline = yearly_rate(replace(account, period_id=account.period["baseline_period_id"]), measure_id)
    if baseline is None:  # Unstated: an empty baseline leaves the points as an empty denominator does.
        return None
    change = (rate - baseline) * account.direction(measure_id)
    if rule["goal_kind"] == "absolute_change":
        return change
    if baseline == 0:  # Unstated: from zero, staying there meets a goal to fall, and any rise meets a goal to rise.
        return number(rule["goal"]) * (change > 0 or (rate == 0 and account.direction(measure_id) < 0))
    return change / baseline


def earlier_quarters(account):
    rows = account.terms("periods", baseline_period_id=account.period["baseline_period_id"])
    rows = sorted(
        (row for row in rows if row["end_date"] < account.period["end_date"]), key=lambda row: row["end_date"]
    )
    return [replace(account, period_id=row["period_id"]) for row in rows]


def measure_points(account, rule):
    """None where the measure leaves both points and possible points."""
    result = achieved(account, rule)
    if result is None:
        return None
    if not rule["goal"]:
        raise MissingInputError("goal")
    if rule["annual_goal"]:
        earlier = [value for quarter in earlier_quarters(account) if (value := achieved(quarter, rule)) is not None]
        if any(value >= number(rule["annual_goal"]) for value in earlier):
            return number(rule["points"]) * (result > earlier[-1])
    return number(rule["points"]) * account.step(rule["scale_id"], result / number(rule["goal"]))


def item_points(account, item_id):
    """Points and possible points."""
    (rule,) = account.period_terms("point_rules", item_id=item_id)
    possible = number(rule["points"])
    earned = (
        possible * is_complete(account, item_id) if rule["goal_kind"] == "checklist" else measure_points(account, rule)
    )
    return (Fraction(0), Fraction(0)) if earned is None else (earned, possible)


def released(account, component):
    if waiver := account.period["waiver_checklist_id"]:
        if not is_complete(account, waiver):
            raise NotEligibleError
        return Fraction(1)
    component_id = component["component_id"]
    reports = {row["item_id"] for row in account.terms("point_rules", component_id=component_id)}
    scored = [item_points(account, item_id) for item_id in [*account.measures(component_id), *reports]]
    earned, possible = map(sum, zip(*scored, strict=True))
    if not possible:
        raise NotEligibleError
    return account.step(component["scale_id"], earned / possible)
