"""Untidy claims and enrollment that are right as they are."""

import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)


@colorado
def test_spans_under_several_member_ids_and_plans_are_one_member_month(case):
    first, last = Day(2023, 10, 1), Day(2023, 10, 31)
    member = case.member(
        enrolled=[
            (first, DAY, {"member_id": "a", "plan": "x"}),
            (DAY + 5, last, {"member_id": "a", "plan": "x"}),
            (first, last, {"member_id": "b", "plan": "y"}),
        ]
    )
    yield
    months = case.warehouse.rows("core.member_months", program_id="co_bhip", person_id=member.person_id)
    assert [row.month_start for row in months] == [first]


@pytest.mark.parametrize(
    ("end", "discharge", "meant"),
    [(DAY, None, DAY), (DAY, "9999-12-31", DAY), (None, None, DAY - 3), ("9999-12-31", "9999-12-31", DAY - 3)],
)
@colorado
def test_stay_with_no_drg_facility_or_discharge_date_is_one_stay_that_ends(case, end, discharge, meant):
    member = case.member()
    bare = {"drg_code": None, "facility_npi": None, "claim_end_date": end, "discharge_date": discharge}
    member.stay(DAY - 3, DAY, "F32.9", revenue="0120 0250 0300", **bare)
    yield
    assert [(stay.admit_date, stay.discharge_date) for stay in member.core("stays")] == [(DAY - 3, meant)]


@colorado
def test_claim_repeated_in_a_run_out_file_counts_once(case):
    member = case.member()
    claim = member.stay(DAY - 3, DAY, "F32.9")
    member.stay(DAY - 3, DAY, "F32.9", claim_id=claim, paid_date=DAY + 90)
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_professional_ed_claim_with_no_facility_opens_follow_up(case):
    member = case.member()
    member.visit(DAY, "F10.20", "99284", by=None, place="23")
    yield
    assert member.outcomes("fua_7") == ["missed"]


@pytest.mark.parametrize(
    ("day", "stated", "outcome"),
    [(Day(2015, 9, 30), None, "met"), (Day(2015, 10, 1), None, "missed"), (Day(2015, 10, 1), "icd-9-cm", "met")],
)
@scenario("dc_pcp_qep", "2016h2")
def test_icd9_row_in_a_look_back_is_read_as_icd9(case, day, stated, outcome):
    member = case.member(born=Day(1956, 1, 1))
    member.facility(day, "V76.12", "0320", procedure_code_1="87.37", diagnosis_code_type=stated)
    yield
    assert member.outcomes("bcs") == [outcome]


@colorado
def test_claim_of_an_unknown_member_is_in_no_measure(case):
    case.own_contract()
    stranger = f"{case.name}-unknown"
    case.member().stay(DAY - 3, DAY, "F32.9", person_id=stranger)
    case.tables["attribution"].append(case.tables["attribution"][-1] | {"person_id": stranger})
    yield
    assert case.warehouse.rows("marts.measure_members", person_id=stranger) == []
    assert case.warehouse.rows("marts.data_quality", check_id="unknown_member")


@colorado
def test_month_with_no_claims_is_reported_but_final_where_the_extract_is_declared_complete(case):
    case.own_contract()
    case.member().stay(DAY - 3, DAY, "F32.9")
    yield
    rows = case.warehouse.rows("marts.data_quality", check_id="missing_months", program_id=case.program_id)
    assert {row.makes_provisional for row in rows} == {False}
