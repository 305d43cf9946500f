"""PM7: discharges for major depression that a physician's outpatient visit follows."""

from reference.cohorts.followed import during
from reference.core.dates import within


def is_outside_hospital(line):
    return not (line.claim.is_stay or line.claim.is_ed or line.has("inpatient_place", "ed_place"))


def is_outpatient_visit(line):
    return is_outside_hospital(line) and line.has("outpatient_visit", "visit_any_setting")


def physician_visit(member, window):
    visits = [line.day for line in member.now.lines if is_outpatient_visit(line) and line.by("any_physician")]
    days = window.option("first_follow_up_day"), window.option("follow_up_days")
    for stay in member.now.stays:
        is_discharge = stay.is_acute and not stay.is_open and during(window, stay.discharged)
        if is_discharge and stay.principal("depression_discharge") and member.is_active:
            yield "physician_follow_up_30", stay.discharged, any(within(day, stay.discharged, *days) for day in visits)
