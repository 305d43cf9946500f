import pytest
from harness import Day, scenario
from harness.colorado import rae
from harness.member import npi

dc = scenario("dc_bh_qep", "2019q4")
DAY = Day(2019, 5, 10)
FAMILIES = ["lane_ed", "preventable_admissions", "readmission_30"]
COLD, CHEST_PAIN, SEPSIS, HEART_FAILURE = "J06.9", "R07.9", "A41.9", "I50.23"
BYPASS, DIALYSIS_ACCESS, LEG, TOE, KIDNEY_TRANSPLANT = "0210099", "03180ZD", "0Y6H0Z1", "0Y6P0Z0", "0TY00Z0"
PRINTED = ["J069", "J00", "R51", "J45901", "J029", "N390", "M545", "R109", "J020", "K529"]
TRANSFERRED = ["02", "2", "82", "05", "85", "43", "88", "66", "94", "62", "90"]
ELSEWHERE = {"facility_npi": npi("hospital", 2)}


def use_the_hospital(member, day):
    member.ed(day, CHEST_PAIN)
    member.stay(day, day + 3, SEPSIS)


@pytest.mark.parametrize(
    ("day", "periods"),
    [
        (Day(2018, 12, 31), []),
        (Day(2019, 1, 1), ["2019q1", "2019q2", "2019q3", "2019q4"]),
        (Day(2019, 3, 31), ["2019q1", "2019q2", "2019q3", "2019q4"]),
        (Day(2019, 4, 1), ["2019q2", "2019q3", "2019q4"]),
        (Day(2019, 12, 31), ["2019q4"]),
        (Day(2020, 1, 1), []),
    ],
)
@dc
def test_behavioral_health_counts_year_to_date(case, day, periods):
    member = case.member()
    use_the_hospital(member, day)
    yield
    for measure_id in FAMILIES:
        assert [f"2019q{n}" for n in (1, 2, 3, 4) if member.rows(measure_id, f"2019q{n}")] == periods


@pytest.mark.parametrize(
    ("day", "periods"),
    [
        (Day(2016, 6, 30), ["2016h2"]),
        (Day(2016, 7, 1), ["2016h2", "2017h1"]),
        (Day(2017, 6, 30), ["2017h1", "2017h2"]),
        (Day(2017, 7, 1), ["2017h2"]),
    ],
)
@scenario("dc_pcp_qep", "2017h2")
def test_primary_care_counts_a_rolling_year(case, day, periods):
    member = case.member()
    use_the_hospital(member, day)
    yield
    for measure_id in FAMILIES:
        assert [each for each in ("2016h2", "2017h1", "2017h2") if member.rows(measure_id, each)] == periods


@pytest.mark.parametrize(("span", "expected"), [((DAY, DAY), "missed"), ((DAY - 90, DAY - 1), "not_enrolled")])
@dc
def test_only_that_day_needs_enrollment_and_hospice_removes_nobody(case, span, expected):
    member = case.member(enrolled=[span], hospice_flag=1)
    use_the_hospital(member, DAY)
    yield
    assert [member.outcomes(measure_id) for measure_id in FAMILIES] == [[expected]] * 3


@pytest.mark.parametrize(
    ("diagnoses", "expected"),
    [
        *((code, "met") for code in [*PRINTED, "R51.9", "M54.50", "R10.A1"]),
        ("J45.909", "missed"),
        (f"{CHEST_PAIN} {COLD}", "missed"),
    ],
)
@dc
def test_lane_visit_has_a_listed_principal_diagnosis(case, diagnoses, expected):
    member = case.member()
    member.ed(DAY, diagnoses)
    yield
    assert member.outcomes("lane_ed") == [expected]


@pytest.mark.parametrize(
    ("hospital", "physician", "expected"),
    [(COLD, CHEST_PAIN, "met"), (CHEST_PAIN, COLD, "missed"), (None, COLD, "met")],
)
@dc
def test_two_bills_are_one_visit_and_the_hospital_decides(case, hospital, physician, expected):
    member = case.member()
    member.visit(DAY, physician, "99283", place="23")
    if hospital:
        member.ed(DAY, hospital)
    member.visit(DAY + 1, COLD)
    yield
    assert member.outcomes("lane_ed") == [expected]


@pytest.mark.parametrize(("excludes", "expected"), [(False, "met"), (True, "became_stay")])
@dc
def test_admitted_visit_counts_unless_the_contract_says_not(case, excludes, expected):
    if excludes:
        case.own_contract()
        case.use_edition("lane_ed", "2017", excludes_admitted=True)
    member = case.member()
    member.stay(DAY, DAY + 2, "N39.0", revenue="0450 0120")
    yield
    assert member.outcomes("lane_ed") == [expected]


def pay_on(case, measure_id, edition_id):
    """A contract whose second indicator, worth $200,000, is this measure at 50% or less."""
    case.own_contract()
    case.change("measure_windows", {"family_id": "fuh"}, family_id=measure_id, edition_id=edition_id)
    case.change("program_measures", {"measure_id": "fuh_7"}, component_id="", scoring_method="")
    scored = {"component_id": "indicator_2", "scoring_method": "target", "min_denominator": 1}
    case.change("program_measures", {"measure_id": "fuh_30"}, measure_id=measure_id, **scored)
    rae(case, reports=False)
    case.add("targets", measure_id=measure_id, target="0.5")


@scenario("co_bhip", "sfy2024")
def test_lane_money_is_provisional_on_the_printed_codes_even_if_accepted(case):
    pay_on(case, "lane_ed", "2017")
    case.tables["accepted_code_lists"].append({"list_id": "lane_diagnosis"})
    case.member().ed(case.start, CHEST_PAIN)
    yield
    payment = case.payment("indicator_2")
    assert (payment.earned_amount, payment.status) == (200_000, "provisional")
    assert "Mercer LANE list is not loaded" in payment.reason


@scenario("co_bhip", "sfy2024", world="own_lists")
def test_lane_money_is_final_on_the_users_list(case):
    pay_on(case, "lane_ed", "2017")
    case.tables["code_list_entries"].append({"list_id": "lane_diagnosis", "code_system": "icd10cm", "code": "H66.90"})
    member = case.member()
    member.ed(case.start, "H66.90")
    member.ed(case.start + 9, "J02.0")
    yield
    assert member.outcomes("lane_ed") == ["met", "missed"]
    payment = case.payment("indicator_2")
    assert (payment.earned_amount, payment.status, payment.reason) == (200_000, "final", None)


@pytest.mark.parametrize(("measure_id", "edition_id"), [("lane_ed", "2017"), ("preventable_admissions", "2019")])
@scenario("co_bhip", "sfy2024")
def test_facility_claims_with_no_diagnoses_are_not_a_perfect_rate(case, measure_id, edition_id):
    pay_on(case, measure_id, edition_id)
    case.member().stay(case.start, case.start + 2, "", revenue="0450 0120")
    yield
    payment = case.payment("indicator_2")
    assert (payment.earned_amount, payment.status) == (None, "missing_input")
    assert "no principal diagnoses" in payment.reason


def finding(member):
    """The stratum of the member's one admission, which is always in the denominator."""
    (row,) = member.rows("preventable_admissions")
    assert row.in_denominator
    assert row.in_numerator == (row.stratum or "").startswith(("pqi", "pdi"))
    return row.stratum


@pytest.mark.parametrize(
    ("age", "diagnoses", "procedure", "expected"),
    [
        (50, "E11.10", None, "pqi_01"),
        (50, "E13.10", None, None),
        (50, "E11.621", None, "pqi_03"),
        (50, "E11.65", None, "pqi_14"),
        (50, "E11.649", None, "pqi_14"),
        (50, "J44.1", None, "pqi_05"),
        (50, "J44.1 E84.0", None, "ruled_out:respiratory_anomaly"),
        (50, "J45.909", None, None),
        (30, "J45.901 Q33.0", None, "ruled_out:respiratory_anomaly"),
        (50, "I16.0", None, "pqi_07"),
        (50, "I16.0", BYPASS, "ruled_out:cardiac_procedure"),
        (50, "I12.9", None, "pqi_07"),
        (50, "I10", DIALYSIS_ACCESS, "pqi_07"),
        (50, "I16.0 I12.9", DIALYSIS_ACCESS, "ruled_out:dialysis_access"),
        (50, "I11.0", None, "pqi_08"),
        (50, HEART_FAILURE, BYPASS, "ruled_out:cardiac_procedure"),
        (50, HEART_FAILURE, "02HV33Z", "pqi_08"),
        (50, f"{HEART_FAILURE} B20 N18.6 E84.0", None, "pqi_08"),
        (50, f"{SEPSIS} {HEART_FAILURE}", None, None),
        (50, "E86.0", None, "pqi_10"),
        (50, "E87.0 E86.0", None, "pqi_10"),
        (50, "A08.4 E86.0", None, "pqi_10"),
        (50, "N17.9 E86.0", None, "pqi_10"),
        (50, "N17.9", None, None),
        (50, f"{SEPSIS} E86.0", None, None),
        (50, "E86.0 N18.6", None, "ruled_out:chronic_renal_failure"),
        (50, "J18.9 D57.3", None, "pqi_11"),
        (50, "J18.9 D57.1", None, "ruled_out:sickle_cell"),
        (50, "J18.9 B20", None, "ruled_out:immunocompromised"),
        (50, "J18.9", KIDNEY_TRANSPLANT, "ruled_out:immunocompromised"),
        (50, "N39.0 D57.1", None, "pqi_12"),
        (50, "N39.0 Q61.3", None, "ruled_out:urinary_disorder"),
        (50, "N39.0 Z94.0", None, "ruled_out:immunocompromised"),
        (50, f"{SEPSIS} E11.9", LEG, "pqi_16"),
        (50, f"{SEPSIS} E11.9", TOE, None),
        (50, SEPSIS, LEG, None),
        (50, "E11.52", LEG, "pqi_03 pqi_16"),
        (50, "E11.52 S88.111A", LEG, "pqi_03"),
        (50, "S88.111A E11.9", LEG, "ruled_out:traumatic_amputation"),
        (30, "O24.113 E11.9", LEG, "ruled_out:obstetric"),
        (10, "J45.41 E84.0", None, "ruled_out:respiratory_anomaly"),
        (10, "J18.9", None, None),
        (10, "E86.0", None, None),
        (10, "E86.0 A08.4", None, "pdi_16"),
        (10, "N17.9 E86.0 A08.4", None, None),
        (10, "A08.4 K50.90", None, "ruled_out:gastrointestinal_abnormality"),
        (10, "A08.4 A02.0", None, "ruled_out:bacterial_gastroenteritis"),
        (10, "N10 N13.70", None, "ruled_out:urinary_disorder"),
        (10, "N10 D80.1", None, "ruled_out:immunocompromised"),
        (10, "N10", KIDNEY_TRANSPLANT, "ruled_out:immunocompromised"),
        (10, "N10 K74.60", None, "pdi_18"),
        (10, "N10 K74.60 K72.90", None, "ruled_out:immunocompromised"),
    ],
)
@dc
def test_each_indicator_and_its_exclusions(case, age, diagnoses, procedure, expected):
    member = case.member(born=DAY.years_ago(age))
    member.stay(DAY, DAY + 3, diagnoses, procedure_code_1=procedure)
    yield
    assert finding(member) == expected


@pytest.mark.parametrize(
    ("born", "diagnosis", "of_age", "a_day_younger"),
    [
        (DAY.years_ago(40), "J44.1", "pqi_05", None),
        (DAY.years_ago(40), "J45.41", "pqi_05", "pqi_15"),
        (DAY.years_ago(18), "J45.41", "pqi_15", "pdi_14"),
        (DAY.years_ago(18), "E10.10", "pqi_01", "pdi_15"),
        (DAY.years_ago(18), "N39.0", "pqi_12", "pdi_18"),
        (DAY.years_ago(18), "A08.4", None, "pdi_16"),
        (DAY.years_ago(6), "E10.10", "pdi_15", None),
        (DAY.years_ago(2), "J45.41", "pdi_14", None),
        (DAY - 91, "A08.4", "pdi_16", None),
        (DAY - 91, "N39.0", "pdi_18", None),
    ],
)
@dc
def test_age_is_taken_at_admission(case, born, diagnosis, of_age, a_day_younger):
    members = [case.member(born=born), case.member(born=born + 1)]
    for member in members:
        member.stay(DAY, DAY + 3, diagnosis)
    yield
    assert [finding(member) for member in members] == [of_age, a_day_younger]


@pytest.mark.parametrize(
    ("origin", "expected"), [("1", "pqi_08"), *((code, "ruled_out:transfer_in") for code in ("4", "5", "6", "04"))]
)
@dc
def test_transfer_is_where_the_patient_came_from_not_where_they_went(case, origin, expected):
    member = case.member()
    member.stay(DAY, DAY + 3, HEART_FAILURE, status="02", admit_source_code=origin)
    yield
    assert finding(member) == expected


@dc
def test_missing_sex_or_principal_diagnosis_rules_a_stay_out(case):
    no_sex, no_principal = case.member(gender="U"), case.member()
    no_sex.stay(DAY, DAY + 3, HEART_FAILURE)
    no_principal.stay(DAY, DAY + 3, "", diagnosis_code_2="E11.9", procedure_code_1=LEG)
    yield
    assert (finding(no_sex), finding(no_principal)) == ("ruled_out:unknown_sex", "ruled_out:no_principal_diagnosis")


@dc
def test_a_contract_can_drop_dehydration(case):
    case.own_contract()
    case.use_edition("preventable_admissions", "2019", counts_dehydration=False)
    member = case.member()
    member.stay(DAY, DAY + 3, "E86.0")
    yield
    assert finding(member) is None


@dc
def test_interim_bills_are_one_admission_with_the_last_principal_and_every_exclusion(case):
    member = case.member()
    member.stay(DAY, DAY + 5, SEPSIS, status="30", procedure_code_1=BYPASS)
    member.stay(DAY + 6, DAY + 9, HEART_FAILURE, admission_date=DAY)
    yield
    assert finding(member) == "ruled_out:cardiac_procedure"
    assert member.outcomes("readmission_30") == ["missed"]


@dc
def test_nonacute_stay_is_neither_an_admission_nor_a_discharge(case):
    member = case.member()
    member.stay(DAY, DAY + 5, HEART_FAILURE, revenue="0191", bill_type_code="211")
    member.stay(DAY + 10, DAY + 12, SEPSIS)
    member.stay(DAY + 20, DAY + 25, HEART_FAILURE, revenue="0128")
    yield
    assert member.outcomes("readmission_30") == member.outcomes("preventable_admissions") == ["missed"]


@pytest.mark.parametrize(("days", "expected"), [(0, "met"), (1, "met"), (30, "met"), (31, "missed")])
@dc
def test_readmission_is_on_days_0_to_30_from_discharge(case, days, expected):
    member = case.member()
    member.stay(DAY - 8, DAY, SEPSIS)
    member.stay(DAY + days, DAY + days + 2, CHEST_PAIN)
    yield
    assert member.outcomes("readmission_30") == ["missed", expected]


@dc
def test_one_day_stay_does_not_readmit_itself(case):
    member = case.member()
    member.stay(DAY, DAY, SEPSIS)
    yield
    assert member.outcomes("readmission_30") == ["missed"]


@pytest.mark.parametrize(
    ("status", "expected"),
    [
        *((code, "missed") for code in [*TRANSFERRED, "20", "40", "41", "42", "30"]),
        *((code, "met") for code in ["03", "06", "07", "63", "91", "65", "93", None]),
    ],
)
@dc
def test_discharge_status_alone_bars_an_initial_admission(case, status, expected):
    member = case.member()
    member.stay(DAY - 3, DAY, SEPSIS, status=status)
    member.stay(DAY + 10, DAY + 12, SEPSIS, **ELSEWHERE)
    yield
    assert member.outcomes("readmission_30") == ["missed", expected]


@dc
def test_a_transfers_last_discharge_starts_the_count(case):
    member = case.member()
    member.stay(DAY - 3, DAY, SEPSIS, status="02")
    member.stay(DAY, DAY + 10, SEPSIS, **ELSEWHERE)
    member.stay(DAY + 40, DAY + 42, SEPSIS)
    yield
    assert member.outcomes("readmission_30") == ["missed", "missed", "met"]


@dc
def test_each_admission_counts_once_over_all_admissions(case):
    member = case.member()
    claims = [member.stay(DAY + days, DAY + days + 2, SEPSIS) for days in (0, 8, 16)]
    yield
    rate = case.row("marts.measure_rates", measure_id="readmission_30")
    assert (rate.numerator, rate.denominator) == (2, 3)
    assert [row.evidence_claim_id for row in member.rows("readmission_30")] == [None, *claims[:2]]


@dc
def test_readmission_may_follow_last_years_discharge_and_belongs_to_that_days_practice(case):
    member = case.member(
        attributed=[(f"{case.name}-old", Day(2018, 1, 1), case.start - 1), (case.entity_id, case.start, None)]
    )
    member.stay(case.start - 9, case.start - 5, SEPSIS)
    member.stay(case.start + 5, case.start + 9, SEPSIS)
    yield
    assert [(row.entity_id, row.in_numerator) for row in member.rows("readmission_30")] == [(case.entity_id, True)]
