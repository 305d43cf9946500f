"""Where a manual departs from the national measure, or a roster from the period."""

import pytest
from harness import Day, scenario


@pytest.mark.parametrize(("diagnosis", "outcome"), [("Z00.00", "met"), ("N76.0", "missed")])
@scenario("dc_pcp_qep", "2017h2")
def test_general_examination_diagnosis_shows_an_adults_preventive_visit(case, diagnosis, outcome):
    member = case.member()
    member.visit(Day(2017, 5, 10), diagnosis, "G0101")
    yield
    assert member.outcomes("aap") == [outcome]


@scenario("dc_bh_qep", "2019q4")
def test_district_adds_self_harm_for_hospital_stays_and_not_for_ed_visits(case):
    seen, admitted, day = case.member(), case.member(), Day(2019, 3, 4)
    seen.ed(day, "T39.1X2A")
    admitted.stay(day, day + 3, "T39.1X2A")
    yield
    assert (seen.outcomes("fum_7"), admitted.outcomes("fuh_7")) == ([], ["missed"])


@pytest.mark.parametrize(
    ("filled", "tested", "outcome"),
    [
        (Day(2018, 4, 1), Day(2019, 2, 1), "met"),
        (Day(2018, 3, 31), Day(2019, 2, 1), "too_few_treatment_days"),
        (Day(2018, 10, 3), Day(2019, 2, 1), "met"),
        (Day(2018, 10, 4), Day(2019, 2, 1), "too_few_treatment_days"),
        (Day(2018, 6, 1), Day(2018, 12, 31), "missed"),
    ],
)
@scenario("dc_bh_qep", "2019q1")
def test_treatment_days_count_over_twelve_months_and_the_test_year_to_date(case, filled, tested, outcome):
    member = case.member()
    member.fill(filled, "lisinopril", 180)
    member.visit(tested, "I10", "80053")
    yield
    assert member.outcomes("mpm") == [outcome]


@scenario("dc_bh_qep", "2019q1")
def test_edition_that_leaves_out_an_option_with_a_default_takes_it(case):
    case.own_contract(all_periods=True)
    case.use_edition("mpm", "2019")
    member = case.member()
    member.fill(Day(2018, 4, 1), "lisinopril", 180)
    yield
    assert member.outcomes("mpm") == ["missed"]


@pytest.mark.parametrize(("active_only", "outcome"), [(False, "missed"), (True, "not_active")])
@scenario("pr_qip", "fy2018q2")
def test_follow_up_takes_every_discharge_unless_the_contract_says_not(case, active_only, outcome):
    case.own_contract(all_periods=True)
    case.use_edition("physician_follow_up", "2018", active_only=active_only)
    member = case.member(enrolled=[(Day(2017, 10, 15), None)])
    member.stay(Day(2017, 11, 1), Day(2017, 11, 5), "F33.2", "0124")
    yield
    assert member.outcomes("physician_follow_up_30") == [outcome]


@pytest.mark.parametrize(
    ("index_date", "had_entity", "entity"),
    [(Day(2018, 12, 31), False, "first"), (Day(2018, 12, 31), True, "earlier"), (Day(2019, 1, 1), False, None)],
)
@scenario("dc_bh_qep", "2019q4")
def test_event_before_the_period_with_no_entity_goes_to_the_first_one(case, index_date, had_entity, entity):
    roster = [("first", Day(2019, 2, 1), Day(2019, 6, 30)), ("last", Day(2019, 7, 1), None)]
    roster += [("earlier", Day(2018, 1, 1), Day(2018, 12, 31))] * had_entity
    member = case.member(attributed=[(case.name + name, start, end) for name, start, end in roster])
    member.visit(index_date, "F33.2", "90834", by="psychiatrist")
    member.fill(index_date, "sertraline", 240)
    yield
    assert [row.entity_id for row in member.rows("amm_acute")] == [entity and case.name + entity]
