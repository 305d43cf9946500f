"""Measures that start from fills: AMM, ADD, SSD, APM and MPM (measure rules, sections 6, 7 and 9)."""

from reference.core import contract
from reference.core.claims import grouped
from reference.core.codes import words
from reference.core.dates import EVER, each_day, plus, plus_months, within
from reference.measures.common import (
    SUD,
    ambulatory_lines,
    fills_of,
    had,
    in_hospice,
    is_eligible,
    is_office_visit,
)
from reference.measures.diagnoses import (
    SETTINGS,
    encounters,
    has_diabetes,
    has_serious_mental_illness,
)


def supplied_days(fill, start=None):
    start = start or fill.day
    return each_day(start, plus(start, fill.days_supply - 1))


def ingredient(fill):
    named = words(fill.name)
    found = [row["ingredient"] for row in contract.rows("drug_ingredients") if row["drug_word"] in named]
    return min(found, default=fill.name)


def handed_over(member, drug, first, last):
    """Unstated: a fill that was not paid adds nothing to another of the same ingredient that day."""
    for tries in grouped(fills_of(member, drug, first, last), lambda fill: (fill.day, ingredient(fill))).values():
        longest = max(tries, key=lambda fill: (fill.days_supply, not fill.has_unknown_supply))
        yield from [fill for fill in tries if fill.status == "paid"] or [longest]


def days_on_antidepressants(fills):
    """An early refill of the same drug starts when the supply before it ends."""
    covered, free_from = set(), {}
    for fill in fills:
        start = max(fill.day, free_from.get(ingredient(fill), EVER))
        covered.update(supplied_days(fill, start))
        free_from[ingredient(fill)] = plus(start, fill.days_supply)
    return covered


def shows_depression(encounter, window):
    return encounter.setting in (*SETTINGS, "telephone") and (
        window.option("counts_remote_visits") or not encounter.is_remote
    )


def amm(member, window):
    option = window.option
    for index in fills_of(member, "antidepressant", window.event_start, window.event_end)[:1]:
        day = index.day
        near = encounters(
            member, "major_depression", plus(day, -option("diagnosis_days")), plus(day, option("diagnosis_days"))
        )
        # Unstated: year to date, both phases wait until the longer one has passed, since they share a denominator.
        enrolled_to = plus(day, option("continuation_last_day"))
        if (
            enrolled_to > window.end
            or member.age(window.event_end) < option("min_age")
            or fills_of(member, "antidepressant", plus(day, -option("history_days")), plus(day, -1))
            or not any(shows_depression(encounter, window) for encounter in near)
            or not member.enrolled_on(day)
            or not member.enrolled(plus(day, -option("history_days")), enrolled_to, window.gap)
            or in_hospice(member, window)
        ):
            return
        # Unstated: an unknown supply leaves the member out of both rates, whatever the other fills add up to.
        if any(fill.has_unknown_supply for fill in handed_over(member, "antidepressant", day, enrolled_to)):
            return
        for phase in ("acute", "continuation"):
            last = plus(day, option(f"{phase}_last_day"))
            covered = days_on_antidepressants(handed_over(member, "antidepressant", day, last))
            yield f"amm_{phase}", day, sum(other <= last for other in covered) >= option(f"{phase}_covered_days")


def add(member, window):
    option = window.option
    history, early, late = option("history_days"), option("initiation_days"), option("continuation_days")
    starts = [
        fill.day
        for fill in fills_of(member, "adhd_medication", window.event_start, window.event_end)
        if not fills_of(member, "adhd_medication", plus(fill.day, -history), plus(fill.day, -1))
    ]
    if not starts:
        return
    day = starts[0]

    def hospitalized(days):
        # Unstated: a stay excludes if any of its days is after the IPSD and within the phase.
        stays = [stay for stay in member.stays if stay.discharged > day and stay.admitted <= plus(day, days)]
        return any(stay.is_acute and stay.principal("mental_health_diagnosis", *SUD) for stay in stays)

    if (
        member.age(window.event_start) < option("min_age")
        or member.age(window.event_end) > option("max_age")
        or not member.enrolled(plus(day, -history), plus(day, early))
        or hospitalized(early)
        or in_hospice(member, window)
        or (option("excludes_narcolepsy") and member.dates("narcolepsy", last=window.end))
    ):
        return
    lines = ambulatory_lines(member)
    # Unstated: an office visit code counts by video too.
    visits = [line for line in lines if is_office_visit(line) or line.has("video_visit")]
    initiated = any(line.by("prescriber") and within(line.day, day, 1, early) for line in visits)
    yield "add_initiation", day, initiated

    last = plus(day, late)
    # Unstated: an unknown supply leaves the member out only if the other fills fall short.
    covered = {other for fill in handed_over(member, "adhd_medication", day, last) for other in supplied_days(fill)}
    if (
        sum(other < last for other in covered) >= option("min_covered_days")
        and member.enrolled(plus(day, early + 1), last, window.gap)
        and not hospitalized(late)
    ):
        seen = {line.day for line in visits if within(line.day, day, early + 1, late)}
        called = {line.day for line in lines if line.has("telephone_visit") and within(line.day, day, early + 1, late)}
        yield "add_continuation", day, initiated and len(seen) >= 1 and len(seen | called) >= 2


def antipsychotic_days(member, window):
    return {fill.day for fill in fills_of(member, "antipsychotic", window.start, window.end)}


def ssd(member, window):
    if (
        has_serious_mental_illness(member, window)
        and (antipsychotic_days(member, window) or had(member, window, "antipsychotic"))
        and not has_diabetes(member, window)
        and is_eligible(member, window, window.option("min_age"), window.option("max_age"))
    ):
        yield "ssd", None, had(member, window, "glucose_test", "a1c_test")


def apm(member, window):
    if len(antipsychotic_days(member, window)) < window.option("min_fill_dates"):
        return
    if is_eligible(member, window, window.option("min_age"), window.option("max_age")):
        glucose, cholesterol = had(member, window, "glucose_test", "a1c_test"), had(member, window, "cholesterol_test")
        readings = [row for row in member.rows("blood_pressure") if window.start <= row["reading_date"] <= window.end]
        readings = [row for row in readings if row["systolic"] and row["diastolic"]]
        yield "apm", None, glucose and cholesterol
        yield "apm_glucose", None, glucose
        yield "apm_cholesterol", None, cholesterol
        yield "apm_bmi", None, had(member, window, "body_mass_index")
        yield "apm_waist", None, had(member, window, "waist_measurement")
        yield "apm_blood_pressure", None, bool(readings) or had(member, window, "blood_pressure_result")


def mpm(member, window):
    first = plus_months(plus(window.end, 1), -window.option("treatment_months"))
    for drug in ["ace_inhibitor_or_arb", "diuretic", *["digoxin"] * window.option("includes_digoxin")]:
        # Unstated: an unknown supply leaves the member out only if the other fills fall short.
        supplied = [day for fill in handed_over(member, drug, EVER, window.end) for day in supplied_days(fill)]
        treatment_days = sum(first <= day <= window.end for day in supplied)
        if treatment_days >= window.option("min_treatment_days") and is_eligible(
            member, window, window.option("min_age")
        ):
            tests = ["potassium_test", "creatinine_test", *["digoxin_test"] * (drug == "digoxin")]
            yield "mpm", None, all(had(member, window, test) for test in tests)
