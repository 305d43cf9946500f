"""PM7: discharges for major depression that a physician's outpatient visit follows."""

from reference.cohorts.followed import during
from reference.cohorts.visits import is_outpatient_visit
from reference.core.dates import within


def physician_visit(member, window):
    visits = [line.day for line in member.now.lines if is_outpatient_visit(line) and line.by("any_physician")]
    days = window.option("first_follow_up_day"), window.option("follow_up_days")
    for stay in member.now.stays:
        is_discharge = stay.is_acute and not stay.is_open and during(window, stay.discharged)
        # Unstated: an acute mental health facility is an acute stay at the psychiatric level of care.
        is_for_depression = stay.level == "psychiatric" and stay.principal("depression_discharge")
        if is_discharge and is_for_depression and (member.is_active or not window.option("active_only")):
            yield "physician_follow_up_30", stay.discharged, any(within(day, stay.discharged, *days) for day in visits)
