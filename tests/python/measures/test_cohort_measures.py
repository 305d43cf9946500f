"""Overdue screenings, monthly asthma controllers and physician follow-up."""

import pytest
from harness import Day, scenario
from harness.puerto_rico import BASE, QUARTERS, counts

q2 = scenario("pr_qip", "fy2018q2")
DAY = Day(2017, 11, 6)
BREAST = "overdue_breast_screening"
ASTHMA = "monthly_asthma_controller"
FOLLOW_UP = "physician_follow_up_30"


def woman(case, **columns):
    return case.member(born=Day(1960, 1, 1), **columns)


@pytest.mark.parametrize(
    ("measure_id", "youngest", "oldest"),
    [
        (BREAST, 50, 74),
        ("overdue_cervical_screening", 21, 64),
        ("overdue_ldl_diabetes", 18, 75),
        ("overdue_a1c_test", 18, 75),
    ],
)
@q2
def test_age_is_taken_on_the_last_day_of_the_baseline(case, measure_id, youngest, oldest):
    first, last = Day(2016 - oldest, 1, 1), Day(2016 - youngest, 12, 31)
    members = [case.member(born=born) for born in (first - 1, first, last, last + 1)]
    for member in members:
        member.visit(BASE, "E11.9")
    yield
    assert [member.outcomes(measure_id) for member in members] == [[], ["missed"], ["missed"], []]


@q2
def test_cohort_is_women_enrolled_in_the_baseline(case):
    members = [woman(case, gender="M"), *(woman(case, enrolled=[(Day(2016, 12, 31) + n, None)]) for n in (0, 1))]
    yield
    assert [member.outcomes(BREAST) for member in members] == [[], ["missed"], []]


@pytest.mark.parametrize(("left", "outcomes"), [(Day(2015, 12, 31), []), (Day(2016, 1, 1), ["missed"])])
@q2
def test_baselines_first_day_is_enough_enrollment_for_the_cohort(case, left, outcomes):
    member = woman(case, enrolled=[(Day(2015, 1, 1), left), (Day(2017, 1, 1), None)])
    yield
    assert member.outcomes(BREAST) == outcomes


@pytest.mark.parametrize(
    ("day", "outcome"),
    [
        (Day(2015, 12, 31), "missed"),
        (Day(2016, 1, 1), "screened_in_baseline"),
        (Day(2016, 12, 31), "screened_in_baseline"),
        (Day(2017, 1, 1), "screened_before_year"),
        (Day(2017, 6, 30), "screened_before_year"),
        (Day(2017, 7, 1), "met"),
        (Day(2017, 12, 31), "met"),
        (Day(2018, 1, 1), "missed"),
    ],
)
@q2
def test_when_a_screening_counts(case, day, outcome):
    member = woman(case)
    member.visit(day, "N64.4", "77057")
    yield
    assert member.outcomes(BREAST) == [outcome]


@q2
def test_row_names_the_first_diagnosis_and_the_first_screening(case):
    member = case.member()
    diagnoses = [member.visit(BASE + days, "E11.9") for days in (0, 9)]
    screens = [member.visit(DAY + days, "E11.9", "83036") for days in (0, 9)]
    yield
    (row,) = member.rows("overdue_a1c_test")
    assert (row.index_claim_id, row.evidence_claim_id, row.evidence_date) == (diagnoses[0], screens[0], DAY)


@q2
def test_early_screens_can_stay_in_the_cohort(case):
    case.own_contract(all_periods=True)
    case.use_edition(BREAST, "2018", removes_early_screens=False)
    member = woman(case)
    member.visit(Day(2017, 3, 1), "N64.4", "77057")
    yield
    assert member.outcomes(BREAST) == ["missed"]


@q2
def test_quarterly_denominator_shrinks_while_the_share_accumulates(case):
    members = [woman(case) for _ in range(5)]
    for member, day in zip(members, [Day(2017, 9, 30), Day(2017, 10, 1), Day(2018, 3, 31), DAY], strict=False):
        member.visit(day, "N64.4", "G0202")
    members[0].visit(DAY, "N64.4", "G0202")
    yield
    assert [counts(case, BREAST, quarter) for quarter in QUARTERS] == [(1, 5), (3, 5), (4, 5), (4, 5)]
    assert [counts(case, f"{BREAST}_quarter", quarter) for quarter in QUARTERS] == [(1, 5), (2, 4), (1, 2), (0, 1)]


@pytest.mark.parametrize(
    ("enrolled", "outcome"),
    [
        ([(BASE, BASE + 9), (Day(2017, 10, 1), Day(2017, 12, 31))], "missed"),
        ([(BASE, BASE + 9), (Day(2017, 10, 2), None)], "not_active"),
        ([(BASE, Day(2017, 12, 30))], "not_active"),
        ([(BASE, DAY), (DAY + 1, None)], "missed"),
        ([(BASE, DAY), (DAY + 2, None)], "not_active"),
    ],
)
@q2
def test_active_means_every_day_of_the_quarter(case, enrolled, outcome):
    member = woman(case, enrolled=enrolled)
    yield
    assert member.outcomes(BREAST) == [outcome]


@pytest.mark.parametrize(("paid", "outcome"), [(Day(2018, 3, 31), "met"), (Day(2018, 4, 1), "missed")])
@q2
def test_claims_count_through_three_months_of_run_out(case, paid, outcome):
    member = woman(case)
    member.visit(DAY, "N64.4", "77067", paid_date=paid)
    yield
    assert (member.outcomes(BREAST), member.outcomes(BREAST, "fy2018q3")) == ([outcome], ["met"])


@pytest.mark.parametrize(
    ("diagnoses", "parts"),
    [
        ("E10.9", "diabetes"),
        ("E13.9", ""),
        ("I75.89", "cardiovascular"),
        ("I25.10", ""),
        ("I15.0 I70.0", "cardiovascular hypertension"),
    ],
)
@q2
def test_cholesterol_has_a_part_for_each_diagnosis(case, diagnoses, parts):
    member = case.member()
    member.visit(BASE, diagnoses)
    member.visit(DAY, "E11.9 I10", "80061")
    yield
    for part in ("diabetes", "cardiovascular", "hypertension"):
        assert member.outcomes(f"overdue_ldl_{part}") == (["met"] if part in parts else [])


@pytest.mark.parametrize(
    ("measure", "diagnosis", "code", "by", "outcome"),
    [
        ("breast_screening", "Z12.31", "99213", "surgeon", "met"),
        ("cervical_screening", "N76.0", "88175", None, "met"),
        ("cervical_screening", "N76.0", "87624", None, "missed"),
        ("a1c_test", "E11.9", "3045F", "primary_care", "met"),
        ("eye_exam", "E11.9", "92250", "primary_care", "met"),
        ("eye_exam", "E11.9", "99213", "optometrist", "met"),
        ("eye_exam", "E11.9", "99213", "primary_care", "missed"),
        ("eye_exam", "Z01.01", "92015", "optometrist", "met"),
        ("eye_exam", "Z01.01", "92015", "primary_care", "missed"),
        ("nephropathy_screening", "E11.9", "82043", None, "met"),
        ("nephropathy_screening", "E11.9", "99213", "nephrologist", "met"),
        ("nephropathy_screening", "N18.3", "99213", "primary_care", "missed"),
        ("nephropathy_screening", "N18.4", "82043", None, "excluded_diagnosis"),
        ("preventive_visit", "J06.9", "99213", "primary_care", "met"),
        ("preventive_visit", "Z00.00", "36415", "gynecologist", "met"),
        ("preventive_visit", "Z00.00", "99396", "surgeon", "missed"),
    ],
)
@q2
def test_what_counts_as_screening(case, measure, diagnosis, code, by, outcome):
    member = woman(case)
    member.visit(BASE, "E11.9", by="surgeon")
    member.visit(DAY, diagnosis, code, by=by)
    yield
    assert member.outcomes(f"overdue_{measure}") == [outcome]


@q2
def test_each_diabetes_part_has_its_own_cohort(case):
    member = case.member()
    member.visit(BASE, "E11.9", "83036")
    yield
    assert (member.outcomes("overdue_a1c_test"), member.outcomes("overdue_eye_exam")) == (
        ["screened_in_baseline"],
        ["missed"],
    )


@q2
def test_no_baseline_period_is_missing_input(case):
    case.own_contract(all_periods=True)
    case.change("periods", baseline_period_id="")
    case.change("program_measures", component_id="", scoring_method="")
    woman(case).visit(DAY, "N64.4", "77057")
    yield
    assert case.row("marts.measure_rates", measure_id=BREAST).missing_input == "no medical claims in a baseline period"


def asthmatic(case, diagnosis="J45.40", seen=DAY, **columns):
    member = case.member(**columns)
    member.visit(BASE, diagnosis)
    member.visit(seen, "J45.50")
    return member


@pytest.mark.parametrize(
    ("days", "drug", "outcome"),
    [
        ([(10, 1), (11, 30), (12, 31)], "fluticasone and salmeterol inhalation powder", "met"),
        ([(9, 30), (11, 30), (12, 31)], "montelukast", "missed"),
        ([(10, 1), (10, 31), (12, 1)], "montelukast", "missed"),
        ([(10, 1), (11, 1), (12, 1)], "albuterol", "missed"),
        ([(10, 1), (11, 1), (12, 1)], "fluticasone nasal spray", "missed"),
    ],
)
@q2
def test_controller_is_filled_in_every_calendar_month(case, days, drug, outcome):
    member = asthmatic(case)
    for month, day in days:
        member.fill(Day(2017, month, day), drug)
    yield
    assert member.outcomes(ASTHMA) == [outcome]


@q2
def test_asthma_is_moderate_or_severe_in_the_baseline_and_the_quarter(case):
    members = [asthmatic(case, "J45.30"), asthmatic(case, seen=case.start - 1), asthmatic(case, seen=case.start)]
    yield
    assert [member.outcomes(ASTHMA) for member in members] == [[], ["no_diagnosis_in_period"], ["missed"]]


@q2
def test_asthma_diagnosis_counts_through_the_quarters_last_day(case):
    members = [asthmatic(case, seen=case.end), asthmatic(case, seen=case.end + 1)]
    yield
    assert [member.outcomes(ASTHMA) for member in members] == [["missed"], ["no_diagnosis_in_period"]]


@pytest.mark.parametrize(
    ("day", "outcomes"),
    [(Day(2015, 12, 31), []), (Day(2016, 1, 1), ["missed"]), (Day(2016, 12, 31), ["missed"]), (Day(2017, 1, 1), [])],
)
@q2
def test_asthma_cohort_is_diagnosed_in_the_baseline_year(case, day, outcomes):
    member = case.member()
    member.visit(day, "J45.40")
    member.visit(DAY, "J45.40")
    yield
    assert member.outcomes(ASTHMA) == outcomes


@pytest.mark.parametrize(
    ("first", "last", "outcome"),
    [
        (Day(2017, 11, 1), Day(2017, 11, 30), "met"),
        (Day(2017, 10, 31), Day(2017, 11, 30), "missed"),
        (Day(2017, 11, 1), Day(2017, 12, 1), "missed"),
    ],
)
@q2
def test_every_month_that_the_window_touches_needs_a_controller(case, first, last, outcome):
    case.own_contract(all_periods=True)
    window = {"family_id": "asthma_controller", "period_id": case.period_id}
    case.change("measure_windows", window, event_start=first, event_end=last)
    member = asthmatic(case)
    member.fill(DAY, "montelukast")
    yield
    assert member.outcomes(ASTHMA) == [outcome]


@q2
def test_baseline_asks_for_a_controller_in_each_enrolled_month(case):
    spans = [(BASE, Day(2016, 11, 30)), (BASE - 1, Day(2016, 11, 30)), (BASE, Day(2016, 12, 1))]
    members = [asthmatic(case, enrolled=[span]) for span in spans]
    for member in members:
        for month in range(3, 12):
            member.fill(Day(2016, month, 9), "montelukast")
    yield
    assert [member.outcomes(ASTHMA, "baseline") for member in members] == [["met"], ["missed"], ["missed"]]


@pytest.mark.parametrize(
    ("counts_supply", "supply", "outcome"), [(False, 90, "missed"), (True, 90, "met"), (True, 89, "missed")]
)
@q2
def test_long_supply_covers_later_months_only_by_option(case, counts_supply, supply, outcome):
    case.own_contract(all_periods=True)
    case.use_edition("asthma_controller", "2018", counts_days_supply=counts_supply, needs_diagnosis_in_period=False)
    member = asthmatic(case, seen=BASE)
    member.fill(case.start, "montelukast", supply)
    yield
    assert member.outcomes(ASTHMA) == [outcome]


@pytest.mark.parametrize(
    ("days", "visit", "outcome"),
    [
        (0, {}, "missed"),
        (1, {}, "met"),
        (30, {"by": "psychiatrist", "code": "90792"}, "met"),
        (31, {}, "missed"),
        (5, {"by": "therapist", "code": "90834"}, "missed"),
        (5, {"code": "99232", "place": "21"}, "missed"),
        (5, {"code": "36415"}, "missed"),
    ],
)
@scenario("pr_qip", "fy2018q4")
def test_physician_follow_up_runs_30_days_past_the_quarter(case, days, visit, outcome):
    member = case.member()
    member.stay(case.end - 4, case.end, "F33.2")
    member.visit(case.end + days, "F33.2", **visit)
    yield
    assert member.outcomes(FOLLOW_UP) == [outcome]


@q2
def test_which_discharges_need_follow_up(case):
    stays = [
        (case.start, "F32.4", "0124", ["missed"]),
        (case.start - 1, "F32.4", "0124", []),
        (case.end + 1, "F32.4", "0124", []),
        (DAY, "F32.5", "0124", []),
        (DAY, "I50.9 F32.9", "0120", []),
        (DAY, "F32.9", "1001", []),
        (DAY, "F32.9", "0120", ["missed"]),
        (DAY, "F32.9", "0200", []),
    ]
    members = [case.member() for _ in stays]
    for member, (day, diagnoses, revenue, _) in zip(members, stays, strict=True):
        member.stay(day - 3, day, diagnoses, revenue)
    left = case.member(enrolled=[(BASE, case.end - 1)])
    left.stay(DAY - 3, DAY, "F32.9")
    yield
    assert [member.outcomes(FOLLOW_UP) for member in members] == [stay[3] for stay in stays]
    assert left.outcomes(FOLLOW_UP) == ["missed"]


@pytest.mark.parametrize(("excludes", "first"), [(False, "met"), (True, "transferred")])
@q2
def test_transfer_is_a_discharge_unless_the_option_says_not(case, excludes, first):
    case.own_contract(all_periods=True)
    case.use_edition("physician_follow_up", "2018", excludes_transfers=excludes)
    member = case.member()
    member.stay(DAY - 3, DAY, "F32.9")
    member.stay(DAY + 1, DAY + 5, "F32.9")
    member.visit(DAY + 9)
    yield
    assert member.outcomes(FOLLOW_UP) == [first, "met"]
