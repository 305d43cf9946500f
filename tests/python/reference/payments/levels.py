"""Massachusetts' performance and payment levels: only the highest one reached is paid."""

from dataclasses import replace
from fractions import Fraction

from .book import MissingInputError, NotEligibleError
from .checklists import is_complete
from .exact import number


def benchmark(account, measure_id, kind, percentile=None):
    for row in account.terms("benchmark", period_id=account.period_id, measure_id=measure_id, benchmark_kind=kind):
        if number(row["percentile"]) == percentile:
            return number(row["rate"])
    raise MissingInputError("benchmark")


def is_reported(account, level):
    periods = [replace(account, period_id=period_id) for period_id in level["result_periods"].split()] or [account]
    results = [
        period.result(measure_id) for period in periods for measure_id in account.measures(level["component_id"])
    ]
    if any(denominator == 0 for _, denominator in results):  # Unstated: an empty denominator is no report.
        raise NotEligibleError
    return True


def is_reached(account, level):
    """Unstated: a level that names a checklist needs it, whatever its basis."""
    is_attested = not level["checklist_id"] or is_complete(account, level["checklist_id"])
    return meets_basis(account, level) and is_attested


def meets_basis(account, level):
    basis, threshold = level["basis"], number(level["threshold"])
    if basis == "deliverable":
        return is_complete(account, level["checklist_id"] or level["component_id"])
    if basis == "reporting":
        return is_reported(account, level)
    (measure_id,) = account.measures(level["component_id"])
    if basis == "count":
        return account.result(measure_id)[0] >= threshold
    rate, direction = account.rate(measure_id), account.direction(measure_id)
    if basis == "percentile":
        threshold = benchmark(account, measure_id, "percentile", threshold)
    if basis == "relative_change":
        threshold = benchmark(account, measure_id, "baseline") * (1 + direction * threshold)
    if rate is None:
        raise NotEligibleError
    return (rate - account.stated(measure_id, threshold)) * direction >= 0


def level_amount(account, component, maximum):
    component_id = component["component_id"]
    for level in sorted(account.period_terms("levels", component_id=component_id), key=lambda row: int(row["tier"])):
        if is_reached(account, level):
            amount = number(level["amount"]) if level["amount"] else maximum * number(level["share"] or "1")
            if level["needs_approval"] == "true":
                amount = min(amount, account.input("approved_amount", "amount", component_id=component_id))
            return min(amount, maximum)
    return Fraction(0)
