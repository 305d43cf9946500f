"""The billing routes that Colorado's indicators 4 and 5 print, through both measures."""

import pytest
from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
BOTH, DEPRESSION_ONLY, NEITHER = ["met", "met"], ["met", "missed"], ["missed", "missed"]


def foster_child_screened_positive(case):
    member = case.member(born=DAY.years_ago(14), enrolled=[(DAY, None)], aid_code="10")
    member.visit(DAY, code="G8431")
    return member


def outcomes(member):
    return member.outcomes("depression_follow_up") + member.outcomes("foster_care_screening")


@pytest.mark.parametrize(
    ("code", "biller", "revenue", "source", "expected"),
    [
        ("90792", "05", None, "ffs", DEPRESSION_ONLY),
        ("90792", "5", None, "ffs", DEPRESSION_ONLY),
        ("90834", "41", None, "ffs", DEPRESSION_ONLY),
        ("90834", "01", None, "ffs", NEITHER),
        ("90792", "01", None, "bh_encounter", DEPRESSION_ONLY),
        ("90834", "01", None, "bh_encounter", BOTH),
        ("H0031", "35", None, "ffs", BOTH),
        ("90833", "37", None, "ffs", BOTH),
        ("99213", "25", None, "ffs", BOTH),
        ("99285", "38", None, "ffs", BOTH),
        ("99213", "05", None, "ffs", NEITHER),
        ("99213", None, None, "ffs", NEITHER),
        ("99213", None, None, "bh_encounter", BOTH),
        ("99201", "35", None, "ffs", NEITHER),
        ("99227", "35", None, "ffs", NEITHER),
        ("90792", "32", "0529", "ffs", BOTH),
        ("H0002", "45", "900", "ffs", BOTH),
        ("H0002", "32", "0521", "ffs", NEITHER),
        ("H0002", "32", None, "ffs", NEITHER),
        ("H0002", "01", "0900", "ffs", NEITHER),
        ("90792", "01", "0900", "bh_encounter", BOTH),
        ("90853", "32", "0900", "ffs", NEITHER),
    ],
)
@colorado
def test_code_biller_and_revenue_routes(case, code, biller, revenue, source, expected):
    member = foster_child_screened_positive(case)
    columns = {"billing_provider_type": biller, "revenue_center_code": revenue, "claim_source": source}
    member.visit(DAY + 5, code=code, by="surgeon", **columns)
    yield
    assert outcomes(member) == expected


@pytest.mark.parametrize(
    ("by", "is_tested", "expected"),
    [("primary_care", True, BOTH), ("surgeon", True, NEITHER), ("surgeon", False, BOTH)],
)
@colorado
def test_therapy_with_a_primary_care_provider(case, by, is_tested, expected):
    case.own_contract()
    for family_id in ("depression_follow_up", "foster_care"):
        case.use_edition(family_id, "2024", tests_primary_care=is_tested)
    member = foster_child_screened_positive(case)
    member.visit(DAY + 5, code="90832", by=None, billing_npi=npi(by))
    yield
    assert outcomes(member) == expected


@pytest.mark.parametrize(("resumes", "expected"), [(11, NEITHER), (12, ["enrollment_gap"] * 2)])
@colorado
def test_thirty_days_of_enrollment_are_with_some_entity(case, resumes, expected):
    attributed = [(case.entity_id, DAY, DAY + 10), ("another", DAY + resumes, None)]
    member = case.member(born=DAY.years_ago(14), enrolled=[(DAY, None)], aid_code="10", attributed=attributed)
    member.visit(DAY, code="G8431")
    yield
    assert outcomes(member) == expected
