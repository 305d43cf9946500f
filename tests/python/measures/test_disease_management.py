"""Severity, enrollment, utilization and physician review."""

import pytest
from harness import Day, scenario
from harness.puerto_rico import BASE, CONDITIONS, counts, enroll, severe, treat

q2 = scenario("pr_qip", "fy2018q2")
DAY = Day(2017, 11, 6)
CARE = {"a": "admissions", "e": "ed", "o": "visits", "d": "drugs", "c": "complications", "m": "months"}
# Care is written as a letter of CARE and a count. Unless it says otherwise, there is one visit and one drug.
TABLES = {
    "asthma": {
        "not_identified": ["o3 m3", "o0 d0"],
        "mild": ["e1 o3", "o4 d0", "o0 m4", "a1", "e2", "o5", "e1 d2", "e1 d3 m2", "e2 o3", "e1 d2 m3"],
        "moderate": ["a1 e2", "o4 d2", "e2 o5"],
        "severe": ["a2", "e3", "o6", "d3 m3"],
    },
    "diabetes": {
        "not_identified": ["o1 d0"],
        "mild": ["o0", "o2 d0", "a1 d0", "e3", "d3", "c3", "a1 e2"],
        "moderate": ["e1 d0", "e2", "d2", "c1", "c2", "a1 e2 d2 c2"],
        "severe": ["a1 e3", "d3 c3", "a1 c3"],
    },
    "heart_failure": {
        "not_identified": ["d0 a2 e3", "o0"],
        "mild": ["o1", "o0 e1", "o0 a1", "a2", "e3", "d3", "c3", "a1 e1", "a1 e3"],
        "moderate": ["a1 e2", "d2 c1", "a2 e2 c2"],
        "severe": ["a2 e3", "d3 c3"],
    },
    "hypertension": {
        "not_identified": ["d0 e5", "o0"],
        "mild": ["o1", "e1 d2", "o0 e4", "o0 a1", "d3", "c3"],
        "moderate": ["a1 e1", "e4 d3", "d3 c1", "a1 c3"],
        "severe": ["a2", "e5", "d4", "c4"],
    },
    "depression": {
        "not_identified": ["d0 a2", "o0"],
        "mild": ["o1", "o0 e1", "o0 a1", "e2", "d2", "c2", "a1 e1"],
        "moderate": ["a1 e2", "d2 c1", "e2 c2"],
        "severe": ["a2", "e3", "d3", "c3"],
    },
}


def grade(member, condition):
    """The severity, or else the reason for having none."""
    return [row.stratum or row.exclusion_reason for row in member.rows(f"{condition}_dm_enrollment")]


@pytest.mark.parametrize(("condition", "level"), [(name, level) for name, rows in TABLES.items() for level in rows])
@q2
def test_each_row_of_each_severity_table(case, condition, level):
    members = {
        care: treat(case.member(), condition, **{CARE[cell[0]]: int(cell[1]) for cell in care.split()})
        for care in TABLES[condition][level]
    }
    yield
    assert {care: grade(member, condition) for care, member in members.items()} == {care: [level] for care in members}


@pytest.mark.parametrize(
    ("condition", "age", "beyond", "reason"),
    [
        ("asthma", 5, 1, "too_young"),
        ("asthma", 56, -1, "too_old"),
        ("diabetes", 75, -1, "too_old"),
        ("heart_failure", 18, 1, "too_young"),
        ("hypertension", 18, 1, "too_young"),
        ("depression", 12, 1, "too_young"),
    ],
)
@q2
def test_ages(case, condition, age, beyond, reason):
    born = Day(2016 - age, 12, 31) if beyond > 0 else Day(2016 - age, 1, 1)
    members = [severe(case, condition, born=day) for day in (born, born + beyond)]
    yield
    assert [grade(member, condition) for member in members] == [["severe"], [reason]]


@pytest.mark.parametrize(
    ("condition", "diagnosis"),
    [*(("asthma", code) for code in ("J43.9", "J44.9", "J42", "E84.0", "J96.01")), ("hypertension", "I11.0")],
)
@q2
def test_exclusions_in_the_baseline(case, condition, diagnosis):
    days = [Day(2015, 12, 31), Day(2016, 1, 1), Day(2016, 12, 31), Day(2017, 1, 1)]
    members = [severe(case, condition) for _ in days]
    for member, day in zip(members, days, strict=True):
        member.visit(day, diagnosis)
    yield
    excluded = ["excluded_diagnosis"]
    assert [grade(member, condition) for member in members] == [["severe"], excluded, excluded, ["severe"]]


@pytest.mark.parametrize(
    ("day", "level"),
    [
        (Day(2015, 12, 31), "mild"),
        (Day(2016, 1, 1), "severe"),
        (Day(2016, 12, 31), "severe"),
        (Day(2017, 1, 1), "mild"),
    ],
)
@q2
def test_only_the_baseline_year_grades_a_member(case, day, level):
    member = treat(case.member(), "asthma", ed=2)
    member.ed(day, "J45.901")
    medicated = treat(case.member(), "depression", drugs=2)
    medicated.fill(day, "trazodone")
    yield
    assert grade(member, "asthma") == grade(medicated, "depression") == [level]


@q2
def test_care_must_be_for_the_condition_and_counts_once(case):
    member = treat(case.member(), "asthma", admissions=1, ed=2, visits=5)
    member.ed(BASE + 100, "S93.401A")
    member.stay(BASE + 110, BASE + 112, "K35.80")
    member.visit(BASE + 120, "J06.9")
    member.visit(BASE + 1, "J45.20", "99284", place="23")
    member.visit(BASE + 10, "J45.20", by="surgeon")
    member.stay(BASE + 23, BASE + 25, "J45.20")
    member.stay(BASE + 130, BASE + 140, "J45.20", "0191")
    yield
    assert grade(member, "asthma") == ["moderate"]


@q2
def test_asthmas_printed_professional_codes(case):
    directed, admitted, tested = treat(case.member(), "asthma", ed=2), case.member(), case.member()
    directed.visit(BASE + 100, "J45.20", "99288")
    admitted.visit(BASE, "J45.20", "99222", place="21")
    tested.visit(BASE, "J45.20", "85025", place="81")
    yield
    assert [grade(member, "asthma") for member in (directed, admitted, tested)] == [["severe"], ["mild"], []]


@pytest.mark.parametrize(("counts_admitted", "level"), [("true", "severe"), ("false", "mild")])
@q2
def test_physicians_ed_code_counts_beside_a_facility_bill_without_the_diagnosis(case, counts_admitted, level):
    case.own_contract(all_periods=True)
    case.change("conditions", counts_admitted_ed_visits=counts_admitted)
    sent_home, admitted = (treat(case.member(), "asthma", ed=2) for _ in range(2))
    for member in (sent_home, admitted):
        member.visit(BASE + 100, "J45.20", "99288", place="23")
        member.ed(BASE + 100, "R51")
    admitted.stay(BASE + 100, BASE + 102, "K35.80")
    yield
    assert (grade(sent_home, "asthma"), grade(admitted, "asthma")) == (["severe"], [level])


@q2
def test_row_names_the_first_claim_with_the_conditions_own_diagnosis(case):
    member = case.member()
    member.visit(BASE - 1, "N18.3")
    claims = [member.visit(BASE + days, "E11.9") for days in (0, 1)]
    yield
    assert [row.index_claim_id for row in member.rows("diabetes_dm_enrollment")] == claims[:1]


@q2
def test_categories_and_complications_count_by_kind(case):
    same, combined = (treat(case.member(), "diabetes", admissions=1, drugs=2, complications=2) for _ in range(2))
    same.fill(BASE, "glyburide")
    same.fill(BASE, "lisinopril")
    same.visit(BASE, "E11.359 N18.3")
    combined.fill(BASE, "sitagliptin and metformin")
    yield
    assert (grade(same, "diabetes"), grade(combined, "diabetes")) == (["moderate"], ["severe"])


@pytest.mark.parametrize(
    ("column", "value", "level"),
    [
        ("principal_only", "false", "severe"),
        ("principal_only", "true", "mild"),
        ("counts_admitted_ed_visits", "false", "moderate"),
    ],
)
@q2
def test_contract_says_which_care_is_related(case, column, value, level):
    case.own_contract(all_periods=True)
    case.change("conditions", **{column: value})
    member = treat(case.member(), "asthma", ed=2)
    member.stay(BASE + 100, BASE + 102, "J18.9 J45.20", "0450 0120")
    yield
    assert grade(member, "asthma") == [level]


@q2
def test_member_is_in_the_most_severe_condition_then_the_first(case):
    tied, unequal = severe(case, "heart_failure"), severe(case, "depression")
    treat(tied, "diabetes", admissions=1, ed=3)
    treat(unequal, "asthma", admissions=1, ed=2)
    yield
    outcomes = [[member.outcomes(f"{name}_dm_enrollment") for name in CONDITIONS] for member in (tied, unequal)]
    assert outcomes == [
        [[], ["missed"], ["in_other_condition"], [], []],
        [["in_other_condition"], [], [], [], ["missed"]],
    ]


@pytest.mark.parametrize(
    ("condition", "dates", "outcome"),
    [
        ("asthma", (DAY, Day(2017, 12, 31)), "met"),
        ("asthma", (DAY, Day(2018, 1, 1)), "missed"),
        ("asthma", (DAY, None), "missed"),
        ("asthma", (None, DAY), "missed"),
        ("diabetes", (DAY, DAY), "missed"),
        ("asthma", (Day(2017, 7, 1), Day(2017, 7, 1), Day(2017, 10, 1)), "met"),
        ("asthma", (Day(2017, 7, 1), Day(2017, 7, 1), Day(2017, 9, 30)), "missed"),
        ("asthma", (BASE, Day(2017, 1, 1)), "met"),
        ("asthma", (BASE, Day(2016, 12, 31)), "participant_in_baseline"),
        ("asthma", (BASE, BASE, Day(2016, 12, 30)), "missed"),
        ("asthma", (BASE, BASE, Day(2016, 12, 31)), "participant_in_baseline"),
        ("asthma", (DAY, DAY, DAY), "met"),
        ("asthma", (DAY, DAY + 1, DAY), "missed"),
    ],
)
@q2
def test_participant_is_contacted_with_a_care_plan(case, condition, dates, outcome):
    member = severe(case)
    enroll(member, condition, *dates)
    yield
    assert member.outcomes("asthma_dm_enrollment") == [outcome]


@q2
def test_enrollment_rate_has_its_own_option_to_keep_baseline_participants(case):
    case.own_contract(all_periods=True)
    case.use_edition("dm_enrollment", "2018", excludes_baseline_participants=False)
    member = severe(case)
    enroll(member, "asthma", BASE, BASE)
    yield
    assert member.outcomes("asthma_dm_enrollment") == ["met"]
    assert member.outcomes("asthma_dm_ed_visits") == ["participant_in_baseline"]


@q2
def test_utilization_is_related_events_per_active_severe_member(case):
    first, _, left = (
        severe(case, "diabetes"),
        severe(case, "diabetes"),
        severe(case, "diabetes", enrolled=[(BASE, DAY)]),
    )
    mild = treat(case.member(), "diabetes")
    for day in (case.start - 1, case.start, case.end, case.end + 1):
        for member in (first, left, mild):
            member.ed(day, "E11.65")
    first.ed(DAY, "N18.3")
    first.ed(DAY + 1, "S93.401A")
    claim_id = first.stay(DAY + 10, DAY + 12, "E11.10")
    first.stay(DAY + 13, DAY + 15, "E11.10")
    yield
    assert (counts(case, "diabetes_dm_ed_visits", "baseline"), counts(case, "diabetes_dm_ed_visits")) == (
        (9, 3),
        (3, 2),
    )
    assert [row.evidence_claim_id for row in first.rows("diabetes_dm_admissions") if row.in_numerator] == [claim_id]
    assert (left.outcomes("diabetes_dm_ed_visits"), mild.outcomes("diabetes_dm_ed_visits")) == (
        ["not_active"],
        ["not_severe"],
    )
    row = case.row("marts.point_attainment", measure_id="diabetes_dm_admissions")
    assert (row.annual_baseline_per_1000, row.annual_rate_per_1000, row.points) == (2000, 2000, 0)


@q2
def test_utilization_options(case):
    case.own_contract(all_periods=True)
    options = {"active_in_baseline": True, "counts_complications": False, "excludes_baseline_participants": False}
    case.use_edition("dm_utilization", "2018", **options)
    member, late = severe(case, "diabetes"), severe(case, "diabetes", enrolled=[(Day(2016, 1, 2), None)])
    enroll(member, "diabetes", BASE, BASE)
    member.ed(DAY, "N18.3")
    yield
    assert late.outcomes("diabetes_dm_ed_visits", "baseline") == ["not_active"]
    assert counts(case, "diabetes_dm_ed_visits") == (0, 2)


@q2
def test_no_cases_is_missing_input_and_no_count_of_cases(case):
    case.own_contract(all_periods=True)
    severe(case)
    yield
    rate = case.row("marts.measure_rates", measure_id="asthma_dm_enrollment")
    spot = case.row("marts.condition_hot_spots")
    assert rate.missing_input == "no rows in disease_management"
    assert (spot.members, spot.group_id, spot.active_cases, spot.interventions) == (1, None, None, None)


@q2
def test_physician_plan_counts_pcps_with_100_lives(case):
    reviews = [
        (99, DAY, "1"),
        (100, Day(2017, 7, 1), "0.80"),
        (100, case.end, "0.7999"),
        (100, case.end + 1, "1"),
        (100, Day(2017, 6, 30), "1"),
        (500, None, None),
    ]
    for number, (lives, day, score) in enumerate(reviews):
        case.add("pcp_review", npi=number, assigned_lives=lives, review_date=day, score=score)
    case.member(entity=f"{case.name}-unlisted")
    yield
    assert (counts(case, "pcp_reviewed"), counts(case, "pcp_compliant")) == ((2, 5), (1, 5))
    unlisted = case.row("marts.point_attainment", measure_id="pcp_reviewed", entity_id=f"{case.name}-unlisted")
    assert (unlisted.points, unlisted.points_possible, unlisted.missing_input) == (
        None,
        1,
        "no result for pcp_reviewed",
    )


@q2
def test_scorecards_list_each_physician_under_their_group(case):
    north, south = f"{case.name}-north", f"{case.name}-south"
    for start, name in [(Day(2016, 1, 1), "Old name"), (Day(2017, 1, 1), "North")]:
        case.member().add("medical_group", group_id=north, group_name=name, start_date=start)
    for number, (group_id, lives, day, score) in enumerate(
        [
            (north, 100, DAY, "0.80"),
            (north, 100, DAY, "0.79"),
            (south, 100, case.end + 1, "0.95"),
            (None, 99, DAY, "0.95"),
        ]
    ):
        case.add("pcp_review", npi=number, group_id=group_id, assigned_lives=lives, review_date=day, score=score)
    yield
    assert [
        (row.npi, row.group_id, row.group_name, row.is_eligible, row.score and str(row.score), row.is_compliant)
        for row in case.rows("marts.physician_scorecards")
    ] == [
        ("0", north, "North", True, "0.800000", True),
        ("1", north, "North", True, "0.790000", False),
        ("2", south, None, True, None, False),
        ("3", None, None, False, None, False),
    ]
