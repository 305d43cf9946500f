"""What Puerto Rico's earlier quarters carry into a later one, and the unit of a stated baseline."""

from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.puerto_rico import QUARTERS, pay, region

third_quarter = scenario("pr_qip", "fy2018q3")
fourth_quarter = scenario("pr_qip", "fy2018q4")
BREAST = "overdue_breast_screening"
ENROLLMENT = "asthma_dm_enrollment"
IN_Q2, IN_Q3 = Day(2017, 11, 2), Day(2018, 2, 2)


def attained(case, measure_id):
    return case.row("marts.point_attainment", measure_id=measure_id)


def women(case, count, screened=None, left=None):
    for _ in range(count):
        member = case.member(born=Day(1960, 3, 10), enrolled=[(Day(2014, 1, 1), left)])
        if screened:
            member.visit(screened, "Z12.31", "G0202")


def cohort(case):
    """Its claims in each period show that the period has been sent."""
    pay(case, 1000, 1000, 1000)
    man = case.member(gender="M")
    for day in (Day(2016, 3, 1), Day(2017, 8, 1), IN_Q2, IN_Q3):
        man.visit(day, "J06.9")


@pytest.mark.parametrize(
    ("screened_left", "others_left", "share"),
    [(0, 0, "0.15"), (2, 0, "0.155556"), (0, 10, "0.2")],
    ids=["3 of 20", "2 of 20 and 1 of 18", "2 of 20 and 1 of 10"],
)
@third_quarter
def test_earlier_quarters_stand_whoever_has_left(case, screened_left, others_left, share):
    cohort(case)
    leaving = Day(2018, 1, 31)
    women(case, screened_left, IN_Q2, leaving)
    women(case, 2 - screened_left, IN_Q2)
    women(case, 1, IN_Q3)
    women(case, others_left, left=leaving)
    women(case, 17 - others_left)
    yield
    assert (attained(case, BREAST).scored_value, attained(case, BREAST).points) == (Decimal(share), 2)


@pytest.mark.parametrize(("newly_screened", "points"), [(0, 0), (1, 2)])
@third_quarter
def test_after_the_years_goal_only_a_new_screen_is_an_increase(case, newly_screened, points):
    cohort(case)
    women(case, 2, IN_Q2)
    women(case, newly_screened, IN_Q3)
    women(case, 3, left=Day(2018, 1, 31))
    women(case, 5 - newly_screened)
    yield
    assert (attained(case, BREAST).needs_any_improvement, attained(case, BREAST).points) == (True, points)


@pytest.mark.parametrize(("counts", "points"), [((200, 900), 0), ((201, 1100), 2)])
@third_quarter
def test_reported_increase_is_in_members_and_not_in_the_rate(case, counts, points):
    region(case, {(BREAST, "fy2018q2"): (200, 1000), BREAST: counts})
    yield
    assert attained(case, BREAST).points == points


@third_quarter
def test_opportunity_counts_from_the_share_that_stands(case):
    """Q2 stands at 1 of 20. Of the 19 who remain, one more makes 10.3% against a goal of 10%."""
    cohort(case)
    women(case, 1, IN_Q2, Day(2018, 1, 31))
    women(case, 19)
    yield
    assert attained(case, BREAST).scored_value == Decimal("0.05")
    assert case.row("marts.opportunities", measure_id=BREAST).gaps_to_close == 1


@pytest.mark.parametrize(
    ("earlier", "enrolled", "target", "points"),
    [
        ((0, 0), 75, "0.075", 2),
        ((0, 0), 67, "0.075", 1),
        ((75, 150), 225, "0.225", 2),
        ((75, 150), 217, "0.225", 1),
        ((75, 150), 202, "0.225", 0),
        ((200, 200), 218, "0.225", 2),
        ((0, 100), 150, "0.15", 2),
        ((0, 100), 127, "0.15", 0),
        ((100, 120), 195, "0.195", 2),
    ],
)
@fourth_quarter
def test_enrollment_excess_rolls_over_and_a_shortfall_does_not(case, earlier, enrolled, target, points):
    """Per 1,000, after Q2 and Q3. Each quarter asks for 75 more; 68 of them earn the points, and 53 half."""
    results = {(ENROLLMENT, quarter): (count, 1000) for quarter, count in zip(QUARTERS[1:3], earlier, strict=True)}
    region(case, results | {ENROLLMENT: (enrolled, 1000)})
    yield
    assert (attained(case, ENROLLMENT).target, attained(case, ENROLLMENT).points) == (Decimal(target), points)


@pytest.mark.parametrize("stated", [{"baseline": 12}, {"baseline": 12, "target": "11.64"}])
@pytest.mark.parametrize(("visits", "points"), [(330, 0), (291, 2)])
@third_quarter
def test_stated_rate_of_events_is_annual(case, stated, visits, points):
    region(case, {"frequent_utilizer_ed_visits": (visits, 100)})
    case.add("targets", measure_id="frequent_utilizer_ed_visits", **stated)
    yield
    row = attained(case, "frequent_utilizer_ed_visits")
    assert (row.target, row.points, row.annual_baseline_per_1000) == (Decimal("2.91"), points, 12_000)
