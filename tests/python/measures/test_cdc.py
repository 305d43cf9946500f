"""Who has diabetes, and the rates of diabetes care that need no result."""

import pytest
from harness import Day, scenario
from harness.chronic import (
    DEC_31,
    JAN_1,
    LONG_AGO,
    MIDYEAR,
    billed_test,
    diabetic,
    edition,
    lab_result,
    massachusetts,
    with_gap,
)

DAY = MIDYEAR
LAST_YEAR = Day(2016, 1, 1)
A1C = "4548-4"


def is_found(member):
    return bool(member.outcomes("cdc_a1c_test"))


@pytest.mark.parametrize(
    ("days", "found"),
    [
        ([DAY], False),
        ([DAY, DAY], False),
        ([DAY, DAY + 1], True),
        ([LAST_YEAR, DEC_31], True),
        ([LAST_YEAR - 1, DAY], False),
        ([DAY, DEC_31 + 1], False),
    ],
)
@massachusetts
def test_two_visit_dates_across_two_years_identify_diabetes(case, days, found):
    member = case.member()
    for day in days:
        member.visit(day, "I10 E11.9")
    yield
    assert is_found(member) == found


@pytest.mark.parametrize(
    ("care", "found"),
    [
        (lambda member: member.stay(DAY, DAY + 3, "J18.9 E10.9"), True),
        (lambda member: member.visit(DAY, "E11.9", "99222", place="21"), True),
        (lambda member: member.visit(DAY, "E11.9", "99291", place="23"), False),
        (lambda member: member.stay(DAY, DAY + 9, "E11.9", "0191"), False),
        (lambda member: [member.stay(DAY, DAY + 9, "E11.9", "0191"), member.ed(DAY + 50, "E11.9")], True),
        (lambda member: [member.ed(DAY, "E11.9"), member.visit(DAY, "E11.9", "99284", place="23")], False),
        (lambda member: [billed_test(member, DAY + days, "83036", "E11.9") for days in (0, 9)], False),
        (lambda member: [member.visit(DAY + days, "E11.9", "83036") for days in (0, 9)], False),
        (lambda member: member.fill(LAST_YEAR, "insulin glargine"), True),
        (lambda member: member.fill(LAST_YEAR - 1, "insulin glargine"), False),
        (lambda member: member.fill(DAY, "metformin HCl ER"), False),
        (lambda member: member.fill(DAY, "sitagliptin-metformin"), True),
        (lambda member: member.fill(DAY, "BD insulin syringe 1 mL"), False),
    ],
)
@massachusetts
def test_what_else_identifies_diabetes(case, care, found):
    member = case.member()
    care(member)
    yield
    assert is_found(member) == found


OFFICE, VIDEO, TELEPHONE = {}, {"hcpcs_modifier_1": "95"}, {"code": "99442"}


@pytest.mark.parametrize(
    ("edition_id", "visits", "found"),
    [
        ("2019", [OFFICE, VIDEO], True),
        ("2019", [OFFICE, TELEPHONE], True),
        ("2019", [VIDEO, VIDEO], False),
        ("2019", [VIDEO, TELEPHONE], False),
        ("2019", [VIDEO | {"code": "99222", "place": "21"}], False),
        ("2019", [OFFICE, VIDEO | {"code": "99308", "place": "31"}], False),
        ("2017", [VIDEO, VIDEO], True),
        ("2017", [OFFICE, TELEPHONE], False),
    ],
)
@massachusetts
def test_2019_allows_one_remote_visit(case, edition_id, visits, found):
    edition(case, edition_id)
    member = case.member()
    for days, visit in enumerate(visits):
        member.visit(DAY + days, "E11.9", **visit)
    yield
    assert is_found(member) == found


@pytest.mark.parametrize(
    ("member", "outcome"),
    [
        ({"born": Day(1999, 12, 31)}, "missed"),
        ({"born": Day(2000, 1, 1)}, "age"),
        ({"born": Day(1942, 1, 1)}, "missed"),
        ({"born": Day(1941, 12, 31)}, "age"),
        ({"enrolled": with_gap(Day(2017, 2, 1), 45)}, "missed"),
        ({"enrolled": with_gap(Day(2017, 2, 1), 46)}, "enrollment_gap"),
        ({"enrolled": [(LONG_AGO, DEC_31 - 1)]}, "enrollment_gap"),
        ({"hospice_flag": 1}, "hospice"),
    ],
)
@massachusetts
def test_population_is_18_to_75_and_enrolled_for_the_year(case, member, outcome):
    member = diabetic(case, **member)
    yield
    for rate in ("a1c_test", "a1c_control", "bp_control", "eye", "nephropathy"):
        assert member.outcomes(f"cdc_{rate}") == [outcome]


@pytest.mark.parametrize(
    ("diagnoses", "applies", "outcome"),
    [
        ("O24.410", True, "gestational_or_induced_diabetes"),
        ("E09.9", True, "gestational_or_induced_diabetes"),
        ("O24.410 E11.9", True, "missed"),
        ("O24.410", False, "missed"),
    ],
)
@massachusetts
def test_gestational_or_induced_diabetes_excludes_without_another_diagnosis(case, diagnoses, applies, outcome):
    edition(case, "2017", excludes_induced_diabetes=applies)
    member = diabetic(case)
    member.visit(LAST_YEAR, diagnoses)
    yield
    assert member.outcomes("cdc_eye") == [outcome]


@pytest.mark.parametrize(
    ("edition_id", "age", "outcome"),
    [("2019", 66, "frailty_and_advanced_illness"), ("2019", 65, "missed"), ("2017", 66, "missed")],
)
@massachusetts
def test_frailty_with_advanced_illness_excludes_from_2019(case, edition_id, age, outcome):
    edition(case, edition_id)
    member = diabetic(case, born=DEC_31.years_ago(age))
    member.visit(DAY, "R54")
    member.fill(DAY, "donepezil")
    yield
    assert member.outcomes("cdc_eye") == [outcome]


@pytest.mark.parametrize(
    ("day", "outcome"), [(JAN_1 - 1, "missed"), (JAN_1, "met"), (DEC_31, "met"), (DEC_31 + 1, "missed")]
)
@massachusetts
def test_a1c_test_is_billed_or_reported_in_the_year(case, day, outcome):
    billed, reported, cancelled = diabetic(case), diabetic(case), diabetic(case)
    billed_test(billed, day, "83036")
    lab_result(reported, day, A1C, "9.9")
    lab_result(cancelled, day, A1C, status="cancelled")
    yield
    assert billed.outcomes("cdc_a1c_test") == reported.outcomes("cdc_a1c_test") == [outcome]
    assert cancelled.outcomes("cdc_a1c_test") == ["missed"]


@scenario("dc_bh_qep", "2019q1")
def test_year_to_date_test_counts_from_its_quarter_on(case):
    member = diabetic(case)
    billed_test(member, Day(2019, 4, 1), "83036")
    yield
    outcomes = [member.outcomes("cdc_a1c_test", f"2019q{quarter}") for quarter in range(1, 5)]
    assert outcomes == [["missed"], ["met"], ["met"], ["met"]]


@pytest.mark.parametrize(
    ("edition_id", "day", "diagnosis", "code", "by", "outcome"),
    [
        ("2017", JAN_1, "E11.319", "92014", "optometrist", "met"),
        ("2017", DEC_31, "E11.9", "92014", "optometrist", "met"),
        ("2017", DEC_31 + 1, "E11.9", "92014", "optometrist", "missed"),
        ("2017", DAY, "E11.9", "99213", "optometrist", "met"),
        ("2017", DAY, "E11.9", "92250", "primary_care", "missed"),
        ("2017", DAY, "E11.9", "92340", "optometrist", "missed"),
        ("2017", DAY, "E11.9", "2022F", "primary_care", "met"),
        ("2017", JAN_1 - 1, "E11.9", "2022F", "primary_care", "missed"),
        ("2017", DAY, "E11.9", "3072F", "primary_care", "met"),
        ("2017", JAN_1 - 1, "E11.9", "3072F", "primary_care", "missed"),
        ("2017", LAST_YEAR, "E11.9", "2023F", "primary_care", "met"),
        ("2017", JAN_1 - 1, "E11.9", "92014", "optometrist", "missed"),
        ("2019", LAST_YEAR, "E11.9", "92014", "optometrist", "met"),
        ("2019", LAST_YEAR - 1, "E11.9", "92014", "optometrist", "missed"),
        ("2019", JAN_1 - 1, "E11.319", "92014", "optometrist", "missed"),
    ],
)
@massachusetts
def test_eye_exam_is_this_year_or_negative_last_year(case, edition_id, day, diagnosis, code, by, outcome):
    edition(case, edition_id)
    member = diabetic(case)
    member.visit(day, diagnosis, code, by=by)
    yield
    assert member.outcomes("cdc_eye") == [outcome]


@pytest.mark.parametrize(
    ("edition_id", "operations", "outcome"),
    [
        ("2019", [(0, "50")], "met"),
        ("2017", [(0, "50")], "missed"),
        ("2019", [(0, "LT"), (1, "RT")], "met"),
        ("2019", [(0, "LT"), (40, "LT")], "missed"),
        ("2019", [(0, None), (14, None)], "met"),
        ("2019", [(0, None), (13, None)], "missed"),
    ],
)
@massachusetts
def test_removal_of_both_eyes_counts_from_2019(case, edition_id, operations, outcome):
    edition(case, edition_id)
    member = diabetic(case)
    for days, side in operations:
        member.visit(Day(2012, 3, 1) + days, "871.3", "65101", by="surgeon", hcpcs_modifier_1=side)
    yield
    assert member.outcomes("cdc_eye") == [outcome]


@pytest.mark.parametrize(
    ("care", "counts"),
    [
        (lambda member, day: billed_test(member, day, "82043"), True),
        (lambda member, day: lab_result(member, day, "14957-5", "12"), True),
        (lambda member, day: member.visit(day, "E11.21"), True),
        (lambda member, day: member.visit(day, "N18.4"), True),
        (lambda member, day: member.visit(day, code="90960"), True),
        (lambda member, day: member.visit(day, "Z94.0"), True),
        (lambda member, day: member.visit(day, by="nephrologist"), True),
        (lambda member, day: member.visit(day, "E11.9"), False),
        (lambda member, day: member.fill(day, "losartan potassium"), True),
        (lambda member, day: member.fill(day, "amlodipine"), False),
        (lambda member, day: billed_test(member, day, "82565"), False),
    ],
)
@massachusetts
def test_attention_for_nephropathy_is_in_the_year(case, care, counts):
    members = {day: diabetic(case) for day in (JAN_1 - 1, JAN_1, DEC_31, DEC_31 + 1)}
    for day, member in members.items():
        care(member, day)
    yield
    in_year = ["met" if counts else "missed"]
    outcomes = [member.outcomes("cdc_nephropathy") for member in members.values()]
    assert outcomes == [["missed"], in_year, in_year, ["missed"]]
