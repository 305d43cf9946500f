"""Stories for the measures of a member's year."""

from reference.core.dates import birthday, plus, plus_months
from reference.populations.episodes import VISITS, refills

ENCOUNTERS = (
    *VISITS,
    "outpatient_visit",
    "ed",
    "stay",
    "acute_inpatient_visit",
    "nonacute_inpatient_visit",
    "a1c_test",
)


def day_in(story, months_before=0):
    return story.day(plus_months(story.window.start, -months_before), story.window.end)


def member(story, youngest, oldest=None, months_before=0, women=False):
    story.gender = story.pick(*"FFFFFFFFFM") if women else story.gender
    story.aged(story.window.end, youngest, oldest)
    story.enroll(plus_months(story.window.start, -months_before), story.window.end)


def diagnosed(story, list_id, months_before):
    day = day_in(story, months_before)
    for _ in story.times(1, 2, 2, 3):
        story.encounter(day, story.pick([list_id], [None, list_id]), ENCOUNTERS)
        day = story.pick(day, day_in(story, months_before), day_in(story, months_before))


def some_of(story, lists, share, months_before=0, by=None):
    for list_id in lists:
        if story.chance(share):
            story.care(day_in(story, months_before), list_id, by=by)


def frail(story):
    story.lasting_care(day_in(story), "frailty")
    if story.chance(0.3):
        story.fill(day_in(story, 12), "dementia_medication")
    else:
        diagnosed(story, "advanced_illness", 12)


def removals(story, procedure, sides, others):
    day = day_in(story, story.pick(0, 60))
    for _ in story.times(1, 2, 2):
        story.care(day, *story.pick([procedure], [procedure], [procedure, story.pick(*sides)], [story.pick(*others)]))
        day = story.near(day, 0, 13, 14)


def diabetes(story):
    is_frail = story.chance(0.2)
    member(story, 66 if is_frail else 18, 75)
    if is_frail:
        frail(story)
    if story.chance(0.4):
        story.fill(day_in(story, 12), "diabetes_medication")
    else:
        diagnosed(story, "diabetes_mellitus", 12)
    some_of(story, ["gestational_or_induced_diabetes"], 0.15, 12)
    some_of(story, ["urine_protein_test", "kidney_disease_care", "ace_inhibitor_or_arb"], 0.2)
    some_of(story, ["retinal_exam_result", "negative_retinal_exam", "negative_retinal_exam_last_year"], 0.1, 12)
    if story.chance(0.4):
        dx = story.pick([], ["diabetes_without_complications"])
        story.care(day_in(story, 12), "retinal_exam", dx=dx, by="eye_care_professional")
    if story.chance(0.15):
        removals(
            story, "eye_removal", ["left_side", "right_side", "both_sides"], ["left_eye_removal", "right_eye_removal"]
        )
    day = day_in(story)
    for _ in story.times(0, 1, 2, 3):
        if story.chance(0.5):
            story.lab(day, "a1c_test", story.pick("6.5", "7.9", "8.0", "8.1", None))
        else:
            story.care(day, story.pick("a1c_test", "a1c_result"))
        day = story.near(day, 0, -1, -30)
    for _ in story.times(0, 1, 2, 3):
        if story.chance(0.6):
            reading = {"systolic": story.pick(120, 139, 139, 140, None), "diastolic": story.pick(70, 89, 89, 90)}
            story.add("blood_pressure", reading_date=day, **reading)
        else:
            story.care(day, story.pick("systolic_under_130", "systolic_under_140", "blood_pressure_result"))
            story.care(day, story.pick("diastolic_under_80", "diastolic_under_90", "blood_pressure_result"))
        day = story.near(day, 0, 0, -1)


def serious_mental_illness(story):
    member(story, 18, 64)
    for _ in story.times(1, 2):
        diagnosed(story, story.pick("schizophrenia", "bipolar_disorder"), 0)
    some_of(story, ["antipsychotic"], 0.9)
    some_of(story, ["glucose_test", "a1c_test"], 0.35)
    some_of(story, ["diabetes_medication"], 0.08, 12)
    if story.chance(0.15):
        diagnosed(story, "diabetes_mellitus", 12)


def children_on_antipsychotics(story):
    member(story, 1, 17)
    day = day_in(story)
    for _ in story.times(1, 2, 3, 3):
        story.pick(story.care, story.fill)(story.pick(day, day_in(story)), "antipsychotic")
    tests = ["glucose_test", "a1c_test", "cholesterol_test", "body_mass_index", "waist_measurement"]
    some_of(story, [*tests, "blood_pressure_result"], 0.45)
    if story.chance(0.3):
        story.add("blood_pressure", reading_date=day_in(story), systolic=110, diastolic=story.pick(70, 70, None))


def persistent_medication(story):
    member(story, 18)
    for _ in story.times(1, 2):
        first = story.pick(story.window.start, plus_months(plus(story.window.end, 1), -12))
        start = story.pick(story.near(first, -10, -1, 0, 20), story.near(story.window.end, -178, -179))
        drug = story.pick("ace_inhibitor_or_arb", "diuretic", "digoxin")
        refills(story, start, drug, story.pick(179, 180, 181, 190, 270))
    some_of(story, ["potassium_test", "creatinine_test", "digoxin_test"], 0.7)


def mammograms(story):
    is_frail = story.chance(0.2)
    member(story, 66 if is_frail else 52, 74, story.pick(0, 12, story.window.option("enrolled_months_before")), True)
    if is_frail:
        frail(story)
    some_of(story, ["mammography"], 0.7, story.pick(12, 15))
    if story.chance(0.3):
        others = ["bilateral_mastectomy", "absent_left_breast", "absent_right_breast"]
        removals(story, "unilateral_mastectomy", ["left_side", "right_side", "both_sides"], others)


def cervical_screens(story):
    day = day_in(story, story.pick(24, 48))
    story.gender = story.pick(*"FFFFFFFFFM")
    if story.chance(0.4):
        story.aged(day, 30, 31)
    else:
        story.aged(story.window.end, 24, 64)
    story.enroll(story.window.start, story.window.end)
    story.care(day, "cervical_cytology")
    story.care(story.near(day, -5, -4, 0, 4, 5), "hpv_test")
    some_of(story, ["absent_cervix"], 0.12, 60)


def adolescent_screens(story):
    member(story, 16, 20, women=True)
    some_of(story, ["cervical_cytology", "hpv_test", "hpv_vaccine"], 0.4)
    some_of(story, ["cervical_cancer", "hiv", "immunodeficiency"], 0.06, 60)


def turning(story, years):
    story.aged(story.window.end, years, years)
    day = birthday(story.birth_date, years)
    story.enroll(plus_months(day, -12), day)
    return day


def lead_tests(story):
    story.care(story.near(turning(story, 2), -500, -1, 0, 0, 1), "lead_test")


def vaccines(story):
    last = turning(story, 13)
    for list_id, youngest, doses in (("meningococcal_vaccine", 11, 1), ("tdap_vaccine", 10, 1), ("hpv_vaccine", 9, 3)):
        for _ in story.times(doses, doses, doses + 1):
            story.care(story.day(birthday(story.birth_date, youngest), last), list_id)
    if story.chance(0.1):
        story.care(story.near(last, -900, 0, 1), "vaccine_anaphylaxis")


def routine_visits(story):
    youngest, oldest = story.pick((1, 1), (1, 6), (7, 11), (12, 19), (12, 21), (20, 60))
    member(story, youngest, oldest, story.pick(0, 12))
    kinds = ["well_care_visit", "well_care_diagnosis", "outpatient_visit"] * 2
    kinds += ["eye_care_visit", "nonacute_inpatient_visit", "telephone_visit", "online_visit", "ed", "stay"]
    for _ in story.times(1, 1, 2):
        day = max(day_in(story, story.pick(0, 0, 0, 12)), plus(story.birth_date, 7))
        story.encounter(day, story.pick([], [], ["well_care_diagnosis"]), kinds, "primary_care_provider")


STORIES = [
    (diabetes, "cdc"),
    (diabetes, "cdc"),
    (serious_mental_illness, "ssd"),
    (children_on_antipsychotics, "apm"),
    (persistent_medication, "mpm"),
    (mammograms, "bcs"),
    (cervical_screens, "ccs"),
    (adolescent_screens, "ncs"),
    (lead_tests, "lsc"),
    (vaccines, "ima"),
    (routine_visits, "cap"),
]
