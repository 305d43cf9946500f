from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.practices import HOSPITAL, QUALITY, paid, panel, perform, rank, set_status, small_network

first_cycle = scenario("dc_pcp_qep", "2017h1")
STATUSES = ["open", "current_patients", "closed_at_maximum", "closed_on_request"]
# rank: cents for each of STATUSES
PMPM_TABLE = {
    95: (165, 83, 165, 0),
    90: (156, 78, 156, 0),
    85: (146, 73, 146, 0),
    80: (137, 69, 137, 0),
    75: (128, 64, 128, 0),
    70: (119, 60, 119, 0),
    65: (110, 55, 110, 0),
    60: (101, 51, 101, 0),
    55: (92, 46, 92, 0),
}
# The network's rate, then the four edges below it, in hundredths of a point.
BAND_TABLES = {
    "lane_ed": (6562, 6480, 6418, 6372, 6338),
    "preventable_admissions": (811, 801, 793, 788, 783),
    "readmission_30": (966, 954, 945, 938, 933),
}
BAND_CENTS = [0, 6, 12, 17, 23, 29]


def practice(case, entity_id=None, status="open"):
    """One member, so six member months."""
    case.member(entity=entity_id)
    set_status(case, status, entity_id=entity_id)
    return entity_id


def network(case, peers, status="open", all_periods=False):
    small_network(case, all_periods)
    practice(case, status=status)
    return [practice(case, f"peer{number}", status) for number in range(peers)]


def cents(case, component_id, **key):
    return case.payment(component_id, **key).earned_amount * 100 / 6


@pytest.mark.parametrize("status", STATUSES)
@first_cycle
def test_every_cell_of_the_pmpm_table(case, status):
    small_network(case)
    for percentile in range(0, 101, 5):
        perform(case, QUALITY, percentile, entity_id=practice(case, str(percentile), status))
    yield
    for percentile in range(0, 101, 5):
        expected = PMPM_TABLE.get(min(percentile, 95), [0] * 4)[STATUSES.index(status)]
        assert case.score("ncs", entity_id=str(percentile)).percentile == percentile
        assert cents(case, "quality", entity_id=str(percentile)) == expected


@pytest.mark.parametrize(
    ("percentiles", "expected"),
    [([55] * 9 + [50], 0), ([60] * 9 + [55], 92), ([100] * 6 + [0] * 4, 101)],
)
@first_cycle
def test_average_rank_rounds_down_to_a_step(case, percentiles, expected):
    peers = network(case, 20)
    for measure_id, percentile in zip(QUALITY, percentiles, strict=True):
        rank(case, [measure_id], percentile, peers)
    yield
    assert cents(case, "quality") == expected


@first_cycle
def test_thirds_that_average_exactly_a_step_reach_it(case):
    peers = network(case, 3)
    # Ranks of 33⅓ three times and 100 twice average 60.
    for measure_id, good in zip(QUALITY[:5], [15, 15, 15, 40, 40], strict=True):
        perform(case, [measure_id], good)
    perform(case, QUALITY[5:], 0, 0)
    for number, entity_id in enumerate(peers, start=1):
        perform(case, QUALITY, 10 * number, entity_id=entity_id)
    yield
    assert cents(case, "quality") == 101


@pytest.mark.parametrize(("denominator", "expected"), [(5, 165), (6, 156)])
@first_cycle
def test_only_measures_with_a_denominator_of_six_are_averaged(case, denominator, expected):
    (peer,) = network(case, 1)
    perform(case, QUALITY, 50, entity_id=peer)
    perform(case, QUALITY[1:], 90)
    perform(case, QUALITY[:1], 0, denominator)
    yield
    assert cents(case, "quality") == expected


@first_cycle
def test_practice_with_no_measure_large_enough_is_not_eligible(case):
    network(case, 0)
    perform(case, QUALITY + HOSPITAL, 5, 5)
    yield
    assert {paid(case, component_id) for component_id in ["quality", *HOSPITAL]} == {("0.00", "not_eligible")}


@pytest.mark.parametrize(("last_day", "is_eligible"), [(Day(2017, 6, 1), True), (Day(2017, 5, 31), False)])
@first_cycle
def test_panel_must_average_fifty_over_the_performance_year(case, last_day, is_eligible):
    panel(case, 49)
    case.member(enrolled=[(Day(2016, 7, 1), last_day)])
    set_status(case, "open")
    perform(case, QUALITY + HOSPITAL, 100)
    yield
    row = case.row("marts.dc_pcp_qep_settlement")
    assert (row.is_eligible, row.member_months, row.status == "not_eligible") == (is_eligible, 294, not is_eligible)


@first_cycle
def test_each_paid_month_takes_the_members_and_status_of_its_first_day(case):
    (peer,) = network(case, 1)
    rank(case, QUALITY, 100, [peer])
    case.member(enrolled=[(Day(2017, 11, 2), None)])
    set_status(case, "current_patients", Day(2017, 8, 2))
    set_status(case, "closed_on_request", Day(2017, 10, 1))
    set_status(case, "closed_at_maximum", Day(2017, 12, 1))
    yield
    # July and August at $1.65, September at $0.83, nothing for two months, then two members at $1.65.
    assert paid(case, "quality") == ("7.43", "final")


@pytest.mark.parametrize(
    ("day", "outcome"), [(Day(2017, 7, 1), ("9.90", "final")), (Day(2017, 7, 2), (None, "missing_input"))]
)
@first_cycle
def test_month_with_no_panel_status_is_missing_input(case, day, outcome):
    small_network(case)
    case.member()
    set_status(case, "open", day)
    rank(case, QUALITY, 100, [practice(case, "peer")])
    yield
    assert paid(case, "quality") == outcome


@first_cycle
def test_missing_panel_status_is_named_for_the_first_month_with_members(case):
    small_network(case)
    case.member(enrolled=[(Day(2016, 1, 1), Day(2017, 6, 30)), (Day(2017, 9, 1), None)])
    rank(case, QUALITY, 100, [practice(case, "peer")])
    yield
    assert case.payment("quality").reason == "no panel_status on 2017-09-01"


@pytest.mark.parametrize(
    ("last_day", "outcome"),
    [
        (Day(2017, 6, 30), (None, "missing_input")),
        (Day(2017, 11, 30), ("8.25", "provisional")),
        (Day(2017, 12, 1), ("9.90", "final")),
    ],
)
@first_cycle
def test_enrollment_must_reach_the_months_that_are_paid(case, last_day, outcome):
    small_network(case)
    for entity_id in (case.entity_id, "peer"):
        case.member(entity=entity_id, enrolled=[(Day(2016, 1, 1), last_day)])
    set_status(case, "open")
    rank(case, QUALITY, 100, ["peer"])
    yield
    assert paid(case, "quality") == outcome


@pytest.mark.parametrize(("last_day", "dollars"), [(Day(2017, 12, 1), "9.90"), (Day(2017, 11, 30), "8.25")])
@first_cycle
def test_month_that_starts_on_the_last_paid_day_is_paid(case, last_day, dollars):
    rank(case, QUALITY, 100, network(case, 1))
    case.change("periods", membership_end=last_day)
    yield
    assert paid(case, "quality") == (dollars, "final")


@pytest.mark.parametrize(
    ("last_day", "outcome"),
    [
        (None, ("9.90", "provisional")),
        (Day(2030, 2, 1), ("8.25", "provisional")),
        (Day(2030, 1, 31), ("6.60", "final")),
    ],
)
@first_cycle
def test_months_beyond_the_data_are_provisional_if_they_have_members(case, last_day, outcome):
    small_network(case)
    case.member(enrolled=[(Day(2016, 1, 1), last_day)])
    set_status(case, "open")
    rank(case, QUALITY, 100, [practice(case, "peer")])
    case.move_period("2028-10-01", "2029-09-30")
    case.change("periods", membership_start="2029-10-01", membership_end="2030-03-31")
    yield
    assert paid(case, "quality") == outcome


@first_cycle
def test_month_that_starts_on_the_last_day_of_the_data_is_within_it(case):
    rank(case, QUALITY, 100, network(case, 1))
    case.move_period("2028-08-01", "2029-07-31")
    case.change("periods", membership_start="2029-08-01", membership_end="2030-01-31")
    yield
    assert paid(case, "quality") == ("9.90", "final")


@pytest.mark.parametrize("is_pinned", [True, False])
@first_cycle
def test_all_twelve_band_edges_follow_from_the_three_network_rates(case, is_pinned):
    small_network(case)
    names = [practice(case, f"{band}-{below}") for band in range(5) for below in (0, 1)]
    for measure_id, edges in BAND_TABLES.items():
        numerators = [edge - below for edge in edges for below in (0, 1)]
        for entity_id, numerator in zip(names, numerators, strict=True):
            case.report(measure_id, numerator, 10_000, entity_id=entity_id)
        if is_pinned:
            case.add("targets", entity_id="", measure_id=measure_id, target=Decimal(edges[0]) / 10_000)
        else:
            # One too small to be paid still counts, and brings the pooled rate to the printed one.
            case.report(measure_id, 20 * edges[0] - sum(numerators), 100_000, entity_id="small")
    yield
    for measure_id, edges in BAND_TABLES.items():
        rows = case.rows("scoring.band_edges", scenario_id="settled", entity_id=names[0], measure_id=measure_id)
        assert tuple(row.edge * 10_000 for row in sorted(rows, key=lambda row: row.band_number)) == edges
        assert [cents(case, measure_id, entity_id=entity_id) for entity_id in names] == [
            BAND_CENTS[band + below] for band in range(5) for below in (0, 1)
        ]


@pytest.mark.parametrize(("numerator", "expected"), [(65_614, 6), (65_615, 0)])
@first_cycle
def test_rate_is_rounded_before_its_band_is_found(case, numerator, expected):
    network(case, 0)
    case.add("targets", measure_id="lane_ed", target="0.6562")
    case.report("lane_ed", numerator, 100_000)
    yield
    assert cents(case, "lane_ed") == expected


@pytest.mark.parametrize(("status", "expected"), list(zip(STATUSES, [29, 15, 29, 0], strict=True)))
@first_cycle
def test_bands_follow_the_panel_factors(case, status, expected):
    (peer,) = network(case, 1, status)
    perform(case, HOSPITAL, 100)
    perform(case, HOSPITAL, 50, entity_id=peer)
    yield
    assert [cents(case, component_id) for component_id in HOSPITAL] == [expected] * 3


def improve(case, before, after, status="open"):
    peers = network(case, 20, status, all_periods=True)
    rank(case, QUALITY + HOSPITAL, after, peers)
    if before is not None:
        rank(case, QUALITY + HOSPITAL, before, peers, period_id="2016h2")


def improvements(case):
    return [cents(case, f"{component_id}_improvement") for component_id in ["quality", *HOSPITAL]]


@pytest.mark.parametrize(
    ("status", "expected"),
    list(zip(STATUSES, [[46, 3, 3, 3], [23, 2, 2, 2], [46, 3, 3, 3], [0, 0, 0, 0]], strict=True)),
)
@first_cycle
def test_every_cell_of_the_improvement_table(case, status, expected):
    improve(case, 20, 30, status)
    yield
    assert improvements(case) == expected
    assert case.payment("quality_improvement").status == "final"


@first_cycle
def test_improvement_is_ten_points_and_not_a_tenth(case):
    improve(case, 30, 35)
    yield
    assert improvements(case) == [0, 0, 0, 0]


@first_cycle
def test_component_that_earns_its_own_incentive_earns_no_improvement(case):
    improve(case, 20, 80)
    yield
    assert (cents(case, "quality"), improvements(case)) == (137, [0, 0, 0, 0])
    assert case.payment("quality_improvement").reason == "quality earns its own incentive"


@pytest.mark.parametrize(("after", "status"), [(30, "missing_input"), (80, "not_eligible")])
@first_cycle
def test_missing_earlier_results_matter_only_where_improvement_could_pay(case, after, status):
    case.own_contract(all_periods=True)
    case.change("qualifiers", threshold=1)
    case.move_period("1990-01-01", "1990-12-31", "2016h2")
    practice(case)
    rank(case, QUALITY, after, [practice(case, f"peer{number}") for number in range(10)])
    yield
    assert case.payment("quality_improvement").status == status


@pytest.mark.parametrize(("computed", "status"), [([], "final"), (["aap"], "provisional")])
@first_cycle
def test_improvement_takes_the_caveats_of_the_earlier_results(case, computed, status):
    peers = network(case, 2, all_periods=True)
    case.member().visit(Day(2016, 3, 1))
    rank(case, [measure_id for measure_id in QUALITY if measure_id not in computed], 0, peers, period_id="2016h2")
    rank(case, QUALITY, 50, peers)
    yield
    assert paid(case, "quality_improvement") == ("5.52", status)
    assert case.payment("quality").status == "final"


@first_cycle
def test_practice_too_small_to_be_ranked_before_has_no_improvement(case):
    small_network(case, all_periods=True)
    case.member(enrolled=[(Day(2016, 7, 1), None)])
    set_status(case, "open")
    peers = [practice(case, f"peer{number}") for number in range(2)]
    rank(case, QUALITY, 0, peers, period_id="2016h2")
    rank(case, QUALITY, 50, peers)
    yield
    assert paid(case, "quality_improvement") == ("0.00", "not_eligible")


@scenario("dc_pcp_qep", "2017h2")
def test_second_cycle_looks_back_one_cycle_and_pays_the_next_half_year(case):
    peers = network(case, 10, all_periods=True)
    for period_id, percentile in [("2016h2", 50), ("2017h1", 10), ("2017h2", 20)]:
        rank(case, QUALITY, percentile, peers, period_id=period_id)
    case.member(enrolled=[(Day(2018, 6, 1), None)])
    yield
    assert paid(case, "quality_improvement") == ("3.22", "final")
    assert case.rows("marts.payments", period_id="2016h2") == []
    assert case.score("awc", period_id="2016h2").percentile == 50


def state_panel(case, month, members, entity_id=None):
    key = {"program_id": case.program_id, "entity_id": entity_id or case.entity_id}
    case.tables["panel_size"].append(key | {"month_start": month, "members": members})


@first_cycle
def test_stated_panel_size_replaces_the_count_for_its_own_month(case):
    (peer,) = network(case, 1)
    case.change("programs", modeled_on="dc_pcp_qep")
    rank(case, QUALITY, 100, [peer])
    for month, members in [(Day(2017, 7, 1), 0), (Day(2017, 8, 15), 10), (Day(2018, 1, 1), 500)]:
        state_panel(case, month, members)
    state_panel(case, Day(2017, 9, 1), 3, peer)
    yield
    # July 0, August 10, and one member in each of the other four months, at $1.65.
    assert case.payment("quality").earned_amount == Decimal("23.10")
    assert case.row("marts.dc_pcp_qep_settlement", entity_id=peer).member_months == 8


@pytest.mark.parametrize(("members", "is_eligible"), [(589, True), (588, False)])
@first_cycle
def test_stated_panel_size_counts_toward_the_minimum(case, members, is_eligible):
    practice(case)
    state_panel(case, Day(2016, 7, 1), members)
    yield
    assert case.row("marts.dc_pcp_qep_settlement").is_eligible == is_eligible


@first_cycle
def test_panel_size_of_an_unknown_practice_is_shown_and_not_paid(case):
    network(case, 0)
    case.change("programs", modeled_on="dc_pcp_qep")
    state_panel(case, Day(2017, 7, 1), 100, "typo")
    yield
    assert case.row("marts.dc_pcp_qep_settlement", entity_id="typo").member_months == 100
    assert paid(case, "quality", entity_id="typo") == ("0.00", "not_eligible")
