"""Comprehensive diabetes care (measure rules, section 8)."""

from decimal import Decimal

from reference.core.codes import matches
from reference.core.dates import plus
from reference.measures.common import fills_of, had, is_ambulatory, is_eligible, months_before
from reference.measures.diagnoses import diagnosed_lines, has_diabetes, is_frail_and_ill
from reference.measures.screening import lost_both


def a1c_is_controlled(member, window):
    for day in member.dates("a1c_test", window.start, window.end)[-1:]:
        results = [
            Decimal(row["result"]) < window.option("a1c_below")
            for row in member.rows("lab_result")
            if row["collection_datetime"] == day
            and row.get("result")
            and matches("a1c_test", "loinc", row["normalized_component_code"])
        ]
        results += [line.has("a1c_under_7", "a1c_under_8") for line in diagnosed_lines(member, "a1c_result", day, day)]
        return any(results)
    return False


def pressure_is_controlled(member, window):
    readings = [
        (
            row["reading_date"],
            *(row[part] and row[part] < window.option(f"{part}_below") for part in ("systolic", "diastolic")),
        )
        for row in member.rows("blood_pressure")
        if window.start <= row["reading_date"] <= window.end
    ]
    readings += [
        (
            line.day,
            line.has("systolic_under_130", "systolic_under_140"),
            line.has("diastolic_under_80", "diastolic_under_90"),
        )
        for line in diagnosed_lines(member, "blood_pressure_result", window.start, window.end)
        if is_ambulatory(line) or (line.claim.is_stay and line.claim.has("nonacute_stay"))
    ]
    latest = [reading for reading in readings if reading[0] == max(other[0] for other in readings)]
    return any(reading[1] for reading in latest) and any(reading[2] for reading in latest)


def had_eye_exam(member, window):
    def exams(first, last):
        return [
            line for line in diagnosed_lines(member, "retinal_exam", first, last) if line.by("eye_care_professional")
        ]

    last_year = months_before(window, 12), plus(window.start, -1)
    if (
        exams(window.start, window.end)
        or had(member, window, "retinal_exam_result", "negative_retinal_exam_last_year")
        or member.dates("negative_retinal_exam", *last_year)
    ):
        return True
    return window.option("eye_rules") >= 2019 and (
        any(line.has("diabetes_without_complications") for line in exams(*last_year))
        or lost_both(
            member, window, "eye_removal", ["left_eye_removal"], ["right_eye_removal"], "eye_removal_days_apart"
        )
    )


def had_kidney_attention(member, window):
    seen = [line for line in member.lines if line.by("nephrologist") and not line.has("laboratory_place")]
    return (
        had(member, window, "urine_protein_test", "kidney_disease_care")
        or bool(fills_of(member, "ace_inhibitor_or_arb", window.start, window.end))
        or any(window.start <= line.day <= window.end for line in seen)
    )


def has_induced_diabetes_only(member, window):
    years = months_before(window, 12), window.end
    return member.dates("gestational_or_induced_diabetes", *years) and not member.dates("diabetes_mellitus", *years)


def cdc(member, window):
    if (
        has_diabetes(member, window)
        and is_eligible(member, window, window.option("min_age"), window.option("max_age"))
        and not (window.option("excludes_induced_diabetes") and has_induced_diabetes_only(member, window))
        and not is_frail_and_ill(member, window)
    ):
        yield "cdc_a1c_test", None, had(member, window, "a1c_test")
        yield "cdc_a1c_control", None, a1c_is_controlled(member, window)
        yield "cdc_bp_control", None, pressure_is_controlled(member, window)
        yield "cdc_eye", None, had_eye_exam(member, window)
        yield "cdc_nephropathy", None, had_kidney_attention(member, window)
