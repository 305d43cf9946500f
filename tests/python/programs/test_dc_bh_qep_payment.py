from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.practices import BH, CRISP, EMR, HOSPITAL, PH, attest, paid, panel, perform, rank, small_network

fourth_quarter = scenario("dc_bh_qep", "2019q4")
CATEGORIES = ["bh_quality", "ph_quality", "hospital_utilization", "emr", "crisp"]
TABLE_B = {
    "amm_acute": (6332, 6286, 5300, 5229),
    "amm_continuation": (4479, 4893, 4007, 3873),
    "fum_7": (3889, 3365, 3694, 3636),
    "fum_30": (5417, 4904, 5605, 5561),
    "fuh_7": (4107, 3952, 4188, 4075),
    "fuh_30": (5759, 5862, 6204, 6112),
    "bcs": (5753, 6335, 6579, 6348),
    "mpm": (6767, 8080, 8817, 8856),
    "cdc_eye": (2669, 4581, 5323, 5335),
    "cdc_a1c_test": (6067, 7487, 8088, 8053),
    "cdc_nephropathy": (7472, 8403, 8733, 8600),
    "readmission_30": (1714, 1523, 1497, 1455),
    "preventable_admissions": (313, 351, 430, 472),
    "lane_ed": (4931, 4926, 5051, 5122),
}


def calc_a(case, **key):
    """500 members; 4 of 6, 2 of 5 and 2 of 3 measures met; EMR but not CRISP."""
    panel(case, 500)
    perform(case, BH[:4] + PH[:2] + HOSPITAL[:2], 100, **key)
    perform(case, BH[4:] + PH[2:] + HOSPITAL[2:], 0, **key)
    attest(case, EMR, **key)


def earned(case, **key):
    return [case.payment(component_id, **key).earned_amount for component_id in CATEGORIES]


@scenario("dc_bh_qep", "2019q3")
def test_calc_a_earns_2175_under_table_c(case):
    case.own_contract(all_periods=True)
    case.change("programs", modeled_on="dc_bh_qep")
    calc_a(case)
    case.vouch_for("attestation")
    yield
    assert earned(case) == [750, 300, 750, 375, 0]
    row = case.row("marts.dc_bh_qep_settlement")
    assert (row.average_panel, row.member_months, row.potential_amount) == (500, 1500, 3750)
    assert (row.bh_quality_qualifying, row.ph_quality_qualifying, row.hospital_utilization_qualifying) == (6, 5, 3)
    assert (row.bh_quality_met, row.ph_quality_met, row.hospital_utilization_met) == (4, 2, 2)
    assert (row.bh_quality_per_measure, row.ph_quality_per_measure) == (Decimal("187.50"), 150)
    assert (row.hospital_utilization_per_measure, row.earned_amount, row.status) == (375, 2175, "final")


@fourth_quarter
def test_calc_a_earns_2925_with_its_printed_weights(case):
    case.own_contract()
    case.change("programs", total_weight="1.4")
    for component_id in ("emr", "crisp"):
        case.change("components", {"component_id": component_id}, weight="0.3")
    calc_a(case)
    yield
    assert (earned(case), sum(earned(case))) == ([750, 300, 750, 1125, 0], 2925)
    assert sum(case.payment(component_id).potential_amount for component_id in CATEGORIES) == 5250


@pytest.mark.parametrize("shortfall", [0, 1])
@fourth_quarter
def test_every_target_of_table_b_is_met_by_equalling_it(case, shortfall):
    panel(case, 20)
    for measure_id, targets in TABLE_B.items():
        for quarter, target in enumerate(targets, start=1):
            numerator = target + shortfall if measure_id in HOSPITAL else target - shortfall
            case.report(measure_id, numerator, 10_000, period_id=f"2019q{quarter}")
    yield
    for quarter in range(1, 5):
        assert earned(case, period_id=f"2019q{quarter}")[:3] == ([0, 0, 0] if shortfall else [45, 30, 45])


@scenario("dc_bh_qep", "2019q1")
def test_rate_is_rounded_as_the_targets_are(case):
    case.report("fum_7", 7, 18)
    yield
    assert (case.score("fum_7").scored_value, case.score("fum_7").is_met) == (Decimal("0.3889"), True)


@pytest.mark.parametrize(("denominator", "dollars"), [(5, "45.00"), (6, "37.50")])
@fourth_quarter
def test_funding_is_split_among_measures_with_a_denominator_of_six(case, denominator, dollars):
    panel(case, 20)
    perform(case, BH[1:], 100)
    perform(case, BH[:1], 0, denominator)
    yield
    assert paid(case, "bh_quality") == (dollars, "final")


@fourth_quarter
def test_category_with_no_qualifying_measure_pays_nothing_and_moves_nothing(case):
    panel(case, 20)
    perform(case, BH, 5, 5)
    perform(case, PH + HOSPITAL, 100)
    yield
    assert (paid(case, "bh_quality"), earned(case)[1:3]) == (("0.00", "not_eligible"), [30, 45])


@fourth_quarter
def test_dollars_are_rounded_once_and_half_up(case):
    panel(case, 21)
    perform(case, BH[:5], 100)
    perform(case, BH[5:], 0)
    yield
    # 63 × $0.75 × 5/6 is $39.375; five rounded shares would be $39.40.
    assert paid(case, "bh_quality") == ("39.38", "final")


@pytest.mark.parametrize(
    ("last_day", "outcome"), [(Day(2019, 12, 1), ("45.00", "final")), (Day(2019, 11, 30), ("0.00", "not_eligible"))]
)
@fourth_quarter
def test_panel_must_average_twenty_over_the_quarter(case, last_day, outcome):
    panel(case, 18, enrolled=[(Day(2019, 10, 1), None)])
    panel(case, 3, enrolled=[(Day(2019, 10, 1), Day(2019, 10, 31))])
    case.member(enrolled=[(Day(2019, 10, 1), last_day)])
    perform(case, BH + PH + HOSPITAL, 100)
    attest(case, EMR + CRISP)
    yield
    assert paid(case, "bh_quality") == outcome
    row = case.row("marts.dc_bh_qep_settlement")
    assert row.is_eligible == (outcome[1] == "final")
    if not row.is_eligible:
        assert {(row.status, row.reason) for row in case.rows("marts.payments")} == {
            ("not_eligible", "average panel of 19.67 against a minimum of 20.00")
        }


@fourth_quarter
def test_table_a_gives_each_quarter_its_own_months_and_payment_date(case):
    panel(case, 20)
    panel(case, 1, enrolled=[(Day(2019, 3, 1), Day(2019, 8, 31))])
    yield
    rows = [case.row("marts.dc_bh_qep_settlement", period_id=f"2019q{quarter}") for quarter in range(1, 5)]
    assert [(row.member_months, str(row.payment_date)[:7]) for row in rows] == [
        (61, "2019-09"),
        (63, "2019-12"),
        (62, "2020-03"),
        (60, "2020-06"),
    ]


@pytest.mark.parametrize("lacking", EMR + CRISP)
@fourth_quarter
def test_emr_and_crisp_each_need_every_requirement(case, lacking):
    panel(case, 20)
    attest(case, [each for each in EMR + CRISP if each != lacking])
    yield
    assert earned(case)[3:] == ([0, 15] if lacking in EMR else [15, 0])


@pytest.mark.parametrize("landing_page", ["ulp_query_portal", "ulp_health_records"])
@fourth_quarter
def test_any_one_route_to_a_crisp_service_is_enough(case, landing_page):
    panel(case, 20)
    attest(case, [*CRISP[:4], "ens_direct", landing_page])
    yield
    assert paid(case, "crisp") == ("15.00", "final")


def peers(case, count):
    entity_ids = [f"peer{number}" for number in range(count)]
    for entity_id in entity_ids:
        case.member(entity=entity_id)
    return entity_ids


@fourth_quarter
def test_bonus_example_earns_1575(case):
    small_network(case)
    panel(case, 500)
    others = peers(case, 20)
    for measures, percentile in [(BH, 60), (PH, 75), (HOSPITAL, 30)]:
        rank(case, measures, percentile, others)
    yield
    assert [case.score(measure_id).percentile for measure_id in ("fuh_7", "bcs", "lane_ed")] == [60, 75, 30]
    assert paid(case, "top_performer") == ("1575.00", "final")
    assert case.payment("top_performer").arithmetic == (
        "1500 member months × $1.05; bh_quality ranks 60.00 for $0.30, "
        "hospital_utilization ranks 30.00 for $0.00, ph_quality ranks 75.00 for $0.75; "
        "overall rank of 66.82 against a minimum of 50.00"
    )


@pytest.mark.parametrize(
    ("bh", "ph", "outcome"),
    [
        (50, 50, ("4.50", "final")),
        (25, 80, ("7.20", "final")),  # (6 × 25 + 5 × 80) / 11 is 50.
        (25, 75, ("0.00", "final")),  # The two categories average 50; their 11 measures do not.
    ],
)
@fourth_quarter
def test_bonus_needs_an_average_of_fifty_over_the_quality_measures(case, bh, ph, outcome):
    small_network(case)
    case.member()
    others = peers(case, 20)
    for measures, percentile in [(BH, bh), (PH, ph), (HOSPITAL, 100)]:
        rank(case, measures, percentile, others)
    yield
    assert paid(case, "top_performer") == outcome


@fourth_quarter
def test_bonus_needs_a_rank_in_a_quality_measure(case):
    small_network(case)
    case.member()
    perform(case, BH + PH, 5, 5)
    rank(case, HOSPITAL, 100, peers(case, 1))
    yield
    assert paid(case, "top_performer") == ("0.00", "not_eligible")


@fourth_quarter
def test_bonus_comes_only_with_the_fourth_quarter(case):
    panel(case, 20)
    yield
    rows = [case.rows("marts.payments", period_id=f"2019q{n}", component_id="top_performer") for n in range(1, 5)]
    assert list(map(len, rows)) == [0, 0, 0, 1]


def seen_in_ed(case):
    for number, member in enumerate(panel(case, 20)):
        member.ed(Day(2019, 11, 5), "J06.9" if number < 5 else "R07.9")
    perform(case, HOSPITAL[1:], 100)


@fourth_quarter
def test_lane_money_is_provisional_on_the_ten_printed_codes(case):
    seen_in_ed(case)
    yield
    assert (case.score("lane_ed").scored_value, paid(case, "hospital_utilization")) == (0.25, ("45.00", "provisional"))
    assert "Mercer LANE list is not loaded" in case.payment("hospital_utilization").reason


@scenario("dc_bh_qep", "2019q4", world="own_lists")
def test_lane_money_is_final_once_the_users_list_is_loaded(case):
    seen_in_ed(case)
    for code in ("J069", "R079"):
        case.tables["code_list_entries"].append({"list_id": "lane_diagnosis", "code_system": "icd10cm", "code": code})
    yield
    assert (case.score("lane_ed").scored_value, paid(case, "hospital_utilization")) == (1, ("30.00", "final"))
