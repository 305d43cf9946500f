from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.massachusetts import DUE, REPORTED, attest_report, baseline, deliver, paid, percentiles, report_years

massachusetts = scenario("ma_bh_incentives", "cy6a")
# Component, measure, and the dollars of tier 2 and tier 1, from the manual's tables.
BY_PERCENTILE = [
    ("incentive_1_m1", "iet_initiation", 87_500, 125_000),
    ("incentive_1_m2", "iet_engagement", 87_500, 125_000),
    ("incentive_2_m1", "fuh_7", 37_500, 75_000),
    ("incentive_2_m2", "fuh_30", 37_500, 75_000),
    ("incentive_3_m1", "add_initiation", 37_500, 75_000),
    ("incentive_3_m2", "add_continuation", 37_500, 75_000),
]
BY_THRESHOLD = [
    ("incentive_2_m4", "aftercare_arranged", 75_000, 150_000),
    ("incentive_7", "discharge_notification", 150_000, 275_000),
    ("incentive_8_urgent", "urgent_access", 100_000, 150_000),
]
MAXIMA = [250_000, 550_000, 150_000, 75_000, 150_000, 300_000, 275_000, 250_000, 250_000, 100_000, 650_000]


@massachusetts
def test_perfect_contractor_earns_three_million_and_each_printed_maximum(case):
    for _, measure_id, *_ in BY_PERCENTILE:
        percentiles(case, measure_id)
    for _, measure_id, *_ in BY_PERCENTILE + BY_THRESHOLD:
        case.report(measure_id, 100, 100)
    baseline(case, "bh_readmission_90", "0.2")
    case.report("bh_readmission_90", 0, 100)
    for measure_id in ("pbcm_engagement", "icmp_engagement", "open_access"):
        case.report(measure_id, 1200, 1200)
    for incentive in DUE:
        deliver(case, incentive)
    for measure_ids in REPORTED.values():
        report_years(case, measure_ids)
    yield
    rows = case.rows("marts.ma_bh_incentives_settlement")
    assert [(row.incentive, row.potential_amount, row.earned_amount, row.status) for row in rows] == [
        (number, dollars, dollars, "final") for number, dollars in enumerate(MAXIMA, start=1)
    ]
    assert [row.components for row in rows] == [2, 4, 2, 2, 1, 1, 1, 2, 1, 1, 4]
    assert sum(row.earned_amount for row in case.rows("marts.payments")) == 3_000_000


@pytest.mark.parametrize(("per_mille", "level"), [(394, 0), (395, 1), (400, 1), (594, 1), (595, 2), (600, 2)])
@massachusetts
def test_percentile_levels_at_and_just_under(case, per_mille, level):
    for _, measure_id, *_ in BY_PERCENTILE:
        percentiles(case, measure_id)
        case.report(measure_id, per_mille, 1000)
    yield
    for component_id, _, *dollars in BY_PERCENTILE:
        assert paid(case, component_id) == ([0, *dollars][level], "final")


@pytest.mark.parametrize(("numerator", "level"), [(4949, 0), (4950, 1), (5000, 1), (7949, 1), (7950, 2), (8000, 2)])
@massachusetts
def test_threshold_levels_round_so_that_79_and_a_half_is_80(case, numerator, level):
    for _, measure_id, *_ in BY_THRESHOLD:
        case.report(measure_id, numerator, 10_000)
    yield
    for component_id, _, *dollars in BY_THRESHOLD:
        assert paid(case, component_id) == ([0, *dollars][level], "final")


@pytest.mark.parametrize(
    ("p75", "numerator", "dollars"), [("0.432", 434, 75_000), ("0.434", 425, 75_000), ("0.435", 434, 37_500)]
)
@massachusetts
def test_rate_and_benchmark_both_round_to_a_whole_percent(case, p75, numerator, dollars):
    percentiles(case, "fuh_7", p75=p75)
    case.report("fuh_7", numerator, 1000)
    yield
    assert paid(case, "incentive_2_m1") == (dollars, "final")


@pytest.mark.parametrize(
    ("readmitted", "dollars"), [(20_000, 0), (19_801, 0), (19_800, 200_000), (19_701, 200_000), (19_700, 250_000)]
)
@massachusetts
def test_readmissions_fall_relative_to_the_baseline_unrounded(case, readmitted, dollars):
    baseline(case, "bh_readmission_90", "0.2")
    case.report("bh_readmission_90", readmitted, 100_000)
    yield
    assert paid(case, "incentive_2_m3") == (dollars, "final")


@pytest.mark.parametrize(
    ("component_id", "measure_id", "count", "dollars"),
    [
        ("incentive_4_a", "pbcm_engagement", 912, 0),
        ("incentive_4_a", "pbcm_engagement", 913, 5_000),
        ("incentive_4_b", "icmp_engagement", 599, 0),
        ("incentive_4_b", "icmp_engagement", 600, 70_000),
        ("incentive_4_b", "icmp_engagement", 1200, 70_000),
        ("incentive_8_open", "open_access", 4, 0),
        ("incentive_8_open", "open_access", 5, 50_000),
        ("incentive_8_open", "open_access", 9, 50_000),
        ("incentive_8_open", "open_access", 10, 100_000),
    ],
)
@massachusetts
def test_count_levels_at_and_just_under(case, component_id, measure_id, count, dollars):
    case.report(measure_id, count, 5000)
    yield
    assert paid(case, component_id) == (dollars, "final")


@massachusetts
def test_icmp_is_reported_against_both_600_and_1200(case):
    case.report("icmp_engagement", 1199, 5000)
    yield
    score = case.score("icmp_engagement")
    assert (score.scored_value, score.target, score.goal, score.is_met) == (1199, 600, 1200, True)
    levels = case.rows("marts.level_outcomes", component_id="incentive_4_b")
    assert [(row.target, row.is_reached) for row in levels] == [(1200, False), (600, True)]


@massachusetts
def test_only_the_highest_level_pays(case):
    case.report("discharge_notification", 9, 10)
    yield
    levels = case.rows("marts.level_outcomes", component_id="incentive_7")
    assert [(row.is_reached, row.is_highest_reached) for row in levels] == [(True, True), (True, False)]
    assert paid(case, "incentive_7") == (275_000, "final")
    assert "9 of 10, scored as 90.00%, against 80.00%; tier 1 pays $275000.00" in case.payment("incentive_7").arithmetic


@massachusetts
def test_placeholder_benchmarks_make_a_payment_provisional(case):
    percentiles(case, "fuh_7", is_placeholder=True)
    case.report("fuh_7", 70, 100)
    baseline(case, "bh_readmission_90", "0.2", is_placeholder=True)
    case.report("bh_readmission_90", 30, 100)
    yield
    assert paid(case, "incentive_2_m1") == (75_000, "provisional")
    assert paid(case, "incentive_2_m3") == (0, "provisional")
    assert case.payment("incentive_2_m1").reason == "placeholder benchmarks"


@massachusetts
def test_absent_benchmarks_are_missing_input(case):
    case.report("fuh_7", 100, 100)
    case.report("bh_readmission_90", 0, 100)
    yield
    assert paid(case, "incentive_2_m1") == paid(case, "incentive_2_m3") == (None, "missing_input")
    assert case.score("fuh_7").is_met is None
    assert case.row("marts.ma_bh_incentives_settlement", incentive=2).earned_amount is None


@pytest.mark.parametrize(
    ("absent", "numerator", "payment"),
    [("p75", 50, (None, "missing_input")), ("p50", 50, (None, "missing_input")), ("p50", 60, (75_000, "final"))],
)
@massachusetts
def test_one_absent_percentile_matters_unless_a_higher_level_is_reached(case, absent, numerator, payment):
    percentiles(case, "fuh_7", **{absent: None})
    case.report("fuh_7", numerator, 100)
    yield
    assert paid(case, "incentive_2_m1") == payment


@massachusetts
def test_empty_denominator_is_not_a_fall_in_readmissions(case):
    baseline(case, "bh_readmission_90", "0.2")
    case.report("bh_readmission_90", 0, 0)
    yield
    assert paid(case, "incentive_2_m3") == (0, "not_eligible")


@pytest.mark.parametrize(
    ("incentive", "name"), [(number, name) for number in DUE for name in DUE[number] if name != "approval"]
)
@massachusetts
def test_any_deliverable_a_day_late_forfeits_its_incentive(case, incentive, name):
    deliver(case, incentive, **{name: {"met_date": DUE[incentive][name] + 1}})
    yield
    is_date_assumed = (incentive, name) in [(5, "plan"), (9, "work_plan")]
    assert paid(case, f"incentive_{incentive}") == (0, "provisional" if is_date_assumed else "final")
    assert f"not met: i{incentive}_{name};" in case.payment(f"incentive_{incentive}").arithmetic
    assert case.row("marts.requirement_outcomes", outcome="late").requirement_id == f"i{incentive}_{name}"


@pytest.mark.parametrize(
    ("incentive", "spoiled"),
    [
        (5, {"approval": {"met_date": None}}),
        (6, {"interventions": {"quantity": 1}}),
        (9, {"working_sessions": {"quantity": 1}}),
        (10, {"interventions": {"quantity": 1}}),
    ],
)
@massachusetts
def test_unapproved_plan_or_a_single_intervention_or_session_earns_nothing(case, incentive, spoiled):
    deliver(case, incentive, **spoiled)
    yield
    assert paid(case, f"incentive_{incentive}") == (0, "final")


@pytest.mark.parametrize(
    ("approved", "payment"),
    [
        ("149999.99", (Decimal("149999.99"), "final")),
        ("150000.01", (150_000, "final")),
        ("0", (0, "final")),
        (None, (None, "missing_input")),
    ],
)
@massachusetts
def test_deliverables_pay_what_the_state_approved_up_to_the_maximum(case, approved, payment):
    deliver(case, 5, approved)
    yield
    assert paid(case, "incentive_5") == payment


@pytest.mark.parametrize(
    ("component_id", "dollars"), list(zip(REPORTED, [125_000, 125_000, 200_000, 200_000], strict=True))
)
@massachusetts
def test_reporting_pays_per_measure(case, component_id, dollars):
    case.report("fuh_7", 1, 1)
    report_years(case, REPORTED[component_id])
    yield
    assert {each: paid(case, each) for each in REPORTED} == dict.fromkeys(REPORTED, (None, "missing_input")) | {
        component_id: (dollars, "final")
    }


@massachusetts
def test_reporting_needs_both_years_and_every_rate(case):
    case.report("fuh_7", 1, 1)
    report_years(case, REPORTED["incentive_11_fua"], ["cy2017"])
    report_years(case, ["fum_7", "fum_30", "fum_without_esp_7"])
    yield
    assert paid(case, "incentive_11_fua") == paid(case, "incentive_11_fum") == (None, "missing_input")
    assert "no result for cy2016" in case.payment("incentive_11_fua").reason


@pytest.mark.parametrize(
    ("years", "payment"), [([2016, 2017], (125_000, "provisional")), ([2017], (0, "not_eligible"))]
)
@massachusetts
def test_computed_rates_are_reported_with_their_caveats(case, years, payment):
    attest_report(case)
    case.member().visit(Day(2016, 3, 1))
    for year in years:
        case.member().ed(Day(year, 3, 1), "F10.20")
    yield
    assert paid(case, "incentive_11_fua") == payment


@scenario("ma_bh_incentives", "cy6a", world="bare")
def test_with_claims_alone_nothing_that_needs_a_record_is_paid(case):
    case.member().stay(Day(2017, 8, 1), Day(2017, 8, 5), "F32.9")
    yield
    reasons = {row.component_id: row.reason for row in case.rows("marts.payments", entity_id="all", earned_amount=None)}
    for component_id, table in [
        ("incentive_2_m3", "benchmark"),
        ("incentive_2_m4", "aftercare_plan"),
        ("incentive_4_a", "care_management_encounter"),
        ("incentive_4_b", "care_management_encounter"),
        ("incentive_5", "attestation"),
        ("incentive_7", "discharge_notice"),
        ("incentive_8_urgent", "site_access"),
        ("incentive_8_open", "site_access"),
    ]:
        assert table in reasons[component_id]
    assert case.rows("marts.subgroup_rates", entity_id="all", measure_id="discharge_notification") == []


def test_demo_rests_on_placeholders_and_lacks_nothing(demo):
    payments = demo.rows("marts.payments", program_id="ma_bh_incentives")
    assert sum(row.potential_amount for row in payments) == 3_000_000
    assert {row.status for row in payments} == {"final", "provisional"}
    assert sum("placeholder benchmarks" in (row.reason or "") for row in payments) == len(BY_PERCENTILE) + 1
