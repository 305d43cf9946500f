"""Section VIII: the ER and ambulatory visits of the baseline year's frequent ER users."""

from reference.cohorts.followed import during
from reference.cohorts.visits import er_visits, is_outpatient_visit


def ed_visits(member, window):
    return sum(during(window, visit.day) for visit in er_visits(member))


def utilization(member, window):
    if not member.is_active:
        return
    baseline_visits = ed_visits(member.then, member.baseline)
    if baseline_visits >= window.option("moderate_visits"):
        yield "frequent_utilizer_ed_visits", None, ed_visits(member.now, window)
    if baseline_visits >= window.option("severe_visits"):
        days = {line.day for line in member.now.lines if is_outpatient_visit(line) and during(window, line.day)}
        yield "severe_utilizer_ambulatory_visits", None, len(days)
