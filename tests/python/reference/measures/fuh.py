"""Follow-up after hospitalization for mental illness (measure rules, section 4), and Massachusetts' two variants."""

from reference.core.dates import plus, within
from reference.measures.common import (
    ambulatory_lines,
    in_hospice,
    is_center_visit,
    is_event_day,
    is_intensive,
    is_outpatient,
    is_video_visit,
    is_visit,
)

TRANSITIONAL_CARE = ("transitional_care_7_day", "transitional_care_14_day")


def discharges(member, window):
    self_harm = ["self_harm"] if window.option("counts_self_harm") else []
    long_days = window.option("long_days")

    def last_of_chain(stay):
        after = member.stays[member.stays.index(stay) + 1 :]
        # Unstated: a later admission counts even if it is dated before this discharge, so long as it lasts until then.
        last = plus(stay.discharged, long_days)
        later = [other for other in after if other.discharged >= stay.discharged and other.admitted <= last]
        if not later:
            return stay
        if later[0].is_acute and later[0].principal("mental_health_diagnosis", *self_harm):
            return last_of_chain(later[0])
        return None

    firsts = [
        stay
        for stay in member.stays
        if stay.is_acute and stay.principal("mental_illness", *self_harm) and is_event_day(window, stay.discharged)
    ]
    for stay in {last_of_chain(first) for first in firsts} - {None}:
        day = stay.discharged
        if (
            not stay.is_open
            and is_event_day(window, day)
            and member.age(day) >= window.option("min_age")
            and member.enrolled(day, plus(day, long_days))
            and not in_hospice(member, window)
        ):
            yield day


def counts_in_2017(line):
    practitioner = line.by("mental_health_provider")
    return (
        (is_visit(line, telehealth=False) and practitioner)
        or line.has("behavioral_setting")
        or (line.has("general_clinic") and (practitioner or line.has("mental_illness")))
        or line.has(*TRANSITIONAL_CARE)
    )


def counts_in_2019(line):
    return line.by("mental_health_provider") and (
        is_visit(line, telehealth=True) or line.has("electroconvulsive_therapy", "observation", *TRANSITIONAL_CARE)
    )


def counts_in_2023(line):
    with_provider = is_outpatient(line) or is_video_visit(line) or line.has("telephone_visit", *TRANSITIONAL_CARE)
    return (
        (with_provider and line.by("mental_health_provider", "mental_health_clinic"))
        or is_intensive(line)
        or is_center_visit(line)
        or line.has("electroconvulsive_therapy", "behavioral_setting", "collaborative_care")
    )


def follow_up(member, window, counts):
    lines = [line for line in ambulatory_lines(member) if counts(line)]
    first = window.option("first_follow_up_day")
    for day in discharges(member, window):
        for days in (window.option("short_days"), window.option("long_days")):
            yield f"{window.family_id}_{days}", day, any(within(line.day, day, first, days) for line in lines)


def fuh(member, window):
    rules = window.option("visit_rules")
    counts = {2017: counts_in_2017, 2019: counts_in_2019, 2023: counts_in_2023}[rules]
    if rules != 2017:
        yield from follow_up(member, window, counts)
        return
    # In 2017 transitional care is billed on day 29, and the 14-day kind serves only the 30-day rate.
    lines = [line for line in ambulatory_lines(member) if counts(line)]
    for measure_id, day, met in follow_up(
        member, window, lambda line: counts(line) and not line.has(*TRANSITIONAL_CARE)
    ):
        kinds = TRANSITIONAL_CARE[:1] if measure_id == "fuh_7" else TRANSITIONAL_CARE
        yield measure_id, day, met or any(line.has(*kinds) and line.day == plus(day, 29) for line in lines)


def fuh_medication(member, window):
    def counts(line):
        return line.has("medication_management") or (line.has("medication_visit") and line.by("psychiatric_prescriber"))

    return follow_up(member, window, counts)


def fuh_primary_care(member, window):
    def counts(line):
        # Unstated: a primary care clinic's visit is not primary care if a mental health practitioner rendered it.
        is_primary_care = line.by("primary_care_provider") and not line.rendered_by("mental_health_provider")
        return is_primary_care and line.has("outpatient_visit", *TRANSITIONAL_CARE)

    return follow_up(member, window, counts)
