"""Engagement, in the 2023 edition."""

import pytest
from harness.iet import ALCOHOL, DAY, OPIOID, OTHER_PROVIDER, colorado, diagnosed, outcome


@pytest.mark.parametrize(
    ("days", "expected"),
    [((1, 34), "met"), ((1, 35), "missed"), ((0, 34), "missed"), ((5,), "missed"), ((5, 5), "missed")],
)
@colorado
def test_engagement_is_two_events_in_the_34_days_after_initiation(case, days, expected):
    member = diagnosed(case)
    member.visit(DAY + 13, ALCOHOL)
    for offset in days:
        member.visit(DAY + 13 + offset, ALCOHOL)
    yield
    assert outcome(member, "engagement") == expected


@pytest.mark.parametrize("second", ["provider", "fill"])
@colorado
def test_one_day_can_hold_both_engagement_events(case, second):
    member = diagnosed(case)
    member.visit(DAY + 1, ALCOHOL)
    member.visit(DAY + 9, ALCOHOL)
    if second == "fill":
        member.fill(DAY + 9, "naltrexone")
    else:
        member.visit(DAY + 9, ALCOHOL, **OTHER_PROVIDER)
    yield
    assert outcome(member, "engagement") == "met"


@colorado
def test_engagement_evidence_is_the_event_that_completed_it(case):
    member = diagnosed(case)
    claims = [member.fill(DAY + days, "naltrexone") for days in (1, 5, 9, 12)]
    yield
    row = member.rows("iet_engagement")[0]
    assert (row.evidence_claim_id, row.evidence_date) == (claims[2], DAY + 9)


@colorado
def test_no_engagement_without_initiation(case):
    member = diagnosed(case)
    for days in (14, 15, 16):
        member.visit(DAY + days, ALCOHOL)
    yield
    assert outcome(member, "engagement") == "missed"


@pytest.mark.parametrize(
    ("code", "drug", "expected"),
    [
        ("J2315", None, "met"),
        ("G2087", None, "met"),
        ("G2067", None, "met"),
        ("G2074", None, "missed"),
        (None, "Sublocade", "met"),
        (None, "naltrexone extended-release injection", "met"),
        (None, "naltrexone tablet", "missed"),
    ],
)
@colorado
def test_one_long_acting_treatment_engages(case, code, drug, expected):
    member = diagnosed(case, diagnoses=OPIOID)
    member.visit(DAY + 1, OPIOID)
    if code:
        member.visit(DAY + 9, OPIOID, code)
    else:
        member.fill(DAY + 9, drug)
    yield
    assert outcome(member, "engagement") == expected


@pytest.mark.parametrize(("days", "expected"), [((1, 34), "met"), ((0, 34), "missed"), ((1, 35), "missed")])
@colorado
def test_engagement_after_an_inpatient_initiation_counts_from_discharge(case, days, expected):
    member = diagnosed(case)
    member.stay(DAY + 3, DAY + 25, ALCOHOL)
    for offset in days:
        member.visit(DAY + 25 + offset, ALCOHOL)
    yield
    assert outcome(member, "engagement") == expected


@pytest.mark.parametrize(("visited", "due"), [(3, 3 + 34), (4, 25 + 34)])
@colorado
def test_visit_on_the_day_of_an_admission_is_what_initiates(case, visited, due):
    member = diagnosed(case)
    member.stay(DAY + 3, DAY + 25, ALCOHOL)
    member.visit(DAY + visited, ALCOHOL)
    yield
    assert member.rows("iet_engagement")[0].due_date == DAY + due


@colorado
def test_engagement_is_due_with_initiation_until_treatment_starts(case):
    waiting, started = diagnosed(case), diagnosed(case)
    started.visit(DAY + 5, ALCOHOL)
    yield
    for member, due in [(waiting, DAY + 13), (started, DAY + 5 + 34)]:
        assert member.rows("iet_initiation")[0].due_date == DAY + 13
        assert member.rows("iet_engagement")[0].due_date == due


@colorado
def test_episode_that_lacks_only_enrollment_is_still_followed(case):
    leaving, child = diagnosed(case, enrolled=[(DAY - 194, DAY + 10)]), diagnosed(case, born=DAY.years_ago(12))
    for member in (leaving, child):
        member.visit(DAY + 5, ALCOHOL)
    yield
    rows = [member.rows("iet_engagement")[0] for member in (leaving, child)]
    assert [(row.exclusion_reason, row.due_date) for row in rows] == [
        ("enrollment_gap", DAY + 5 + 34),
        ("age", DAY + 13),
    ]
