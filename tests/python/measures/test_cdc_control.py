"""The rates of diabetes care that read a result: A1c and blood pressure control."""

import pytest
from harness.chronic import DEC_31, JAN_1, MIDYEAR, billed_test, diabetic, edition, lab_result, massachusetts

DAY = MIDYEAR
A1C = "4548-4"
THIS_YEAR = [(JAN_1 - 1, "missed"), (JAN_1, "met"), (DEC_31, "met"), (DEC_31 + 1, "missed")]


@pytest.mark.parametrize(
    ("result", "unit", "outcome"),
    [
        ("7.9", "%", "met"),
        ("8.0", "%", "missed"),
        ("10.2", None, "missed"),
        ("7.2 %", None, "met"),
        ("<4.0", None, "met"),
        ("<8", None, "met"),
        ("<=8", None, "missed"),
        (">7", None, "missed"),
        ("63", "mmol/mol", "met"),
        ("64", "mmol/mol", "missed"),
        ("0", None, "missed"),
        ("2.9", None, "missed"),
        ("3.0", None, "met"),
        ("see note 1", None, "missed"),
    ],
)
@massachusetts
def test_a1c_control_is_a_result_below_8(case, result, unit, outcome):
    member = diabetic(case)
    billed_test(member, DAY, "83036")
    lab_result(member, DAY, A1C, result, source_units=unit)
    yield
    assert member.outcomes("cdc_a1c_control") == [outcome]


@pytest.mark.parametrize(
    ("day", "code", "outcome"),
    [
        (DAY + 1, "83036", "missed"),
        (DAY - 1, "3046F", "met"),
        (DEC_31 + 1, "3046F", "met"),
        (DAY + 30, "3044F", "met"),
        (DAY + 30, "3051F", "met"),
        (DAY + 30, "3045F", "missed"),
        (DAY + 30, "3052F", "missed"),
    ],
)
@massachusetts
def test_only_the_last_a1c_of_the_year_is_read(case, day, code, outcome):
    member = diabetic(case)
    lab_result(member, DAY, A1C, "6.5")
    member.visit(day, code=code)
    yield
    assert member.outcomes("cdc_a1c_control") == [outcome]


@pytest.mark.parametrize(("day", "outcome"), THIS_YEAR)
@massachusetts
def test_result_shows_control_only_in_the_year(case, day, outcome):
    coded, reported = diabetic(case), diabetic(case)
    coded.visit(day, code="3044F 3074F 3078F")
    lab_result(reported, day, A1C, "6.5")
    reported.add("blood_pressure", reading_date=day, systolic=120, diastolic=70)
    yield
    for member in (coded, reported):
        assert member.outcomes("cdc_a1c_control") == member.outcomes("cdc_bp_control") == [outcome]


@massachusetts
def test_result_code_counts_only_if_its_whole_band_is_under_the_limit(case):
    edition(case, "2017", a1c_below=7, systolic_below=130, diastolic_below=80)
    under, over, diastolic_over = diabetic(case), diabetic(case), diabetic(case)
    under.visit(DAY, code="3044F 3074F 3078F")
    over.visit(DAY, code="3051F 3075F 3078F")
    diastolic_over.visit(DAY, code="3074F 3079F")
    yield
    assert under.outcomes("cdc_a1c_control") + under.outcomes("cdc_bp_control") == ["met", "met"]
    assert over.outcomes("cdc_a1c_control") + over.outcomes("cdc_bp_control") == ["missed", "missed"]
    assert diastolic_over.outcomes("cdc_bp_control") == ["missed"]


@massachusetts
def test_later_result_codes_for_high_pressure_undo_control(case):
    member = diabetic(case)
    member.visit(DAY, code="3074F 3078F")
    member.visit(DAY + 1, code="3077F 3080F")
    yield
    assert member.outcomes("cdc_bp_control") == ["missed"]


@pytest.mark.parametrize(
    ("readings", "outcome"),
    [
        ([(DAY, 139, 89, None)], "met"),
        ([(DAY, 140, 89, None)], "missed"),
        ([(DAY, 139, 90, None)], "missed"),
        ([(DAY, 150, 80, None), (DAY, 130, 95, None)], "met"),
        ([(DAY, 120, 80, None), (DAY + 1, 150, 80, None)], "missed"),
        ([(DAY, 120, 80, None), (DAY + 1, 120, None, None)], "missed"),
        ([(DAY, 120, 0, None)], "missed"),
        ([(DAY, 120, 80, "nonacute_inpatient"), (DAY + 1, 170, 99, "emergency")], "met"),
        ([(DAY, 120, 80, "acute_inpatient")], "missed"),
        ([(JAN_1 - 1, 120, 80, None)], "missed"),
        ([(JAN_1, 120, 80, None), (DEC_31 + 1, 170, 99, None)], "met"),
    ],
)
@massachusetts
def test_blood_pressure_is_the_lowest_of_each_value_on_the_last_day(case, readings, outcome):
    member = diabetic(case)
    for day, systolic, diastolic, setting in readings:
        member.add("blood_pressure", reading_date=day, systolic=systolic, diastolic=diastolic, setting=setting)
    yield
    assert member.outcomes("cdc_bp_control") == [outcome]


@pytest.mark.parametrize(
    ("codes", "place", "outcome"),
    [
        ("99213 3075F 3079F", "11", "met"),
        ("99308 3074F 3078F", "31", "met"),
        ("99213 3077F 3078F", "11", "missed"),
        ("99213 3074F 3080F", "11", "missed"),
        ("99213 3074F", "11", "missed"),
        ("99283 3074F 3078F", "23", "missed"),
        ("99232 3074F 3078F", "21", "missed"),
    ],
)
@massachusetts
def test_blood_pressure_codes_count_beside_readings(case, codes, place, outcome):
    member = diabetic(case)
    member.add("blood_pressure", reading_date=DAY - 1, systolic=160, diastolic=70)
    member.visit(DAY, code=codes, place=place)
    yield
    assert member.outcomes("cdc_bp_control") == [outcome]


@pytest.mark.parametrize(("revenue", "outcome"), [("0191", "met"), ("0120", "missed")])
@massachusetts
def test_blood_pressure_on_a_stays_bill_counts_only_if_the_stay_is_not_acute(case, revenue, outcome):
    member = diabetic(case)
    lines = [{"revenue_center_code": revenue, "hcpcs_code": code} for code in ("3074F", "3078F")]
    member.claim(DAY, "I10", lines, claim_type="institutional", bill_type_code="111", claim_end_date=DAY + 3)
    yield
    assert member.outcomes("cdc_bp_control") == [outcome]
