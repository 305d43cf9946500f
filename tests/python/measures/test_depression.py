import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
EXEMPTIONS = [("G9717", "known_depression_or_bipolar"), ("G8433", "screen_not_done_for_documented_reason")]


def positive(case, day=DAY, **member):
    member = case.member(**member)
    member.visit(day, code="G8431")
    return member


def assess(member, day):
    return member.visit(day, code="H0031", claim_source="bh_encounter")


@pytest.mark.parametrize(
    ("code", "screened", "is_positive"),
    [
        ("G8431", "met", True),
        ("G8511", "met", True),
        ("G8510", "met", False),
        ("G8432", "met", False),
        ("G0444", "missed", False),
    ],
)
@colorado
def test_four_codes_screen_and_two_are_positive(case, code, screened, is_positive):
    member = case.member()
    member.visit(DAY, code=f"99213 {code}")
    yield
    assert member.outcomes("depression_screening") == [screened]
    assert bool(member.outcomes("depression_follow_up")) == is_positive


@colorado
def test_screening_denominator_needs_an_outpatient_visit_and_counts_a_member_once(case):
    visitor, other = case.member(), case.member()
    for days in (0, 40, 80):
        visitor.visit(DAY + days, code="99213 G8510")
    other.facility(DAY, "R51", "0450 0510", "G8510")
    other.visit(DAY + 1, code="G8510")
    yield
    assert (visitor.outcomes("depression_screening"), other.outcomes("depression_screening")) == (["met"], [])


@pytest.mark.parametrize(
    ("day", "counts"),
    [(Day(2023, 6, 30), False), (Day(2023, 7, 1), True), (Day(2024, 6, 30), True), (Day(2024, 7, 1), False)],
)
@colorado
def test_screening_takes_visits_screens_and_exemptions_of_the_whole_period(case, day, counts):
    visitor, screened, exempt = case.member(), case.member(), case.member()
    visitor.visit(day)
    for member, code in [(screened, "G8510"), (exempt, "G9717")]:
        member.visit(DAY)
        member.visit(day, code=code)
    yield
    assert bool(visitor.outcomes("depression_screening")) == counts
    assert screened.outcomes("depression_screening") == ["met" if counts else "missed"]
    assert exempt.outcomes("depression_screening") == ["known_depression_or_bipolar" if counts else "missed"]


@pytest.mark.parametrize(
    ("born", "outcomes"), [(DAY.years_ago(11), ["met", "missed"]), (DAY.years_ago(11) + 1, ["age", "age"])]
)
@colorado
def test_both_parts_start_on_the_eleventh_birthday(case, born, outcomes):
    member = case.member(born=born)
    member.visit(DAY, code="99213 G8431")
    yield
    assert member.outcomes("depression_screening") + member.outcomes("depression_follow_up") == outcomes


@colorado
def test_screen_at_ten_is_passed_over_for_one_at_eleven(case):
    unscreened, rescreened = (positive(case, DAY - 1, born=DAY.years_ago(11)) for _ in range(2))
    unscreened.visit(DAY)
    rescreened.visit(DAY + 60, code="G8511")
    yield
    assert unscreened.outcomes("depression_screening") == ["missed"]
    assert [(row.index_date, row.in_denominator) for row in rescreened.rows("depression_follow_up")] == [
        (DAY + 60, True)
    ]


@colorado
def test_visit_while_not_enrolled_is_outside_the_screening_denominator(case):
    member = case.member(enrolled=[(DAY + 1, None)])
    member.visit(DAY)
    yield
    assert member.outcomes("depression_screening") == ["enrollment_gap"]


@pytest.mark.parametrize(("code", "reason"), EXEMPTIONS)
@colorado
def test_exemption_removes_the_member_from_both_parts(case, code, reason):
    member = positive(case)
    member.visit(DAY + 100, code=f"99213 {code}")
    yield
    assert member.outcomes("depression_screening") + member.outcomes("depression_follow_up") == [reason, reason]


@colorado
def test_contract_can_keep_exempt_members_in_the_screening_rate(case):
    case.own_contract()
    case.use_edition("depression_screening", "2024", applies_exclusions=False)
    member = case.member()
    member.visit(DAY, code="99213 G9717")
    yield
    assert member.outcomes("depression_screening") == ["missed"]


@pytest.mark.parametrize(("days", "outcome"), [(-1, "missed"), (0, "met"), (30, "met"), (31, "missed")])
@pytest.mark.parametrize("day", [DAY, Day(2024, 6, 1)])
@colorado
def test_follow_up_runs_from_the_screen_through_day_30(case, day, days, outcome):
    member = positive(case, day)
    claim = assess(member, day + days)
    yield
    assert member.outcomes("depression_follow_up") == [outcome]
    assert member.rows("depression_follow_up")[0].evidence_claim_id == (claim if outcome == "met" else None)
    assert member.rows("depression_follow_up")[0].due_date == day + 30


@pytest.mark.parametrize(
    ("day", "outcomes"), [(Day(2023, 6, 30), []), (Day(2023, 7, 1), ["missed"]), (Day(2024, 6, 2), [])]
)
@colorado
def test_positive_screens_count_from_july_1_through_june_1(case, day, outcomes):
    member = positive(case, day)
    yield
    assert member.outcomes("depression_follow_up") == outcomes


@colorado
def test_only_the_first_positive_screen_counts(case):
    member = positive(case)
    member.visit(DAY + 60, code="G8511")
    assess(member, DAY + 61)
    yield
    assert member.outcomes("depression_follow_up") == ["missed"]


@pytest.mark.parametrize(
    ("first", "last", "outcome"), [(0, 30, "missed"), (1, 30, "enrollment_gap"), (0, 29, "enrollment_gap")]
)
@colorado
def test_follow_up_needs_enrollment_through_day_30(case, first, last, outcome):
    member = positive(case, enrolled=[(DAY + first, DAY + last)])
    yield
    assert member.outcomes("depression_follow_up") == [outcome]
