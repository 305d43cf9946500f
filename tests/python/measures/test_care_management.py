import pytest
from harness import Day, scenario

massachusetts = scenario("ma_bh_incentives", "cy6a")
DAY = Day(2017, 8, 10)


def contact(member, **columns):
    usual = {"care_program": "pbcm", "encounter_date": DAY, "mode": "in_person", "purpose": "assessment"}
    member.add("care_management_encounter", **usual | columns)


@pytest.mark.parametrize(
    ("columns", "outcomes"),
    [
        ({}, ["met"]),
        ({"mode": "telephone", "purpose": "care_plan", "care_program": "PBCM"}, ["met"]),
        ({"mode": "mail"}, ["missed"]),
        ({"mode": "video"}, ["missed"]),
        ({"purpose": "outreach"}, ["missed"]),
        ({"member_reached": False}, ["missed"]),
        ({"care_program": "icmp"}, []),
        ({"encounter_date": Day(2017, 6, 30)}, []),
        ({"encounter_date": Day(2017, 7, 1)}, ["met"]),
        ({"encounter_date": Day(2017, 12, 31)}, ["met"]),
        ({"encounter_date": Day(2018, 1, 1)}, []),
    ],
)
@massachusetts
def test_engagement_is_an_assessment_or_care_plan_in_person_or_by_telephone(case, columns, outcomes):
    member = case.member()
    contact(member, **columns)
    yield
    assert member.outcomes("pbcm_engagement") == outcomes


@pytest.mark.parametrize(("last_day", "outcome"), [(DAY, "met"), (DAY - 1, "not_enrolled")])
@massachusetts
def test_member_must_be_covered_on_the_day(case, last_day, outcome):
    member = case.member(enrolled=[(DAY - 100, last_day)])
    contact(member)
    yield
    assert member.outcomes("pbcm_engagement") == [outcome]


@massachusetts
def test_member_counts_once_in_each_program(case):
    member = case.member()
    contact(member, encounter_date=DAY - 9, purpose="outreach")
    for program in ("pbcm", "icmp"):
        contact(member, care_program=program)
        contact(member, care_program=program, encounter_date=DAY + 30)
    yield
    for measure_id in ("pbcm_engagement", "icmp_engagement"):
        assert [row.evidence_date for row in member.rows(measure_id)] == [DAY]
        assert case.score(measure_id).scored_value == 1


@massachusetts
def test_contract_may_count_video(case):
    case.own_contract()
    case.use_edition("pbcm", "2017", modes="in_person video")
    member = case.member()
    contact(member, mode="video")
    yield
    assert member.outcomes("pbcm_engagement") == ["met"]


@pytest.mark.parametrize(
    ("day", "is_missing"),
    [(Day(2017, 6, 30), True), (Day(2017, 7, 1), False), (Day(2017, 12, 31), False), (Day(2018, 1, 1), True)],
)
@massachusetts
def test_one_encounter_in_the_window_shows_that_the_records_were_supplied(case, day, is_missing):
    case.own_contract()
    member = case.member()
    member.visit(DAY)
    contact(member, encounter_date=day)
    yield
    assert ("no pbcm rows" in (case.payment("incentive_4_a").reason or "")) == is_missing
