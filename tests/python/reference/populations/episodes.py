"""Stories for the measures that start from an event."""

from reference.core.dates import plus, plus_months
from reference.populations.story import LONG_AGO

FOLLOW_UP_DAYS = (-1, 0, 0, 1, 3, 7, 7, 8, 15, 29, 30, 30, 31)
SUD = ("alcohol_disorder", "opioid_disorder", "other_drug_disorder")
VISITS = ("behavioral_outpatient", "visit_any_setting") * 3 + (
    "intensive_outpatient",
    "outpatient_visit",
    "observation",
    "telephone_visit",
    "online_visit",
    "video_visit",
    "electroconvulsive_therapy",
)
MENTAL_HEALTH_CARE = (
    *VISITS,
    "behavioral_setting",
    "general_clinic",
    "collaborative_care",
    "transitional_care_7_day",
    "transitional_care_14_day",
    "emergency_services_program",
    "medication_management",
    "medication_visit",
)
SUD_CARE = (
    *VISITS,
    "sud_service",
    "opioid_monthly_bundle",
    "opioid_weekly_bundle",
    "opioid_weekly_drug_bundle",
    "alcohol_medication",
    "opioid_medication",
    "long_acting_sud_medication",
)


def mental_diagnoses(story):
    return story.pick(
        *[["mental_illness"]] * 6,
        ["mental_health_diagnosis"],
        ["self_harm"],
        ["self_harm", "mental_health_diagnosis"],
        [None, "mental_illness"],
        [],
    )


def sud_diagnoses(story):
    one, other = story.pick(*SUD), story.pick(*SUD)
    return story.pick(*[[one]] * 6, [None, one], [one, other], [None, "unintentional_overdose"], ["substance_use"], [])


def discharges(story):
    day = story.event_day()
    story.aged(day, 6)
    story.enroll(day, plus(day, 30))
    story.stay(day, *mental_diagnoses(story))
    for _ in story.times(0, 0, 0, 1, 1, 2):
        day = story.admit(story.near(day, 0, 1, 2, 10, 30, 31), *mental_diagnoses(story))
    by = story.pick("mental_health_provider", "mental_health_provider", "psychiatric_prescriber", None)
    for _ in story.times(1, 2, 3):
        story.encounter(story.near(day, *FOLLOW_UP_DAYS), mental_diagnoses(story), MENTAL_HEALTH_CARE, by)


def behavioral_stays(story):
    day = story.event_day()
    story.enroll(day, plus(day, 90))
    for _ in story.times(1, 2, 3):
        diagnoses = story.pick(mental_diagnoses, mental_diagnoses, sud_diagnoses)(story)
        if story.chance(0.15):
            day = story.per_diem(story.near(day, 1, 1, 2), *diagnoses)
        elif story.chance(0.15):
            for _ in story.times(1, 2, 3):
                day = story.near(day, 1, 1, 2)
                story.care(day, "behavioral_per_diem", dx=diagnoses)
        else:
            day = story.admit(day, *diagnoses, nonacute=0.3)
        stated = story.near(day, -2, -1, 0, 0, 0, 1, 2)
        story.add("discharge_notice", discharge_date=stated, notified_date=story.near(day, -1, 0, 1, 2))
        plan = {"service_name": "Therapy", "provider_name": "Clinic", "appointment_time": "09:00"}
        plan |= {"member_agreed": story.chance(0.9), "appointment_date": plus(day, 5)}
        plan.pop(story.pick(*[None] * 12, "service_name", "provider_name", "appointment_time"), None)
        story.add("aftercare_plan", discharge_date=stated, arranged_date=story.near(day, -1, 0, 1), **plan)
        day = story.near(day, 0, 1, 2, 40, 90, 91)


def ed_visits(story):
    is_mental = story.window.family_id == "fum"
    diagnoses = mental_diagnoses if is_mental else sud_diagnoses
    kinds = MENTAL_HEALTH_CARE if is_mental else (*SUD_CARE, "peer_support", "behavioral_assessment")
    day = story.event_day()
    story.aged(day, story.window.option("min_age"))
    story.enroll(day, plus(day, 30))
    for _ in story.times(1, 1, 2, 3):
        story.ed(day, *diagnoses(story))
        for _ in story.times(0, 1, 1, 2):
            story.encounter(story.near(day, *FOLLOW_UP_DAYS), diagnoses(story), kinds)
        if story.chance(0.15):
            story.admit(story.near(day, -2, 0, 1, 2, 30, 31), nonacute=0.4)
        if story.chance(0.12):
            story.lasting_care(story.near(day, -1, 0, 30, 31), "residential_treatment")
        day = story.near(day, 1, 20, 20, 30, 31)


def sud_episodes(story):
    option = story.window.option
    day = story.event_day()
    story.aged(story.pick(day, story.window.end), 13)
    story.enroll(plus(day, -option("history_days")), plus(day, option("enrolled_days_after")))
    usual = sud_diagnoses(story)
    kinds = (*SUD_CARE, "stay", "stay", "ed", "detoxification")
    story.encounter(day, usual, (*kinds, "ed", "ed", "stay", "behavioral_outpatient"))
    if story.chance(0.25):
        story.encounter(story.near(day, 0, -1, -option("history_days"), -option("history_days") - 1), usual, kinds)
    if story.chance(0.05):
        story.admit(story.near(day, 0, 5), procedure="sud_procedure")
    day = story.near(day, 0, 1, 5, 13, 13, 14)
    story.encounter(day, usual, kinds)
    for _ in story.times(0, 2, 2, 3, 4):
        later = story.near(day, 0, 1, 1, 10, 10, option("engagement_days"), option("engagement_days") + 1)
        story.encounter(later, usual if story.chance(0.8) else sud_diagnoses(story), kinds)


def assessment(story, day):
    lists = story.pick(
        ["primary_care_therapy"],
        ["any_setting_assessment", "any_setting_biller"],
        ["behavioral_setting_assessment", "behavioral_setting_biller"],
        ["health_center_assessment", "health_center_biller", "health_center_revenue"],
        ["health_center_assessment", story.pick("health_center_biller", "health_center_revenue", "any_setting_biller")],
    )
    story.care(story.near(day, *FOLLOW_UP_DAYS), *lists, by="primary_care_provider")


def depression_screens(story):
    day = story.event_day()
    story.aged(day, 11)
    story.enroll(day, plus(day, 30))
    story.encounter(story.near(day, 0, 0, -1, 1), [], ["outpatient_visit"] * 5 + ["ed", "telephone_visit"])
    for _ in story.times(1, 1, 2):
        story.care(day, story.pick("positive_depression_screen", "positive_depression_screen", "depression_screen"))
        assessment(story, day)
        day = story.near(day, 1, 40)
    if story.chance(0.15):
        excluding = story.pick("known_depression", "depression_screen_not_done")
        story.care(story.day(story.window.start, story.window.end), excluding)


def foster_children(story):
    day = story.event_day()
    story.aged(day, 2, 19)
    foster, excluded = story.code("foster_care_aid", "aid_code"), story.code("foster_care_excluded_aid", "aid_code")
    if story.chance(0.3):
        story.span(
            plus_months(day, -story.pick(2, 14)), story.near(day, -1, -2), aid_code=story.pick("04", "10", excluded)
        )
    last = story.near(day, 10, 29, 30, 100, 400, 400)
    story.span(day, last, aid_code=foster)
    if story.chance(0.4):
        story.span(story.near(last, 1, 1, 2), None, aid_code=story.pick("04", "11", excluded))
    if story.chance(0.2):
        start = story.near(day, 1, 10) if story.chance(0.6) else LONG_AGO
        story.add("attribution", program_id=story.window.program_id, entity_id="1", start_date=start)
    else:
        story.attribute(story.near(day, 0, 30))
    assessment(story, day)
    if story.chance(0.2):
        lists = story.pick(
            ["psychiatric_residential_biller", "psychiatric_residential_revenue"],
            ["residential_program_biller", "residential_program_service", "residential_program_place"],
            ["residential_program_biller", "residential_program_service"],
            ["psychiatric_residential_revenue"],
        )
        story.care(story.day(story.window.start, story.window.end), *lists)


def refills(story, day, list_id, total):
    """Fills whose supplies add up to `total`, some early and some late."""
    names = [story.code(list_id, "drug") for _ in range(2)]
    while total > 0:
        supply = min(total, story.pick(30, 60, 90, 90))
        story.fill(day, list_id, supply, name=story.pick(names[0], *names))
        day = story.near(plus(day, supply), 0, 0, 0, 0, -1, -10, 1, 31)
        total -= supply


def antidepressants(story):
    day = story.event_day()
    story.aged(story.window.event_end, 18)
    story.enroll(plus(day, -105), plus(day, 231))
    refills(story, day, "antidepressant", story.pick(83, 84, 179, 180, 240))
    if story.chance(0.2):
        story.fill(story.near(day, -105, -106), "antidepressant")
    kinds = (*VISITS, "ed", "stay", "acute_inpatient_visit", "nonacute_inpatient_visit")
    story.encounter(story.near(day, -61, -60, 0, 0, 5, 60, 61), [None, "major_depression"], kinds)


def adhd_medication(story):
    day = story.event_day()
    if story.chance(0.5):
        story.aged(story.window.event_start, 6, 9)
    else:
        story.aged(story.window.event_end, 9, 12)
    story.enroll(*story.pick((plus(day, -120), plus(day, 30)), (plus(day, 31), plus(day, 300))))
    refills(story, day, "adhd_medication", story.pick(30, 209, 210, 210, 270, 270))
    if story.chance(0.2):
        story.fill(story.near(day, -120, -121), "adhd_medication")
    for _ in story.times(1, 2):
        story.encounter(story.near(day, 0, 1, 10, 30, 31), [], VISITS, "prescriber")
    for _ in story.times(1, 2, 3, 4):
        story.encounter(story.near(day, 30, 31, 100, 100, 200, 300, 301), [], (*VISITS, "telephone_visit"))
    if story.chance(0.2):
        story.admit(story.near(day, -1, 0, 30, 31, 300, 301), story.pick("mental_health_diagnosis", *SUD, None))
    if story.chance(0.06):
        story.care(story.day(plus(day, -300), story.window.end), "narcolepsy")


def low_acuity_visits(story):
    day = story.event_day()
    story.enroll(day, day)
    for _ in story.times(1, 2, 3):
        story.ed(day, *story.pick(["lane_diagnosis"], [None, "lane_diagnosis"], []))
        day = story.near(day, 0, 1, 30)
    if story.chance(0.2):
        story.admit(day, story.pick("lane_diagnosis", None))


# A principal diagnosis, then what may stand beside it.
ADMISSIONS = [
    ("pqi_diabetes_short_term",),
    ("pqi_diabetes_long_term", "pqi_amputation"),
    ("pqi_diabetes_uncontrolled",),
    ("pqi_copd", "pqi_respiratory_anomaly"),
    ("pqi_asthma", "pqi_respiratory_anomaly"),
    ("pqi_hypertension", "pqi_cardiac_procedure", "pqi_dialysis_access", "pqi_hypertensive_kidney"),
    ("pqi_heart_failure", "pqi_cardiac_procedure"),
    ("pqi_dehydration", "pqi_chronic_renal_failure", "pqi_gastroenteritis"),
    ("pqi_hypernatremia", "pqi_dehydration", "pqi_chronic_renal_failure"),
    ("pqi_acute_kidney_injury", "pqi_dehydration", "pqi_chronic_renal_failure"),
    ("pqi_gastroenteritis", "pqi_dehydration", "pdi_gastrointestinal_abnormality", "pdi_bacterial_gastroenteritis"),
    ("pqi_pneumonia", "pqi_sickle_cell", "pqi_immunocompromised", "pqi_immune_procedure"),
    ("pqi_urinary_infection", "pqi_urinary_disorder", "pqi_immunocompromised", "pqi_immune_procedure"),
    ("pqi_urinary_infection", "pdi_immunocompromised", "pdi_cirrhosis", "pdi_liver_failure"),
    (None, "pqi_diabetes", "pqi_amputation", "pqi_traumatic_amputation"),
    ("pqi_obstetric", "pqi_diabetes", "pqi_amputation"),
]


def admissions(story):
    day = story.event_day()
    story.birth_date = story.near(
        story.pick(plus(day, -91), *[plus_months(day, -12 * n) for n in (2, 6, 18, 40)]), 0, 1
    )
    story.enroll(day, day)
    for _ in story.times(1, 2, 3, 4):
        principal, *others = story.pick(*ADMISSIONS)
        others = [name for name in others if story.chance(0.45)]
        procedures = [name for name in others if name.endswith(("procedure", "access", "pqi_amputation"))]
        diagnoses = [name for name in others if name not in procedures]
        discharged = story.admit(day, principal, *diagnoses, nonacute=0.1, procedure=story.pick(*procedures or [None]))
        day = story.near(discharged, 0, 1, 2, 10, 30, 31)


STORIES = [
    (discharges, "fuh"),
    (discharges, "fuh"),
    (discharges, "fuh_medication"),
    (behavioral_stays, "bh_readmission"),
    (ed_visits, "fum"),
    (ed_visits, "fua"),
    (sud_episodes, "iet"),
    (sud_episodes, "iet"),
    (depression_screens, "depression_follow_up"),
    (foster_children, "foster_care"),
    (antidepressants, "amm"),
    (adhd_medication, "add"),
    (low_acuity_visits, "lane_ed"),
    (admissions, "preventable_admissions"),
]
