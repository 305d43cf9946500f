"""Ranks and bands as general mechanisms."""

from decimal import Decimal

from harness import Day, scenario
from harness.practices import QUALITY, paid, panel, perform, set_status, small_network

first_cycle = scenario("dc_pcp_qep", "2017h1")


def results(case, measure_id, **counts):
    for entity_id, (numerator, denominator) in counts.items():
        case.member(entity=entity_id)
        case.report(measure_id, numerator, denominator, entity_id=entity_id)


def percentiles(case, measure_id, entity_ids):
    return [case.score(measure_id, entity_id=entity_id).percentile for entity_id in entity_ids]


@first_cycle
def test_ties_count_half_and_rates_are_compared_exactly(case):
    small_network(case)
    results(case, "awc", a=(0, 9), b=(3, 9), c=(2, 6), d=(333_334, 1_000_001), e=(9, 9))
    yield
    assert percentiles(case, "awc", "abcde") == [0, 37.5, 37.5, 75, 100]


@first_cycle
def test_entity_alone_ranks_fifty(case):
    small_network(case)
    results(case, "awc", a=(9, 9))
    yield
    assert percentiles(case, "awc", "a") == [50]


@first_cycle
def test_small_panels_and_denominators_are_not_peers(case):
    small_network(case)
    results(case, "awc", a=(3, 6), b=(4, 6), c=(0, 5))
    case.report("awc", 0, 100, entity_id="d")
    yield
    assert percentiles(case, "awc", "abcd") == [0, 100, None, None]


@first_cycle
def test_reported_result_is_provisional_against_peers_that_are(case):
    small_network(case)
    case.member()
    case.member(entity="computed").ed(Day(2017, 1, 5), "J06.9")
    set_status(case, "open")
    perform(case, [*QUALITY, "lane_ed"], 100)
    yield
    assert case.payment("quality").reason == "results of peers are provisional or missing"
    assert paid(case, "lane_ed") == ("1.74", "provisional")


@first_cycle
def test_provisional_result_is_not_its_own_unsettled_peer(case):
    small_network(case)
    for member in panel(case, 6):
        member.visit(case.start)
    perform(case, [measure_id for measure_id in QUALITY if measure_id != "aap"], 50)
    set_status(case, "open")
    yield
    payment = case.payment("quality")
    assert payment.status == "provisional"
    assert "peers" not in payment.reason


@first_cycle
def test_provisional_result_is_not_blamed_on_the_network_that_it_unsettles(case):
    small_network(case)
    member = case.member()
    for week in range(6):
        member.ed(Day(2017, 1, 5) + 7 * week, "J06.9")
    set_status(case, "open")
    yield
    payment = case.payment("lane_ed")
    assert payment.status == "provisional"
    assert "network rate" not in payment.reason


@first_cycle
def test_banded_measure_meets_its_target_by_beating_the_first_edge(case):
    """The first band asks only to beat the network, in which 49, 50 and 51 of 100 pool to 50%."""
    small_network(case)
    results(case, "lane_ed", a=(49, 100), b=(50, 100), c=(51, 100))
    yield
    scores = [case.score("lane_ed", entity_id=entity_id) for entity_id in "abc"]
    assert [(row.target, row.is_met) for row in scores] == [(Decimal("0.5"), is_met) for is_met in (True, False, False)]


@scenario("co_bhip", "sfy2024")
def test_any_contract_can_band_a_measure_where_higher_is_better(case):
    case.tables["programs"].append(
        {
            "program_id": case.name,
            "program_name": "Own",
            "claim_statuses": "paid",
            "claim_sources": "ffs",
            "allowable_gap_days": 45,
        }
    )
    case.program_id = case.name
    own = {"program_id": case.name}
    case.tables["periods"].append(
        own | {"period_id": case.period_id, "start_date": case.start, "end_date": case.end, "is_paid": True}
    )
    case.tables["components"].append(own | {"component_id": "c", "component_name": "C", "mechanism": "network_bands"})
    case.tables["program_measures"].append(own | {"measure_id": "fuh_7", "component_id": "c", "scoring_method": "band"})
    for share, pmpm in [("1", "1"), ("1.2", "2")]:
        case.tables["bands"].append(own | {"measure_id": "fuh_7", "network_share": share, "pmpm": pmpm})
    results(case, "fuh_7", a=(29, 100), b=(50, 100), c=(60, 100), d=(61, 100))
    yield
    assert [case.payment("c", entity_id=entity_id).earned_amount for entity_id in "abcd"] == [0, 0, 12, 24]
    edges = case.rows("scoring.band_edges", scenario_id="settled", entity_id="c")
    assert sorted((row.edge, row.is_reached) for row in edges) == [(Decimal("0.5"), True), (Decimal("0.6"), False)]
