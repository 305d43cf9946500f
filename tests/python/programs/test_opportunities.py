"""Each figure is tested by settling twins: one with exactly that many gaps closed, and one with one fewer."""

from decimal import Decimal

import pytest
from harness import scenario
from harness.baselines import add, contract
from harness.case import Case
from harness.colorado import MEASURES, rae
from harness.massachusetts import baseline, percentiles
from harness.practices import BH, HOSPITAL, PH, QUALITY, panel, perform, rank, set_status, small_network
from harness.puerto_rico import region

colorado = scenario("co_bhip", "sfy2024")
massachusetts = scenario("ma_bh_incentives", "cy6a")
behavioral = scenario("dc_bh_qep", "2019q4")
primary_care = scenario("dc_pcp_qep", "2017h1")
puerto_rico = scenario("pr_qip", "fy2018q2")


def closing(case, arrange, measure_id, component_id, gaps, gain, net=None):
    """`arrange(twin, closed)` describes a twin with so many gaps closed. Returns the untouched twin's opportunity."""
    twins = [Case(f"{case.name}_{name}", case.program_id, case.period_id, case.tables) for name in "abc"]
    for twin, closed in zip(twins, (0, gaps - 1, gaps), strict=True):
        arrange(twin, closed)
    yield
    for twin in twins:
        twin.warehouse = case.warehouse
    row = twins[0].row("marts.opportunities", measure_id=measure_id, component_id=component_id)
    assert (row.gaps_to_close, row.gain_amount, row.net_gain_amount) == (gaps, Decimal(gain), Decimal(net or gain))
    now, short, closed = (twin.payment(component_id).earned_amount for twin in twins)
    assert (short - now, closed - now) == (0, Decimal(gain))
    before, _, after = (sum(each.earned_amount or 0 for each in twin.rows("marts.payments")) for twin in twins)
    assert after - before == Decimal(net or gain)
    return row


def opportunity(case, measure_id):
    row = case.row("marts.opportunities", measure_id=measure_id)
    return row.gaps_to_close, row.gain_amount, row.reason


def results(case, standing=None, **counts):
    """A Colorado RAE whose targets are all 50%, and met unless `counts` says otherwise."""
    case.member().visit(case.start)
    rae(case, reports=False, **standing or {})
    for measure_id in MEASURES:
        case.report(measure_id, *counts.get(measure_id, (60, 100)))


@pytest.mark.parametrize(
    ("standing", "gain", "reason"),
    [
        ({}, 200000, None),
        ({"submissions": 2}, 160000, None),
        ({"trend": "0.05"}, 0, "a gate is not passed: PMPM trend of 5.00% against a limit of 4.00%"),
    ],
)
@colorado
def test_target_is_worth_its_pool_after_qualifiers_and_gates(case, standing, gain, reason):
    def arrange(twin, closed):
        results(twin, standing, fuh_7=(40 + closed, 100))

    row = yield from closing(case, arrange, "fuh_7", "indicator_2", 10, gain)
    assert (row.step, row.numerator_needed, row.reason) == ("target", 50, reason)


@pytest.mark.parametrize(("decimals", "gaps"), [("4", 5), ("", 10)])
@colorado
def test_contracts_rounding_brings_the_target_nearer(case, decimals, gaps):
    def arrange(twin, closed):
        twin.own_contract()
        twin.change("program_measures", {"measure_id": "fuh_7"}, rate_decimals=decimals)
        results(twin, fuh_7=(49990 + closed, 100000))

    yield from closing(case, arrange, "fuh_7", "indicator_2", gaps, 200000)


@pytest.mark.parametrize(("other", "gain", "joint"), [(50, 200000, None), (49, 0, 200000)])
@colorado
def test_component_of_two_measures_pays_only_when_both_get_there(case, other, gain, joint):
    def arrange(twin, closed):
        results(twin, depression_screening=(3 + closed, 11), depression_follow_up=(other, 100))

    row = yield from closing(case, arrange, "depression_screening", "indicator_4", 3, gain)
    assert row.joint_gain_amount == joint


@colorado
def test_missing_pool_leaves_the_count_known_and_the_dollars_unknown(case):
    results(case, {"pool": None}, fuh_7=(40, 100))
    yield
    assert opportunity(case, "fuh_7") == (10, None, "the payment lacks an input: no row in incentive_pool")


@colorado
def test_met_target_and_empty_denominator_offer_nothing(case):
    results(case, fuh_7=(50, 100), fua_7=(0, 0))
    yield
    assert opportunity(case, "fuh_7") == (None, None, "nothing higher is on offer")
    assert opportunity(case, "fua_7") == (None, None, "the denominator is too small to be scored")


@pytest.mark.parametrize(("start", "of", "gaps"), [(60, 100, 9), (51230, 100000, 6)])
@behavioral
def test_lower_rate_earns_one_measures_part_of_the_pool(case, start, of, gaps):
    """The target is 51.22%. 12 member months × $2.50 × 30% is split among three measures."""

    def arrange(twin, closed):
        small_network(twin)
        panel(twin, 4)
        perform(twin, BH + PH + HOSPITAL[1:], 100)
        twin.report("lane_ed", start - closed, of)

    row = yield from closing(case, arrange, "lane_ed", "hospital_utilization", gaps, 3)
    assert row.numerator_needed == start - gaps


@behavioral
def test_drawing_level_with_a_peer_raises_the_bonus(case):
    """A rank of 75 for 50 in one of six measures: 25 / 6 points × $0.03 × 12 member months."""

    def arrange(twin, closed):
        small_network(twin)
        panel(twin, 4)
        perform(twin, [each for each in BH + PH + HOSPITAL if each != "fuh_7"], 55)
        twin.report("fuh_7", 55 + closed, 100)
        for good in (50, 60):
            panel(twin, 1, f"peer{good}")
            perform(twin, BH + PH + HOSPITAL, good, entity_id=f"peer{good}")

    yield from closing(case, arrange, "fuh_7", "top_performer", 5, "1.50")


def network(case, peers, status="open", all_periods=False):
    """Practices of one member, so of six member months."""
    small_network(case, all_periods)
    entity_ids = [f"peer{number}" for number in range(peers)]
    for entity_id in [None, *entity_ids]:
        case.member(entity=entity_id)
        set_status(case, status, entity_id=entity_id)
    return entity_ids


def ranked(case, peers, usual, **own):
    """The ten peers have 2, 4 ... 20 good outcomes in each quality measure."""
    for number, entity_id in enumerate(peers):
        perform(case, QUALITY, 2 * number + 2, entity_id=entity_id)
    for measure_id in QUALITY:
        perform(case, [measure_id], own.get(measure_id, usual))


@pytest.mark.parametrize(
    ("measure_id", "lead", "status", "gaps", "gain"),
    [("awc", 11, "open", 10, "5.52"), ("ncs", 12, "current_patients", 9, "2.76")],
)
@primary_care
def test_tier_is_reached_by_passing_or_tying_peers(case, measure_id, lead, status, gaps, gain):
    """From 50 to 55 on average is 50 points in one measure, or 45 where a tie in lead screening gives the other 5."""

    def arrange(twin, closed):
        ranked(twin, network(twin, 10, status), 11, lsc=lead, **{measure_id: 11 + closed})

    row = yield from closing(case, arrange, measure_id, "quality", gaps, gain)
    assert row.step == "tier"


@primary_care
def test_tier_beyond_one_measures_reach_has_no_figure(case):
    ranked(case, network(case, 10), 5)
    yield
    row = case.row("marts.opportunities", measure_id="awc", component_id="quality")
    assert (row.gaps_to_close, row.gain_amount) == (None, None)
    assert row.reason == "closing every gap in this measure alone reaches no higher step"


@pytest.mark.parametrize(
    ("usual", "lead", "component_id", "gaps", "gain"),
    [(5, 17, "quality_improvement", 8, "2.76"), (11, 11, "quality", 10, "5.52")],
)
@primary_care
def test_improvement_is_a_step_and_a_tier_replaces_it(case, usual, lead, component_id, gaps, gain):
    """The earlier rank was 20. From 26, improvement needs 40 points in one measure. At 50 it is already paid."""

    def arrange(twin, closed):
        peers = network(twin, 10, all_periods=True)
        rank(twin, QUALITY, 20, peers, period_id="2016h2")
        ranked(twin, peers, usual, lsc=lead, awc=usual + closed)

    yield from closing(case, arrange, "awc", component_id, gaps, gain, net="2.76")


@pytest.mark.parametrize(("pinned", "gaps", "gain"), [(None, 11, "0.36"), ("0.55", 6, "0.72")])
@primary_care
def test_pooled_network_rate_falls_with_the_practices_own(case, pinned, gaps, gain):
    """60 and 50 pool to 55%, yet only 49 beats the pool. Against a pinned 55%, 54 is under the second edge, 54.31%."""

    def arrange(twin, closed):
        (peer,) = network(twin, 1)
        twin.report("lane_ed", 60 - closed, 100)
        twin.report("lane_ed", 50, 100, entity_id=peer)
        if pinned:
            twin.add("targets", measure_id="lane_ed", target=pinned)

    row = yield from closing(case, arrange, "lane_ed", "lane_ed", gaps, gain)
    assert row.step == "band"


@pytest.mark.parametrize(
    ("share", "start", "of", "peer", "gaps"), [("1.2", 20, 100, (0, 0), 6), ("1.25", 16, 80, (1, 20), 5)]
)
@colorado
def test_rounding_brings_a_band_whose_edge_falls_as_fast_as_the_rate(case, share, start, of, peer, gaps):
    """Rate and edge both round to 20% until the rate is under 15%. The edges are then 16.8% and 15%."""

    def arrange(twin, closed):
        contract(twin, "network_bands", "band", "lane_ed")
        twin.change("components", funding=None, amount=None)
        twin.change("program_measures", rate_decimals=1)
        add(twin, "bands", measure_id="lane_ed", network_share=share, pmpm=1)
        twin.report("lane_ed", start - closed, of)
        twin.report("lane_ed", *peer, entity_id="peer")

    yield from closing(case, arrange, "lane_ed", "c", gaps, 12)


@primary_care
def test_rate_on_an_edge_must_clear_the_rounding(case):
    """54.995% still rounds to the pinned 55%."""

    def arrange(twin, closed):
        network(twin, 0)
        twin.add("targets", measure_id="lane_ed", target="0.55")
        twin.report("lane_ed", 55_000 - closed, 100_000)

    yield from closing(case, arrange, "lane_ed", "lane_ed", 6, "0.36")


@pytest.mark.parametrize(("start", "gaps"), [(300, 95), (450, 145)])
@massachusetts
def test_next_level_is_reached_at_the_rounded_percentile(case, start, gaps):
    """39.5% rounds to the 50th percentile and 59.5% to the 75th. Each is worth half of $75,000."""

    def arrange(twin, closed):
        percentiles(twin, "fuh_7")
        twin.report("fuh_7", start + closed, 1000)

    yield from closing(case, arrange, "fuh_7", "incentive_2_m1", gaps, 37500)


@massachusetts
def test_level_of_relative_change_counts_down(case):
    def arrange(twin, closed):
        baseline(twin, "bh_readmission_90", "0.20")
        twin.report("bh_readmission_90", 210 - closed, 1000)

    yield from closing(case, arrange, "bh_readmission_90", "incentive_2_m3", 12, 200000)


@massachusetts
def test_baseline_from_an_earlier_period_is_an_exact_fraction(case):
    """1% below a third is 33%, which no rounded third gives."""

    def arrange(twin, closed):
        twin.own_contract(all_periods=True)
        twin.change("periods", {"period_id": "cy6a"}, baseline_period_id="cy2016")
        twin.report("bh_readmission_90", 1, 3, period_id="cy2016")
        twin.report("bh_readmission_90", 3_300_005 - closed, 10_000_000)

    yield from closing(case, arrange, "bh_readmission_90", "incentive_2_m3", 5, 200000)


@pytest.mark.parametrize("gaps", [1, 10])
@massachusetts
def test_level_of_a_count_is_not_bounded_by_the_denominator(case, gaps):
    def arrange(twin, closed):
        twin.report("icmp_engagement", 600 - gaps + closed, 600 - gaps + closed)

    yield from closing(case, arrange, "icmp_engagement", "incentive_4_b", gaps, 70000)


@pytest.mark.parametrize(
    ("also_at_zero", "gaps", "gain", "joint"),
    [
        ([], 35, 6000, None),
        (["overdue_ldl_diabetes"], 45, 6000, None),
        (["overdue_cervical_screening", "overdue_preventive_visit", "monthly_asthma_controller"], 35, 0, 12000),
    ],
)
@puerto_rico
def test_points_pay_only_at_a_release_tier(case, also_at_zero, gaps, gain, joint):
    """35 of the goal's 50 earn one point and 45 two. $24,000 rests on 16 points, and these start at 14, 13 and 8."""

    def arrange(twin, closed):
        region(twin, dict.fromkeys(also_at_zero, (0, 1000)) | {"overdue_breast_screening": (closed, 1000)})

    row = yield from closing(case, arrange, "overdue_breast_screening", "performance_measures", gaps, gain)
    assert row.joint_gain_amount == joint


@pytest.mark.parametrize(
    ("measure_id", "start", "direction", "gaps"),
    [("frequent_utilizer_ed_visits", 3000, -1, 63), ("severe_utilizer_ambulatory_visits", 1000, 1, 21)],
)
@puerto_rico
def test_events_per_member_move_either_way(case, measure_id, start, direction, gaps):
    """70% of a 3% change earns the fourth of five points, which releases 75% of $18,000."""

    def arrange(twin, closed):
        region(twin, {measure_id: (start + direction * closed, 1000)})

    yield from closing(case, arrange, measure_id, "er_initiative", gaps, 13500)


@scenario("pr_qip", "fy2018q3")
def test_after_the_annual_goal_the_last_quarter_is_the_one_to_beat(case):
    measure_id = "overdue_breast_screening"

    def arrange(twin, closed):
        region(twin, {(measure_id, "fy2018q2"): (150, 1000), measure_id: (140 + closed, 1000)})

    yield from closing(case, arrange, measure_id, "performance_measures", 11, 6000)


@scenario("pr_qip", "fy2018q1")
def test_waived_goals_offer_nothing(case):
    region(case)
    yield
    assert opportunity(case, "overdue_breast_screening") == (None, None, "the goals are waived in this period")


@puerto_rico
def test_waived_goal_that_is_missed_offers_nothing(case):
    case.own_contract(all_periods=True)
    case.change("periods", {"period_id": case.period_id}, waiver_checklist_id="reporting_templates")
    region(case, {"overdue_breast_screening": (0, 1000)})
    yield
    assert opportunity(case, "overdue_breast_screening") == (None, None, "the goals are waived in this period")


@colorado
def test_every_blank_has_a_reason(case):
    results(case)
    yield
    unexplained = "select * from marts.opportunities where (coalesce(gain_amount, 0) = 0) and reason is null"
    assert case.warehouse.query(unexplained) == []


@pytest.mark.parametrize(
    ("counts", "low", "high"),
    [((81, 263), 0.2553, 0.3662), ((0, 20), 0, 0.1611), ((1, 29), 0.0061, 0.1718), ((6, 6), 0.6097, 1)],
)
@colorado
def test_proportion_has_wilsons_interval(case, counts, low, high):
    case.report("fuh_7", *counts)
    yield
    row = case.row("marts.measure_rates", measure_id="fuh_7", source="reported")
    assert (float(row.rate_low), float(row.rate_high)) == pytest.approx((low, high), abs=0.00005)


@puerto_rico
def test_events_have_a_poisson_interval_and_an_empty_denominator_none(case):
    """(100 + 1.9207 ± 1.96 × √100.9604) / 50."""
    case.report("frequent_utilizer_ed_visits", 100, 50)
    case.report("overdue_eye_exam", 0, 0)
    yield
    row = case.row("marts.measure_rates", measure_id="frequent_utilizer_ed_visits", source="reported")
    assert (float(row.rate_low), float(row.rate_high)) == pytest.approx((1.6445, 2.4323), abs=0.00005)
    row = case.row("marts.measure_rates", measure_id="overdue_eye_exam", source="reported")
    assert (row.rate_low, row.rate_high) == (None, None)
