"""What ends an episode of behavioral 24-hour care, and which discharges are psychiatric."""

import pytest
from harness import Day, scenario
from harness.member import npi

massachusetts = scenario("ma_bh_incentives", "cy6a")
DAY = Day(2017, 8, 1)
ELSEWHERE = npi("hospital", 2)


def readmissions(member):
    return member.outcomes("bh_readmission_90")


@pytest.mark.parametrize(
    ("status", "origin", "days", "outcomes"),
    [
        ("70", "6", 0, ["transferred", "missed"]),
        ("70", "1", 1, ["transferred", "missed"]),
        ("01", "6", 0, ["transferred", "missed"]),
        ("01", "1", 0, ["met", "missed"]),
        ("70", "6", 2, ["met", "missed"]),
    ],
)
@massachusetts
def test_transfer_between_residential_facilities_continues_the_episode(case, status, origin, days, outcomes):
    member = case.member()
    member.stay(DAY, DAY + 6, "F10.20", "1002", status, bill_type_code="861")
    taken_over = {"bill_type_code": "861", "admit_source_code": origin, "facility_npi": ELSEWHERE}
    member.stay(DAY + 6 + days, DAY + 24, "F10.20", "1002", **taken_over)
    yield
    assert readmissions(member) == outcomes


@pytest.mark.parametrize(
    ("medical", "back", "first"),
    [((5, 9), 9, "transferred"), ((6, 9), 10, "transferred"), ((7, 9), 9, "met"), ((5, 9), 11, "met")],
)
@massachusetts
def test_medical_bed_between_two_psychiatric_ones_continues_the_episode(case, medical, back, first):
    member = case.member()
    member.stay(DAY, DAY + 5, "F20.9", "0124", "02")
    member.stay(DAY + medical[0], DAY + medical[1], "J18.9", status="65", facility_npi=ELSEWHERE)
    member.stay(DAY + back, DAY + 20, "F20.9", "0124")
    yield
    assert readmissions(member) == [first, "missed"]


def by_the_day(*days):
    return [{"claim_line_start_date": DAY + day} for day in days]


@pytest.mark.parametrize(
    ("lines", "discharges"),
    [
        (by_the_day(0, 1, 2, 19, 20, 21), [2, 21]),
        (by_the_day(*range(22)), [21]),
        (by_the_day(0, 7, 14), [21]),
        (by_the_day(0), [21]),
        ([line | {"service_unit_quantity": 3} for line in by_the_day(0, 19)], [2, 21]),
        ([{"claim_line_start_date": DAY + day, "claim_line_end_date": DAY + day + 2} for day in (0, 19)], [2, 21]),
    ],
)
@massachusetts
def test_each_run_of_days_on_a_claim_is_a_stay(case, lines, discharges):
    member = case.member()
    member.claim(DAY, "F10.20", lines, hcpcs_code="H0011", place_of_service_code="55", claim_end_date=DAY + 21)
    yield
    assert [(row.index_date - DAY).days for row in member.rows("bh_readmission_90")] == discharges
    assert readmissions(member) == ["met", "missed"][-len(discharges) :]


@pytest.mark.parametrize(("resumed", "discharges"), [(10, [12]), (11, [2, 13])])
@massachusetts
def test_up_to_a_week_missing_from_a_facilitys_bill_is_leave(case, resumed, discharges):
    member = case.member()
    bill = {"claim_type": "institutional", "bill_type_code": "861", "revenue_center_code": "1002"}
    lines = by_the_day(0, 1, 2, resumed, resumed + 1, resumed + 2)
    member.claim(DAY, "F10.20", lines, **bill, claim_end_date=DAY + resumed + 2, discharge_disposition_code="01")
    yield
    assert [(row.index_date - DAY).days for row in member.rows("bh_readmission_90")] == discharges


@pytest.mark.parametrize(
    ("revenue", "diagnosis", "outcomes"),
    [
        ("0124", "R45.851", ["missed"]),
        ("0124", "F19.959", ["missed"]),
        ("0124 0191", "F33.2", ["missed"]),
        ("0200", "T39.1X2A", []),
        ("0126", "F10.239", []),
        ("1001", "F33.2", []),
    ],
)
@massachusetts
def test_everyone_who_leaves_a_psychiatric_bed_needs_a_notice(case, revenue, diagnosis, outcomes):
    member = case.member()
    member.stay(DAY, DAY + 6, diagnosis, revenue)
    yield
    assert member.outcomes("discharge_notification") == member.outcomes("aftercare_arranged") == outcomes
