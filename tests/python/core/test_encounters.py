"""Stays and ED visits as the care happened, and each stay's level of care."""

from itertools import permutations

import pytest
from harness import Day, scenario
from harness.member import npi

dc = scenario("dc_bh_qep", "2019q4")
DAY = Day(2019, 4, 12)
ELSEWHERE = npi("hospital", 2)


def visit_days(member):
    return sorted((visit.visit_date - DAY).days for visit in member.core("ed_visits"))


def physician(member, day, code="99283", diagnoses="J06.9", **columns):
    return member.visit(day, diagnoses, code, place="23", **columns)


@pytest.mark.parametrize(("diagnosis", "outcomes"), [("S72.001A", ["met", "missed"]), ("K35.80", ["missed"])])
@dc
def test_back_the_same_day_for_something_else_is_a_second_stay(case, diagnosis, outcomes):
    member = case.member()
    member.stay(DAY, DAY, "K35.80")
    member.stay(DAY, DAY + 4, diagnosis)
    yield
    assert sorted(member.outcomes("readmission_30")) == outcomes


def stay_days(member):
    return sorted(((stay.admit_date - DAY).days, (stay.discharge_date - DAY).days) for stay in member.core("stays"))


@pytest.mark.parametrize("order", list(permutations(range(3))))
@dc
def test_one_day_bill_joins_its_stay_though_that_was_sent_under_two_npis(case, order):
    member = case.member()
    bills = [(DAY, npi("hospital")), (DAY + 4, ELSEWHERE), (DAY + 4, npi("hospital"))]
    for number in order:
        member.stay(DAY, bills[number][0], "K35.80", facility_npi=bills[number][1])
    yield
    assert stay_days(member) == [(0, 4)]


@pytest.mark.parametrize("admitted", [None, Day(1900, 1, 1), Day(1990, 1, 1)])
@dc
def test_filler_admission_date_neither_splits_a_stay_nor_joins_two(case, admitted):
    continued, twice = case.member(), case.member()
    continued.stay(DAY, DAY + 1, "K35.80", status="30", discharge_date=None)
    continued.stay(DAY + 2, DAY + 5, "K35.80", admission_date=admitted)
    for day in (DAY, DAY + 60):
        twice.stay(day, day + 2, "K35.80", status=None, discharge_date=None, admission_date=admitted)
    yield
    assert (stay_days(continued), stay_days(twice)) == ([(0, 5)], [(0, 2), (60, 62)])


@pytest.mark.parametrize(
    ("first", "second", "stays"),
    [
        ((0, 4), (0, 4), 1),
        ((0, 4), (3, 9), 1),
        ((0, 4), (4, 9), 2),
        ((0, 20), (5, 7), 1),
        ((0, 0), (0, 0), 1),
        ((0, 0), (0, 4), 2),
    ],
)
@dc
def test_nobody_is_in_two_hospitals_for_one_night(case, first, second, stays):
    member = case.member()
    member.stay(DAY + first[0], DAY + first[1], "K35.80")
    member.stay(DAY + second[0], DAY + second[1], "K35.80", facility_npi=ELSEWHERE, claim_source="mco_encounter")
    yield
    assert len(member.core("stays")) == stays


@dc
def test_readmission_that_was_sent_twice_counts_once(case):
    member = case.member()
    member.stay(DAY - 4, DAY, "K35.80")
    member.stay(DAY + 10, DAY + 13, "K35.80")
    member.stay(DAY + 10, DAY + 13, "K35.80", facility_npi=None, billing_npi=ELSEWHERE)
    yield
    assert member.outcomes("readmission_30") == ["missed", "met"]


@dc
def test_hospital_stay_during_a_nursing_home_stay_is_its_own(case):
    member = case.member()
    member.stay(DAY, DAY + 30, "G30.9", bill_type_code="211", facility_npi=ELSEWHERE)
    member.stay(DAY + 5, DAY + 8, "J18.9")
    yield
    assert sorted(stay.is_acute for stay in member.core("stays")) == [False, True]


@pytest.mark.parametrize(
    ("diagnosis", "revenue", "is_hers"),
    [("Z38.00", "0171", False), ("P59.9", "0123", False), ("J21.0", "0174", False), ("O80", "0122 0171", True)],
)
@dc
def test_newborns_bill_under_the_mothers_id_is_no_stay_of_hers(case, diagnosis, revenue, is_hers):
    mother, baby = case.member(), case.member(born=DAY - 5)
    mother.stay(DAY - 40, DAY - 38, "O47.1", "0122")
    for member in (mother, baby):
        member.stay(DAY, DAY + 2, diagnosis, revenue)
    yield
    assert (len(mother.core("stays")), len(baby.core("stays"))) == (1 + is_hers, 1)


@dc
def test_newborns_ed_visit_under_the_mothers_id_is_none_of_hers(case):
    mother, baby = case.member(), case.member(born=DAY - 5)
    for member in (mother, baby):
        member.ed(DAY, "P59.9")
    yield
    assert (visit_days(mother), visit_days(baby)) == ([], [0])


@pytest.mark.parametrize(
    ("end", "seen", "visits"), [(1, 1, [0]), (0, 1, [0, 1]), (1, 2, [0, 2]), (7, 7, [0]), (8, 7, [0, 7])]
)
@dc
def test_physicians_bill_joins_a_visit_whose_bill_covers_its_day(case, end, seen, visits):
    member = case.member()
    member.ed(DAY, "J06.9", claim_end_date=DAY + end)
    physician(member, DAY + seen)
    yield
    assert visit_days(member) == visits
    assert member.outcomes("lane_ed") == ["met"] * len(visits)


@pytest.mark.parametrize(("second", "visits"), [(1, [0]), (2, [0, 2])])
@dc
def test_lines_of_one_bill_on_consecutive_days_are_one_visit(case, second, visits):
    member = case.member()
    lines = [
        {"revenue_center_code": "0450", "hcpcs_code": code, "claim_line_start_date": DAY + days}
        for code, days in [("99283", 0), ("96374", second)]
    ]
    member.claim(DAY, "J06.9", lines, claim_type="institutional", claim_end_date=DAY + second)
    yield
    assert visit_days(member) == visits


@pytest.mark.parametrize(
    ("columns", "visits"), [({}, [0]), ({"facility_npi": ELSEWHERE}, [0, 1]), ({"claim_end_date": DAY + 2}, [0, 1])]
)
@dc
def test_second_facility_bill_after_midnight_is_a_visit_if_elsewhere_or_longer(case, columns, visits):
    member = case.member()
    member.ed(DAY, "J06.9", claim_end_date=DAY + 1)
    member.ed(DAY + 1, "J06.9", **columns)
    yield
    assert visit_days(member) == visits


@pytest.mark.parametrize(("seen", "visits"), [(-1, [-1]), (-2, [-2, 0])])
@dc
def test_ed_line_of_an_admission_joins_the_physicians_bill_of_the_evening_before(case, seen, visits):
    member = case.member()
    physician(member, DAY + seen)
    member.stay(DAY, DAY + 3, "J18.9", "0450 0120")
    yield
    assert visit_days(member) == visits


@pytest.mark.parametrize(("admitted", "outcome"), [(2, True), (3, False)])
@dc
def test_visit_became_a_stay_that_began_by_the_day_after_it_ended(case, admitted, outcome):
    member = case.member()
    member.ed(DAY, "J06.9", claim_end_date=DAY + 1)
    member.stay(DAY + admitted, DAY + 6, "J18.9")
    yield
    assert [visit.became_stay for visit in member.core("ed_visits")] == [outcome]


@pytest.mark.parametrize(("end", "outcomes"), [(1, []), (0, ["missed"])])
@dc
def test_visit_past_midnight_is_one_date_toward_diabetes(case, end, outcomes):
    member = case.member()
    member.ed(DAY, "E11.65", claim_end_date=DAY + end)
    physician(member, DAY + 1, diagnoses="E11.65")
    yield
    assert member.outcomes("cdc_a1c_test") == outcomes


@pytest.mark.parametrize(("end", "episodes"), [(1, 1), (0, 2)])
@scenario("co_bhip", "sfy2024")
def test_visit_past_midnight_opens_one_episode(case, end, episodes):
    member, day = case.member(), Day(2023, 10, 10)
    member.ed(day, "F10.20", claim_end_date=day + end)
    physician(member, day + 1, diagnoses="F10.20")
    yield
    assert len(member.rows("iet_initiation")) == episodes


@dc
def test_psychiatric_evaluation_in_the_ed_is_no_visit_to_the_national_measures(case):
    member = case.member()
    physician(member, DAY, "90792", "F33.2")
    yield
    assert (member.outcomes("fum_7"), member.outcomes("lane_ed")) == ([], [])


@pytest.mark.parametrize(
    ("place", "code", "counts"), [("23", "90792", (7, 1)), ("11", "90792", (0, 0)), ("23", "93010", (0, 0))]
)
@scenario("pr_qip", "baseline")
def test_psychiatric_evaluation_in_the_ed_is_an_er_visit_to_puerto_rico(case, place, code, counts):
    member = case.member()
    for number in range(7):
        member.visit(Day(2016, 1, 10) + 25 * number, "F33.2", code, by="psychiatrist", place=place)
    yield
    row = case.row("marts.measure_rates", measure_id="frequent_utilizer_ed_visits")
    assert (row.numerator, row.denominator) == counts


@pytest.mark.parametrize(("end", "outcome"), [(Day(2019, 1, 1), "hospice"), (Day(2018, 12, 31), "missed")])
@dc
def test_hospice_bill_covers_all_of_its_days(case, end, outcome):
    member = case.member(born=Day(1960, 1, 1))
    member.facility(Day(2018, 12, 20), "C50.911", "0651", bill_type_code="811", claim_end_date=end)
    yield
    assert member.outcomes("bcs") == [outcome]


@pytest.mark.parametrize(("end", "outcome"), [(0, "residential_treatment"), (-1, "missed")])
@scenario("co_bhip", "sfy2024")
def test_residential_bill_covers_all_of_its_days(case, end, outcome):
    member, day = case.member(), Day(2023, 10, 10)
    member.visit(day - 9, "F10.20", "H0018", place="55", claim_end_date=day + end)
    member.ed(day, "F10.20")
    yield
    assert member.outcomes("fua_7") == [outcome]


@pytest.mark.parametrize(
    ("revenue", "bill_type", "diagnosis", "level"),
    [
        *[("0124", "111", code, "psychiatric") for code in ("F33.2", "R45.851", "F06.30", "F71", "F19.959")],
        ("0204", "111", "R45.851", "psychiatric"),
        ("0200 0124", "111", "T39.1X2A", "psychiatric"),
        ("0124 0191", "111", "F33.2", "psychiatric"),
        ("0120", "111", "F33.2", "psychiatric"),
        ("0120", "111", "R45.851", "medical"),
        ("0200", "111", "T39.1X2A", "medical"),
        ("0200 0120", "111", "T39.1X2A", "medical"),
        ("0206", "111", "F10.239", "medical"),
        ("0120", "111", "F10.239", "substance_use"),
        ("0126", "111", "F33.2", "substance_use"),
        ("1002", "861", "Z91.5", "residential"),
        ("0124", "861", "F33.2", "residential"),
        ("0128", "111", "F10.20", "residential"),
        ("0128", "111", "I63.9", "nursing_or_rehabilitation"),
        ("0120", "211", "F20.9", "nursing_or_rehabilitation"),
    ],
)
@dc
def test_bed_and_bill_give_the_level_and_the_diagnosis_only_in_a_general_bed(
    case, revenue, bill_type, diagnosis, level
):
    member = case.member()
    member.stay(DAY, DAY + 3, diagnosis, revenue, bill_type_code=bill_type)
    yield
    assert [stay.level_of_care for stay in member.core("stays")] == [level]


@pytest.mark.parametrize(
    ("code", "place", "outcome"),
    [
        *[("99232", place, "missed") for place in ("56", "61", "31", "11", "22", "52", None)],
        ("90834", "56", "missed"),
        ("90834", "11", "met"),
        ("99213", None, "met"),
    ],
)
@scenario("pr_qip", "fy2018q2")
def test_rounds_are_no_outpatient_visit(case, code, place, outcome):
    member = case.member()
    member.stay(Day(2017, 11, 1), Day(2017, 11, 5), "F33.2", "0124")
    member.visit(Day(2017, 11, 10), "F33.2", code, by="psychiatrist", place=place)
    yield
    assert member.outcomes("physician_follow_up_30") == [outcome]


@pytest.mark.parametrize(("place", "outcome"), [("11", "missed"), ("22", "missed"), ("52", "met")])
@dc
def test_rounds_follow_up_a_discharge_only_in_partial_hospitalization(case, place, outcome):
    member = case.member()
    member.stay(DAY - 4, DAY, "F33.2")
    member.visit(DAY + 2, "F33.2", "99232", by="psychiatrist", place=place)
    yield
    assert member.outcomes("fuh_7") == [outcome]
