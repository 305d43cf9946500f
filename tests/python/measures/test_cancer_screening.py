"""Breast and cervical cancer screening, and the frailty exclusion."""

import pytest
from harness import Day, scenario

primary_care = scenario("dc_pcp_qep", "2017h2")
behavioral = scenario("dc_bh_qep", "2019q4")
DAY = Day(2017, 5, 10)
LONG_AGO = Day(2010, 1, 1)
MAMMOGRAM, PAP, HPV_TEST = "77067", "88175", "87624"


def woman(case, age=60, **member):
    return case.member(born=case.end.years_ago(age), **member)


def screen(member, day, code, **columns):
    return member.visit(day, "Z12.9", code, by=None, place="81", **columns)


def with_gap(first_day, days):
    return [(LONG_AGO, first_day - 1), (first_day + days, None)]


@pytest.mark.parametrize(
    ("day", "outcome"),
    [(Day(2015, 12, 31), "missed"), (Day(2016, 1, 1), "met"), (Day(2017, 12, 31), "met"), (Day(2018, 1, 1), "missed")],
)
@primary_care
def test_mammogram_counts_in_the_year_or_the_one_before(case, day, outcome):
    member = woman(case)
    claim_id = screen(member, day, MAMMOGRAM)
    yield
    assert member.outcomes("bcs") == [outcome]
    (row,) = member.rows("bcs")
    assert (row.evidence_claim_id, row.evidence_date) == ((claim_id, day) if outcome == "met" else (None, None))


@primary_care
def test_national_edition_looks_back_27_months(case):
    case.own_contract()
    case.use_edition("bcs", "2017")
    early, in_time = woman(case), woman(case)
    screen(early, Day(2015, 9, 30), MAMMOGRAM)
    screen(in_time, Day(2015, 10, 1), MAMMOGRAM)
    yield
    assert (early.outcomes("bcs"), in_time.outcomes("bcs")) == (["missed"], ["met"])


@pytest.mark.parametrize(
    ("day", "outcome"),
    [(Day(2015, 6, 30), "missed"), (Day(2015, 7, 1), "met"), (Day(2017, 6, 30), "met"), (Day(2017, 7, 1), "missed")],
)
@scenario("dc_pcp_qep", "2017h1")
def test_look_back_moves_with_a_rolling_year(case, day, outcome):
    member = woman(case)
    screen(member, day, MAMMOGRAM)
    yield
    assert member.outcomes("bcs") == [outcome]


@scenario("dc_bh_qep", "2019q1")
def test_year_to_date_keeps_the_whole_prior_year_and_stops_at_the_quarter(case):
    too_early, early, april = woman(case), woman(case), woman(case)
    screen(too_early, Day(2017, 12, 31), MAMMOGRAM)
    screen(early, Day(2018, 1, 1), MAMMOGRAM)
    screen(april, Day(2019, 4, 1), MAMMOGRAM)
    leaves = woman(case, enrolled=[(LONG_AGO, Day(2019, 3, 31))])
    yield
    assert too_early.outcomes("bcs") == ["missed"]
    assert early.outcomes("bcs") == early.outcomes("bcs", "2019q4") == ["met"]
    assert (april.outcomes("bcs"), april.outcomes("bcs", "2019q2")) == (["missed"], ["met"])
    assert (leaves.outcomes("bcs"), leaves.outcomes("bcs", "2019q2")) == (["missed"], ["enrollment_gap"])


@primary_care
def test_ultrasound_mri_and_biopsy_are_not_mammograms(case):
    member = woman(case)
    screen(member, DAY, "76641 77059 19083")
    yield
    assert member.outcomes("bcs") == ["missed"]


@pytest.mark.parametrize(
    ("enrolled", "outcome"),
    [
        ([(Day(2015, 10, 1), None)], "missed"),
        ([(Day(2015, 10, 2), None)], "enrollment_gap"),
        (with_gap(Day(2015, 12, 31), 1), "enrollment_gap"),
        (with_gap(Day(2016, 1, 1), 45), "missed"),
        (with_gap(Day(2016, 1, 1), 46), "enrollment_gap"),
        (with_gap(Day(2017, 1, 1) - 45, 90), "missed"),
    ],
)
@primary_care
def test_each_full_year_may_have_a_gap_and_the_opening_quarter_none(case, enrolled, outcome):
    member = woman(case, enrolled=enrolled)
    yield
    assert member.outcomes("bcs") == [outcome]


@pytest.mark.parametrize(("late_days", "outcome"), [(45, "missed"), (46, "enrollment_gap")])
@behavioral
def test_behavioral_program_needs_three_years_of_enrollment(case, late_days, outcome):
    member = woman(case, enrolled=[(Day(2017, 1, 1) + late_days, None)])
    yield
    assert member.outcomes("bcs") == [outcome]


@pytest.mark.parametrize(
    ("operations", "is_excluded"),
    [
        ([(0, None)], False),
        ([(0, "50")], True),
        ([(0, "LT"), (0, "RT")], True),
        ([(0, None), (0, None)], False),
        ([(0, None), (13, None)], False),
        ([(0, None), (14, None)], True),
        ([(0, "LT"), (14, None)], True),
        ([(0, "LT"), (14, "LT")], False),
    ],
)
@primary_care
def test_mastectomy_excludes_only_when_bilateral(case, operations, is_excluded):
    member = woman(case)
    for days, side in operations:
        member.visit(LONG_AGO + days, "174.9", "19303", by="surgeon", hcpcs_modifier_1=side)
    yield
    assert member.outcomes("bcs") == ["bilateral_mastectomy" if is_excluded else "missed"]


@primary_care
def test_mastectomy_is_known_from_history_and_hospital_codes(case):
    history, each_side, one_side, icd9, too_late, long_stay, other_surgery = (woman(case) for _ in range(7))
    history.visit(DAY, "I10 Z90.13")
    screen(history, DAY, MAMMOGRAM)
    for member in (each_side, one_side):
        member.visit(DAY, "Z90.12")
    each_side.stay(DAY + 1, DAY + 3, "C50.911", procedure_code_1="0HTT0ZZ")
    one_side.stay(DAY - 9, DAY - 7, "C50.912", procedure_code_1="0HTU0ZZ")
    icd9.stay(LONG_AGO, LONG_AGO + 2, "174.9", procedure_code_1="85.42")
    too_late.visit(case.end + 1, "Z90.13")
    lines = [{"revenue_center_code": "0120", "claim_line_start_date": LONG_AGO + days} for days in (0, 20)]
    bill = {"claim_type": "institutional", "bill_type_code": "111", "claim_end_date": LONG_AGO + 20}
    long_stay.claim(LONG_AGO, "174.9", lines, procedure_code_1="85.41", **bill)
    other_surgery.visit(DAY, "C50.911", "19303", by="surgeon")
    other_surgery.visit(DAY, "H25.9", "66984", by="surgeon", hcpcs_modifier_1="50")
    yield
    for member in (history, each_side, icd9):
        assert member.outcomes("bcs") == ["bilateral_mastectomy"]
    for member in (one_side, too_late, long_stay, other_surgery):
        assert member.outcomes("bcs") == ["missed"]


@pytest.mark.parametrize(("days", "outcome"), [(0, "bilateral_mastectomy"), (1, "missed")])
@primary_care
def test_mastectomy_excludes_through_the_years_last_day(case, days, outcome):
    member = woman(case)
    member.visit(case.end + days, "C50.911", "19303", by="surgeon", hcpcs_modifier_1="50")
    yield
    assert member.outcomes("bcs") == [outcome]


def frail(case, age=66, day=None):
    member = woman(case, age)
    member.visit(day or case.start, "R54")
    return member


@behavioral
def test_frailty_needs_age_66_and_a_claim_in_the_year(case):
    excluded, younger, last_year = frail(case), frail(case, 65), frail(case, day=case.start - 1)
    not_frail = woman(case, 66)
    not_frail.visit(case.start, "I10")
    for member in (excluded, younger, last_year, not_frail):
        member.fill(case.start, "Donepezil HCl 10 mg tablet")
    not_ill = frail(case)
    yield
    assert excluded.outcomes("bcs") == ["frailty"]
    for member in (younger, last_year, not_frail, not_ill):
        assert member.outcomes("bcs") == ["missed"]


@pytest.mark.parametrize(
    ("visits", "outcome"),
    [
        ([(Day(2018, 1, 1), "99213", "11"), (Day(2019, 12, 31), "99284", "23")], "frailty"),
        ([(Day(2017, 12, 31), "99213", "11"), (Day(2019, 12, 31), "99284", "23")], "missed"),
        ([(Day(2018, 1, 1), "99213", "11"), (Day(2018, 1, 1), "99214", "11")], "missed"),
        ([(Day(2018, 1, 1), "99213", "11"), (Day(2018, 2, 1), "80053", "81")], "missed"),
        ([(Day(2018, 1, 1), "99223", "21")], "frailty"),
        ([(Day(2018, 1, 1), "99291", "23")], "missed"),
    ],
)
@behavioral
def test_advanced_illness_needs_two_visit_dates_or_one_inpatient_visit(case, visits, outcome):
    member = frail(case)
    for day, code, place in visits:
        member.visit(day, "I10 I50.9", code, place=place)
    yield
    assert member.outcomes("bcs") == [outcome]


@behavioral
def test_one_stay_shows_advanced_illness_only_if_acute(case):
    acute, nursing = frail(case), frail(case)
    acute.stay(case.start, case.start + 3, "I50.9")
    nursing.stay(case.start, case.start + 30, "I50.9", bill_type_code="211")
    yield
    assert (acute.outcomes("bcs"), nursing.outcomes("bcs")) == (["frailty"], ["missed"])


@pytest.mark.parametrize(
    ("day", "outcome"),
    [
        (Day(2017, 12, 31), "missed"),
        (Day(2018, 1, 1), "frailty"),
        (Day(2019, 12, 31), "frailty"),
        (Day(2020, 1, 1), "missed"),
    ],
)
@behavioral
def test_stay_or_dementia_drug_shows_advanced_illness_in_the_year_or_the_one_before(case, day, outcome):
    admitted, medicated = frail(case), frail(case)
    admit, discharge = (day - 3, day) if day < case.start else (day, day + 3)
    admitted.stay(admit, discharge, "I50.9")
    medicated.fill(day, "donepezil")
    yield
    assert admitted.outcomes("bcs") == medicated.outcomes("bcs") == [outcome]


@primary_care
def test_frailty_does_not_exclude_in_2017(case):
    member = frail(case)
    member.fill(DAY, "memantine 10 mg tablet")
    yield
    assert member.outcomes("bcs") == ["missed"]


@pytest.mark.parametrize(
    ("day", "outcome"),
    [(Day(2014, 12, 31), "missed"), (Day(2015, 1, 1), "met"), (Day(2017, 12, 31), "met"), (Day(2018, 1, 1), "missed")],
)
@primary_care
def test_cytology_counts_for_three_years_though_enrollment_is_tested_for_one(case, day, outcome):
    member = woman(case, 40, enrolled=[(case.start, None)])
    screen(member, day, PAP)
    yield
    assert member.outcomes("ccs") == [outcome]


@pytest.mark.parametrize(
    ("cytology_day", "hpv_days_later", "outcome"),
    [
        (Day(2013, 1, 1), 0, "met"),
        (Day(2012, 12, 31), 1, "missed"),
        (Day(2013, 1, 1), -1, "missed"),
        (Day(2014, 6, 1), 4, "met"),
        (Day(2014, 6, 1), 5, "missed"),
        (Day(2014, 6, 1), -4, "met"),
        (Day(2014, 6, 1), -5, "missed"),
    ],
)
@primary_care
def test_co_test_within_four_days_counts_for_five_years(case, cytology_day, hpv_days_later, outcome):
    member = woman(case, 40)
    screen(member, cytology_day, PAP)
    screen(member, cytology_day + hpv_days_later, HPV_TEST)
    yield
    assert member.outcomes("ccs") == [outcome]


@pytest.mark.parametrize(("cytology", "hpv", "outcome"), [(0, 0, "met"), (-1, 0, "missed"), (0, -1, "missed")])
@primary_care
def test_co_test_needs_age_30_on_both_dates(case, cytology, hpv, outcome):
    thirtieth_birthday = Day(2014, 6, 1)
    member = case.member(born=thirtieth_birthday.years_ago(30))
    screen(member, thirtieth_birthday + cytology, PAP)
    screen(member, thirtieth_birthday + hpv, HPV_TEST)
    yield
    assert member.outcomes("ccs") == [outcome]


@primary_care
def test_hpv_test_alone_is_not_screening(case):
    member = woman(case, 40)
    screen(member, DAY, HPV_TEST)
    yield
    assert member.outcomes("ccs") == ["missed"]


@primary_care
def test_lab_result_pairs_with_a_claim_unless_cancelled(case):
    resulted, cancelled = woman(case, 40), woman(case, 40)
    day = Day(2014, 6, 1)
    for member, status in ((resulted, "final"), (cancelled, "cancelled")):
        screen(member, day, HPV_TEST)
        columns = {"normalized_component_code": "10524-7", "collection_datetime": day, "status": status}
        member.add("lab_result", lab_result_id=f"pap-{status}", **columns)
    yield
    assert [(row.in_numerator, row.evidence_claim_id) for row in resulted.rows("ccs")] == [(True, "pap-final")]
    assert cancelled.outcomes("ccs") == ["missed"]


@pytest.mark.parametrize(
    ("day", "diagnosis", "code", "outcome"),
    [
        (LONG_AGO, "218.9", "58150", "absent_cervix"),
        (LONG_AGO, "V88.01", "99213", "absent_cervix"),
        (Day(2017, 12, 31), "Z90.710", "99213", "absent_cervix"),
        (Day(2018, 1, 1), "Z90.710", "99213", "met"),
        (DAY, "Z90.711", "58180", "met"),
    ],
)
@primary_care
def test_hysterectomy_excludes_even_the_screened_if_no_cervix_is_left(case, day, diagnosis, code, outcome):
    member = woman(case, 50)
    member.visit(day, diagnosis, code)
    screen(member, DAY, PAP)
    yield
    assert member.outcomes("ccs") == [outcome]


@pytest.mark.parametrize(
    ("day", "code", "status", "outcome"),
    [
        (Day(2016, 12, 31), PAP, "paid", "missed"),
        (Day(2017, 1, 1), PAP, "paid", "met"),
        (Day(2017, 12, 31), HPV_TEST, "paid", "met"),
        (Day(2018, 1, 1), HPV_TEST, "paid", "missed"),
        (DAY, PAP, "pending", "met"),
        (DAY, PAP, "denied", "missed"),
        (DAY, "90651", "paid", "missed"),
    ],
)
@primary_care
def test_needless_screening_is_a_test_in_the_year_that_was_not_denied(case, day, code, status, outcome):
    member = woman(case, 18)
    screen(member, day, code, claim_status=status)
    yield
    assert member.outcomes("ncs") == [outcome]


@primary_care
def test_denied_claim_shows_recommended_screening(case):
    member = woman(case)
    screen(member, DAY, f"{PAP} {MAMMOGRAM}", claim_status="denied")
    yield
    assert member.outcomes("ccs") == member.outcomes("bcs") == ["met"]


@pytest.mark.parametrize(
    ("day", "diagnosis", "reason"),
    [(DAY, "C53.9", "cervical_cancer"), (LONG_AGO, "042", "hiv"), (DAY, "D83.9", "immunodeficiency")],
)
@primary_care
def test_reason_to_screen_early_excludes_even_on_a_denied_claim(case, day, diagnosis, reason):
    member = woman(case, 18)
    member.visit(day, diagnosis, claim_status="denied")
    screen(member, DAY, PAP)
    yield
    assert member.outcomes("ncs") == [reason]
