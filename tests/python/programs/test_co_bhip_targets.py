from decimal import Decimal

import pytest
from harness import scenario
from harness.command import read_csv

colorado = scenario("co_bhip", "sfy2024")
POINT = Decimal("0.01")


def test_all_42_printed_targets_govern_and_the_formula_is_within_a_hundredth(demo, shared):
    printed = read_csv(shared / "examples" / "colorado_targets.csv")
    differences = []
    for row in printed:
        key = {"program_id": "co_bhip", "entity_id": row["entity_id"], "measure_id": row["measure_id"]}
        (score,) = demo.rows("marts.scores", **key)
        expected = [Decimal(row[column]) for column in ("baseline_pct", "goal_pct", "printed_target_pct")]
        assert [100 * score.baseline, 100 * score.goal, 100 * score.target] == expected
        (formula,) = demo.rows("scoring.measure_targets", **key)
        differences.append(100 * abs(formula.gap_closure_target - score.target))
    assert sorted(differences) == [0] * 36 + [POINT] * 6


@colorado
def test_goal_with_no_figure_is_110_percent_of_the_top_baseline(case):
    case.own_contract()
    case.change("goals", goal=None)
    yield
    # 34.70, 77.66, 83.99 and 28.93, each times 1.1. The manual prints 85.42, from an unrounded baseline.
    expected = {
        "fua_7": "0.3817",
        "depression_screening": "0.8543",
        "depression_follow_up": "0.9239",
        "foster_care_screening": "0.3182",
    }
    assert {measure: case.score(measure, entity_id="1").goal for measure in expected} == {
        measure: Decimal(goal) for measure, goal in expected.items()
    }


@colorado
def test_formula_serves_where_no_target_is_stated(case):
    # 20.05 + 10% x (58 - 20.05) = 23.845
    case.add("targets", measure_id="fuh_7", baseline="0.2005")
    yield
    assert case.score("fuh_7").target == Decimal("0.2385")


@pytest.mark.parametrize(
    ("numerator", "denominator", "is_met"), [(2989, 10_000, True), (29_885, 100_000, True), (298_849, 1_000_000, False)]
)
@colorado
def test_rate_is_rounded_half_up_to_a_hundredth_of_a_point(case, numerator, denominator, is_met):
    case.add("targets", measure_id="fuh_7", target="0.2989")
    case.report("fuh_7", numerator, denominator)
    yield
    assert case.score("fuh_7").is_met == is_met


@pytest.mark.parametrize(("numerator", "is_met"), [(29_890, True), (29_889, False)])
@colorado
def test_contract_can_compare_the_exact_rate(case, numerator, is_met):
    case.own_contract()
    case.change("program_measures", rate_decimals=None)
    case.report("fuh_7", numerator, 100_000, entity_id="1")
    yield
    assert case.score("fuh_7", entity_id="1").is_met == is_met


@colorado
def test_entity_with_no_target_is_missing_an_input(case):
    case.report("fuh_7", 1, 2)
    yield
    assert case.score("fuh_7").is_met is None
    assert "no target for fuh_7" in case.payment("indicator_2").reason
