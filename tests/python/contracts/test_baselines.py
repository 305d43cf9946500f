"""Baselines from an earlier period, for gap closure and levels."""

from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.baselines import BEFORE, add, contract, gap_closure, relative_level


@pytest.mark.parametrize(("numerator", "earned"), [(44, 1000), (43, 0)])
@scenario("co_bhip", "sfy2024")
def test_gap_closes_from_the_earlier_result(case, numerator, earned):
    gap_closure(case, goal="0.8")
    case.report("fuh_7", 40, 100, period_id="before")
    case.report("fuh_7", numerator, 100)
    yield
    assert case.score("fuh_7").target == Decimal("0.44")
    assert (case.payment("c").earned_amount, case.payment("c").status) == (earned, "final")


@scenario("co_bhip", "sfy2024")
def test_stated_baseline_governs(case):
    gap_closure(case, goal="0.8")
    case.add("targets", measure_id="fuh_7", baseline="0.3")
    case.report("fuh_7", 40, 100, period_id="before")
    case.report("fuh_7", 35, 100)
    yield
    assert (case.score("fuh_7").target, case.payment("c").earned_amount) == (Decimal("0.35"), 1000)


@scenario("co_bhip", "sfy2024")
def test_top_performer_is_found_among_earlier_results(case):
    gap_closure(case, top_performer_uplift="0.1")
    for entity_id, numerator in [(case.entity_id, 40), ("best", 60)]:
        case.report("fuh_7", numerator, 100, period_id="before", entity_id=entity_id)
        case.report("fuh_7", 50, 100, entity_id=entity_id)
    yield
    assert (case.score("fuh_7").goal, case.score("fuh_7").target) == (Decimal("0.66"), Decimal("0.426"))


@scenario("co_bhip", "sfy2024")
def test_too_small_a_baseline_sets_no_target(case):
    gap_closure(case, goal="0.8")
    case.report("fuh_7", 0, 1, period_id="before")
    case.report("fuh_7", 50, 100)
    yield
    assert (case.payment("c").earned_amount, case.payment("c").status) == (None, "missing_input")


@scenario("co_bhip", "sfy2024")
def test_events_per_member_close_a_gap_from_a_baseline_of_the_same_length(case):
    gap_closure(case, "frequent_utilizer_ed_visits", BEFORE | {"start_date": "2023-01-01"}, goal="2")
    case.report("frequent_utilizer_ed_visits", 600, 100, period_id="before")
    case.report("frequent_utilizer_ed_visits", 1100, 100)
    yield
    score = case.score("frequent_utilizer_ed_visits")
    assert (score.baseline, score.target, score.is_met) == (12, 11, True)


@pytest.mark.parametrize("is_reported", [True, False])
@pytest.mark.parametrize("mechanism", ["all_targets", "levels"])
@scenario("co_bhip", "sfy2024")
def test_baseline_from_claims_brings_its_caveats_to_a_reported_result(case, mechanism, is_reported):
    if mechanism == "levels":
        contract(case, "levels", "level")
        add(case, "levels", component_id="c", tier=1, basis="relative_change", threshold="0.01")
    else:
        gap_closure(case, goal="0.8")
    dates = {"event_start": "2022-07-01", "event_end": "2023-06-01"}
    add(case, "measure_windows", period_id="before", family_id="fuh", edition_id="2023", **dates)
    for _ in range(2):
        case.member().stay(Day(2022, 9, 1), Day(2022, 9, 5), "F32.9")
    if is_reported:
        case.report("fuh_7", 0, 2, period_id="before")
    case.report("fuh_7", 8, 100)
    yield
    payment = case.payment("c")
    assert (payment.earned_amount, payment.status) == (1000, "final" if is_reported else "provisional")
    assert is_reported or "in the baseline, starter code lists" in payment.reason


@pytest.mark.parametrize(("is_reported", "status"), [(True, "final"), (False, "provisional")])
@scenario("co_bhip", "sfy2024")
def test_top_performers_baseline_from_claims_brings_its_caveats_to_everyone(case, is_reported, status):
    gap_closure(case, top_performer_uplift="0.1")
    dates = {"event_start": "2022-07-01", "event_end": "2023-06-01"}
    add(case, "measure_windows", period_id="before", family_id="fuh", edition_id="2023", **dates)
    for _ in range(2):
        member = case.member(entity="best")
        member.stay(Day(2022, 9, 1), Day(2022, 9, 5), "F32.9")
        member.visit(Day(2022, 9, 6), "F32.9", "90834", by="therapist")
    if is_reported:
        case.report("fuh_7", 2, 2, period_id="before", entity_id="best")
    case.report("fuh_7", 40, 100, period_id="before")
    case.report("fuh_7", 50, 100, entity_id="best")
    case.report("fuh_7", 50, 100)
    yield
    assert case.payment("c").status == status


@pytest.mark.parametrize(("numerator", "earned"), [(3_300_000, 1000), (3_300_001, 0)])
@scenario("co_bhip", "sfy2024")
def test_level_is_reached_by_exactly_its_change_from_the_earlier_result(case, numerator, earned):
    # 1% below a third is 33%, which no rounded third gives.
    relative_level(case)
    case.report("readmission_30", 1, 3, period_id="before")
    case.report("readmission_30", numerator, 10_000_000)
    yield
    assert (case.payment("c").earned_amount, case.payment("c").status) == (earned, "final")
