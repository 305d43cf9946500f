"""Routine care: LSC, IMA, AWC, AAP and CAP (measure rules, section 9)."""

from reference.core.dates import birthday
from reference.measures.common import ambulatory_lines, in_hospice, is_eligible, months_before

WELL_CARE = ("well_care_visit", "well_care_diagnosis")


def eligible_birthday(member, window):
    """The measure's birthday, if it falls in the year and the member was enrolled for the 12 months before it."""
    day = birthday(member.birth_date, window.option("birthday"))
    if (
        window.start <= day <= window.end
        and member.enrolled_on(day)
        and member.enrolled(birthday(member.birth_date, window.option("birthday") - 1), day, window.gap)
        and not in_hospice(member, window)
    ):
        return day
    return None


def lsc(member, window):
    if day := eligible_birthday(member, window):
        yield "lsc", None, bool(member.dates("lead_test", last=day))


def ima(member, window):
    def doses(vaccine):
        first = birthday(member.birth_date, window.option(f"{vaccine}_min_age"))
        return len(member.dates(f"{vaccine}_vaccine", first, day))

    day = eligible_birthday(member, window)
    if day and not member.dates("vaccine_anaphylaxis", last=day):
        yield (
            "ima",
            None,
            doses("meningococcal") > 0 and doses("tdap") > 0 and doses("hpv") >= window.option("hpv_doses"),
        )


def visits(member, window, *lists, months=0):
    first = months_before(window, months)
    return [line for line in ambulatory_lines(member) if line.has(*lists) and first <= line.day <= window.end]


def awc(member, window):
    if is_eligible(member, window, window.option("min_age"), window.option("max_age")):
        providers = ("primary_care_provider", "obstetrics_gynecology_provider")
        yield "awc", None, any(line.by(*providers) for line in visits(member, window, *WELL_CARE))


def aap(member, window):
    if is_eligible(member, window, window.option("min_age")):
        kinds = ["outpatient_visit", "eye_care_visit", "nonacute_inpatient_visit", *WELL_CARE]
        kinds += ["telephone_visit", "online_visit"] * window.option("counts_telephone_and_online")
        yield "aap", None, bool(visits(member, window, *kinds))


def cap(member, window):
    is_older = member.age(window.end) >= window.option("school_min_age")
    enrolled, care = (window.option(f"{what}_months_before") * is_older for what in ("enrolled", "care"))
    if is_eligible(member, window, window.option("min_age"), window.option("max_age"), enrolled):
        seen = visits(member, window, "outpatient_visit", *WELL_CARE, months=care)
        yield "cap", None, any(line.by("primary_care_provider") for line in seen)
