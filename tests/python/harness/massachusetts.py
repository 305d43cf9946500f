"""The paperwork of a Massachusetts contractor that earns everything, for scenarios to spoil one piece at a time."""

from harness.days import Day

YEAR_END = Day(2017, 12, 31)
SIXTY_DAYS_ON = YEAR_END + 60
CLOSING = dict.fromkeys(["findings", "lessons", "work_plan", "provider_discussion"], SIXTY_DAYS_ON)
DUE = {
    5: {"plan": Day(2017, 7, 1) + 45, "approval": YEAR_END, "implementation": YEAR_END},
    6: dict.fromkeys(["gap_list", "interventions", "training"], YEAR_END) | CLOSING,
    9: {"work_plan": Day(2017, 7, 1) + 10}
    | dict.fromkeys(["working_sessions", "clinical_model", "specifications", "contracting_plan"], YEAR_END),
    10: dict.fromkeys(["gap_list", "interventions", "network_work"], YEAR_END) | CLOSING,
}
REPORTED = {
    "incentive_11_fum": ["fum_7", "fum_30", "fum_without_esp_7", "fum_without_esp_30"],
    "incentive_11_fua": ["fua_7", "fua_30"],
    "incentive_11_medication": ["fuh_medication_7", "fuh_medication_30"],
    "incentive_11_primary_care": ["fuh_primary_care_7", "fuh_primary_care_30"],
}


def percentiles(case, measure_id, p50="0.40", p75="0.60", **columns):
    for percentile, rate in [(50, p50), (75, p75)]:
        if rate is not None:
            row = {"benchmark_kind": "percentile", "percentile": percentile, "rate": rate}
            case.add("benchmark", measure_id=measure_id, **row | columns)


def baseline(case, measure_id, rate, **columns):
    case.add("benchmark", measure_id=measure_id, benchmark_kind="baseline", rate=rate, **columns)


def deliver(case, incentive, approved="999999", **spoiled):
    """Attests each deliverable on its due date, twice over. `spoiled` holds a deliverable's own columns."""
    case.member()
    for name, due in DUE[incentive].items():
        row = {"requirement_id": f"i{incentive}_{name}", "met_date": due, "quantity": 2}
        case.add("attestation", **row | spoiled.get(name, {}))
    if approved is not None:
        case.add("approved_amount", component_id=f"incentive_{incentive}", amount=approved)


def attest_report(case):
    case.add("attestation", requirement_id="i11_report", met_date=SIXTY_DAYS_ON)


def report_years(case, measure_ids, periods=("cy2016", "cy2017"), is_attested=True):
    if is_attested:
        attest_report(case)
    for period_id in periods:
        for measure_id in measure_ids:
            case.report(measure_id, 1, 10, period_id=period_id)


def paid(case, component_id):
    payment = case.payment(component_id)
    return payment.earned_amount, payment.status
