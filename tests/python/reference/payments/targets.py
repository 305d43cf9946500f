"""Targets: Colorado's gap closure and indicators, and DC behavioral health's pools per measure."""

from fractions import Fraction

from .book import MissingInputError, NotEligibleError
from .exact import number


def goal(account, measure_id, terms):
    if terms["goal"]:
        return number(terms["goal"])
    rows = account.terms("targets", period_id=account.period_id, measure_id=measure_id)
    direction = account.direction(measure_id)
    top = max((number(row["baseline"]) for row in rows if row["baseline"]), key=lambda rate: rate * direction)
    # Unstated: this goal is rounded like a rate, as the printed ones are.
    return account.rounded_as(measure_id, top * (1 + direction * number(terms["top_performer_uplift"])))


def target(account, measure_id):
    """The printed target, or else a share of the way from the baseline to the goal."""
    where = {"period_id": account.period_id, "measure_id": measure_id}
    for row in account.inputs("targets", measure_id=measure_id) or account.terms("targets", entity_id="", **where):
        if row["target"]:
            return account.stated(measure_id, number(row["target"]))
        for terms in account.terms("goals", **where):
            baseline = number(row["baseline"])
            closed = baseline + number(terms["gap_share"]) * (goal(account, measure_id, terms) - baseline)
            return account.stated(measure_id, closed)
    raise MissingInputError("targets")


def is_met(account, measure_id):
    """None where the measure does not qualify."""
    rate = account.rate(measure_id)
    if rate is None:
        return None
    return (rate - target(account, measure_id)) * account.direction(measure_id) >= 0


def all_targets(account, component):
    outcomes = [is_met(account, measure_id) for measure_id in account.measures(component["component_id"])]
    if None in outcomes:
        raise NotEligibleError
    return Fraction(all(outcomes))


def per_measure(account, component):
    outcomes = [is_met(account, measure_id) for measure_id in account.measures(component["component_id"])]
    qualifying = [outcome for outcome in outcomes if outcome is not None]
    if not qualifying:
        raise NotEligibleError
    return Fraction(sum(qualifying), len(qualifying))
