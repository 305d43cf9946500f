import pytest
from harness import Day, scenario

year_end = scenario("dc_bh_qep", "2019q4")
DAY = Day(2019, 4, 10)


def seen_in_ed(case, day=DAY, diagnoses="F32.9", **member):
    member = case.member(**member)
    member.ed(day, diagnoses)
    return member


@pytest.mark.parametrize(
    ("days", "short", "long"),
    [
        (-1, "missed", "missed"),
        (0, "met", "met"),
        (7, "met", "met"),
        (8, "missed", "met"),
        (30, "missed", "met"),
        (31, "missed", "missed"),
    ],
)
@year_end
def test_follow_up_runs_from_the_day_of_the_visit(case, days, short, long):
    member = seen_in_ed(case)
    member.visit(DAY + days, "F32.9")
    yield
    assert (member.outcomes("fum_7"), member.outcomes("fum_30")) == ([short], [long])


@pytest.mark.parametrize(
    ("day", "days", "outcome"),
    [
        (Day(2019, 1, 1), -1, "missed"),
        (Day(2019, 1, 1), 0, "met"),
        (Day(2019, 12, 1), 30, "met"),
        (Day(2019, 12, 1), 31, "missed"),
    ],
)
@year_end
def test_first_and_last_visits_of_the_year_have_their_whole_follow_up(case, day, days, outcome):
    member = seen_in_ed(case, day)
    member.visit(day + days, "F32.9")
    yield
    assert member.outcomes("fum_30") == [outcome]


@year_end
def test_two_bills_are_one_visit_and_not_its_follow_up(case):
    member = seen_in_ed(case)
    member.visit(DAY, "F32.9", "99284 90792", by="psychiatrist", place="23")
    yield
    assert member.outcomes("fum_7") == ["missed"]


@pytest.mark.parametrize("edition_id", ["2017", "2019"])
@year_end
def test_event_is_principal_mental_illness_and_from_2019_self_harm(case, edition_id):
    case.own_contract()
    case.use_edition("fum", edition_id)
    counts = {"F20.9": True, "R51 F20.9": False, "F10.20": False, "T39.1X2A": edition_id == "2019", "T39.1X1A": False}
    members = {diagnoses: seen_in_ed(case, diagnoses=diagnoses) for diagnoses in counts}
    yield
    assert {diagnoses: bool(member.outcomes("fum_7")) for diagnoses, member in members.items()} == counts


@pytest.mark.parametrize("edition_id", ["2017", "2019"])
@year_end
def test_care_that_each_edition_accepts(case, edition_id):
    case.own_contract()
    case.use_edition("fum", edition_id)
    editions = {
        ("F32.9", "99213", "surgeon", "11"): "2017 2019",
        ("F41.1", "90834", "therapist", "11"): "2017 2019",
        ("F32.9", "H0035", None, "52"): "2017 2019",
        ("I10 F32.9", "90834", "therapist", "11"): "",
        ("F10.20", "90834", "therapist", "11"): "",
        ("F32.9", "90834", "therapist", "02"): "2019",
        ("F32.9", "99213", "primary_care", "02"): "2019",
        ("T39.1X2D F32.9", "99213", "primary_care", "11"): "2019",
        ("T39.1X2D", "99213", "primary_care", "11"): "",
        ("F32.9", "80307", None, "81"): "",
    }
    members = {care: seen_in_ed(case) for care in editions}
    for care, member in members.items():
        member.visit(DAY + 2, *care)
    yield
    for care, member in members.items():
        assert member.outcomes("fum_7") == ["met" if edition_id in editions[care] else "missed"], care


@pytest.mark.parametrize(
    ("period_id", "last_day"),
    [
        ("2019q1", Day(2019, 3, 1)),
        ("2019q2", Day(2019, 5, 31)),
        ("2019q3", Day(2019, 8, 31)),
        ("2019q4", Day(2019, 12, 1)),
    ],
)
@year_end
def test_events_count_from_january_1_once_their_thirty_days_have_passed(case, period_id, last_day):
    days = [Day(2018, 12, 31), Day(2019, 1, 1), last_day, last_day + 1]
    visitors = [seen_in_ed(case, day) for day in days]
    patients = [case.member() for _ in days]
    for member, day in zip(patients, days, strict=True):
        member.stay(day - 3, day, "F32.9")
    yield
    for measure_id, members in [("fum_30", visitors), ("fuh_30", patients)]:
        assert ["missed" in member.outcomes(measure_id, period_id) for member in members] == [False, True, True, False]


@pytest.mark.parametrize(("born", "outcome"), [(DAY.years_ago(6), "missed"), (DAY.years_ago(6) + 1, "age")])
@year_end
def test_member_is_six_on_the_day_of_the_visit(case, born, outcome):
    member = seen_in_ed(case, born=born)
    yield
    assert member.outcomes("fum_7") == [outcome]


@pytest.mark.parametrize(
    ("spans", "outcome"),
    [
        ([(0, 30)], "missed"),
        ([(1, 30)], "enrollment_gap"),
        ([(0, 29)], "enrollment_gap"),
        ([(0, 10), (12, 30)], "enrollment_gap"),
    ],
)
@year_end
def test_enrollment_runs_unbroken_through_day_30(case, spans, outcome):
    member = seen_in_ed(case, enrolled=[(DAY + first, DAY + last) for first, last in spans])
    yield
    assert member.outcomes("fum_7") == [outcome]


@year_end
def test_hospice_removes_the_member(case):
    member = seen_in_ed(case, hospice_flag=1)
    yield
    assert member.outcomes("fum_7") == ["hospice"]


@pytest.mark.parametrize(
    ("days", "revenue", "outcome"),
    [
        (1, "0124", "became_stay"),
        (2, "0124", "admitted_in_follow_up_window"),
        (30, "0191", "admitted_in_follow_up_window"),
        (31, "0120", "missed"),
    ],
)
@year_end
def test_any_admission_through_day_30_removes_the_visit(case, days, revenue, outcome):
    member = seen_in_ed(case)
    member.stay(DAY + days, DAY + days + 2, "K35.80", revenue)
    yield
    assert member.outcomes("fum_7") == [outcome]


@year_end
def test_admission_on_the_day_of_the_visit_removes_it_in_2017(case):
    case.own_contract()
    case.use_edition("fum", "2017")
    member = seen_in_ed(case)
    member.stay(DAY, DAY + 2, "K35.80")
    yield
    assert [row.in_denominator for row in member.rows("fum_7")] == [False]


@pytest.mark.parametrize(
    ("edition_id", "admitted", "discharged", "outcome"),
    [
        ("2017", -1, 2, "became_stay"),
        ("2017", -1, 0, "became_stay"),
        ("2017", -1, -1, "missed"),
        ("2017", -2, 2, "missed"),
        ("2019", -2, 2, "became_stay"),
        ("2019", -1, -1, "missed"),
    ],
)
@year_end
def test_visit_is_part_of_an_earlier_stay_for_one_day_in_2017_and_until_discharge_in_2019(
    case, edition_id, admitted, discharged, outcome
):
    case.own_contract()
    case.use_edition("fum", edition_id)
    member = seen_in_ed(case)
    member.stay(DAY + admitted, DAY + discharged, "K35.80")
    yield
    assert member.outcomes("fum_7") == [outcome]


@pytest.mark.parametrize(
    ("days", "outcomes"),
    [
        ((0, 30), ["missed", "repeat_visit"]),
        ((0, 31), ["missed", "missed"]),
        ((0, 20, 40), ["missed", "repeat_visit", "missed"]),
    ],
)
@year_end
def test_each_kept_visit_blocks_thirty_days(case, days, outcomes):
    member = case.member()
    for offset in days:
        member.ed(DAY + offset, "F32.9")
    yield
    assert member.outcomes("fum_7") == outcomes


@year_end
def test_excluded_visit_blocks_nothing(case):
    member = seen_in_ed(case)
    member.stay(DAY + 3, DAY + 5, "K35.80")
    member.ed(DAY + 10, "F32.9")
    yield
    assert member.outcomes("fum_7") == ["admitted_in_follow_up_window", "missed"]


@year_end
def test_denied_claims_count(case):
    member = seen_in_ed(case)
    member.visit(DAY + 2, "F32.9", claim_status="denied")
    yield
    assert member.outcomes("fum_7") == ["met"]
