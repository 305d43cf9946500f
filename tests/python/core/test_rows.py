"""Fillers, blanks, negative rows and odd spellings, mostly seen through one follow-up visit after one discharge."""

import pytest
from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
primary_care = scenario("dc_pcp_qep", "2017h2")
DAY = Day(2023, 10, 10)
RUNOUT = Day(2024, 9, 30)
VISIT = DAY + 3


def discharged(case):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9")
    return member


def visit(member, day=VISIT, code="90834", **columns):
    return member.visit(day, "F32.9", code, by="therapist", **columns)


def spans(member):
    return sorted((stay.admit_date, stay.discharge_date) for stay in member.core("stays"))


def findings(case, check_id, subject):
    return case.warehouse.rows("marts.data_quality", check_id=check_id, subject=subject)


@pytest.mark.parametrize("start", [None, "1900-01-01", "1960-01-01", "1990-01-01"])
@pytest.mark.parametrize(("day", "outcome"), [(DAY + 7, "met"), (DAY + 8, "missed")])
@colorado
def test_end_date_gives_the_day_of_a_claim_with_no_start(case, start, day, outcome):
    member = discharged(case)
    visit(member, day, claim_start_date=start, claim_end_date=day)
    yield
    assert member.outcomes("fuh_7") == [outcome]
    assert findings(case, "mended_value", "medical_claim.claim_start_date")


@pytest.mark.parametrize(
    ("columns", "outcome"),
    [
        ({"claim_start_date": None, "claim_line_start_date": VISIT, "claim_end_date": DAY + 20}, "met"),
        ({"claim_line_start_date": "1990-01-01"}, "met"),
        ({"claim_line_start_date": "2099-12-31"}, "met"),
        ({"claim_line_start_date": DAY + 8}, "missed"),
    ],
)
@colorado
def test_line_date_gives_the_day_unless_it_is_a_filler(case, columns, outcome):
    member = discharged(case)
    visit(member, **columns)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("columns", "stay"),
    [
        ({"claim_start_date": None}, (DAY - 4, DAY)),
        ({"admission_date": "1990-01-01"}, (DAY - 4, DAY)),
        ({"admission_date": DAY - 4 - 367}, (DAY - 4, DAY)),
        ({"admission_date": DAY - 4 - 366}, (DAY - 4 - 366, DAY)),
        ({"admission_date": None, "discharge_date": "1990-01-01"}, (DAY - 4, DAY)),
        ({"discharge_date": "2050-12-31"}, (DAY - 4, DAY)),
        ({"discharge_date": "2099-12-31"}, (DAY - 4, DAY)),
        ({"discharge_date": None, "claim_end_date": "2050-12-31"}, (DAY - 4, DAY - 4)),
        ({"claim_end_date": "2050-12-31", "paid_date": None}, (DAY - 4, DAY)),
        ({"claim_start_date": "1990-01-01"}, (DAY - 4, DAY)),
    ],
)
@colorado
def test_stay_is_dated_by_what_can_be_believed(case, columns, stay):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9", **columns)
    yield
    assert spans(member) == [stay]


@pytest.mark.parametrize(("admitted", "first_day"), [("1990-01-01", DAY - 4), (DAY - 60, DAY - 60)])
@colorado
def test_two_ended_stays_under_one_admission_date_are_two(case, admitted, first_day):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9", admission_date=admitted)
    member.stay(DAY + 140, DAY + 144, "F32.9", admission_date=admitted)
    visit(member)
    yield
    assert spans(member) == [(first_day, DAY), (DAY + 140, DAY + 144)]
    assert member.outcomes("fuh_7") == ["met", "missed"]


@colorado
def test_resident_of_many_years_has_one_stay_across_a_month_that_was_not_billed(case):
    member = case.member()
    columns = {"admission_date": "2011-05-02", "discharge_date": None, "bill_type_code": "213"}
    member.stay(DAY, DAY + 20, "G30.9", status="30", **columns)
    member.stay(DAY + 52, DAY + 80, "G30.9", status="30", **columns)
    yield
    assert spans(member) == [(DAY, DAY + 80)]


@pytest.mark.parametrize("paid", ["1901-01-01", "2099-12-31"])
@colorado
def test_filler_paid_date_is_inside_run_out(case, paid):
    case.own_contract()
    member = discharged(case)
    visit(member, paid_date=paid)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@pytest.mark.parametrize("filler", ["0", "000000000000", "999999999", "-1", "NONE"])
@colorado
def test_claims_that_name_a_filler_do_not_replace_each_other(case, filler):
    member = discharged(case)
    visit(member, original_claim_id=filler)
    visit(member, DAY + 40, original_claim_id=filler)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@colorado
def test_lines_that_are_all_numbered_zero_all_count(case):
    member = discharged(case)
    visit(member, code="36415 90834 99000", claim_line_number=0)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@pytest.mark.parametrize(
    ("rows", "outcome"),
    [
        ([("a", 1, 95, 20), ("b", 1, -95, 60)], "missed"),
        ([("a", 1, 95, 20), ("a", 1, -95, 60)], "missed"),
        ([("a", 1, 95, 20), ("a", 2, -95, 20)], "missed"),
        ([("a", 1, 95, None), ("b", 1, -95, None)], "missed"),
        ([("a", 1, 95, 20), ("a", 1, 95, 20), ("b", 1, -95, 60)], "missed"),
        ([("a", 1, 95, 20), ("a", 1, 95, 40), ("b", 1, -95, 60)], "missed"),
        ([("a", 1, 95, 20), ("b", 1, -95, 30), ("c", 1, 95, 40), ("d", 1, -95, 50)], "missed"),
        ([("a", 1, 95, 20), ("b", 1, 95, 20), ("c", 1, -95, 30), ("d", 1, -95, 50)], "missed"),
        ([("b", 1, -95, 60)], "missed"),
        ([("a", 1, 95, 20), ("b", 1, -20, 60)], "met"),
        ([("a", 1, 95, 20), ("b", 1, 95, 20), ("c", 1, -95, 30)], "met"),
        ([("a", 1, 95, 20), ("b", 1, -95, 60), ("c", 1, 95, 60)], "met"),
        ([("a", 1, 95, 20), ("a", 1, -95, 60), ("a", 1, 95, 60)], "met"),
        ([("a", 1, 95, 20), ("a", 1, -95, 20), ("a", 1, 80, 20)], "met"),
        ([("a", 1, 95, 20), ("a", 1, 80, 40), ("b", 1, -95, 60)], "met"),
        ([("b", 1, -95, 20), ("c", 1, 95, 60)], "met"),
        ([("a", 1, 95, 20), ("b", 1, -95, (RUNOUT - DAY).days)], "missed"),
        ([("a", 1, 95, 20), ("b", 1, -95, (RUNOUT - DAY).days + 1)], "met"),
    ],
)
@colorado
def test_negative_row_reverses_one_earlier_row(case, rows, outcome):
    """Each row is a claim, a line, an amount and the days until it was paid."""
    case.own_contract()
    member = discharged(case)
    for claim, line, amount, days in rows:
        key = {"claim_id": case.name + claim, "claim_line_number": line}
        visit(member, **key, paid_amount=amount, paid_date=days and DAY + days)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("difference", "outcome"),
    [
        ({}, "missed"),
        ({"claim_frequency_code": "8"}, "missed"),
        ({"day": DAY + 20}, "met"),
        ({"code": "90837"}, "met"),
        ({"rendering_npi": npi("therapist", 2)}, "met"),
        ({"claim_status": "pending"}, "met"),
    ],
)
@colorado
def test_reversal_is_for_the_same_day_code_and_provider(case, difference, outcome):
    member = discharged(case)
    visit(member, paid_amount=95)
    visit(member, paid_amount=-95, paid_date=DAY + 60, **difference)
    yield
    assert member.outcomes("fuh_7") == [outcome]
    assert findings(case, "negative_row", "medical_claim")


@colorado
def test_negative_units_reverse_an_unpaid_encounter(case):
    member = discharged(case)
    visit(member, paid_amount=0, service_unit_quantity=1)
    visit(member, paid_amount=0, service_unit_quantity=-1, paid_date=DAY + 60)
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_replacement_that_is_posted_with_the_reversal_stands(case):
    member = discharged(case)
    later = {"original_claim_id": visit(member, paid_amount=95), "paid_date": DAY + 60}
    replacement = visit(member, paid_amount=95, **later)
    visit(member, paid_amount=-95, **later)
    yield
    assert [row.evidence_claim_id for row in member.rows("fuh_7")] == [replacement]


@colorado
def test_reversed_stay_takes_its_unpaid_bed_line_with_it(case):
    member = case.member()
    for amount, paid in [(6000, DAY + 20), (-6000, DAY + 60)]:
        lines = [
            {"revenue_center_code": "0250", "paid_amount": amount},
            {"revenue_center_code": "0124", "paid_amount": 0},
        ]
        member.claim(DAY - 4, "F32.9", lines, claim_type="institutional", claim_end_date=DAY, paid_date=paid)
    yield
    assert spans(member) == []


@pytest.mark.parametrize(
    ("reversal", "outcome"),
    [
        ({"quantity": -30, "paid_amount": -12}, "missed"),
        ({"quantity": 30, "paid_amount": -12}, "missed"),
        ({"quantity": -30, "paid_amount": -12, "days_supply": -30}, "missed"),
        ({"quantity": -30, "paid_amount": -12, "claim_status": "reversed"}, "missed"),
        ({"quantity": -30, "paid_amount": -12, "paid_date": RUNOUT + 1}, "met"),
        ({"quantity": 30, "paid_amount": -2}, "met"),
    ],
)
@colorado
def test_negative_fill_reverses_its_like(case, reversal, outcome):
    member = case.member()
    member.ed(DAY, "F10.20")
    member.fill(DAY + 1, "naltrexone", quantity=30, paid_amount=12)
    member.fill(DAY + 1, "naltrexone", **reversal)
    yield
    assert member.outcomes("fua_7") == [outcome]


@pytest.mark.parametrize(
    ("source", "outcome"), [(None, "met"), ("ffs", "met"), ("mco_encounter", "missed"), ("chp_encounter", "missed")]
)
@colorado
def test_fill_counts_only_from_the_programs_sources(case, source, outcome):
    member = case.member()
    member.ed(DAY, "F10.20")
    member.fill(DAY + 1, "naltrexone", claim_source=source)
    yield
    assert member.outcomes("fua_7") == [outcome]


@pytest.mark.parametrize(
    ("other", "day", "outcome"),
    [
        ({"claim_source": "bh_encounter"}, DAY + 90, "met"),
        ({"data_source": "plan"}, DAY + 90, "met"),
        ({"data_source": "plan", "claim_status": "denied"}, VISIT, "missed"),
        ({}, DAY + 90, "missed"),
    ],
)
@colorado
def test_claim_id_is_two_claims_only_for_other_days_from_another_source(case, other, day, outcome):
    member = discharged(case)
    visit(member, day, claim_id=visit(member), paid_date=DAY + 100, **other)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize("has_own_original", [True, False])
@colorado
def test_void_from_another_source_leaves_another_members_claim(case, has_own_original):
    member, other = discharged(case), discharged(case)
    claim = visit(member)
    if has_own_original:
        visit(other, claim_id=claim, data_source="plan")
    visit(other, original_claim_id=claim, claim_frequency_code="8", data_source="plan", paid_date=DAY + 60)
    yield
    assert (member.outcomes("fuh_7"), other.outcomes("fuh_7")) == (["met"], ["missed"])


@colorado
def test_negative_row_from_another_source_leaves_another_members_claim(case):
    member, other = discharged(case), discharged(case)
    claim = visit(member, data_source="state", paid_date=DAY + 60)
    member.visit(DAY + 2, "J06.9", "36415", paid_amount=-5)
    visit(other, paid_amount=70)
    visit(other, claim_id=claim, data_source="plan", paid_amount=-70, paid_date=DAY + 60)
    yield
    assert (member.outcomes("fuh_7"), other.outcomes("fuh_7")) == (["met"], ["missed"])


def treated(case):
    member = case.member()
    member.visit(Day(2019, 1, 10), "F33.1", "90837", by="psychiatrist")
    return member


@pytest.mark.parametrize(("supply", "outcome"), [(366, "met"), (367, "missed"), (999, "missed")])
@scenario("dc_bh_qep", "2019q4")
def test_supply_of_over_a_year_covers_nothing(case, supply, outcome):
    case.own_contract()
    member = treated(case)
    member.fill(Day(2019, 1, 10), "sertraline")
    member.fill(Day(2019, 2, 9), "sertraline", supply)
    yield
    assert member.outcomes("amm_continuation") == [outcome]
    doubts = case.warehouse.rows("marts.data_quality", program_id=case.program_id, check_id="unread_supply")
    assert bool(doubts) == (supply > 366)


@scenario("dc_bh_qep", "2019q4")
def test_filler_supply_takes_nothing_from_the_other_fills(case):
    case.own_contract()
    member = treated(case)
    member.fill(Day(2019, 1, 10), "sertraline", 180)
    member.fill(Day(2019, 2, 9), "sertraline", 999)
    yield
    assert member.outcomes("amm_continuation") == ["met"]


@pytest.mark.parametrize(
    ("day", "same_id", "source", "outcome"),
    [(10, False, "plan", "missed"), (10, False, None, "met"), (20, True, "plan", "met"), (20, True, None, "missed")],
)
@scenario("dc_bh_qep", "2019q4")
def test_fill_from_another_source_is_a_copy_on_its_day_and_a_fill_on_another(case, day, same_id, source, outcome):
    member = treated(case)
    claim = member.fill(Day(2019, 1, 10), "sertraline", 45)
    member.fill(Day(2019, 1, day), "sertraline", 45, data_source=source, **{"claim_id": claim} if same_id else {})
    yield
    assert member.outcomes("amm_acute") == [outcome]


@pytest.mark.parametrize("ndc", ["0999 4321 07", "00999 4321 07", "0999.4321.07", "000999432107", "99911 432 07"])
@scenario("dc_bh_qep", "2019q4")
def test_spaces_and_dots_mark_the_segments_of_an_ndc(case, ndc):
    case.tables["ndc_directory"] += [
        {"ndc_code": code, "substance_name": "sertraline"} for code in ("00999432107", "99911043207")
    ]
    member = treated(case)
    member.fill(Day(2019, 1, 10), None, 90, ndc_code=ndc)
    yield
    assert member.outcomes("amm_acute") == ["met"]


@pytest.mark.parametrize(
    ("stay", "seen"),
    [
        ({"diagnosis_code_1": "F32 9"}, {}),
        ({"diagnosis_code_1": "F32.9 I10"}, {}),
        ({"revenue": "00124", "bill_type_code": "00111", "status": "001"}, {}),
        ({"bill_type_code": "0 111"}, {}),
        ({}, {"code": "90834-HO"}),
        ({}, {"code": "90834HO"}),
        ({}, {"code": "0090834"}),
        ({}, {"place": "011"}),
    ],
)
@colorado
def test_spaces_and_padding_do_not_hide_a_code(case, stay, seen):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9", **stay)
    visit(member, **seen)
    yield
    assert member.outcomes("fuh_7") == ["met"]


@pytest.mark.parametrize("birth", [None, "1900-01-01", "1901-01-01", "2099-01-01"])
@primary_care
def test_another_span_gives_the_birth_date(case, birth):
    spans = [(Day(2013, 1, 1), Day(2016, 12, 31)), (Day(2017, 1, 1), None, {"birth_date": birth})]
    member = case.member(born=Day(1958, 5, 5), enrolled=spans)
    yield
    assert member.outcomes("bcs") == ["missed"]


@pytest.mark.parametrize(
    ("death", "outcomes"), [("1901-01-01", ["missed"]), ("1990-01-01", ["missed"]), ("2016-01-01", [])]
)
@primary_care
def test_filler_for_a_death_ends_no_span(case, death, outcomes):
    member = case.member(born=Day(1958, 5, 5), death_date=death)
    yield
    assert member.outcomes("bcs") == outcomes


@pytest.mark.parametrize(
    ("start", "first_month"), [(Day(2023, 3, 1), Day(2023, 3, 1)), (Day(2000, 1, 1), Day(2023, 11, 1))]
)
@colorado
def test_enrollment_starts_no_earlier_than_pregnancy(case, start, first_month):
    member = case.member(born=DAY, enrolled=[(start, None)])
    yield
    months = case.warehouse.rows("core.member_months", program_id="co_bhip", person_id=member.person_id)
    assert min(row.month_start for row in months) == first_month


@primary_care
def test_nobody_is_asked_to_call_a_member_who_has_died(case):
    year = [(Day(2013, 1, 1), Day(2017, 12, 31))]
    living = case.member(born=Day(1958, 5, 5), enrolled=year)
    case.member(born=Day(1958, 5, 5), enrolled=year, death_date=Day(2017, 3, 1))
    living.visit(Day(2017, 1, 10))
    yield
    assert {row.person_id for row in case.rows("marts.care_gaps")} == {living.person_id}
