"""Points and the retention fund. A region's $3,000,000 a quarter has $60,000 withheld: $24,000, $18,000 and $18,000."""

from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.puerto_rico import BASE, QUARTERS, pay, region

q1, q2, q3, q4 = (scenario("pr_qip", quarter) for quarter in QUARTERS)
INITIATIVES = ["performance_measures", "clinical_programs", "er_initiative"]
BREAST = "overdue_breast_screening"


def report(case, *columns):
    rows = [case.row("marts.pr_qip_settlement", component_id=component_id) for component_id in INITIATIVES]
    return [tuple(getattr(row, column) for column in columns) for row in rows]


def on_goal(case):
    region(case)
    yield
    assert report(case, "points", "points_possible", "withheld_amount", "released_amount", "status") == [
        (16, 16, 24_000, 24_000, "final"),
        (31, 31, 18_000, 18_000, "final"),
        (5, 5, 18_000, 18_000, "final"),
    ]
    assert {row.attainment for row in case.rows("marts.point_attainment") if row.goal_kind != "checklist"} == {1}


test_second_quarter_goals_earn_16_and_31_and_5_points = q2(on_goal)
test_third_quarter_goals_earn_16_and_31_and_5_points = q3(on_goal)
test_fourth_quarter_goals_earn_16_and_31_and_5_points = q4(on_goal)


@pytest.mark.parametrize(
    ("measure_id", "full", "at_90", "at_70", "worse"),
    [
        (BREAST, 2, 4_500, 3_500, -1),  # Of 5%.
        ("overdue_eye_exam", 1, 9_000, 7_000, -1),  # Of 10%.
        ("monthly_asthma_controller", 2, 42_250, 41_750, -1),  # Of 2.5 points over 40%.
        ("physician_follow_up_30", 2, 42_700, 42_100, -1),  # Of 3 points over 40%.
        ("asthma_dm_enrollment", 2, 6_750, 5_250, -1),  # Of 7.5%.
        ("diabetes_dm_ed_visits", 2, 98_200, 98_600, 1),  # Of a 2% fall from 4 a year.
        ("depression_dm_admissions", 2, 98_200, 98_600, 1),
        ("pcp_reviewed", 1, 90_000, 70_000, -1),
        ("pcp_compliant", 1, 63_000, 49_000, -1),  # Of 70%.
        ("severe_utilizer_ambulatory_visits", 2, 102_700, 102_100, -1),  # Of a 3% rise from 4 a year.
        ("frequent_utilizer_ed_visits", 2, 291_900, 293_700, 1),  # Of a 3% fall from 12 a year.
    ],
)
@q2
def test_90_percent_of_a_goal_earns_full_points_and_70_half(case, measure_id, full, at_90, at_70, worse):
    numerators = [at_90, at_90 + worse, at_70, at_70 + worse]
    for numerator in numerators:
        case.entity_id = f"{case.name}-{numerator}"
        region(case, {measure_id: (numerator, 100_000)})
    yield
    points = [case.score(measure_id, entity_id=f"{case.name}-{numerator}").points for numerator in numerators]
    assert points == [full, full / 2, full / 2, 0]


@pytest.mark.parametrize(
    ("points", "dollars"), [("90", 900), ("89.99", 675), ("80", 675), ("79.99", 450), ("70", 450), ("69.99", 0)]
)
@q2
def test_release_tiers(case, points, dollars):
    case.own_contract(all_periods=True)
    case.change("point_rules", {"item_id": "ed_hot_spotting_report"}, points=100 - Decimal(points))
    for measure_id in ("severe_utilizer_ambulatory_visits", "frequent_utilizer_ed_visits"):
        case.change("point_rules", {"item_id": measure_id}, points=Decimal(points) / 2)
    region(case, capitation=["50000"] * 3, late=["ed_hot_spotting_report"])
    yield
    payment = case.payment("er_initiative")
    assert (payment.potential_amount, payment.earned_amount) == (900, dollars)


@pytest.mark.parametrize(
    ("breast", "cervical", "eye", "points", "dollars"),
    [
        (35, 50, 70, "14.5", 24_000),
        (0, 50, 100, "14", 18_000),
        (0, 35, 100, "13", 18_000),
        (0, 35, 70, "12.5", 12_000),
        (0, 0, 70, "11.5", 12_000),
        (0, 0, 0, "11", 0),
    ],
)
@q2
def test_each_initiative_is_released_on_its_own_points(case, breast, cervical, eye, points, dollars):
    screened = {BREAST: breast, "overdue_cervical_screening": cervical, "overdue_eye_exam": eye}
    region(case, {measure_id: (count, 1000) for measure_id, count in screened.items()})
    yield
    assert report(case, "points", "released_amount") == [(Decimal(points), dollars), (31, 18_000), (5, 18_000)]


@q2
def test_withheld_is_released_plus_retained_to_the_cent(case):
    # 2% of these is 20.005, 20.005 and 20.03. Of $60.05, 30% is 18.015 twice, and 40% is 24.02.
    region(case, capitation=["1000.25", "1000.25", "1001.50"], late=["ed_hot_spotting_report"])
    yield
    assert report(case, "region_withheld", "withheld_amount", "released_amount", "retained_amount") == [
        tuple(map(Decimal, row))
        for row in [
            ("60.05", "24.02", "24.02", "0"),
            ("60.05", "18.02", "18.02", "0"),
            ("60.05", "18.01", "13.51", "4.50"),
        ]
    ]


@q2
def test_month_without_capitation_is_missing_input(case):
    region(case, capitation=["1000", "1000"])
    yield
    assert set(report(case, "status", "withheld_amount", "released_amount")) == {("missing_input", None, None)}
    assert "2017-12" in case.payment("er_initiative").reason


@q2
def test_region_with_only_capitation_is_missing_input(case):
    pay(case, 1000, 1000, 1000)
    yield
    assert set(report(case, "status", "released_amount", "points")) == {("missing_input", None, None)}


@pytest.mark.parametrize(("sent", "expected"), [(Day(2018, 1, 15), ("final", 24_000)), (None, ("not_eligible", 0))])
@q1
def test_first_quarter_rests_on_the_templates_alone(case, sent, expected):
    pay(case, 1_000_000, 1_000_000, 1_000_000)
    case.add("attestation", requirement_id="reporting_templates", met_date=sent)
    case.report("pcp_reviewed", 0, 10)
    yield
    assert report(case, "status", "released_amount")[0] == expected
    assert len(set(report(case, "status", "release_share"))) == 1


@q1
def test_waiver_with_no_attestations_is_missing_input(case):
    case.own_contract(all_periods=True)
    pay(case, 1000, 1000, 1000)
    yield
    assert {row.status for row in case.rows("marts.payments")} == {"missing_input"}


@q2
def test_report_a_day_late_loses_its_point(case):
    region(case, late=["dm_hot_spotting_report"])
    yield
    assert report(case, "points", "points_possible") == [(16, 16), (30, 31), (5, 5)]


@pytest.mark.parametrize(
    ("in_q2", "in_q3", "points"),
    [
        (150, 151, 2),
        (150, 150, 0),
        (200, 199, 0),
        (1000, 1000, 2),
        (149, 149, 2),  # The year's goal is not met, and Q2's excess rolls over into Q3's 10%.
        (20, 70, 1),  # So does a shortfall.
    ],
)
@q3
def test_after_the_years_goal_any_increase_is_needed(case, in_q2, in_q3, points):
    region(case, {(BREAST, "fy2018q2"): (in_q2, 1000), BREAST: (in_q3, 1000)})
    yield
    assert case.score(BREAST).points == points


@q4
def test_any_increase_is_over_the_last_quarter_whichever_met_the_goal(case):
    asthma = "monthly_asthma_controller"
    region(case, {(asthma, "fy2018q1"): (475, 1000), (asthma, "fy2018q3"): (205, 500), asthma: (411, 1000)})
    yield
    assert (case.score(asthma).target, case.score(asthma).points) == (Decimal("0.41"), 2)


@q3
def test_enrollment_needs_no_increase(case):
    enrollment = "asthma_dm_enrollment"
    region(case, {(enrollment, "fy2018q2"): (300, 1000), enrollment: (300, 1000)})
    yield
    assert case.score(enrollment).points == 2


@q3
def test_unknown_earlier_quarter_makes_the_payment_provisional(case):
    region(case, {(BREAST, "fy2018q2"): None})
    yield
    assert report(case, "status", "released_amount")[0] == ("provisional", 24_000)


@pytest.mark.parametrize("period_id", ["fy2018q2", "baseline"])
@q2
def test_empty_denominator_leaves_points_and_possible_points(case, period_id):
    region(case, {("frequent_utilizer_ed_visits", period_id): (0, 0)})
    yield
    assert report(case, "points", "points_possible", "released_amount")[2] == (3, 3, 18_000)


@pytest.mark.parametrize("period_id", ["fy2018q2", "baseline"])
@q2
def test_absent_result_is_missing_input_for_its_initiative_only(case, period_id):
    region(case, {("frequent_utilizer_ed_visits", period_id): None})
    yield
    assert report(case, "status") == [("final",), ("final",), ("missing_input",)]


@pytest.mark.parametrize(
    ("measure_id", "now", "points"),
    [
        ("asthma_dm_admissions", 0, 2),
        ("asthma_dm_admissions", 1, 0),
        ("severe_utilizer_ambulatory_visits", 0, 0),
        ("severe_utilizer_ambulatory_visits", 1, 2),
    ],
)
@q2
def test_baseline_of_zero(case, measure_id, now, points):
    region(case, {(measure_id, "baseline"): (0, 50), measure_id: (now, 50)})
    yield
    assert case.score(measure_id).points == points


@q2
def test_goal_over_a_high_baseline_stops_at_everyone(case):
    follow_up = "physician_follow_up_30"
    region(case, {(follow_up, "baseline"): (99, 100), follow_up: (40, 40)})
    yield
    assert (case.score(follow_up).target, case.score(follow_up).points) == (1, 2)


@q2
def test_target_is_in_the_quarters_unit_and_also_shown_per_1000_a_year(case):
    region(case, {"frequent_utilizer_ed_visits": (2930, 1000)})
    yield
    row = case.row("marts.point_attainment", measure_id="frequent_utilizer_ed_visits")
    assert (row.baseline, row.target, row.scored_value) == (3, Decimal("2.91"), Decimal("2.93"))
    assert (row.annual_baseline_per_1000, row.annual_rate_per_1000) == (12_000, 11_720)
    assert (row.points, row.next_rate, row.next_points) == (1, Decimal("2.919"), 2)


@q2
def test_result_exactly_on_a_step_is_shown_the_step_above(case):
    """35 of the goal's 50 is 70% and earns one point. The second takes 90%, which is 45."""
    region(case, {BREAST: (35, 1000)})
    yield
    row = case.row("marts.point_attainment", measure_id=BREAST)
    assert (row.points, row.next_rate, row.next_points) == (1, Decimal("0.045"), 2)


@q2
def test_stated_baseline_or_target_governs(case):
    asthma = {("monthly_asthma_controller", quarter): (320, 1000) for quarter in QUARTERS}
    region(case, asthma | {BREAST: (50, 1000)})
    case.add("targets", measure_id="monthly_asthma_controller", baseline="0.30")
    case.add("targets", measure_id=BREAST, target="0.10")
    yield
    assert (case.score("monthly_asthma_controller").points, case.score(BREAST).points) == (1, 0)


@q2
def test_computed_baseline_passes_on_its_caveats(case):
    member = case.member()
    for number in range(12):
        member.ed(BASE + number, "R51")
    region(case, {("frequent_utilizer_ed_visits", "baseline"): None})
    yield
    payment = case.payment("er_initiative")
    assert (payment.status, payment.earned_amount) == ("provisional", 18_000)
    assert payment.reason == "in the baseline, starter code lists"


@scenario("co_bhip", "sfy2024")
def test_points_score_any_measure_beside_gap_closure_on_a_pmpm(case):
    program = {"program_id": case.name}
    case.program_id = case.name
    terms = {"program_name": "Mixed", "claim_statuses": "paid", "claim_sources": "ffs", "allowable_gap_days": 45}
    case.tables["programs"].append(program | terms)
    dates = {"period_id": "sfy2024", "start_date": case.start, "end_date": case.end, "is_paid": "true"}
    case.tables["periods"].append(program | dates)
    for component_id, mechanism in [("gaps", "all_targets"), ("card", "points")]:
        names = {"component_id": component_id, "component_name": component_id, "mechanism": mechanism}
        case.tables["components"].append(program | names | {"funding": "pmpm", "amount": "100", "weight": "0.5"})
    for measure_id, component_id, method in [
        ("fuh_7", "gaps", "target"),
        ("fua_7", "card", "points"),
        ("readmission_30", "card", "points"),
    ]:
        scored = {"measure_id": measure_id, "component_id": component_id, "scoring_method": method}
        case.tables["program_measures"].append(program | scored)
    case.tables["goals"].append(
        program | {"period_id": "sfy2024", "measure_id": "fuh_7", "goal": "0.6", "gap_share": "0.1"}
    )
    case.add("targets", measure_id="fuh_7", baseline="0.5")
    case.tables["scales"].append(program | {"scale_id": "near", "from_value": "0.8", "step_result": "0.5"})
    case.tables["point_rules"] += [
        program | {"item_id": "fua_7", "points": 3, "goal_kind": "level", "goal": "0.3"},
        program | {"item_id": "readmission_30", "points": 2, "goal_kind": "level", "goal": "0.1", "scale_id": "near"},
    ]
    case.member()
    case.report("fuh_7", 51, 100)
    case.report("fua_7", 30, 100)
    case.report("readmission_30", 125, 1000)
    yield
    # Each has half of $100 on 12 member months. The card earns 3 + 1 of 5 points.
    assert (case.payment("gaps").earned_amount, case.payment("card").earned_amount) == (600, 480)


def test_demo_fund_ties_out_and_is_partly_released(demo):
    rows = demo.query(
        """
        select min(region_withheld), sum(released_amount), sum(retained_amount)
        from marts.pr_qip_settlement group by period_id, entity_id
        """
    )
    assert len(rows) == 12
    assert all(withheld == released + retained for withheld, released, retained in rows)
    assert any(released and retained for _, released, retained in rows)
    assert ("Mayagüez",) in demo.query("select municipality from marts.condition_hot_spots")


@q1
def test_waiver_of_a_period_that_is_not_paid_rests(case):
    case.own_contract(all_periods=True)
    case.change("periods", {"period_id": "fy2018q1"}, is_paid=False)
    case.member().visit(case.end)
    yield
    periods = {row.period_id for row in case.warehouse.rows("marts.payments", program_id=case.program_id)}
    assert periods == {"fy2018q2", "fy2018q3", "fy2018q4"}
