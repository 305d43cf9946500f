"""FUH by medication management or primary care alone, and FUM without emergency services."""

import pytest
from harness import Day, scenario
from harness.member import npi

in_2017 = scenario("ma_bh_incentives", "cy2017")
DAY = Day(2017, 3, 10)


def both_rates(member, family, period_id=None):
    return member.outcomes(f"{family}_7", period_id) + member.outcomes(f"{family}_30", period_id)


def discharged(case, day=DAY):
    member = case.member()
    member.stay(day - 4, day, "F32.9")
    return member


@pytest.mark.parametrize(
    ("days", "outcomes"),
    [
        (-1, ["missed", "missed"]),
        (0, ["met", "met"]),
        (7, ["met", "met"]),
        (8, ["missed", "met"]),
        (30, ["missed", "met"]),
        (31, ["missed", "missed"]),
    ],
)
@in_2017
def test_visits_count_from_day_0_through_7_and_30(case, days, outcomes):
    member = discharged(case)
    member.visit(DAY + days, "F32.9", "99214", by="psychiatrist")
    member.visit(DAY + days, "I10", "99213")
    yield
    assert both_rates(member, "fuh_medication") == both_rates(member, "fuh_primary_care") == outcomes


@pytest.mark.parametrize(
    ("code", "by", "place", "medication", "primary_care"),
    [
        ("99213", "psychiatrist", "11", "met", "missed"),
        ("H2010", "therapist", "11", "met", "missed"),
        ("90834", "psychiatrist", "11", "missed", "missed"),
        ("99213", "therapist", "11", "missed", "missed"),
        ("99213", "psychiatrist", "21", "missed", "missed"),
        ("99213", "primary_care", "11", "missed", "met"),
        ("99496", "primary_care", "11", "missed", "met"),
        ("36415", "primary_care", "11", "missed", "missed"),
        ("99213", "primary_care", "23", "missed", "missed"),
        ("99213", "surgeon", "11", "missed", "missed"),
    ],
)
@in_2017
def test_each_rate_counts_only_its_own_kind_of_visit(case, code, by, place, medication, primary_care):
    member = discharged(case)
    member.visit(DAY + 2, "F32.9", code, by=by, place=place)
    yield
    assert member.outcomes("fuh_medication_7") == [medication]
    assert member.outcomes("fuh_primary_care_7") == [primary_care]


@in_2017
def test_psychiatric_nurse_with_a_general_taxonomy_is_not_primary_care(case):
    nurse = str(int(npi("primary_care")) + 900_000)
    case.tables["provider"] += [{"npi": nurse, "taxonomy_code": code} for code in ("363L00000X", "363LP0808X")]
    member = discharged(case)
    member.visit(DAY + 2, "F32.9", rendering_npi=nurse)
    yield
    assert member.outcomes("fuh_medication_7") + member.outcomes("fuh_primary_care_7") == ["met", "missed"]


@in_2017
def test_both_rates_keep_fuhs_exclusions_in_each_year(case):
    member = discharged(case, DAY.years_ago(1))
    member.stay(DAY - 4, DAY, "F32.9")
    member.stay(DAY + 30, DAY + 33, "I21.9")
    yield
    for family in ("fuh_medication", "fuh_primary_care"):
        assert both_rates(member, family, "cy2016") == ["missed"] * 2
        assert both_rates(member, family) == ["readmitted_for_other_cause"] * 2


@pytest.mark.parametrize(
    ("code", "therapy_day", "outcomes"),
    [
        ("H2011", None, ["missed", "missed"]),
        ("S9485 90791", None, ["missed", "missed"]),
        ("H2011", 2, ["met", "met"]),
        ("H2011", 8, ["missed", "met"]),
    ],
)
@in_2017
def test_emergency_services_encounter_leaves_only_the_numerator(case, code, therapy_day, outcomes):
    member = case.member()
    member.ed(DAY, "F32.9")
    member.visit(DAY + 2, "F32.9", code, by="therapist")
    if therapy_day:
        member.visit(DAY + therapy_day, "F32.9", "90834", by="therapist")
    yield
    assert both_rates(member, "fum") == ["met", "met"]
    assert both_rates(member, "fum_without_esp") == outcomes


@pytest.mark.parametrize(("day", "outcomes"), [(Day(2017, 12, 1), ["met"]), (Day(2017, 12, 2), [])])
@scenario("ma_bh_incentives", "cy6a")
def test_paid_fuh_counts_the_discharge_day_and_ends_on_december_1(case, day, outcomes):
    member = discharged(case, day)
    member.visit(day, "F32.9", "90834", by="therapist")
    yield
    assert member.outcomes("fuh_7") == outcomes
