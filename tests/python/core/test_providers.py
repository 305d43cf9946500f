"""Who rendered and who billed, and how many providers a day's bills show."""

import pytest
from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 9, 1)
HOSPITAL, OTHER_HOSPITAL, CLINIC = npi("hospital"), npi("hospital", 2), npi("mental_health_clinic")
DOCTOR, OTHER_DOCTOR = npi("primary_care"), npi("primary_care", 2)


@pytest.mark.parametrize(
    ("rendered", "billed", "outcome"),
    [("therapist", "primary_care", "met"), ("primary_care", "hospital", "met"), ("therapist", "hospital", "missed")],
)
@colorado
def test_either_role_makes_therapy_a_primary_care_visit(case, rendered, billed, outcome):
    member = case.member()
    member.visit(DAY, "Z13.31", "G8431")
    member.visit(DAY + 5, "F33.2", "90834", by=rendered, billing_npi=npi(billed))
    child = case.member(born=Day(2013, 2, 2), enrolled=[(DAY, None)], aid_code="10")
    child.visit(DAY + 5, "F33.2", "90791", by=rendered, billing_npi=npi(billed))
    yield
    assert member.outcomes("depression_follow_up") == child.outcomes("foster_care_screening") == [outcome]


@pytest.mark.parametrize(("billed", "outcome"), [(CLINIC, "met"), (HOSPITAL, "missed")])
@colorado
def test_visit_billed_by_a_mental_health_clinic_is_with_a_mental_health_provider(case, billed, outcome):
    member = case.member()
    member.stay(DAY - 4, DAY, "F33.2")
    member.visit(DAY + 2, "F33.2", billing_npi=billed)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("rendered", "billed", "outcome"),
    [("primary_care", "psychiatrist", "met"), ("psychiatrist", "primary_care", "missed")],
)
@scenario("ma_bh_incentives", "cy2017")
def test_primary_care_follow_up_is_barred_by_who_rendered_it(case, rendered, billed, outcome):
    member, day = case.member(), Day(2017, 8, 1)
    member.stay(day - 4, day, "F33.2")
    member.visit(day + 2, "F33.2", by=rendered, billing_npi=npi(billed))
    yield
    assert member.outcomes("fuh_primary_care_7") == [outcome]


def facility(npi, **columns):
    return lambda member, day: member.facility(day, "F10.20", "0510", "G0463", facility_npi=npi, **columns)


def clinician(npi, place, **columns):
    return lambda member, day: member.visit(day, "F10.20", place=place, rendering_npi=npi, **columns)


DAYS = {
    "hospital and its clinician": ([facility(HOSPITAL), clinician(DOCTOR, "22")], 1),
    "two hospitals": ([facility(HOSPITAL), facility(OTHER_HOSPITAL)], 2),
    "two hospitals and a clinician": ([facility(HOSPITAL), facility(OTHER_HOSPITAL), clinician(DOCTOR, "22")], 2),
    "hospital and two clinicians": ([facility(HOSPITAL), clinician(DOCTOR, "22"), clinician(OTHER_DOCTOR, "22")], 2),
    "hospital and an office": ([facility(HOSPITAL), clinician(DOCTOR, "11")], 2),
    "clinic on both forms": ([facility(CLINIC), clinician(DOCTOR, "11", billing_npi=CLINIC)], 1),
    "clinic with and without its clinician": (
        [clinician(None, "11", billing_npi=CLINIC), clinician(DOCTOR, "11", billing_npi=CLINIC)],
        1,
    ),
    "two clinicians of a clinic": (
        [clinician(OTHER_DOCTOR, "11", billing_npi=CLINIC), clinician(DOCTOR, "11", billing_npi=CLINIC)],
        2,
    ),
    "one attending at two hospitals": (
        [facility(HOSPITAL, rendering_npi=DOCTOR), facility(OTHER_HOSPITAL, rendering_npi=DOCTOR)],
        2,
    ),
    "clinic at a hospital with and without its clinician": (
        [clinician(None, "22", billing_npi=CLINIC), clinician(DOCTOR, "11", billing_npi=CLINIC)],
        1,
    ),
    "only the facility's form names the clinician": (
        [facility(CLINIC, rendering_npi=DOCTOR), clinician(None, "11", billing_npi=CLINIC)],
        1,
    ),
    "a second facility names a clinic's clinician": (
        [clinician(DOCTOR, "11", billing_npi=CLINIC), facility(CLINIC), facility(HOSPITAL, rendering_npi=DOCTOR)],
        2,
    ),
    "a filler is no second provider": ([clinician("0000000000", "11", billing_npi=DOCTOR), clinician(DOCTOR, "11")], 1),
}


@pytest.mark.parametrize("name", DAYS)
@colorado
def test_only_two_providers_on_one_day_initiate_or_engage(case, name):
    bills, providers = DAYS[name]
    initiating, engaging = case.member(), case.member()
    engaging.visit(DAY, "F10.20")
    engaging.visit(DAY + 3, "F10.20")
    for bill in bills:
        bill(initiating, DAY)
        bill(engaging, DAY + 10)
    yield
    outcome = ["met" if providers == 2 else "missed"]
    assert (initiating.outcomes("iet_initiation"), engaging.outcomes("iet_engagement")[:1]) == (outcome, outcome)


@pytest.mark.parametrize(("seen_by", "outcome"), [(DOCTOR, "missed"), (OTHER_DOCTOR, "met")])
@colorado
def test_ed_visit_on_two_forms_is_not_initiated_by_its_own_physician(case, seen_by, outcome):
    member = case.member()
    member.ed(DAY, "F10.20")
    member.visit(DAY, "F10.20", "99284", place="23")
    member.visit(DAY, "F10.20", rendering_npi=seen_by)
    yield
    assert member.outcomes("iet_initiation") == [outcome]
