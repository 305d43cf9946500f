"""Smallest cases of rules that are easy to misread, with the result worked out by hand."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from reference.core.dates import plus
from reference.populations.story import FACILITIES, LONG_AGO, NPIS


@dataclass
class Case:
    """An adult who is always enrolled. `expected` holds one in-numerator flag for each row of the denominator."""

    name: str
    program_id: str
    period_id: str
    measure_id: str
    claims: list
    expected: list
    fills: tuple = ()


def visit(day, code, diagnosis, place="11", **columns):
    row = {"claim_type": "professional", "billing_npi": NPIS["mental_health_provider"][0], "hcpcs_code": code}
    row |= {"claim_start_date": date.fromisoformat(day), "diagnosis_code_1": diagnosis, "place_of_service_code": place}
    return row | columns


def stay(admitted, discharged, diagnosis, revenue="0124", status="01"):
    row = {"claim_type": "institutional", "billing_npi": FACILITIES[0], "bill_type_code": "111"}
    row |= {"claim_start_date": date.fromisoformat(admitted), "discharge_date": date.fromisoformat(discharged)}
    return row | {"diagnosis_code_1": diagnosis, "revenue_center_code": revenue, "discharge_disposition_code": status}


def outpatient_bill(day, revenue, diagnosis, **columns):
    row = {"claim_type": "institutional", "billing_npi": FACILITIES[0], "bill_type_code": "131"}
    row |= {"claim_start_date": date.fromisoformat(day), "diagnosis_code_1": diagnosis, "revenue_center_code": revenue}
    return row | columns


def antidepressant(day, days_supply, status="paid"):
    """A fill so many days after the one that starts treatment."""
    row = {"dispensing_date": plus(date(2019, 1, 10), day), "drug_name": "sertraline 50 mg"}
    return row | {"days_supply": days_supply, "claim_status": status}


def treated(name, expected, *fills):
    """Depression, a first fill of 90 days, and these. The continuation phase needs 180 days by day 231."""
    diagnosis = visit("2019-01-10", "90834", "F329")
    return Case(name, "dc_bh_qep", "2019q4", "amm_continuation", [diagnosis], expected, (antidepressant(0, 90), *fills))


CLINICIAN = NPIS["mental_health_provider"][0]
THERAPY = visit("2023-08-07", "90834", "F329")
PRIMARY_CARE = "dc_pcp_qep", "2017h2"
COLORADO = "co_bhip", "sfy2024"
MASSACHUSETTS = "ma_bh_incentives", "cy6a"
REPORTED = "ma_bh_incentives", "cy2017"
DISCHARGE = stay("2017-08-01", "2017-08-04", "F329")
CASES = [
    Case(
        "fum_2017_drops_a_visit_on_the_day_after_admission",
        *REPORTED,
        "fum_7",
        [DISCHARGE, visit("2017-08-02", "99283", "F329", "23")],
        [],
    ),
    Case(
        "iet_2017_takes_a_visit_on_the_day_after_admission_as_the_stay",
        *MASSACHUSETTS,
        "iet_initiation",
        [DISCHARGE, visit("2017-08-02", "99283", "F1020", "23")],
        [True],
    ),
    Case(
        "iet_2017_keeps_an_ed_visit_in_the_middle_of_a_stay",
        *MASSACHUSETTS,
        "iet_initiation",
        [stay("2017-08-01", "2017-08-09", "I10"), visit("2017-08-05", "99283", "F1020", "23")],
        [False],
    ),
    Case(
        "fuh_2017_counts_therapy_in_person",
        *MASSACHUSETTS,
        "fuh_7",
        [DISCHARGE, visit("2017-08-07", "90834", "F329")],
        [True],
    ),
    Case(
        "fuh_2017_omits_therapy_at_a_telehealth_place",
        *MASSACHUSETTS,
        "fuh_7",
        [DISCHARGE, visit("2017-08-07", "90834", "F329", "02")],
        [False],
    ),
    Case(
        "fuh_2017_omits_therapy_with_a_telehealth_modifier",
        *MASSACHUSETTS,
        "fuh_7",
        [DISCHARGE, visit("2017-08-07", "90834", "F329", hcpcs_modifier_1="GT")],
        [False],
    ),
    Case(
        "fuh_2017_omits_an_office_visit_at_a_telehealth_place",
        *MASSACHUSETTS,
        "fuh_7",
        [DISCHARGE, visit("2017-08-07", "99213", "F329", "02")],
        [False],
    ),
    Case(
        "iet_2017_opens_on_observation",
        *MASSACHUSETTS,
        "iet_initiation",
        [visit("2017-08-07", "99234", "F1020", "22")],
        [False],
    ),
    Case(
        "iet_2017_omits_observation_by_telehealth",
        *MASSACHUSETTS,
        "iet_initiation",
        [visit("2017-08-07", "99234", "F1020", "22", hcpcs_modifier_1="GT")],
        [],
    ),
    Case(
        "iet_2017_inpatient_detox_does_not_initiate",
        *MASSACHUSETTS,
        "iet_initiation",
        [stay("2017-08-01", "2017-08-04", "F1020", "0116")],
        [False],
    ),
    Case(
        "iet_2017_omits_intensive_care_by_telehealth",
        *MASSACHUSETTS,
        "iet_initiation",
        [visit("2017-08-07", "S9480", "F1020", "02")],
        [],
    ),
    Case(
        "fum_2017_counts_intensive_care_in_person",
        *REPORTED,
        "fum_7",
        [visit("2017-08-03", "99283", "F329", "23"), visit("2017-08-07", "S9480", "F329")],
        [True],
    ),
    Case(
        "fum_2017_omits_intensive_care_by_telehealth",
        *REPORTED,
        "fum_7",
        [visit("2017-08-03", "99283", "F329", "23"), visit("2017-08-07", "S9480", "F329", "02")],
        [False],
    ),
    Case(
        "fua_2017_omits_intensive_care_by_telehealth",
        *REPORTED,
        "fua_7",
        [visit("2017-08-03", "99283", "F1020", "23"), visit("2017-08-07", "S9480", "F1020", "02")],
        [False],
    ),
    Case(
        "fum_2017_keeps_a_visit_in_the_middle_of_a_stay",
        *REPORTED,
        "fum_7",
        [DISCHARGE, visit("2017-08-03", "99283", "F329", "23")],
        [False],
    ),
    Case(
        "fum_2017_keeps_a_visit_on_the_day_after_a_one_day_stay",
        *REPORTED,
        "fum_7",
        [stay("2017-08-01", "2017-08-01", "I10"), visit("2017-08-02", "99283", "F329", "23")],
        [False],
    ),
    Case(
        "iet_2017_keeps_detox_on_the_day_after_a_one_day_stay",
        *MASSACHUSETTS,
        "iet_initiation",
        [stay("2017-08-01", "2017-08-01", "I10"), visit("2017-08-02", "H0011", "F1020", "52")],
        [False],
    ),
    Case(
        "iet_2017_omits_an_opioid_bundle_by_telehealth",
        *MASSACHUSETTS,
        "iet_initiation",
        [visit("2017-08-07", "90834", "F1120"), visit("2017-08-08", "G2086", "Z5189", "10")],
        [False],
    ),
    Case(
        "a_stay_that_has_not_ended_is_still_a_readmission",
        *MASSACHUSETTS,
        "bh_readmission_90",
        [DISCHARGE, stay("2017-09-10", "2017-09-11", "F329", status="30")],
        [True],
    ),
    Case(
        "observation_in_the_ed_does_not_initiate",
        *COLORADO,
        "iet_initiation",
        [visit("2023-08-07", "90834", "F1420"), visit("2023-08-10", "99220", "F1420", "23")],
        [False],
    ),
    Case(
        "methadone_initiates_whatever_its_place_outside_a_hospital",
        *COLORADO,
        "iet_initiation",
        [visit("2023-08-07", "90834", "F1120"), visit("2023-08-10", "H0020", "F1120", "81")],
        [True],
    ),
    Case(
        "a_hospitals_detox_bill_is_no_second_provider_beside_its_clinician",
        *MASSACHUSETTS,
        "iet_initiation",
        [
            visit("2017-08-07", "99213", "F1020", "22"),
            stay("2017-08-07", "2017-08-07", "F1020", "0300")
            | {"bill_type_code": "131", "procedure_code_1": "HZ2ZZZZ"},
        ],
        [False],
    ),
    Case(
        "a_bill_inside_a_stay_is_that_stay_whoever_rendered_it",
        *MASSACHUSETTS,
        "bh_readmission_90",
        [
            stay("2017-08-01", "2017-08-07", "I10", "0120"),
            stay("2017-08-04", "2017-08-04", "F329", "0120") | {"rendering_npi": NPIS["mental_health_provider"][0]},
        ],
        [],
    ),
    Case(
        "an_interim_bill_is_no_discharge_to_return_from",
        *PRIMARY_CARE,
        "readmission_30",
        [stay("2017-08-01", "2017-08-04", "I10", status="30"), stay("2017-08-20", "2017-08-22", "I10")],
        [False, False],
    ),
    Case(
        "a_second_hospital_is_a_second_provider_beside_the_first_and_its_clinician",
        *COLORADO,
        "iet_initiation",
        [
            visit("2023-08-07", "99213", "F1020", "22", rendering_npi=CLINICIAN, billing_npi=FACILITIES[0]),
            *(outpatient_bill("2023-08-07", "0510", "F1020", billing_npi=npi) for npi in FACILITIES[:2]),
        ],
        [True],
    ),
    Case(
        "a_claim_reversed_and_replaced_on_one_day_is_care",
        *COLORADO,
        "fuh_7",
        [
            stay("2023-08-01", "2023-08-04", "F329"),
            THERAPY | {"paid_amount": "95.00", "paid_date": date(2023, 9, 1)},
            THERAPY | {"paid_amount": "-95.00", "paid_date": date(2023, 10, 1)},
            THERAPY | {"paid_amount": "95.00", "paid_date": date(2023, 10, 1)},
        ],
        [True],
    ),
    Case(
        "an_ed_bill_of_a_week_covers_its_last_day",
        *PRIMARY_CARE,
        "lane_ed",
        [
            outpatient_bill("2017-08-01", "0450", "I10", claim_end_date=date(2017, 8, 8)),
            visit("2017-08-08", "99283", "I10", "23"),
        ],
        [False],
    ),
    Case(
        "a_longer_ed_bill_covers_only_its_lines_days",
        *PRIMARY_CARE,
        "lane_ed",
        [
            outpatient_bill("2017-08-01", "0450", "I10", claim_end_date=date(2017, 8, 9)),
            visit("2017-08-02", "99283", "I10", "23"),
        ],
        [False, False],
    ),
    Case(
        "a_medical_bed_between_two_psychiatric_ones_is_no_readmission",
        *MASSACHUSETTS,
        "bh_readmission_90",
        [DISCHARGE, stay("2017-08-04", "2017-08-08", "I10", "0200"), stay("2017-08-08", "2017-08-12", "F329")],
        [False],
    ),
    Case(
        "a_babys_stay_is_no_readmission_of_the_mother",
        *PRIMARY_CARE,
        "readmission_30",
        [stay("2017-08-01", "2017-08-04", "O80", "0122"), stay("2017-08-10", "2017-08-12", "P599", "0172")],
        [False],
    ),
    Case(
        "interim_bills_do_not_change_where_a_stay_came_from",
        *MASSACHUSETTS,
        "bh_readmission_90",
        [
            DISCHARGE,
            stay("2017-08-05", "2017-08-06", "F329", status="30") | {"admit_source_code": "1"},
            stay("2017-08-07", "2017-08-10", "F329") | {"admit_source_code": "1", "admission_date": date(2017, 8, 5)},
            stay("2017-08-05", "2017-08-07", "F329") | {"admit_source_code": "4", "billing_npi": FACILITIES[1]},
        ],
        [False],
    ),
    Case(
        "a_reversal_does_not_take_back_a_denied_visit",
        *MASSACHUSETTS,
        "fuh_7",
        [
            DISCHARGE,
            visit("2017-08-07", "90834", "F329", paid_amount="95.00", claim_status="denied"),
            visit("2017-08-07", "90834", "F329", paid_amount="-95.00", paid_date=date(2017, 10, 1)),
        ],
        [True],
    ),
    treated("a_reversal_takes_back_a_paid_fill", [False], antidepressant(90, 90), antidepressant(90, -90)),
    treated("a_reversal_leaves_a_denied_fill", [True], antidepressant(90, 90, "denied"), antidepressant(90, -90)),
    treated("a_supply_of_366_days_covers_them", [True], antidepressant(90, 366)),
    treated("a_supply_of_367_days_covers_none", [False], antidepressant(90, 367)),
    treated("an_empty_supply_leaves_the_member_out", [], antidepressant(90, 90), antidepressant(200, None)),
    treated("no_supply_on_the_last_day_leaves_the_member_out", [], antidepressant(90, 90), antidepressant(231, 0)),
    treated("no_supply_after_the_last_day_does_not_matter", [True], antidepressant(90, 90), antidepressant(232, 0)),
    treated("two_paid_fills_on_one_day_add_up", [True], antidepressant(90, 45), antidepressant(90, 45)),
    treated("a_denied_try_adds_no_days", [False], antidepressant(90, 45, "denied"), antidepressant(90, 45)),
    treated("a_denied_try_makes_no_supply_unknown", [True], antidepressant(90, 0, "denied"), antidepressant(90, 90)),
]


def case_tables(seed, size):
    tables = defaultdict(list)
    for case in CASES:
        person = {"person_id": case.name}
        tables["eligibility"].append(
            person | {"birth_date": date(1980, 1, 1), "gender": "F", "enrollment_start_date": LONG_AGO}
        )
        tables["attribution"].append(person | {"program_id": case.program_id, "entity_id": "1", "start_date": LONG_AGO})
        for number, claim in enumerate(case.claims):
            tables["medical_claim"].append(
                person | claim | {"claim_id": f"{case.name}-{number}", "claim_line_number": 1}
            )
        for number, fill in enumerate(case.fills):
            tables["pharmacy_claim"].append(person | fill | {"claim_id": f"{case.name}-fill-{number}"})
    return tables
