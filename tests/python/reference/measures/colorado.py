"""Colorado's own indicators: depression screening and its follow-up (4), and children new to foster care (5)."""

from reference.core.codes import matches
from reference.core.dates import OPEN, each_day, plus, within
from reference.measures.common import ambulatory_lines, had, is_event_day


def billed_by(line, list_id):
    """Billing provider type is tested on fee-for-service claims only."""
    return line.claim.source != "ffs" or line.has(list_id)


def is_assessment(line):
    """The rows that the tables of both indicators print."""
    return (
        # Unstated: "with a PCMP" is a test of provider type too, so an encounter passes it.
        (line.has("primary_care_therapy") and (line.claim.source != "ffs" or line.by("primary_care_provider")))
        or (line.has("behavioral_setting_assessment") and billed_by(line, "behavioral_setting_biller"))
        or (
            line.has("health_center_assessment")
            and line.has("health_center_revenue")
            and billed_by(line, "health_center_biller")
        )
    )


def stays_with_a_rae(member, window, day):
    """Enrolled "in the ACC": in Medicaid, and assigned to some RAE."""
    last = plus(day, window.option("enrolled_days_after"))
    return member.enrolled(day, last) and all(map(member.entity_on, each_day(day, last)))


def is_excused(member, window):
    return had(member, window, "known_depression", "depression_screen_not_done")


def old_enough(member, window, days):
    return [day for day in days if is_event_day(window, day) and member.age(day) >= window.option("min_age")]


def depression_screening(member, window):
    # Unstated: the visit must fall on a day of enrollment.
    visits = [
        line.day for line in ambulatory_lines(member) if line.has("outpatient_visit") and member.enrolled_on(line.day)
    ]
    if old_enough(member, window, visits) and not is_excused(member, window):
        yield "depression_screening", None, bool(old_enough(member, window, member.dates("depression_screen")))


def depression_follow_up(member, window):
    def counts(line):
        return is_assessment(line) or (line.has("any_setting_assessment") and billed_by(line, "any_setting_biller"))

    for day in old_enough(member, window, member.dates("positive_depression_screen"))[:1]:
        if stays_with_a_rae(member, window, day) and not is_excused(member, window):
            timely = [line for line in member.lines if within(line.day, day, 0, window.option("follow_up_days"))]
            yield "depression_follow_up", day, any(counts(line) for line in timely)


def aid_spans(member, list_id):
    return [
        (row["enrollment_start_date"], row.get("enrollment_end_date") or OPEN)
        for row in member.rows("eligibility")
        if matches(list_id, "aid_code", row.get("aid_code"))
    ]


def is_residential(line):
    center = ("psychiatric_residential_biller", "psychiatric_residential_revenue")
    program = ("residential_program_biller", "residential_program_service", "residential_program_place")
    return line.claim.source == "ffs" and any(all(map(line.has, lists)) for lists in (center, program))


def foster_care(member, window):
    spans = aid_spans(member, "foster_care_aid")
    if not spans:
        return
    eligible = min(spans)[0]
    day = min((max(start, eligible) for start, end, _ in member.attributions if end >= eligible), default=None)
    if not (day and is_event_day(window, eligible) and is_event_day(window, day)):
        return
    if (
        stays_with_a_rae(member, window, day)
        and not any(a <= window.end and b >= window.start for a, b in aid_spans(member, "foster_care_excluded_aid"))
        and not any(is_residential(line) and window.start <= line.day <= window.end for line in member.lines)
    ):
        timely = [line for line in member.lines if within(line.day, day, 0, window.option("follow_up_days"))]
        yield "foster_care_screening", day, any(is_assessment(line) for line in timely)
