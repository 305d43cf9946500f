import pytest
from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
CUTOFF = Day(2024, 6, 1)


def discharged(case, day=DAY, diagnoses="F32.9", **member):
    member = case.member(**member)
    member.stay(day - 4, day, diagnoses)
    return member


def therapy(member, day):
    return member.visit(day, "F32.9", "90834", by="therapist")


def edition(case, edition_id):
    case.own_contract()
    case.use_edition("fuh", edition_id)


@pytest.mark.parametrize(
    ("days", "short", "long"),
    [
        (0, "missed", "missed"),
        (1, "met", "met"),
        (7, "met", "met"),
        (8, "missed", "met"),
        (30, "missed", "met"),
        (31, "missed", "missed"),
    ],
)
@colorado
def test_follow_up_runs_from_the_day_after_discharge(case, days, short, long):
    member = discharged(case)
    therapy(member, DAY + days)
    yield
    assert (member.outcomes("fuh_7"), member.outcomes("fuh_30")) == ([short], [long])


@colorado
def test_row_names_the_stay_and_the_first_visit(case):
    member = case.member()
    stay = member.stay(DAY - 4, DAY, "F32.9")
    therapy(member, DAY + 5)
    first = therapy(member, DAY + 2)
    yield
    (row,) = member.rows("fuh_7")
    assert (row.index_date, row.index_claim_id, row.evidence_date, row.evidence_claim_id) == (DAY, stay, DAY + 2, first)


@pytest.mark.parametrize(
    ("day", "outcomes"),
    [(Day(2023, 6, 30), []), (Day(2023, 7, 1), ["missed"]), (CUTOFF, ["missed"]), (CUTOFF + 1, [])],
)
@colorado
def test_discharges_count_from_july_1_through_june_1(case, day, outcomes):
    member = discharged(case, day)
    yield
    assert member.outcomes("fuh_7") == outcomes


@colorado
def test_follow_up_from_june_1_runs_into_july(case):
    member = discharged(case, CUTOFF)
    therapy(member, Day(2024, 7, 1))
    yield
    assert member.outcomes("fuh_30") == ["met"]


@pytest.mark.parametrize(("born", "outcome"), [(DAY.years_ago(6), "missed"), (DAY.years_ago(6) + 1, "age")])
@colorado
def test_age_is_six_on_the_day_of_discharge(case, born, outcome):
    member = discharged(case, born=born)
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("first", "last", "outcome"), [(0, 30, "missed"), (1, 30, "enrollment_gap"), (0, 29, "enrollment_gap")]
)
@colorado
def test_seven_day_rate_needs_enrollment_through_day_30(case, first, last, outcome):
    member = discharged(case, enrolled=[(DAY + first, DAY + last)])
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("diagnoses", "counts"),
    [
        ("F20.9", True),
        ("T39.1X2A", True),
        ("I10 F32.9", False),
        ("I10 T39.1X2A", False),
        ("F41.1", False),
        ("F10.20", False),
    ],
)
@colorado
def test_principal_diagnosis_is_mental_illness_or_self_harm(case, diagnoses, counts):
    member = discharged(case, diagnoses=diagnoses)
    yield
    assert bool(member.outcomes("fuh_7")) == counts


@colorado
def test_nonacute_stay_is_no_index(case):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9", "1001")
    yield
    assert member.outcomes("fuh_7") == []


@colorado
def test_interim_bill_is_no_discharge(case):
    member = case.member()
    member.stay(DAY - 4, DAY, "F32.9", status="30")
    yield
    assert member.outcomes("fuh_7") == ["still_inpatient"]


@colorado
def test_one_day_stay_does_not_readmit_itself(case):
    member = case.member()
    member.stay(DAY, DAY, "F32.9")
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@pytest.mark.parametrize(
    ("days", "diagnosis", "revenue", "outcomes"),
    [
        (0, "F31.9", "0124", ["replaced_by_readmission", "missed"]),
        (30, "F31.9", "0124", ["replaced_by_readmission", "missed"]),
        (31, "F31.9", "0124", ["missed", "missed"]),
        (30, "F41.1", "0124", ["replaced_by_readmission", "missed"]),
        (31, "F41.1", "0124", ["missed"]),
        (10, "T39.1X2A", "0120", ["replaced_by_readmission", "missed"]),
        (0, "I21.4 F32.9", "0120", ["readmitted_for_other_cause"]),
        (30, "I21.4", "0120", ["readmitted_for_other_cause"]),
        (31, "I21.4", "0120", ["missed"]),
        (30, "F31.9", "1001", ["nonacute_admission"]),
        (31, "F31.9", "1001", ["missed"]),
    ],
)
@colorado
def test_admission_through_day_30_replaces_or_removes_the_discharge(case, days, diagnosis, revenue, outcomes):
    member = discharged(case)
    member.stay(DAY + days, DAY + days + 3, diagnosis, revenue, facility_npi=npi("hospital", 2))
    yield
    assert member.outcomes("fuh_7") == outcomes


@pytest.mark.parametrize(("days", "outcome"), [(-1, "missed"), (0, "readmitted_for_other_cause")])
@colorado
def test_one_day_stay_elsewhere_is_a_readmission_from_the_day_of_discharge(case, days, outcome):
    member = discharged(case)
    member.stay(DAY + days, DAY + days, "I21.4", facility_npi=npi("hospital", 2))
    yield
    assert member.outcomes("fuh_7") == [outcome]


@colorado
def test_only_the_last_discharge_of_a_run_counts(case):
    member = discharged(case)
    member.stay(DAY + 25, DAY + 28, "F41.1")
    member.stay(DAY + 55, DAY + 60, "F41.1")
    therapy(member, DAY + 62)
    yield
    assert member.outcomes("fuh_7") == ["replaced_by_readmission", "replaced_by_readmission", "met"]


@colorado
def test_readmission_that_ends_after_the_cutoff_drops_both(case):
    member = discharged(case, CUTOFF - 5)
    member.stay(CUTOFF + 10, CUTOFF + 40, "F32.9")
    yield
    assert member.outcomes("fuh_7") == ["replaced_by_readmission", "discharged_after_cutoff"]


@pytest.mark.parametrize(
    ("day", "outcome"),
    [
        (Day(2023, 6, 30), "missed"),
        (Day(2023, 7, 1), "hospice"),
        (Day(2024, 6, 30), "hospice"),
        (Day(2024, 7, 1), "missed"),
    ],
)
@pytest.mark.parametrize("shown_by", ["claim", "flag"])
@colorado
def test_hospice_in_the_year_removes_the_member(case, shown_by, day, outcome):
    flagged = [(day, day, {"hospice_flag": 1})] if shown_by == "flag" else []
    member = discharged(case, enrolled=[(Day(2020, 1, 1), None), *flagged])
    if shown_by == "claim":
        member.facility(day, "C50.919", "0651", bill_type_code="811")
    yield
    assert member.outcomes("fuh_7") == [outcome]


@pytest.mark.parametrize(
    ("code", "by", "place", "editions"),
    [
        ("99213", "psychiatrist", "11", "2017 2019 2023"),
        ("99213", "primary_care", "11", ""),
        ("99213", "mental_health_clinic", "11", "2023"),
        ("90834", "therapist", "02", "2019 2023"),
        ("99442", "therapist", "11", "2023"),
        ("99442", "primary_care", "11", ""),
        ("99496", "psychiatrist", "11", "2019 2023"),
        ("99495", "primary_care", "11", ""),
        ("H0035", "primary_care", "11", "2023"),
        ("H0035", "therapist", "11", "2017 2019 2023"),
        ("90834", None, "52", "2023"),
        ("90834", None, "53", "2023"),
        ("90870", "surgeon", "24", "2023"),
        ("99492", "primary_care", "11", "2023"),
        ("99218", "psychiatrist", "22", "2019"),
        ("99232", "psychiatrist", "21", ""),
        ("99284", "psychiatrist", "23", ""),
        ("H0038", "therapist", "11", ""),
        ("H0019", "therapist", "56", ""),
    ],
)
@pytest.mark.parametrize("edition_id", ["2017", "2019", "2023"])
@colorado
def test_visits_that_each_edition_accepts(case, edition_id, code, by, place, editions):
    edition(case, edition_id)
    member = discharged(case)
    member.visit(DAY + 2, "F32.9", code, by, place)
    yield
    assert member.outcomes("fuh_7") == ["met" if edition_id in editions else "missed"]


@pytest.mark.parametrize(
    ("revenue", "diagnosis", "editions"),
    [("0914", "Z00.00", "2017 2023"), ("0510", "F32.9", "2017"), ("0510", "F41.1", "")],
)
@pytest.mark.parametrize("edition_id", ["2017", "2019", "2023"])
@colorado
def test_revenue_codes_that_each_edition_accepts(case, edition_id, revenue, diagnosis, editions):
    edition(case, edition_id)
    member = discharged(case)
    member.facility(DAY + 2, diagnosis, revenue)
    yield
    assert member.outcomes("fuh_7") == ["met" if edition_id in editions else "missed"]


@colorado
def test_visit_code_and_provider_must_share_a_claim(case):
    member = discharged(case)
    member.visit(DAY + 2, "F32.9", "99213")
    member.visit(DAY + 2, "F32.9", "36415", by="psychiatrist")
    yield
    assert member.outcomes("fuh_7") == ["missed"]


@colorado
def test_discharge_day_counts_in_2017_but_the_stays_own_lines_never(case):
    edition(case, "2017")
    seen, unseen = discharged(case), case.member()
    therapy(seen, DAY)
    unseen.stay(DAY - 4, DAY, "F32.9", "0124 0914", claim_line_start_date=DAY)
    unseen.visit(DAY, "F32.9", "99238", by="psychiatrist", place="21")
    yield
    assert (seen.outcomes("fuh_7"), unseen.outcomes("fuh_7")) == (["met"], ["missed"])


@pytest.mark.parametrize(
    ("code", "days", "short", "long"),
    [("99496", 29, "met", "met"), ("99495", 29, "missed", "met"), ("99496", 28, "missed", "missed")],
)
@colorado
def test_2017_transitional_care_is_billed_on_day_29(case, code, days, short, long):
    edition(case, "2017")
    member = discharged(case)
    member.visit(DAY + days, "I10", code)
    yield
    assert (member.outcomes("fuh_7"), member.outcomes("fuh_30")) == ([short], [long])


@colorado
def test_self_harm_is_no_index_in_2017(case):
    edition(case, "2017")
    member = discharged(case, diagnoses="T39.1X2A")
    yield
    assert member.outcomes("fuh_7") == []


@pytest.mark.parametrize(
    ("period_id", "first", "last", "runout"),
    [
        ("sfy2024q1", Day(2022, 10, 1), Day(2023, 9, 1), Day(2023, 12, 31)),
        ("sfy2024q2", Day(2023, 1, 1), Day(2023, 12, 1), Day(2024, 3, 30)),
        ("sfy2024q3", Day(2023, 4, 1), Day(2024, 3, 1), Day(2024, 6, 30)),
    ],
)
@colorado
def test_rolling_quarters_have_their_own_dates_and_no_payment(case, period_id, first, last, runout):
    members = [discharged(case, day) for day in (first - 1, first, last, last + 1)]
    for paid in (runout, runout + 1):
        members.append(case.member())
        members[-1].stay(first, first + 3, "F32.9", paid_date=paid)
    yield
    assert [len(member.rows("fuh_7", period_id)) for member in members] == [0, 1, 1, 0, 1, 0]
    assert case.rows("marts.payments", period_id=period_id) == []
