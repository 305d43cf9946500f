"""Why a measure offers no gain: it is at the top, the next step is out of reach, or nothing rests on it."""

import pytest
from harness import Day, scenario
from harness.baselines import add, contract
from harness.practices import QUALITY, paid, rank, set_status, small_network

own_program = scenario("co_bhip", "sfy2024")
primary_care = scenario("dc_pcp_qep", "2017h1")
AT_THE_TOP = "nothing higher is on offer"
OUT_OF_REACH = "closing every gap in this measure alone reaches no higher step"


def offer(case, measure_id, **key):
    row = case.row("marts.opportunities", measure_id=measure_id, **key)
    return row.gaps_to_close, row.reason


def practices(case, *peers, all_periods=False):
    small_network(case, all_periods)
    for entity_id in [None, *peers]:
        case.member(entity=entity_id)
        set_status(case, "open", entity_id=entity_id)
    return peers


@pytest.mark.parametrize(
    ("before", "now", "tier", "improvement"),
    [
        (50, 0, (None, OUT_OF_REACH), (None, OUT_OF_REACH)),
        (0, 50, (2, None), (None, AT_THE_TOP)),
        (0, 100, (None, AT_THE_TOP), (None, AT_THE_TOP)),
    ],
)
@primary_care
def test_improvement_has_nothing_higher_once_it_is_earned_or_replaced(case, before, now, tier, improvement):
    """One measure of ten adds 10 points at most. From 50, passing the better of two peers reaches the tier at 55."""
    peers = practices(case, "a", "b", all_periods=True)
    rank(case, QUALITY, before, peers, period_id="2016h2")
    rank(case, QUALITY, now, peers)
    yield
    assert offer(case, "awc", component_id="quality") == tier
    assert offer(case, "awc", component_id="quality_improvement") == improvement


@pytest.mark.parametrize(("numerator", "expected"), [(48, (None, AT_THE_TOP)), (49, (1, None))])
@primary_care
def test_last_band_has_nothing_higher(case, numerator, expected):
    """Against a pinned 50%, the last edge is 48.29%."""
    practices(case)
    case.add("targets", measure_id="lane_ed", target="0.5")
    case.report("lane_ed", numerator, 100)
    yield
    assert offer(case, "lane_ed", component_id="lane_ed") == expected


@pytest.mark.parametrize(
    ("own", "other", "expected"),
    [
        (50, 50, (None, AT_THE_TOP)),
        (40, 50, (10, None)),
        (40, 49, (10, "other measures of the component must get there too")),
    ],
)
@own_program
def test_level_of_two_measures_is_a_step_for_each_until_it_is_reached(case, own, other, expected):
    contract(case, "levels", "level")
    add(case, "program_measures", measure_id="fua_7", component_id="c", scoring_method="level")
    add(case, "levels", component_id="c", tier=1, basis="threshold", threshold="0.5")
    case.report("fuh_7", own, 100)
    case.report("fua_7", other, 100)
    yield
    assert offer(case, "fuh_7") == expected


def points_for_half(case, numerator, points=2):
    contract(case, "points", "points")
    add(case, "point_rules", item_id="fuh_7", points=points, goal_kind="level", goal="0.5")
    case.report("fuh_7", numerator, 100)


@pytest.mark.parametrize(("numerator", "expected"), [(50, (None, AT_THE_TOP)), (49, (1, None))])
@own_program
def test_full_points_have_nothing_higher(case, numerator, expected):
    points_for_half(case, numerator)
    yield
    assert offer(case, "fuh_7") == expected


@own_program
def test_component_with_no_possible_points_pays_and_offers_nothing(case):
    points_for_half(case, 49, points=0)
    add(case, "scales", scale_id="release", from_value=0, step_result="0.5")
    case.change("components", scale_id="release")
    yield
    assert paid(case, "c") == ("0.00", "not_eligible")
    assert offer(case, "fuh_7") == (None, AT_THE_TOP)


@own_program
def test_waived_measure_offers_nothing_though_it_is_ranked_for_a_bonus(case):
    points_for_half(case, 40)
    add(case, "components", component_id="bonus", component_name="Bonus", mechanism="rank_bonus")
    add(case, "rank_terms", component_id="bonus", ranked_component_id="c", threshold=50, payout="0.03")
    add(case, "requirements", checklist_id="templates", requirement_id="templates")
    case.change("periods", {"period_id": case.period_id}, waiver_checklist_id="templates")
    case.add("attestation", requirement_id="templates", met_date=Day(2024, 1, 1))
    for entity_id, numerator in [("near", 45), ("far", 60)]:
        case.report("fuh_7", numerator, 100, entity_id=entity_id)
    yield
    assert paid(case, "c") == ("1000.00", "final")
    assert offer(case, "fuh_7") == (None, "the goals are waived in this period")
