"""Who is in each prevention measure; access to care, well-care, lead screening and adolescent vaccines."""

import pytest
from harness import Day, scenario

primary_care = scenario("dc_pcp_qep", "2017h2")
DAY = Day(2017, 5, 10)
LONG_AGO = Day(2000, 1, 1)
BIRTHDAY = Day(2017, 6, 15)
MENINGOCOCCAL, TDAP, HPV = "90734", "90715", "90651"
ON_TIME = {
    MENINGOCOCCAL: [Day(2016, 1, 5)],
    TDAP: [Day(2016, 1, 5)],
    HPV: [Day(2016, 1, 5), Day(2016, 3, 5), Day(2016, 7, 5)],
}


def aged(case, age, **member):
    return case.member(born=BIRTHDAY.years_ago(age), **member)


def with_gap(first_day, days):
    return [(LONG_AGO, first_day - 1), (first_day + days, None)]


def vaccinated(case, changes=None):
    member = aged(case, 13, gender="M")
    for code, days in (ON_TIME | (changes or {})).items():
        for day in days:
            member.visit(day, "Z23", code)
    return member


@pytest.mark.parametrize(
    ("measure_id", "youngest", "oldest"),
    [
        ("bcs", 52, 74),
        ("ccs", 24, 64),
        ("ncs", 16, 20),
        ("awc", 12, 21),
        ("cap", 1, 19),
        ("lsc", 2, 2),
        ("ima", 13, 13),
    ],
)
@primary_care
def test_age_is_taken_on_the_last_day(case, measure_id, youngest, oldest):
    first, last = case.end.years_ago(youngest), case.end.years_ago(oldest + 1) + 1
    members = [case.member(born=born) for born in (first + 1, first, last, last - 1)]
    yield
    assert [member.outcomes(measure_id) for member in members] == [[], ["missed"], ["missed"], []]


@primary_care
def test_adult_access_starts_at_20_and_has_no_upper_age(case):
    members = [case.member(born=born) for born in (Day(1998, 1, 1), Day(1997, 12, 31), Day(1912, 1, 1))]
    yield
    assert [member.outcomes("aap") for member in members] == [[], ["missed"], ["missed"]]


@primary_care
def test_cancer_screening_is_for_women(case):
    older, younger = aged(case, 60, gender="M"), aged(case, 18, gender="M")
    yield
    assert older.outcomes("bcs") == older.outcomes("ccs") == younger.outcomes("ncs") == []
    assert older.outcomes("aap") == younger.outcomes("awc") == ["missed"]


@pytest.mark.parametrize(
    ("enrolled", "outcome"),
    [
        (with_gap(DAY, 45), "missed"),
        (with_gap(DAY, 46), "enrollment_gap"),
        ([(Day(2017, 1, 2), DAY), (DAY + 2, None)], "enrollment_gap"),
        ([(LONG_AGO, Day(2017, 12, 31))], "missed"),
        ([(LONG_AGO, Day(2017, 12, 30))], "enrollment_gap"),
    ],
)
@primary_care
def test_year_may_have_one_gap_of_45_days_but_not_on_its_last_day(case, enrolled, outcome):
    member = aged(case, 20, enrolled=enrolled)
    yield
    assert member.outcomes("aap") == member.outcomes("awc") == member.outcomes("ncs") == [outcome]


@pytest.mark.parametrize(("day", "outcome"), [(Day(2016, 12, 31), "missed"), (Day(2017, 1, 1), "hospice")])
@primary_care
def test_hospice_in_the_year_excludes(case, day, outcome):
    member = aged(case, 60)
    member.facility(day, "C34.90", "0651", bill_type_code="811")
    yield
    assert member.outcomes("aap") == member.outcomes("bcs") == member.outcomes("ccs") == [outcome]


@primary_care
def test_member_belongs_to_the_last_practice_not_the_one_on_the_birthday(case):
    moves = [(f"{case.entity_id}-before", LONG_AGO, BIRTHDAY + 9), (case.entity_id, BIRTHDAY + 10, None)]
    member = aged(case, 2, attributed=moves)
    yield
    assert [row.entity_id for row in member.rows("lsc")] == [case.entity_id]


@pytest.mark.parametrize(
    ("day", "outcome"),
    [(Day(2016, 12, 31), "missed"), (Day(2017, 1, 1), "met"), (Day(2017, 12, 31), "met"), (Day(2018, 1, 1), "missed")],
)
@primary_care
def test_visit_must_be_in_the_year(case, day, outcome):
    child, adult = aged(case, 15), aged(case, 40)
    child.visit(day, "Z00.129", "99394")
    adult.visit(day, "I10")
    yield
    assert child.outcomes("awc") == child.outcomes("cap") == adult.outcomes("aap") == [outcome]


@pytest.mark.parametrize(
    ("diagnoses", "code", "by", "place", "well_care", "access"),
    [
        ("J06.9", "99394", "primary_care", "11", "met", "met"),
        ("J06.9 Z00.129", "99213", "primary_care", "11", "met", "met"),
        ("J06.9", "99213", "primary_care", "11", "missed", "met"),
        ("Z00.129", "99394", "gynecologist", "11", "met", "missed"),
        ("Z00.129", "99394", "surgeon", "11", "missed", "missed"),
        ("Z00.129", "85025", "primary_care", "81", "missed", "missed"),
        ("Z02.89", "99283", "primary_care", "23", "missed", "missed"),
    ],
)
@primary_care
def test_what_makes_a_well_care_or_primary_care_visit(case, diagnoses, code, by, place, well_care, access):
    member = aged(case, 15)
    member.visit(DAY, diagnoses, code, by=by, place=place)
    yield
    assert (member.outcomes("awc"), member.outcomes("cap")) == ([well_care], [access])


@primary_care
def test_well_care_code_and_provider_must_share_a_claim(case):
    member = aged(case, 15)
    member.visit(DAY, "Z00.129", "99394", by="surgeon")
    member.visit(DAY, "J06.9", "99213")
    yield
    assert member.outcomes("awc") == ["missed"]


@pytest.mark.parametrize(
    ("code", "place", "outcome"),
    [
        ("99213", "11", "met"),
        ("92014", "11", "met"),
        ("99308", "32", "met"),
        ("99284", "23", "missed"),
        ("99213", "21", "missed"),
        ("85025", "81", "missed"),
        ("99442", "11", "missed"),
    ],
)
@primary_care
def test_adult_access_is_any_ambulatory_visit_with_any_provider(case, code, place, outcome):
    member = aged(case, 40)
    member.visit(DAY, "I10", code, by="surgeon", place=place)
    yield
    assert member.outcomes("aap") == [outcome]


@primary_care
def test_telephone_visit_counts_as_an_option(case):
    case.own_contract()
    case.use_edition("aap", "2017", counts_telephone_and_online=True)
    member = aged(case, 40)
    member.visit(DAY, "I10", "99442")
    yield
    assert member.outcomes("aap") == ["met"]


@pytest.mark.parametrize(
    ("born", "stratum"),
    [
        (Day(2015, 12, 1), "toddler"),
        (Day(2015, 11, 30), "preschool"),
        (Day(2011, 1, 1), "preschool"),
        (Day(2010, 12, 31), "school_age"),
        (Day(2006, 1, 1), "school_age"),
        (Day(2005, 12, 31), "adolescent"),
    ],
)
@primary_care
def test_child_access_bands(case, born, stratum):
    member = case.member(born=born)
    yield
    assert [row.stratum for row in member.rows("cap")] == [stratum]


@pytest.mark.parametrize(
    ("age", "late_days", "outcome"), [(7, 45, "missed"), (7, 46, "enrollment_gap"), (6, 366, "missed")]
)
@primary_care
def test_child_access_needs_two_years_of_enrollment_from_age_7(case, age, late_days, outcome):
    member = aged(case, age, enrolled=[(Day(2016, 1, 1) + late_days, None)])
    yield
    assert member.outcomes("cap") == [outcome]


@primary_care
def test_national_edition_takes_a_prior_year_visit_from_age_7(case):
    case.own_contract()
    case.use_edition("cap", "2017")
    seven, too_early, six = aged(case, 7), aged(case, 7), aged(case, 6)
    seven.visit(Day(2016, 1, 1))
    too_early.visit(Day(2015, 12, 31))
    six.visit(Day(2016, 12, 31))
    yield
    assert [member.outcomes("cap") for member in (seven, too_early, six)] == [["met"], ["missed"], ["missed"]]


@pytest.mark.parametrize(
    ("days", "code", "outcome"),
    [(0, "83655", "met"), (1, "83655", "missed"), (-500, "83655", "met"), (0, "96160", "missed")],
)
@primary_care
def test_lead_test_counts_from_birth_through_the_second_birthday(case, days, code, outcome):
    member = aged(case, 2, enrolled=[(BIRTHDAY.years_ago(1), None)])
    member.visit(BIRTHDAY + days, "Z13.88", code)
    yield
    assert member.outcomes("lsc") == [outcome]


@primary_care
def test_lead_result_counts_without_a_claim(case):
    member = aged(case, 2)
    member.add("lab_result", lab_result_id="lead", normalized_component_code="10368-9", collection_datetime=DAY)
    yield
    assert [(row.evidence_claim_id, row.evidence_date) for row in member.rows("lsc")] == [("lead", DAY)]


@primary_care
def test_leap_day_birthday_falls_on_march_1(case):
    member = case.member(born=Day(2004, 2, 29))
    yield
    assert [row.due_date for row in member.rows("ima")] == [Day(2017, 3, 1)]


@pytest.mark.parametrize(
    ("enrolled", "outcome"),
    [
        ([(BIRTHDAY.years_ago(1) + 45, BIRTHDAY)], "missed"),
        ([(BIRTHDAY.years_ago(1) + 46, None)], "enrollment_gap"),
        (with_gap(BIRTHDAY, 1), "enrollment_gap"),
        (with_gap(Day(2017, 1, 1) - 23, 46), "enrollment_gap"),
    ],
)
@primary_care
def test_birthday_measures_need_the_year_that_ends_on_the_birthday(case, enrolled, outcome):
    toddler, adolescent = aged(case, 2, enrolled=enrolled), aged(case, 13, enrolled=enrolled)
    yield
    assert toddler.outcomes("lsc") == adolescent.outcomes("ima") == [outcome]


@pytest.mark.parametrize(("code", "first_age"), [(MENINGOCOCCAL, 11), (TDAP, 10), (HPV, 9)])
@primary_care
def test_dose_counts_between_its_birthdays(case, code, first_age):
    first = BIRTHDAY.years_ago(13 - first_age)
    days = (first - 1, first, BIRTHDAY, BIRTHDAY + 1)
    members = [vaccinated(case, {code: [day, *ON_TIME[code][1:]]}) for day in days]
    yield
    assert [member.outcomes("ima") for member in members] == [["missed"], ["met"], ["met"], ["missed"]]


@pytest.mark.parametrize(("code", "look_alike"), [(TDAP, "90714"), (MENINGOCOCCAL, "90733"), (MENINGOCOCCAL, "90620")])
@primary_care
def test_td_polysaccharide_and_group_b_vaccines_do_not_count(case, code, look_alike):
    member = vaccinated(case, {code: [], look_alike: ON_TIME[code]})
    yield
    assert member.outcomes("ima") == ["missed"]


@pytest.mark.parametrize(
    ("day", "status", "outcome"),
    [(DAY, "completed", "met"), (DAY, "not-done", "missed"), (ON_TIME[HPV][0], "completed", "missed")],
)
@primary_care
def test_registry_gives_the_third_hpv_dose_if_on_a_new_date(case, day, status, outcome):
    member = vaccinated(case, {HPV: [ON_TIME[HPV][0], ON_TIME[HPV][2]]})
    member.add("immunization", immunization_id="dose", normalized_code="165", occurrence_date=day, status=status)
    yield
    assert member.outcomes("ima") == [outcome]
    assert member.rows("ima")[0].evidence_claim_id == ("dose" if outcome == "met" else None)


@primary_care
def test_two_hpv_doses_146_days_apart_suffice_from_2018(case):
    case.own_contract()
    case.use_edition("ima", "2018")
    members = [vaccinated(case, {HPV: [DAY - days, DAY]}) for days in (145, 146)]
    no_tdap = vaccinated(case, {TDAP: []})
    yield
    assert [member.outcomes("ima") for member in (*members, no_tdap)] == [["missed"], ["met"], ["missed"]]


@pytest.mark.parametrize(("days", "outcome"), [(0, "vaccine_anaphylaxis"), (1, "met")])
@primary_care
def test_anaphylaxis_by_the_13th_birthday_excludes(case, days, outcome):
    member = vaccinated(case)
    member.ed(BIRTHDAY + days, "T80.52XA")
    yield
    assert member.outcomes("ima") == [outcome]


@primary_care
def test_exclusions_can_be_switched_off(case):
    case.own_contract()
    case.use_edition("ima", "2017", applies_exclusions=False)
    member = vaccinated(case)
    member.ed(DAY, "T80.52XA")
    yield
    assert member.outcomes("ima") == ["met"]
