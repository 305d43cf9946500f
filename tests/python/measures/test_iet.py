"""Episodes and their initiation, in the 2023 edition."""

import pytest
from harness import Day
from harness.iet import ALCOHOL, DAY, OPIOID, OTHER_PROVIDER, STIMULANT, colorado, diagnosed, outcome
from harness.member import npi


@pytest.mark.parametrize(
    ("day", "counts"),
    [(Day(2023, 5, 14), False), (Day(2023, 5, 15), True), (Day(2024, 5, 14), True), (Day(2024, 5, 15), False)],
)
@colorado
def test_intake_runs_from_may_15_through_may_14(case, day, counts):
    member = diagnosed(case, day)
    yield
    assert bool(member.outcomes("iet_initiation")) == counts


@pytest.mark.parametrize(("born", "expected"), [(DAY.years_ago(13), "missed"), (DAY.years_ago(13) + 1, "age")])
@colorado
def test_age_is_thirteen_on_the_episode_date(case, born, expected):
    member = diagnosed(case, born=born)
    yield
    assert outcome(member, "initiation") == expected


@pytest.mark.parametrize(
    ("first", "last", "expected"), [(-194, 47, "missed"), (-193, 47, "enrollment_gap"), (-194, 46, "enrollment_gap")]
)
@colorado
def test_enrollment_runs_from_day_minus_194_through_47_for_both_rates(case, first, last, expected):
    member = diagnosed(case, enrolled=[(DAY + first, DAY + last)])
    yield
    assert (outcome(member, "initiation"), outcome(member, "engagement")) == (expected, expected)


@colorado
def test_hospice_removes_the_member(case):
    member = diagnosed(case, hospice_flag=1)
    yield
    assert outcome(member, "initiation") == "hospice"


@pytest.mark.parametrize(("status", "expected"), [("01", "met"), ("30", "still_inpatient")])
@colorado
def test_interim_bill_is_no_discharge(case, status, expected):
    member = case.member()
    member.stay(DAY - 4, DAY, ALCOHOL, status=status)
    yield
    assert outcome(member, "initiation") == expected


@pytest.mark.parametrize(
    ("diagnoses", "code", "place", "counts"),
    [
        ("I10 F10.20", "99213", "11", True),
        (ALCOHOL, "99442", "11", True),
        (ALCOHOL, "H0015", "99", True),
        (ALCOHOL, "H0050", "02", True),
        (ALCOHOL, "H0011", "55", True),
        (OPIOID, "G2067", "58", True),
        (ALCOHOL, "80307", "81", False),
        (ALCOHOL, "71046", "11", False),
        ("F10.21", "99213", "11", False),
        ("I10", "H0015", "99", False),
    ],
)
@colorado
def test_encounters_that_open_an_episode(case, diagnoses, code, place, counts):
    member = case.member()
    member.visit(DAY, diagnoses, code, place=place)
    yield
    assert bool(member.outcomes("iet_initiation")) == counts


@pytest.mark.parametrize(("days", "expected"), [(1, "recent_diagnosis"), (194, "recent_diagnosis"), (195, "missed")])
@pytest.mark.parametrize("kind", ["any claim", "stay"])
@colorado
def test_diagnosis_history_is_194_days(case, kind, days, expected):
    member = diagnosed(case)
    if kind == "stay":
        member.stay(DAY - days - 5, DAY - days, f"I10 {STIMULANT}")
    else:
        member.visit(DAY - days, STIMULANT, "71046")
    yield
    assert outcome(member, "initiation") == expected


@colorado
def test_history_ignores_ed_detox_and_laboratory_claims(case):
    member = diagnosed(case)
    member.ed(DAY - 90, ALCOHOL)
    member.visit(DAY - 90, ALCOHOL, "70450", place="23")
    member.visit(DAY - 70, ALCOHOL, "H0011", place="55")
    member.stay(DAY - 50, DAY - 47, ALCOHOL, "0126")
    member.visit(DAY - 20, ALCOHOL, "80307", place="81")
    yield
    assert outcome(member, "initiation") == "missed"


@pytest.mark.parametrize(
    ("days", "expected"), [(0, "met"), (1, "recent_medication"), (194, "recent_medication"), (195, "missed")]
)
@pytest.mark.parametrize("given", [True, False])
@colorado
def test_medication_history_is_194_days(case, given, days, expected):
    member = diagnosed(case)
    if given:
        member.visit(DAY - days, "Z79.899", "J2315")
    else:
        member.fill(DAY - days, "naltrexone")
    yield
    assert outcome(member, "initiation") == expected


@colorado
def test_pharmacy_methadone_is_no_history_but_clinic_methadone_is(case):
    filled, dosed = diagnosed(case, diagnoses=OPIOID), diagnosed(case, diagnoses=OPIOID)
    filled.fill(DAY - 10, "methadone")
    dosed.visit(DAY - 10, "Z79.891", "H0020")
    yield
    assert (outcome(filled, "initiation"), outcome(dosed, "initiation")) == ("missed", "recent_medication")


@colorado
def test_repeated_ed_visits_are_each_an_episode_and_never_treatment(case):
    member = case.member()
    member.ed(DAY, ALCOHOL)
    member.facility(DAY + 5, ALCOHOL, "0450 0510")
    member.visit(DAY + 8, ALCOHOL, "H0014 H0004")
    yield
    assert member.outcomes("iet_initiation") == ["missed", "missed", "missed"]


@colorado
def test_member_can_have_a_second_episode(case):
    member = diagnosed(case)
    member.visit(DAY + 195, ALCOHOL)
    yield
    assert member.outcomes("iet_initiation") == ["missed", "missed"]


@pytest.mark.parametrize(("days", "expected"), [(1, "met"), (13, "met"), (14, "missed")])
@pytest.mark.parametrize("kind", ["visit", "stay", "fill"])
@colorado
def test_initiation_ends_on_day_13(case, kind, days, expected):
    member = diagnosed(case)
    care = {
        "visit": lambda day: member.visit(day, ALCOHOL),
        "stay": lambda day: member.stay(day, day + 20, ALCOHOL),
        "fill": lambda day: member.fill(day, "acamprosate"),
    }
    claim = care[kind](DAY + days)
    yield
    assert outcome(member, "initiation") == expected
    assert member.rows("iet_initiation")[0].evidence_claim_id == (claim if expected == "met" else None)


@colorado
def test_visit_or_stay_without_the_diagnosis_does_not_initiate(case):
    member = diagnosed(case)
    member.visit(DAY + 2, "F32.9", "90834", by="therapist")
    member.stay(DAY + 4, DAY + 6, "I10")
    yield
    assert outcome(member, "initiation") == "missed"


@pytest.mark.parametrize(
    ("provider", "expected"), [({}, "missed"), (OTHER_PROVIDER, "met"), ({"rendering_npi": None}, "missed")]
)
@colorado
def test_day_zero_visit_needs_another_provider(case, provider, expected):
    member = diagnosed(case)
    member.visit(DAY, ALCOHOL, "H0004", **provider)
    yield
    assert member.outcomes("iet_initiation") == [expected]


@colorado
def test_admission_on_the_day_of_an_office_visit_initiates(case):
    member = diagnosed(case)
    stay = member.stay(DAY, DAY + 5, ALCOHOL)
    yield
    row = member.rows("iet_initiation")[0]
    assert (row.index_date, row.evidence_claim_id, row.evidence_date) == (DAY, stay, DAY)


@pytest.mark.parametrize(
    ("diagnosis", "drug", "expected"),
    [
        (ALCOHOL, "disulfiram", "met"),
        (ALCOHOL, "buprenorphine", "missed"),
        (OPIOID, "naltrexone", "met"),
        (OPIOID, "acamprosate", "missed"),
        (STIMULANT, "naltrexone", "missed"),
    ],
)
@colorado
def test_medication_must_suit_the_cohort(case, diagnosis, drug, expected):
    member = diagnosed(case, diagnoses=diagnosis)
    member.fill(DAY + 2, drug)
    yield
    assert outcome(member, "initiation") == expected


@pytest.mark.parametrize(("revenue", "expected"), [("0510", "met"), ("0450", "missed")])
@colorado
def test_medication_given_in_the_ed_does_not_initiate(case, revenue, expected):
    member = diagnosed(case)
    member.facility(DAY + 2, "Z79.899", revenue, "J2315")
    yield
    assert outcome(member, "initiation") == expected


@pytest.mark.parametrize(
    ("each_cohort", "expected"), [(True, [("alcohol", False), ("opioid", True)]), (False, [("total", True)])]
)
@colorado
def test_two_cohort_episode_counts_in_each(case, each_cohort, expected):
    case.own_contract()
    case.use_edition("iet", "2023", counts_each_cohort=each_cohort)
    member = diagnosed(case, diagnoses=f"{ALCOHOL} {OPIOID}")
    member.fill(DAY + 2, "buprenorphine")
    yield
    assert [(row.stratum, row.in_numerator) for row in member.rows("iet_initiation")] == expected
    assert case.row("marts.measure_rates", measure_id="iet_initiation").denominator == len(expected)


@colorado
def test_stay_initiates_itself_and_takes_its_last_transfers_discharge(case):
    member = case.member()
    member.stay(DAY - 10, DAY - 6, ALCOHOL, status="02")
    member.stay(DAY - 5, DAY, "K70.10", facility_npi=npi("hospital", 2))
    member.visit(DAY - 8, ALCOHOL, "99232", place="21")
    yield
    assert [(row.index_date, row.in_numerator) for row in member.rows("iet_initiation")] == [(DAY, True)]


@pytest.mark.parametrize(("days", "expected"), [(194, "recent_diagnosis"), (195, "met")])
@colorado
def test_ed_visit_that_became_a_stay_takes_the_discharge_and_counts_history_from_itself(case, days, expected):
    member = case.member()
    member.ed(DAY - 6, ALCOHOL)
    member.stay(DAY - 5, DAY, "K85.20")
    member.visit(DAY - 6 - days, ALCOHOL, "71046")
    yield
    assert member.outcomes("iet_initiation") == [expected]
    assert member.rows("iet_initiation")[0].index_date == DAY


@pytest.mark.parametrize(("days", "expected"), [(0, "met"), (1, "missed")])
@colorado
def test_ed_visit_is_part_of_a_stay_through_the_day_of_discharge(case, days, expected):
    member = case.member()
    member.stay(DAY - 5, DAY, "K85.20")
    member.ed(DAY + days, ALCOHOL)
    yield
    assert member.outcomes("iet_initiation") == [expected]


@pytest.mark.parametrize(("code", "expected"), [("G2086", "met"), ("G2074", "missed"), ("G2067", "missed")])
@colorado
def test_only_a_monthly_bundle_initiates_itself(case, code, expected):
    member = case.member()
    member.visit(DAY, OPIOID, code, place="58")
    yield
    assert outcome(member, "initiation") == expected


@pytest.mark.parametrize(
    ("discharge", "expected"), [(Day(2024, 5, 27), "met"), (Day(2024, 5, 28), "initiating_stay_ends_after_cutoff")]
)
@colorado
def test_initiating_stay_must_end_by_may_27(case, discharge, expected):
    member = diagnosed(case, Day(2024, 5, 10))
    member.stay(Day(2024, 5, 15), discharge, ALCOHOL)
    yield
    assert member.outcomes("iet_initiation") == [expected]


@pytest.mark.parametrize(("place", "expected"), [("22", "missed"), ("11", "met")])
@colorado
def test_hospitals_bill_for_its_clinicians_visit_is_no_second_provider(case, place, expected):
    new, initiated = case.member(), diagnosed(case, DAY - 5)
    initiated.visit(DAY - 4, ALCOHOL)
    for member in (new, initiated):
        member.visit(DAY, ALCOHOL, place=place)
        member.facility(DAY, ALCOHOL, "0510", "G0463")
    yield
    assert (outcome(new, "initiation"), outcome(initiated, "engagement", DAY - 5)) == (expected, expected)


@colorado
def test_two_hospitals_bills_are_two_providers_whatever_place_they_name(case):
    member = case.member()
    for number in (1, 2):
        member.facility(DAY, ALCOHOL, "0510", "G0463", facility_npi=npi("hospital", number), place_of_service_code="22")
    yield
    assert outcome(member, "initiation") == "met"


@colorado
def test_hospital_laboratory_bill_is_no_history(case):
    member = diagnosed(case)
    member.facility(DAY - 30, ALCOHOL, "0301", "80307", bill_type_code="141")
    yield
    assert outcome(member, "initiation") == "missed"
