"""The paperwork of a Colorado RAE in good standing, for scenarios to spoil one piece at a time."""

from harness.days import Day

DUE = Day(2023, 11, 15)
MEASURES = ["iet_engagement", "fuh_7", "fua_7", "depression_screening", "depression_follow_up", "foster_care_screening"]
LINE = {
    "claim_line_number": "1",
    "person_id": "m1",
    "service_date": "2023-08-01",
    "service_code": "90834",
    "billing_npi": "9000000001",
}


def submit(case, submission_id, lines=None, sent=DUE, file_id="a", **columns):
    file = {"submission_id": submission_id, "file_id": file_id}
    case.add("submission", **file, due_date=DUE + 400, submitted_date=sent, **columns)
    for line in [{}] if lines is None else lines:
        case.add("submission_line", **file | {"claim_id": f"{submission_id}{file_id}"} | LINE | line)


def rae(case, pool="1000000", trend="0.03", submissions=5, met=MEASURES, reports=True):
    """Every target is 50%. With `reports`, the measures in `met` are reported at 60% and the others at 40%."""
    if pool is not None:
        case.add("incentive_pool", pool_amount=pool)
    if trend is not None:
        case.add("pmpm_trend", trend=trend)
    for number in range(5 if submissions is not None else 0):
        submit(case, f"s{number}", sent=DUE + (number if number < submissions else 401))
    for measure_id in MEASURES:
        case.add("targets", measure_id=measure_id, target="0.5")
        if reports:
            case.report(measure_id, 60 if measure_id in met else 40, 100)
