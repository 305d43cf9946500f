"""MPM, SSD and APM, and what the drug and diabetes measures say when an input is absent."""

import pytest
from harness import Day, scenario
from harness.chronic import DEC_31, JAN_1, MIDYEAR, billed_test, lab_result, massachusetts, with_gap

primary_care = scenario("dc_pcp_qep", "2017h2")
DAY = MIDYEAR
THIS_YEAR = [(JAN_1 - 1, "missed"), (JAN_1, "met"), (DEC_31, "met"), (DEC_31 + 1, "missed")]


def treated(case, drug="lisinopril", **member):
    member = case.member(**member)
    member.fill(case.start, drug, 180)
    return member


@pytest.mark.parametrize(
    ("fills", "outcome"),
    [
        ([(DAY, "lisinopril", 180)], "missed"),
        ([(DAY, "lisinopril", 179)], "too_few_treatment_days"),
        ([(DAY, "lisinopril", 90), (DAY + 10, "Cozaar", 90)], "missed"),
        ([(JAN_1 - 10, "lisinopril", 100), (DAY, "lisinopril", 90)], "missed"),
        ([(JAN_1 - 11, "lisinopril", 100), (DAY, "lisinopril", 90)], "too_few_treatment_days"),
        ([(DEC_31 - 179, "lisinopril", 200)], "missed"),
        ([(DEC_31 - 178, "lisinopril", 200)], "too_few_treatment_days"),
        ([(DAY, "lisinopril", 90), (DAY + 90, "lisinopril", None)], "no_days_supply"),
        ([(DAY, "lisinopril", 180), (DAY + 90, "lisinopril", None)], "missed"),
        ([(DAY, "lisinopril", 179), (DEC_31, "lisinopril", 30)], "missed"),
        ([(DAY, "lisinopril", 179), (DEC_31 + 1, "lisinopril", 30)], "too_few_treatment_days"),
    ],
)
@primary_care
def test_mpm_sums_180_days_of_supply_inside_the_year(case, fills, outcome):
    case.own_contract()
    member = case.member()
    for fill in fills:
        member.fill(*fill)
    yield
    assert member.outcomes("mpm") == [outcome]


@pytest.mark.parametrize(("supply", "outcomes"), [(30, []), (31, ["too_few_treatment_days"])])
@primary_care
def test_mpm_lists_a_member_only_if_some_supply_reaches_the_year(case, supply, outcomes):
    member = case.member()
    member.fill(JAN_1 - 30, "lisinopril", supply)
    yield
    assert member.outcomes("mpm") == outcomes


@primary_care
def test_mpm_classes_do_not_pool_and_a_combination_feeds_both(case):
    combined, apart = treated(case, "lisinopril-hydrochlorothiazide"), case.member()
    billed_test(combined, DAY, "80048")
    apart.fill(JAN_1, "lisinopril", 100)
    apart.fill(DAY, "furosemide", 100)
    yield
    assert [row.stratum for row in combined.rows("mpm")] == ["ace_inhibitor_or_arb", "diuretic"]
    assert apart.outcomes("mpm") == ["too_few_treatment_days"] * 2
    rate = case.row("marts.measure_rates", measure_id="mpm")
    assert (rate.numerator, rate.denominator) == (2, 2)


@pytest.mark.parametrize(
    ("drug", "tests", "outcome"),
    [
        ("furosemide", ["80053"], "met"),
        ("furosemide", ["84132", "82565"], "met"),
        ("furosemide", ["84132", "80051"], "missed"),
        ("furosemide", ["82565", "80162"], "missed"),
        ("digoxin", ["80053"], "missed"),
        ("digoxin", ["80162"], "missed"),
        ("digoxin", ["80053", "80162"], "met"),
    ],
)
@primary_care
def test_mpm_needs_potassium_and_creatinine_and_for_digoxin_a_level(case, drug, tests, outcome):
    member = treated(case, drug)
    for days, code in enumerate(tests):
        billed_test(member, DAY + days, code)
    yield
    assert member.outcomes("mpm") == [outcome]


@pytest.mark.parametrize(("day", "outcome"), THIS_YEAR)
@primary_care
def test_mpm_lab_result_in_the_year_counts_beside_a_claim(case, day, outcome):
    member = treated(case)
    billed_test(member, DAY, "84132")
    lab_result(member, day, "2160-0", "0.9")
    yield
    assert member.outcomes("mpm") == [outcome]


@pytest.mark.parametrize(
    ("member", "outcome"),
    [
        ({"born": Day(1999, 12, 31)}, "missed"),
        ({"born": Day(2000, 1, 1)}, "age"),
        ({"born": Day(1920, 1, 1)}, "missed"),
        ({"enrolled": with_gap(DAY, 46)}, "enrollment_gap"),
    ],
)
@primary_care
def test_mpm_is_for_enrolled_adults(case, member, outcome):
    member = treated(case, **member)
    yield
    assert member.outcomes("mpm") == [outcome]


@pytest.mark.parametrize(
    ("applies", "admitted", "outcome"),
    [
        (True, JAN_1 - 3, "missed"),
        (True, JAN_1 - 2, "inpatient_stay"),
        (True, DEC_31, "inpatient_stay"),
        (True, DEC_31 + 1, "missed"),
        (False, DAY, "missed"),
    ],
)
@primary_care
def test_mpm_stay_that_touches_the_year_is_an_optional_exclusion(case, applies, admitted, outcome):
    case.own_contract()
    case.use_edition("mpm", "2017", excludes_inpatients=applies)
    member = treated(case)
    member.stay(admitted, admitted + 2, "J18.9")
    yield
    assert member.outcomes("mpm") == [outcome]


@scenario("dc_bh_qep", "2019q2")
def test_mpm_2019_has_no_digoxin_and_counts_days_through_the_quarter(case):
    digoxin, diuretic = treated(case, "digoxin"), treated(case, "furosemide")
    yield
    assert digoxin.outcomes("mpm") == []
    assert diuretic.outcomes("mpm", "2019q1") + diuretic.outcomes("mpm") == ["too_few_treatment_days", "missed"]


def with_schizophrenia(case, **member):
    member = case.member(**member)
    member.stay(DAY, DAY + 5, "F20.9")
    return member


@pytest.mark.parametrize(
    ("visits", "outcomes"),
    [
        ([(JAN_1, "F20.9"), (DEC_31, "I10 F25.0")], ["missed"]),
        ([(DAY, "F31.9"), (DAY + 1, "F31.9")], ["missed"]),
        ([(DAY, "F20.9"), (DAY + 1, "F31.9")], []),
        ([(DAY, "F20.9"), (DAY, "F20.9")], []),
        ([(JAN_1 - 1, "F20.9"), (DAY, "F20.9")], []),
    ],
)
@massachusetts
def test_ssd_needs_two_dates_in_the_year_with_the_same_condition(case, visits, outcomes):
    member = case.member()
    member.fill(DAY, "risperidone")
    for day, diagnoses in visits:
        member.visit(day, diagnoses, "90834", by="therapist")
    yield
    assert member.outcomes("ssd") == outcomes


@pytest.mark.parametrize(
    ("care", "outcome"),
    [
        (lambda member: member.fill(JAN_1, "Seroquel XR"), "missed"),
        (lambda member: member.fill(JAN_1 - 1, "Seroquel XR"), "no_antipsychotic"),
        (lambda member: member.fill(DEC_31, "Seroquel XR"), "missed"),
        (lambda member: member.fill(DEC_31 + 1, "Seroquel XR"), "no_antipsychotic"),
        (lambda member: member.fill(DAY, "lithium carbonate"), "no_antipsychotic"),
        (lambda member: member.visit(DEC_31, code="J2426"), "missed"),
        (lambda member: member.visit(DEC_31 + 1, code="J2426"), "no_antipsychotic"),
        (lambda member: member.visit(JAN_1, code="J2426"), "missed"),
        (lambda member: member.visit(JAN_1 - 1, code="J2426"), "no_antipsychotic"),
        (lambda member: member.fill(Day(2016, 1, 1), "glipizide"), "has_diabetes"),
        (lambda member: member.fill(Day(2015, 12, 31), "glipizide"), "no_antipsychotic"),
    ],
)
@massachusetts
def test_ssd_needs_an_antipsychotic_and_no_diabetes(case, care, outcome):
    member = with_schizophrenia(case)
    care(member)
    yield
    assert member.outcomes("ssd") == [outcome]


@pytest.mark.parametrize(("day", "outcome"), THIS_YEAR)
@massachusetts
def test_ssd_screen_is_glucose_or_a1c_in_the_year(case, day, outcome):
    glucose, a1c = with_schizophrenia(case), with_schizophrenia(case)
    for member in (glucose, a1c):
        member.fill(DAY, "olanzapine")
        billed_test(member, DAY, "80061")
    billed_test(glucose, day, "82947")
    lab_result(a1c, day, "4548-4", "5.4")
    yield
    assert glucose.outcomes("ssd") == a1c.outcomes("ssd") == [outcome]


def on_antipsychotics(case, born):
    member = with_schizophrenia(case, born=born)
    member.fill(JAN_1, "risperidone")
    member.fill(DEC_31, "Abilify")
    return member


@pytest.mark.parametrize(
    ("born", "apm", "ssd"),
    [
        (Day(2017, 1, 1), "age", "age"),
        (Day(2016, 12, 31), "missed", "age"),
        (Day(2000, 1, 1), "missed", "age"),
        (Day(1999, 12, 31), "age", "missed"),
        (Day(1953, 1, 1), "age", "missed"),
        (Day(1952, 12, 31), "age", "age"),
    ],
)
@massachusetts
def test_apm_is_ages_1_to_17_and_ssd_18_to_64(case, born, apm, ssd):
    member = on_antipsychotics(case, born)
    yield
    assert member.outcomes("apm") + member.outcomes("ssd") == [apm, ssd]


@pytest.mark.parametrize(
    ("day", "outcome"),
    [(DAY, "too_few_fills"), (DAY + 1, "missed"), (JAN_1 - 1, "too_few_fills"), (DEC_31 + 1, "too_few_fills")],
)
@massachusetts
def test_apm_needs_two_fill_dates_in_the_year(case, day, outcome):
    member = case.member(born=Day(2007, 1, 1))
    member.fill(DAY, "risperidone")
    member.fill(day, "quetiapine")
    yield
    assert member.outcomes("apm") == [outcome]


@pytest.mark.parametrize(
    ("tests", "completed"),
    [
        ([(JAN_1, "80061"), (DAY, "83036"), (DEC_31, "82947")], DAY),
        ([(DAY, "80053 82465")], DAY),
        ([(DAY, "82947 83036")], None),
        ([(DAY, "80061 83721")], None),
        ([(JAN_1 - 1, "80061"), (DAY, "82947")], None),
    ],
)
@massachusetts
def test_apm_needs_both_kinds_of_test_on_any_dates(case, tests, completed):
    member = on_antipsychotics(case, Day(2007, 1, 1))
    claims = {day: billed_test(member, day, codes) for day, codes in tests}
    yield
    (row,) = member.rows("apm")
    assert (row.in_denominator, row.in_numerator, row.evidence_date) == (True, completed is not None, completed)
    assert row.evidence_claim_id == claims.get(completed)


def lacking(case, measure_id):
    """A contract of its own sees only the case's members, and so only their input."""
    return case.row("marts.measure_rates", measure_id=measure_id).missing_input


@massachusetts
def test_with_no_fills_the_drug_measures_say_so(case):
    case.own_contract()
    with_schizophrenia(case).visit(DEC_31)
    yield
    for measure_id in ("amm_acute", "amm_continuation", "add_initiation", "add_continuation", "ssd", "apm"):
        assert lacking(case, measure_id) == "no fills of a known drug in the period"
        assert case.row("marts.measure_rates", measure_id=measure_id).rate is None


@massachusetts
def test_with_no_days_supply_the_measures_that_count_days_say_so(case):
    case.own_contract()
    member = case.member()
    member.visit(DEC_31)
    member.fill(DEC_31, "sertraline", None)
    yield
    for measure_id in ("amm_acute", "amm_continuation", "add_continuation"):
        assert lacking(case, measure_id) == "no days supply on any fill in the period"
    assert [lacking(case, measure_id) for measure_id in ("add_initiation", "ssd", "apm")] == [None] * 3


@pytest.mark.parametrize(
    ("supply", "reason"),
    [([], "no fills of a known drug in the period"), ([None], "no days supply on any fill in the period")],
)
@primary_care
def test_mpm_says_what_it_lacks(case, supply, reason):
    case.own_contract()
    member = case.member()
    member.visit(DAY)
    for days in supply:
        member.fill(DAY, "lisinopril", days)
    yield
    assert lacking(case, "mpm") == reason
    assert case.row("marts.measure_rates", measure_id="mpm").rate is None


@pytest.mark.parametrize(("codes", "is_lacking"), [("83036", True), ("3046F 3077F 3080F", False)])
@massachusetts
def test_only_the_control_rates_need_results(case, codes, is_lacking):
    case.own_contract()
    case.member().visit(DEC_31, code=codes)
    yield
    assert bool(lacking(case, "cdc_a1c_control")) == bool(lacking(case, "cdc_bp_control")) == is_lacking
    assert lacking(case, "cdc_a1c_test") is None
