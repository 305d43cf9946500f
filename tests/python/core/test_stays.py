import pytest
from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
ELSEWHERE = npi("hospital", 2)


def spans(member):
    return sorted((stay.admit_date, stay.discharge_date) for stay in member.core("stays"))


@pytest.mark.parametrize("facilities", [(npi("hospital"),) * 3, (None,) * 3, (npi("hospital"), None, npi("hospital"))])
@pytest.mark.parametrize("admitted", [DAY, None])
@colorado
def test_interim_bills_are_one_stay(case, facilities, admitted):
    member = case.member()
    for (first, last, status), facility in zip(
        [(0, 21, "30"), (22, 51, "30"), (52, 60, "01")], facilities, strict=True
    ):
        columns = {"admission_date": admitted, "discharge_date": None, "facility_npi": facility}
        claim = member.stay(DAY + first, DAY + last, "F20.9", status=status, **columns)
    yield
    assert spans(member) == [(DAY, DAY + 60)]
    assert member.core("stays")[0].claim_id == claim


@pytest.mark.parametrize(("days_between", "chains"), [(0, 1), (1, 1), (2, 2)])
@pytest.mark.parametrize("facility", [ELSEWHERE, npi("hospital"), None])
@colorado
def test_admission_by_the_next_day_is_a_transfer(case, facility, days_between, chains):
    member = case.member()
    member.stay(DAY - 3, DAY, "I10", status="02")
    member.stay(DAY + days_between, DAY + 9, "I10", facility_npi=facility)
    yield
    assert len(member.core("stays")) == 2
    assert len({stay.chain_number for stay in member.core("stays")}) == chains


@colorado
def test_transfer_on_the_day_of_admission_is_two_stays_without_facility_ids(case):
    member = case.member()
    member.stay(DAY, DAY, "I10", status="02", facility_npi=None)
    member.stay(DAY, DAY + 5, "I10", facility_npi=None)
    yield
    assert spans(member) == [(DAY, DAY), (DAY, DAY + 5)]


@pytest.mark.parametrize(
    ("next_start", "facility", "stays"), [(1, npi("hospital"), 1), (2, npi("hospital"), 2), (1, ELSEWHERE, 2)]
)
@colorado
def test_interim_bill_continues_only_at_its_facility_by_the_next_day(case, next_start, facility, stays):
    member = case.member()
    member.stay(DAY - 9, DAY, "I10", status="30")
    member.stay(DAY + next_start, DAY + 9, "I10", facility_npi=facility)
    yield
    assert len(member.core("stays")) == stays


@colorado
def test_overlapping_bills_of_one_facility_are_one_stay(case):
    member = case.member()
    member.stay(DAY, DAY + 6, "I10")
    member.stay(DAY + 2, DAY + 8, "I10")
    yield
    assert spans(member) == [(DAY, DAY + 8)]


@pytest.mark.parametrize(
    ("revenue", "bill_type", "acute"),
    [
        ("0124", "111", [True]),
        ("0200", "111", [True]),
        ("0219", "111", [True]),
        ("0120 0128", "111", [False]),
        ("0120", "211", [False]),
        ("1001", "861", [False]),
        ("0125", "111", []),
        ("0180", "111", []),
        ("0220", "111", []),
    ],
)
@colorado
def test_revenue_and_bill_type_class_the_whole_claim(case, revenue, bill_type, acute):
    member = case.member()
    member.stay(DAY, DAY + 3, "I10", revenue, bill_type_code=bill_type)
    yield
    assert [stay.is_acute for stay in member.core("stays")] == acute


@colorado
def test_inpatient_bill_with_no_revenue_code_is_a_stay(case):
    member = case.member()
    member.claim(DAY, "I10", [{}], claim_type="institutional", bill_type_code="111", claim_end_date=DAY + 2)
    yield
    assert spans(member) == [(DAY, DAY + 2)]


@colorado
def test_facility_and_professional_ed_bills_are_one_visit(case):
    member = case.member()
    member.visit(DAY, "R51", "99284", place="23")
    facility = member.ed(DAY, "R51")
    alone = member.visit(DAY + 1, "R51", "99283", place="23")
    yield
    assert sorted((row.visit_date, row.claim_id) for row in member.core("ed_visits")) == [
        (DAY, facility),
        (DAY + 1, alone),
    ]


@pytest.mark.parametrize(("offset", "became_stay"), [(-2, False), (-1, True), (4, True), (5, False)])
@colorado
def test_ed_visit_from_the_eve_of_admission_through_discharge_became_the_stay(case, offset, became_stay):
    member = case.member()
    member.stay(DAY, DAY + 4, "I10")
    member.ed(DAY + offset, "I10")
    yield
    assert [row.became_stay for row in member.core("ed_visits")] == [became_stay]
