"""The levels mechanism in contracts of a user's own."""

from decimal import Decimal

import pytest
from harness import scenario
from harness.command import p4p, write_tables
from harness.massachusetts import baseline, paid, percentiles

massachusetts = scenario("ma_bh_incentives", "cy6a")


def set_levels(case, *levels, measure_id="ssd", rate_decimals=None, **component):
    """Puts a measure under a new component, `own`, of $1,000."""
    case.own_contract()
    case.member().visit(case.start)
    row = {"component_name": "Own", "mechanism": "levels", "funding": "fixed", "amount": 1000} | component
    case.tables["components"].append({"program_id": case.program_id, "component_id": "own"} | row)
    score(case, measure_id, rate_decimals)
    for tier, level in enumerate(levels, start=1):
        case.tables["levels"].append({"program_id": case.program_id, "component_id": "own", "tier": tier} | level)


def score(case, measure_id, rate_decimals=None):
    terms = {"component_id": "own", "scoring_method": "level", "rate_decimals": rate_decimals}
    case.change("program_measures", {"measure_id": measure_id}, **terms)


@pytest.mark.parametrize("rate_decimals", [None, 2])
@pytest.mark.parametrize(("numerator", "dollars"), [(5249, 0), (5250, 1000)])
@massachusetts
def test_five_percent_over_a_baseline_of_fifty_is_52_and_a_half(case, numerator, dollars, rate_decimals):
    set_levels(case, {"basis": "relative_change", "threshold": "0.05"}, rate_decimals=rate_decimals)
    baseline(case, "ssd", "0.5")
    case.report("ssd", numerator, 10_000)
    yield
    assert (case.score("ssd").baseline, case.score("ssd").target) == (
        Decimal("0.5"),
        Decimal("0.53" if rate_decimals else "0.525"),
    )
    assert paid(case, "own") == (dollars, "final")


@massachusetts
def test_baseline_may_come_from_targets(case):
    case.add("targets", measure_id="bh_readmission_90", baseline="0.2")
    case.report("bh_readmission_90", 198, 1000)
    yield
    assert paid(case, "incentive_2_m3") == (200_000, "final")


@massachusetts
def test_an_entitys_own_benchmark_beats_the_common_one(case):
    case.own_contract()
    percentiles(case, "fuh_7", entity_id=None)
    percentiles(case, "fuh_7", p50=None, p75="0.5")
    case.report("fuh_7", 50, 100)
    case.report("fuh_7", 50, 100, entity_id="other")
    yield
    assert paid(case, "incentive_2_m1") == (75_000, "final")
    assert case.payment("incentive_2_m1", entity_id="other").earned_amount == 37_500


@pytest.mark.parametrize(("numerator", "dollars"), [(100, 8000), (101, 2000), (200, 2000), (201, 0)])
@massachusetts
def test_shares_of_a_pool_where_lower_is_better(case, numerator, dollars):
    levels = [{"basis": "threshold", "threshold": "0.1"}, {"basis": "threshold", "threshold": "0.2", "share": "0.25"}]
    set_levels(case, *levels, measure_id="bh_readmission_90", funding="pool", amount=None)
    case.add("incentive_pool", pool_amount=8000)
    case.report("bh_readmission_90", numerator, 1000)
    yield
    assert paid(case, "own") == (dollars, "final")


@pytest.mark.parametrize(("second", "dollars"), [(50, 1000), (49, 100)])
@massachusetts
def test_every_measure_must_reach_a_level_and_bases_mix(case, second, dollars):
    set_levels(case, {"basis": "threshold", "threshold": "0.5"}, {"basis": "reporting", "amount": 100})
    score(case, "apm")
    case.report("ssd", 90, 100)
    case.report("apm", second, 100)
    yield
    assert paid(case, "own") == (dollars, "final")


@pytest.mark.parametrize(("count", "dollars"), [(5, 1000), (4, 0)])
@massachusetts
def test_reported_count_needs_no_denominator(case, count, dollars):
    set_levels(case, {"basis": "count", "threshold": 5})
    case.report("ssd", count, 0)
    yield
    assert paid(case, "own") == (dollars, "final")


@massachusetts
def test_a_periods_own_levels_replace_the_general_ones_and_stay_within_potential(case):
    own = {"basis": "threshold", "threshold": "0.3", "amount": 5000, "period_id": "cy6a"}
    set_levels(case, {"basis": "threshold", "threshold": "0.1", "amount": 10}, own)
    case.report("ssd", 30, 100)
    yield
    assert paid(case, "own") == (1000, "final")


@massachusetts
def test_component_with_no_levels_in_the_period_is_missing_input(case):
    set_levels(case, {"period_id": "other", "basis": "threshold", "threshold": "0.5"})
    other = {"period_id": "other", "start_date": "2016-01-01", "end_date": "2016-12-31", "is_paid": "false"}
    case.tables["periods"].append({"program_id": case.program_id} | other)
    case.report("ssd", 1, 1)
    yield
    assert paid(case, "own") == (None, "missing_input")


def test_contradictory_levels_and_benchmarks_are_named_by_row(tmp_path):
    program = {"program_id": "ma_bh_incentives"}
    level = program | {"tier": 2, "basis": "threshold"}
    benchmark = program | {"period_id": "cy6a", "measure_id": "fuh_7", "benchmark_kind": "percentile"}
    tables = {
        "eligibility": [
            {"person_id": "a", "birth_date": "1980-01-01", "gender": "F", "enrollment_start_date": "2017-01-01"}
        ],
        "medical_claim": [
            {
                "claim_id": "1",
                "claim_line_number": 1,
                "claim_type": "professional",
                "person_id": "a",
                "claim_start_date": "2017-08-01",
            }
        ],
        "levels": [
            level | {"component_id": "incentive_7", "tier": 1, "threshold": 80},
            level | {"component_id": "incentive_2_m4", "threshold": "0.9"},
            level | {"component_id": "incentive_8_urgent"},
        ],
        "benchmark": [benchmark | {"percentile": 50, "rate": "0.6"}, benchmark | {"percentile": 75, "rate": "0.5"}],
    }
    done = p4p("run", "--input", write_tables(tmp_path / "input", tables), "--out", tmp_path / "out")
    said = " ".join(done.stderr.split())
    assert done.returncode != 0
    for cause in [
        "expected a fraction",
        "harder to reach",
        "every other level needs one",
        "worse than that of a lower",
    ]:
        assert cause in said
    assert "levels.csv" in said
    assert "benchmark.csv" in said
