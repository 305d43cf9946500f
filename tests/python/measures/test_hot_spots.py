"""Frequent users of the ER, and the reports of where they and severe members are."""

from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.puerto_rico import BASE, counts, enroll, severe

q2 = scenario("pr_qip", "fy2018q2")
DAY = Day(2017, 11, 6)


def utilizer(case, visits, **columns):
    member = case.member(**columns)
    for day in [Day(2015, 12, 31), *(Day(2016, 12, 31) - number for number in range(visits)), Day(2017, 1, 1)]:
        member.ed(day, "F41.0")
    return member


@q2
def test_er_levels_and_who_is_in_each_rate(case):
    members = [utilizer(case, visits) for visits in (2, 3, 6, 7, 11, 12)]
    for member in members:
        member.ed(DAY, "R51")
        member.visit(DAY, "R51", "99213", place="23")
        member.visit(DAY + 1)
        member.facility(DAY + 1, "R51", "0510")
        member.visit(DAY + 2)
        member.visit(DAY + 3, code="85025")
    yield
    assert {row.severity: row.members for row in case.rows("marts.ed_hot_spots")} == {
        "mild": 2,
        "moderate": 2,
        "severe": 1,
    }
    assert counts(case, "frequent_utilizer_ed_visits", "baseline") == (30, 3)
    assert counts(case, "frequent_utilizer_ed_visits") == (3, 3)
    assert counts(case, "severe_utilizer_ambulatory_visits") == (2, 1)


@pytest.mark.parametrize(("left", "outcome"), [(Day(2017, 12, 31), "missed"), (Day(2017, 12, 30), "not_active")])
@q2
def test_utilizer_counts_only_while_active(case, left, outcome):
    member = utilizer(case, 12, enrolled=[(BASE, left)])
    yield
    for measure_id in ("frequent_utilizer_ed_visits", "severe_utilizer_ambulatory_visits"):
        assert member.outcomes(measure_id) == [outcome]


@pytest.mark.parametrize(("day", "level"), [(Day(2015, 12, 31), "mild"), (Day(2016, 1, 1), "moderate")])
@q2
def test_er_visits_set_the_level_from_the_baselines_first_day(case, day, level):
    utilizer(case, 6).ed(day, "R51")
    yield
    assert case.row("marts.ed_hot_spots").severity == level


@pytest.mark.parametrize(("counts_admitted", "expected"), [(True, (1, 2)), (False, (0, 1))])
@q2
def test_er_visit_that_became_a_stay_counts_unless_the_option_says_not(case, counts_admitted, expected):
    case.own_contract(all_periods=True)
    case.use_edition("ed_utilizers", "2018", counts_admitted_ed_visits=counts_admitted)
    utilizer(case, 6).stay(BASE, BASE + 2, "J18.9", "0450 0120")
    utilizer(case, 7).stay(DAY, DAY + 2, "J18.9", "0450 0120")
    yield
    assert counts(case, "frequent_utilizer_ed_visits") == expected


@q2
def test_hot_spots_keep_spanish_names_and_count_each_field(case):
    case.entity_id = f"Región {case.name}"
    home = {"municipality": "Mayagüez"}
    managed = severe(case, born=Day(1987, 12, 31), **home)
    moved = [(BASE, case.end, home), (case.end + 1, None, {"municipality": "Ponce"})]
    others = [severe(case, born=Day(1972, 1, 1), gender="M", enrolled=moved), case.member(**home)]
    frequent, left = utilizer(case, 7, municipality="Añasco"), severe(case, enrolled=[(BASE, DAY)], **home)
    for member in (managed, *others, frequent, left):
        member.add("medical_group", group_id=case.name, group_name="Clínica Dr. Muñoz O'Neill", start_date=BASE)
    managed.add("medical_group", group_id="next", start_date=case.end + 1)
    enroll(managed, "asthma", DAY, DAY)
    for day in (case.start - 1, case.start, case.end, case.end + 1):
        managed.add("intervention", program_id="pr_qip", condition_id="asthma", intervention_date=day)
    frequent.add("intervention", program_id="pr_qip", intervention_date=DAY)
    yield
    spot = case.row("marts.condition_hot_spots")
    assert (spot.group_name, spot.municipality, spot.condition_id) == (
        "Clínica Dr. Muñoz O'Neill",
        "Mayagüez",
        "asthma",
    )
    assert (spot.group_population, spot.members, spot.share_of_group) == (4, 2, 0.5)
    assert (spot.active_cases, spot.interventions, spot.females, spot.males) == (1, 2, 1, 1)
    assert (spot.youngest_age, spot.average_age, spot.oldest_age) == (30, Decimal("37.5"), 45)
    spot = case.row("marts.ed_hot_spots", severity="moderate")
    assert (spot.municipality, spot.share_of_group, spot.active_cases, spot.interventions) == ("Añasco", 0.25, 1, 1)


@q2
def test_member_of_unknown_gender_is_neither_female_nor_male(case):
    for gender in "FFFMU":
        severe(case, gender=gender)
    yield
    spot = case.row("marts.condition_hot_spots")
    assert (spot.members, spot.females, spot.males) == (5, 3, 1)


@pytest.mark.parametrize(
    ("first", "last", "is_placed"),
    [
        (BASE, Day(2017, 9, 30), False),
        (BASE, Day(2017, 10, 1), True),
        (Day(2017, 12, 31), None, True),
        (Day(2018, 1, 1), None, False),
    ],
)
@q2
def test_one_day_of_the_quarter_places_a_member_in_a_medical_group(case, first, last, is_placed):
    severe(case).add("medical_group", group_id=case.name, start_date=first, end_date=last)
    yield
    assert case.row("marts.condition_hot_spots").group_id == (case.name if is_placed else None)


@pytest.mark.parametrize(("days", "home"), [(0, "Ponce"), (1, "Arecibo")])
@q2
def test_municipality_is_that_of_the_quarters_last_day(case, days, home):
    moved = case.end + days
    severe(case, enrolled=[(BASE, moved - 1, {"municipality": "Arecibo"}), (moved, None, {"municipality": "Ponce"})])
    yield
    assert case.row("marts.condition_hot_spots").municipality == home
