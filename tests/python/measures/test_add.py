import pytest
from harness import Day
from harness.chronic import DEC_31, LONG_AGO, massachusetts, with_gap

START = Day(2016, 10, 10)
DRUG = "methylphenidate ER 27 mg"


def started(case, day=START, supply=210, born=None, **member):
    member = case.member(born=born or Day(2008, 6, 1), **member)
    member.fill(day, DRUG, supply)
    return member


def phases(member):
    return member.outcomes("add_initiation") + member.outcomes("add_continuation")


@pytest.mark.parametrize(
    ("day", "visit", "outcome"),
    [
        (0, {}, "missed"),
        (1, {}, "met"),
        (30, {}, "met"),
        (31, {}, "missed"),
        (5, {"by": "therapist", "code": "90834"}, "missed"),
        (5, {"by": "psychiatrist", "code": "90834"}, "met"),
        (5, {"by": "psychiatrist", "code": "H0035", "place": "52"}, "met"),
        (5, {"code": "99442"}, "missed"),
        (5, {"code": "99283", "place": "23"}, "missed"),
        (5, {"code": "85025"}, "missed"),
    ],
)
@massachusetts
def test_initiation_is_a_visit_with_a_prescriber_in_days_1_to_30(case, day, visit, outcome):
    member = started(case)
    member.visit(START + day, "F90.2", **visit)
    yield
    assert member.outcomes("add_initiation") == [outcome]


@massachusetts
def test_hospice_excludes_from_both_phases(case):
    member = started(case, hospice_flag=1)
    yield
    assert phases(member) == ["hospice", "hospice"]


@pytest.mark.parametrize(
    ("visits", "completed"),
    [
        ([(31, "90834"), (300, "90834")], 300),
        ([(30, "90834"), (100, "90834")], None),
        ([(100, "90834"), (301, "90834")], None),
        ([(100, "90834"), (100, "99213")], None),
        ([(100, "90834"), (120, "85025")], None),
        ([(100, "98967"), (120, "90834")], 120),
        ([(100, "90834"), (120, "98967")], 120),
        ([(100, "98967"), (120, "98967")], None),
        ([(100, "98967"), (120, "98967"), (140, "90834")], 140),
    ],
)
@massachusetts
def test_continuation_is_two_more_dates_of_which_one_may_be_by_telephone(case, visits, completed):
    member = started(case)
    member.visit(START + 10)
    for day, code in visits:
        member.visit(START + day, "F90.2", code, by="therapist")
    yield
    (row,) = member.rows("add_continuation")
    assert (row.in_denominator, row.in_numerator) == (True, completed is not None)
    assert row.evidence_date == (completed and START + completed)


@massachusetts
def test_child_who_missed_initiation_stays_in_continuation_and_misses_it(case):
    member = started(case)
    member.visit(START + 50)
    member.visit(START + 90)
    yield
    assert phases(member) == ["missed", "missed"]


@pytest.mark.parametrize(
    ("day", "supply", "outcome"),
    [
        (105, 105, "missed"),
        (104, 105, "too_few_covered_days"),
        (195, 200, "missed"),
        (196, 200, "too_few_covered_days"),
        (105, None, "no_days_supply"),
        (299, None, "no_days_supply"),
        (300, None, "too_few_covered_days"),
    ],
)
@massachusetts
def test_continuation_needs_210_of_300_days_and_an_overlap_counts_once(case, day, supply, outcome):
    case.own_contract()
    member = started(case, supply=105)
    member.fill(START + day, DRUG, supply)
    yield
    assert phases(member) == ["missed", outcome]


@pytest.mark.parametrize(("days", "outcome"), [(120, "recent_medication"), (121, "missed")])
@massachusetts
def test_history_is_120_days(case, days, outcome):
    member = started(case, Day(2016, 3, 10))
    member.fill(Day(2016, 3, 10) - days, "Adderall XR")
    yield
    assert member.outcomes("add_initiation") == [outcome]


@massachusetts
def test_later_fill_with_a_clean_history_is_the_start(case):
    member = started(case)
    member.fill(Day(2016, 2, 10), DRUG)
    member.fill(Day(2016, 3, 10), DRUG)
    member.fill(START + 130, DRUG)
    yield
    assert [(row.index_date, row.in_denominator) for row in member.rows("add_initiation")] == [(START, True)]


@pytest.mark.parametrize(
    ("day", "rows"), [(Day(2016, 2, 29), 0), (Day(2016, 3, 1), 2), (Day(2017, 2, 28), 2), (Day(2017, 3, 1), 0)]
)
@massachusetts
def test_intake_runs_from_march_1_through_february_28(case, day, rows):
    member = started(case, day)
    yield
    assert phases(member) == ["missed"] * rows


@pytest.mark.parametrize(("days_left", "unfinished"), [(29, 2), (30, 1), (299, 1), (300, 0)])
@massachusetts
def test_phase_counts_once_its_last_day_is_in_the_period(case, days_left, unfinished):
    case.own_contract()
    case.change("measure_windows", {"family_id": "add"}, event_end=DEC_31)
    member = started(case, DEC_31 - days_left)
    yield
    assert phases(member) == ["missed"] * (2 - unfinished) + ["follow_up_not_over"] * unfinished


@pytest.mark.parametrize(
    ("born", "outcome"),
    [(Day(2010, 3, 1), "missed"), (Day(2010, 3, 2), "age"), (Day(2004, 3, 1), "missed"), (Day(2004, 2, 28), "age")],
)
@massachusetts
def test_age_is_6_when_intake_opens_and_12_when_it_closes(case, born, outcome):
    member = started(case, born=born)
    yield
    assert phases(member) == [outcome, outcome]


@pytest.mark.parametrize(
    ("enrolled", "outcomes"),
    [
        ([(START - 120, None)], ["missed", "missed"]),
        ([(START - 119, None)], ["enrollment_gap", "enrollment_gap"]),
        (with_gap(START + 30, 1), ["enrollment_gap", "enrollment_gap"]),
        (with_gap(START + 31, 45), ["missed", "missed"]),
        (with_gap(START + 31, 46), ["missed", "enrollment_gap"]),
        ([(LONG_AGO, START + 255)], ["missed", "missed"]),
        ([(LONG_AGO, START + 254)], ["missed", "enrollment_gap"]),
    ],
)
@massachusetts
def test_a_gap_is_allowed_only_after_day_30(case, enrolled, outcomes):
    member = started(case, enrolled=enrolled)
    yield
    assert phases(member) == outcomes


@pytest.mark.parametrize(
    ("day", "diagnoses", "revenue", "excluded"),
    [
        (-3, "F32.9", "0124", 0),
        (30, "F32.9", "0124", 2),
        (31, "F32.9", "0124", 1),
        (300, "F12.20", "0124", 1),
        (301, "F32.9", "0124", 0),
        (10, "J18.9 F90.2", "0120", 0),
        (10, "F32.9", "1001", 0),
    ],
)
@massachusetts
def test_acute_behavioral_stay_excludes_from_the_phase_that_it_falls_in(case, day, diagnoses, revenue, excluded):
    member = started(case)
    member.stay(START + day, START + day + 3, diagnoses, revenue)
    yield
    assert phases(member) == ["missed"] * (2 - excluded) + ["behavioral_admission"] * excluded


@pytest.mark.parametrize(
    ("day", "code", "applies", "outcome"),
    [
        (Day(2014, 1, 1), "347.00", True, "narcolepsy"),
        (Day(2017, 12, 31), "G47.419", True, "narcolepsy"),
        (Day(2018, 1, 1), "G47.419", True, "missed"),
        (Day(2017, 12, 31), "G47.419", False, "missed"),
    ],
)
@massachusetts
def test_narcolepsy_is_an_optional_exclusion(case, day, code, applies, outcome):
    case.own_contract()
    case.use_edition("add", "2017", excludes_narcolepsy=applies)
    member = started(case)
    member.visit(day, code)
    yield
    assert phases(member) == [outcome, outcome]
