"""A Puerto Rico region's reported results, and members with a managed condition."""

from harness.days import Day

QUARTERS = ["fy2018q1", "fy2018q2", "fy2018q3", "fy2018q4"]
REPORTS_DUE = dict(zip(QUARTERS, [Day(2018, month, 30) for month in (1, 4, 7, 10)], strict=True))
BASE = Day(2016, 3, 1)
CONDITIONS = ["asthma", "diabetes", "heart_failure", "hypertension", "depression"]
SCREENINGS = {
    "overdue_breast_screening": 50,
    "overdue_cervical_screening": 50,
    "overdue_preventive_visit": 50,
    "overdue_ldl_diabetes": 100,
    "overdue_ldl_cardiovascular": 100,
    "overdue_ldl_hypertension": 100,
    "overdue_a1c_test": 100,
    "overdue_eye_exam": 100,
    "overdue_nephropathy_screening": 100,
}
# Per 1,000: the baseline year's count, a quarter's count with no change from it, and the step that each goal asks for.
GOALS = (
    {measure_id: (0, 0, step) for measure_id, step in SCREENINGS.items()}
    | {"monthly_asthma_controller": (400, 400, 25), "physician_follow_up_30": (400, 400, 30)}
    | {f"{condition}_dm_enrollment": (0, 0, 75) for condition in CONDITIONS}
)
FLAT_GOALS = (
    {f"{condition}_dm_admissions": (4000, 980) for condition in CONDITIONS}
    | {f"{condition}_dm_ed_visits": (4000, 980) for condition in CONDITIONS[:4]}
    | {"severe_utilizer_ambulatory_visits": (4000, 1030), "frequent_utilizer_ed_visits": (12000, 2910)}
    | {"pcp_reviewed": (None, 1000), "pcp_compliant": (None, 700)}
)


def region(case, results=None, capitation=("1000000",) * 3, late=()):
    """Every result is exactly on its goal in every quarter, unless `results` says otherwise.

    Its keys are a measure, for the case's quarter, or (measure, period). None leaves a result out.
    """
    reports = {}
    for measure_id, (baseline, start, step) in GOALS.items():
        reports[measure_id, "baseline"] = (baseline, 1000)
        reports |= {(measure_id, quarter): (start + step * number, 1000) for number, quarter in enumerate(QUARTERS)}
    for measure_id, (baseline, goal) in FLAT_GOALS.items():
        reports[measure_id, "baseline"] = None if baseline is None else (baseline, 1000)
        reports |= {(measure_id, quarter): (goal, 1000) for quarter in QUARTERS}
    for key, counts in (results or {}).items():
        reports[key if isinstance(key, tuple) else (key, case.period_id)] = counts
    for (measure_id, period_id), counts in reports.items():
        if counts:
            case.report(measure_id, *counts, period_id=period_id)
    pay(case, *capitation)
    for report in ("dm_hot_spotting_report", "ed_hot_spotting_report"):
        case.add("attestation", requirement_id=report, met_date=REPORTS_DUE[case.period_id] + int(report in late))


def pay(case, *amounts):
    for month, amount in enumerate(amounts, start=case.start.month):
        row = {"month_start": case.start.replace(month=month), "capitation_amount": amount}
        case.tables["capitation"].append({"program_id": case.program_id, "entity_id": case.entity_id} | row)


DIAGNOSES = dict(zip(CONDITIONS, ["J45.20", "E11.9", "I50.9", "I10", "F33.1"], strict=True))
DRUGS = {
    "asthma": ["albuterol inhaler", "montelukast", "budesonide inhalation suspension"],
    "diabetes": ["metformin", "glipizide", "insulin glargine"],
    "heart_failure": ["furosemide", "carvedilol", "digoxin"],
    "hypertension": ["lisinopril", "amlodipine", "chlorthalidone", "clonidine"],
    "depression": ["sertraline", "bupropion", "trazodone"],
}
COMPLICATIONS = {
    "diabetes": ["E11.319", "E11.22", "E11.40"],
    "heart_failure": ["N18.9", "I35.0", "I48.91"],
    "hypertension": ["I25.2", "I63.9", "I71.9", "E78.5"],
    "depression": ["G89.29", "F41.1", "F10.20"],
}


def treat(member, condition, admissions=0, ed=0, visits=1, drugs=1, complications=0, months=1):
    """Care in 2016. Each of `drugs` is filled in each of `months`."""
    diagnosis = DIAGNOSES[condition]
    start = BASE + 55 * CONDITIONS.index(condition)
    member.visit(start, diagnosis, "94010")
    for number in range(admissions):
        member.stay(start + 20 + 10 * number, start + 22 + 10 * number, diagnosis)
    for number in range(ed):
        member.ed(start + 1 + number, diagnosis)
    for number in range(visits):
        member.visit(start + 10 + number, diagnosis)
    for month in range(1, months + 1):
        for drug in DRUGS[condition][:drugs]:
            member.fill(Day(2016, month, 5), drug)
    for code in COMPLICATIONS.get(condition, [])[:complications]:
        member.visit(start, code, "93000")
    return member


def enroll(member, condition, contact, plan, end=None):
    dates = {"contact_date": contact, "care_plan_date": plan, "end_date": end}
    member.add("disease_management", program_id=member.case.program_id, condition_id=condition, **dates)


def counts(case, measure_id, period_id=None):
    row = case.row("marts.measure_rates", measure_id=measure_id, period_id=period_id or case.period_id)
    return row.numerator, row.denominator


def severe(case, condition="asthma", **columns):
    return treat(case.member(**columns), condition, admissions=2, ed=3)
