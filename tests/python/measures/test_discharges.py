"""Readmission within 90 days, aftercare and discharge notification."""

import pytest
from harness import Day, scenario
from harness.massachusetts import paid
from harness.member import npi

massachusetts = scenario("ma_bh_incentives", "cy6a")
DAY = Day(2017, 8, 10)
READMISSION, AFTERCARE, NOTICE = "bh_readmission_90", "aftercare_arranged", "discharge_notification"
ELSEWHERE = {"facility_npi": npi("hospital", 2)}
PLAN = {
    "discharge_date": DAY,
    "arranged_date": DAY - 1,
    "member_agreed": True,
    "service_name": "Therapy",
    "provider_name": "A clinic",
    "appointment_date": DAY + 5,
    "appointment_time": "9:30",
}


def discharged(case, day=DAY, diagnosis="F32.9", **columns):
    member = case.member()
    member.stay(day - 4, day, diagnosis, **columns)
    return member


@pytest.mark.parametrize(("days", "outcome"), [(0, "met"), (1, "met"), (90, "met"), (91, "missed")])
@massachusetts
def test_readmission_is_within_0_to_90_days(case, days, outcome):
    member = discharged(case)
    claim_id = member.stay(DAY + days, DAY + days + 3, "F20.9", **ELSEWHERE)
    yield
    assert member.outcomes(READMISSION) == [outcome, "missed"]
    assert member.rows(READMISSION)[0].evidence_claim_id == (claim_id if outcome == "met" else None)


@pytest.mark.parametrize(
    ("day", "outcomes"),
    [(Day(2017, 6, 30), []), (Day(2017, 7, 1), ["missed"]), (Day(2017, 12, 31), ["missed"]), (Day(2018, 1, 1), [])],
)
@massachusetts
def test_every_discharge_in_the_period_counts(case, day, outcomes):
    member = discharged(case, day)
    yield
    assert [member.outcomes(measure_id) for measure_id in (READMISSION, AFTERCARE, NOTICE)] == [outcomes] * 3


@massachusetts
def test_readmissions_are_sought_past_the_periods_end(case):
    member = discharged(case, Day(2017, 12, 31))
    member.stay(Day(2018, 3, 31), Day(2018, 4, 2), "F32.9")
    yield
    assert member.outcomes(READMISSION) == ["met"]


@massachusetts
def test_readmission_has_no_age_or_enrollment_test_and_a_stay_is_not_its_own(case):
    member = case.member(born=DAY.years_ago(4), enrolled=[(DAY - 5, DAY + 1)])
    member.stay(DAY, DAY, "F32.9")
    yield
    assert member.outcomes(READMISSION) == ["missed"]


@pytest.mark.parametrize(
    ("first", "diagnosis", "revenue", "options", "outcomes"),
    [
        ("0124", "I21.9 F32.9", "0120", {}, ["missed"]),
        ("0124", "F10.239", "0126", {}, ["met", "missed"]),
        ("0124", "F10.239", "0126", {"same_condition": True}, ["missed", "missed"]),
        ("0124", "F32.9", "1001", {}, ["missed", "missed"]),
        ("0124", "F32.9", "1001", {"same_setting": False}, ["met", "missed"]),
        ("1001", "F32.9", "1001", {}, ["met", "missed"]),
        ("1001", "F32.9", "0124", {}, ["missed", "missed"]),
        ("1001", "F32.9", "0191 0022", {}, ["missed"]),
    ],
)
@massachusetts
def test_readmission_is_to_an_equivalent_behavioral_level(case, first, diagnosis, revenue, options, outcomes):
    if options:
        case.own_contract()
        case.use_edition("bh_readmission", "2017", **options)
    member = discharged(case, revenue=first)
    member.stay(DAY + 20, DAY + 25, diagnosis, revenue)
    yield
    assert member.outcomes(READMISSION) == outcomes


@pytest.mark.parametrize(("resumes", "outcomes"), [(1, ["missed"]), (2, ["met", "missed"])])
@massachusetts
def test_days_billed_one_by_one_are_one_stay_until_a_day_is_skipped(case, resumes, outcomes):
    member = case.member()
    for day in (DAY - 1, DAY, DAY + resumes):
        member.visit(day, "F11.20", "H0011", place="55")
    yield
    assert member.outcomes(READMISSION) == outcomes


@massachusetts
def test_one_claim_may_bill_many_days(case):
    member = case.member()
    member.visit(DAY - 9, "F11.20", "H0018", place="55", claim_end_date=DAY)
    yield
    assert [row.index_date for row in member.rows(READMISSION)] == [DAY]


@massachusetts
def test_office_visit_is_no_day_of_24_hour_care(case):
    member = case.member()
    member.visit(DAY, "F11.20", "H0004")
    yield
    assert member.outcomes(READMISSION) == []


@pytest.mark.parametrize(("diagnoses", "outcome"), [("F32.9", "met"), ("F11.20 F32.9", "missed")])
@massachusetts
def test_principal_diagnosis_gives_the_condition_of_a_stay_billed_by_the_day(case, diagnoses, outcome):
    case.own_contract()
    case.use_edition("bh_readmission", "2017", same_condition=True)
    member = discharged(case, revenue="1001")
    member.visit(DAY + 20, diagnoses, "H0018", place="55")
    yield
    assert member.outcomes(READMISSION) == [outcome, "missed"]


@pytest.mark.parametrize(("days", "stays"), [(-5, 2), (-4, 1), (0, 1), (1, 2)])
@massachusetts
def test_daily_bill_within_a_stay_is_no_second_stay(case, days, stays):
    member = discharged(case, revenue="1002", diagnosis="F11.20")
    member.visit(DAY + days, "F11.20", "H0011", place="55")
    yield
    assert len(member.rows(READMISSION)) == stays


@pytest.mark.parametrize(("days", "first"), [(0, "transferred"), (1, "transferred"), (2, "met")])
@massachusetts
def test_coded_transfer_continues_the_episode(case, days, first):
    member = discharged(case, status="65")
    member.stay(DAY + days, DAY + 9, "F32.9", **ELSEWHERE)
    yield
    assert member.outcomes(READMISSION) == [first, "missed"]
    assert member.outcomes(NOTICE) == member.outcomes(AFTERCARE) == [first.replace("met", "missed"), "missed"]


@massachusetts
def test_transfer_is_a_readmission_if_the_contract_says_so(case):
    case.own_contract()
    case.use_edition("bh_readmission", "2017", excludes_transfers=False)
    member = discharged(case, status="65")
    member.stay(DAY, DAY + 9, "F32.9", **ELSEWHERE)
    yield
    assert member.outcomes(READMISSION) == ["met", "missed"]


@massachusetts
def test_death_removes_only_aftercare_and_an_interim_bill_is_no_discharge(case):
    died, staying = discharged(case, status="20"), discharged(case, status="30")
    yield
    assert [died.outcomes(each) for each in (READMISSION, AFTERCARE, NOTICE)] == [["missed"], ["died"], ["missed"]]
    assert staying.outcomes(READMISSION) == ["still_inpatient"]


@pytest.mark.parametrize("stay", [{"diagnosis": "F10.239"}, {"diagnosis": "I21.9 F32.9"}, {"revenue": "1001"}])
@massachusetts
def test_aftercare_and_notice_are_for_psychiatric_hospital_stays(case, stay):
    member = discharged(case, **stay)
    yield
    assert member.outcomes(AFTERCARE) == member.outcomes(NOTICE) == []


@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        ({"arranged_date": DAY}, "met"),
        ({"arranged_date": DAY + 1}, "missed"),
        ({"appointment_date": DAY}, "met"),
        ({"appointment_date": DAY - 1}, "missed"),
        ({"member_agreed": False}, "missed"),
        *(({column: None}, "missed") for column in PLAN if column != "discharge_date"),
    ],
)
@massachusetts
def test_aftercare_needs_every_element_by_discharge(case, change, outcome):
    member = discharged(case)
    member.add("aftercare_plan", **PLAN | change)
    yield
    assert member.outcomes(AFTERCARE) == [outcome]


@massachusetts
def test_one_complete_plan_is_enough_and_partial_ones_do_not_add_up(case):
    whole, partial = discharged(case), discharged(case)
    for change in ({}, {}, {"service_name": None}):
        whole.add("aftercare_plan", **PLAN | change)
    for column in ("service_name", "provider_name"):
        partial.add("aftercare_plan", **PLAN | {column: None})
    yield
    assert (whole.outcomes(AFTERCARE), partial.outcomes(AFTERCARE)) == (["met"], ["missed"])
    assert paid(case, "incentive_2_m4") == (75_000, "provisional")


@pytest.mark.parametrize(
    ("days", "outcomes"),
    [(-2, ["no_matching_stay", "missed"]), (-1, ["met"]), (1, ["met"]), (2, ["missed", "no_matching_stay"])],
)
@massachusetts
def test_record_matches_a_discharge_within_a_day(case, days, outcomes):
    member = discharged(case)
    member.add("aftercare_plan", **PLAN | {"discharge_date": DAY + days})
    yield
    assert member.outcomes(AFTERCARE) == outcomes


@pytest.mark.parametrize(
    ("day", "is_listed"),
    [(Day(2017, 6, 30), False), (Day(2017, 7, 1), True), (Day(2017, 12, 31), True), (Day(2018, 1, 1), False)],
)
@massachusetts
def test_record_with_no_stay_is_listed_in_the_period_of_its_date(case, day, is_listed):
    member = case.member()
    member.add("discharge_notice", discharge_date=day, notified_date=day)
    yield
    assert member.outcomes(NOTICE) == ["no_matching_stay"] * is_listed


@massachusetts
def test_one_record_serves_one_discharge(case):
    member = discharged(case)
    member.stay(DAY, DAY + 1, "F32.9", **ELSEWHERE)
    member.add("discharge_notice", discharge_date=DAY, notified_date=DAY)
    yield
    assert member.outcomes(NOTICE) == ["met", "missed"]


@pytest.mark.parametrize(
    ("first", "stated", "outcome"),
    [
        (Day(2017, 12, 31), Day(2018, 1, 1), "missed"),
        (Day(2017, 12, 31), Day(2017, 12, 31), "met"),
        (Day(2017, 6, 30), Day(2017, 6, 30), "missed"),
        (Day(2017, 6, 30), Day(2017, 7, 1), "met"),
    ],
)
@massachusetts
def test_discharge_a_day_outside_the_period_keeps_its_own_record(case, first, stated, outcome):
    member = discharged(case, first)
    member.stay(first, first + 1, "F32.9", **ELSEWHERE)
    member.add("discharge_notice", discharge_date=stated, notified_date=first)
    yield
    assert member.outcomes(NOTICE) == [outcome]


@pytest.mark.parametrize(
    ("notified", "outcome"),
    [(DAY - 5, "missed"), (DAY - 4, "met"), (DAY + 1, "met"), (DAY + 2, "missed"), (None, "missed")],
)
@massachusetts
def test_notice_runs_from_admission_through_the_day_after_discharge(case, notified, outcome):
    member = discharged(case)
    member.add("discharge_notice", discharge_date=DAY, notified_date=notified)
    yield
    assert member.outcomes(NOTICE) == [outcome]


@massachusetts
def test_notification_is_reported_by_facility_and_paid_overall(case):
    discharged(case)
    for member in (discharged(case), discharged(case, **ELSEWHERE)):
        member.add("discharge_notice", discharge_date=DAY, notified_date=DAY)
    yield
    rows = case.rows("marts.subgroup_rates", measure_id=NOTICE, subgroup_kind="stratum")
    assert [(row.subgroup_id, row.numerator, row.denominator) for row in rows] == [
        (npi("hospital"), 1, 2),
        (npi("hospital", 2), 1, 1),
    ]
    assert paid(case, "incentive_7") == (150_000, "provisional")


@pytest.mark.parametrize(("days", "is_unfinished"), [(4384, False), (4385, True)])
@massachusetts
def test_readmissions_are_provisional_until_claims_cover_their_window(case, days, is_unfinished):
    """This world's claims are paid through January 1, 2030, which is 4,384 days after the period."""
    case.own_contract()
    case.use_edition("bh_readmission", "2017", readmission_days=days)
    case.add("targets", measure_id=READMISSION, baseline="0.2")
    discharged(case)
    yield
    assert ("unfinished run-out" in case.payment("incentive_2_m3").reason) == is_unfinished
