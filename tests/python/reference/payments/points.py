"""Puerto Rico's sections III and IV: attainment earns points, and compliance releases the withhold."""

from dataclasses import replace
from fractions import Fraction

from .book import MissingInputError, NotEligibleError
from .checklists import is_complete
from .exact import number
from .roll_over import earlier_quarters, has_own_results, newly_screened, share_screened, step


def yearly_rate(account, measure_id):
    rate = account.rate(measure_id)
    return None if rate is None else rate / account.period_share(measure_id)


def yearly_baseline(account, measure_id):
    """A stated baseline is annual."""
    for row in account.inputs("targets", measure_id=measure_id):
        return number(row["baseline"])
    return yearly_rate(replace(account, period_id=account.period["baseline_period_id"]), measure_id)


def achieved(account, rule):
    """The level or the improvement, in the unit of the goal. None where there is nothing to measure."""
    measure_id = rule["item_id"]
    rate = yearly_rate(account, measure_id)
    if rate is not None and rule["roll_over"] == "shares" and has_own_results(account, measure_id):
        return share_screened(account, measure_id)
    if rate is None or rule["goal_kind"] == "level":
        return rate
    baseline = yearly_baseline(account, measure_id)
    if baseline is None:  # Unstated: an empty baseline leaves the points as an empty denominator does.
        return None
    change = (rate - baseline) * account.direction(measure_id)
    if rule["goal_kind"] == "absolute_change":
        return change
    if baseline == 0:  # Unstated: from zero, staying there meets a goal to fall, and any rise meets a goal to rise.
        return number(rule["goal"]) * (change > 0 or (rate == 0 and account.direction(measure_id) < 0))
    return change / baseline


def has_increased(account, before, rule):
    measure_id = rule["item_id"]
    if rule["roll_over"] != "shares":
        return achieved(account, rule) > achieved(before, rule)
    if has_own_results(account, measure_id):
        return newly_screened(account, measure_id) > 0
    # Unstated: where only the year to date is reported, a higher numerator shows a member newly screened.
    return account.result(measure_id)[0] > before.result(measure_id)[0]


def rounded_goal(account, rule, goal):
    """Unstated: where the rate rounds, so does the rate that the goal asks for."""
    measure_id = rule["item_id"]
    if rule["goal_kind"] == "absolute_change":
        baseline, direction = yearly_baseline(account, measure_id), account.direction(measure_id)
        return (account.rounded_as(measure_id, baseline + direction * goal) - baseline) * direction
    return account.rounded_as(measure_id, goal) if rule["goal_kind"] == "level" else goal


def measure_points(account, rule):
    """None where the measure leaves both points and possible points."""
    result = achieved(account, rule)
    if result is None:
        return None
    if not rule["goal"]:
        raise MissingInputError("goal")
    if rule["annual_goal"]:
        earlier = [quarter for quarter in earlier_quarters(account) if achieved(quarter, rule) is not None]
        if any(achieved(quarter, rule) >= number(rule["annual_goal"]) for quarter in earlier):
            return number(rule["points"]) * has_increased(account, earlier[-1], rule)
    start, goal = step(account, rule) if rule["roll_over"] == "excess" else (0, number(rule["goal"]))
    goal = rounded_goal(account, rule, goal)
    return number(rule["points"]) * account.step(rule["scale_id"], (result - start) / (goal - start))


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
            if not account.doubts:
                raise NotEligibleError
            return Fraction(0)
        return Fraction(1)
    component_id = component["component_id"]
    reports = {row["item_id"] for row in account.terms("point_rules", component_id=component_id)}
    scored = [item_points(account, item_id) for item_id in [*account.measures(component_id), *reports]]
    earned, possible = map(sum, zip(*scored, strict=True))
    if not possible:
        raise NotEligibleError
    return account.step(component["scale_id"], earned / possible)
