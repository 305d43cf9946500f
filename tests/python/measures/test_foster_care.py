import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
MEASURE = "foster_care_screening"


def child(case, *spans, **member):
    """`spans` are (start, end, aid code)."""
    enrolled = [(start, end, {"aid_code": code}) for start, end, code in spans or [(DAY, None, "10")]]
    return case.member(born=Day(2015, 1, 1), enrolled=enrolled, **member)


def assess(member, day):
    return member.visit(day, code="H0031", claim_source="bh_encounter")


@pytest.mark.parametrize("code", ["10", "11", "12", "13", "19", "20", "23", "70", "14", "30"])
@colorado
def test_foster_aid_codes(case, code):
    member = child(case, (DAY, None, code))
    yield
    assert member.outcomes(MEASURE) == ([] if code in ("14", "30") else ["missed"])


@pytest.mark.parametrize(
    ("day", "counts"),
    [(Day(2023, 6, 30), False), (Day(2023, 7, 1), True), (Day(2024, 6, 1), True), (Day(2024, 6, 2), False)],
)
@colorado
def test_entries_count_from_july_1_through_june_1(case, day, counts):
    member = child(case, (day, None, "10"))
    yield
    assert member.outcomes(MEASURE) == (["missed"] if counts else [])


@pytest.mark.parametrize(("days", "outcome"), [(-1, "missed"), (0, "met"), (30, "met"), (31, "missed")])
@colorado
def test_assessment_runs_from_enrollment_through_day_30(case, days, outcome):
    member = child(case)
    assess(member, DAY + days)
    yield
    assert [row.due_date for row in member.rows(MEASURE)] == [DAY + 30]
    assert member.outcomes(MEASURE) == [outcome]


@pytest.mark.parametrize(("last", "outcome"), [(30, "missed"), (29, "enrollment_gap"), (0, "enrollment_gap")])
@colorado
def test_enrollment_runs_through_day_30(case, last, outcome):
    member = child(case, (DAY, DAY + last, "10"))
    yield
    assert member.outcomes(MEASURE) == [outcome]


@pytest.mark.parametrize(
    ("spans", "outcomes"),
    [
        ([(DAY, DAY + 10, "10"), (DAY + 11, None, "20")], ["missed"]),
        ([(DAY, DAY + 40, "10"), (DAY + 90, None, "10")], ["missed"]),
        ([(Day(2020, 1, 1), DAY - 1, "04"), (DAY, None, "10")], ["missed"]),
        ([(Day(2023, 1, 1), DAY - 1, "10"), (DAY, None, "20")], []),
        ([(Day(2021, 1, 1), Day(2021, 12, 31), "10"), (DAY, None, "10")], ["not_new_to_foster_care"]),
    ],
)
@colorado
def test_a_child_counts_once_and_only_when_new_to_foster_care(case, spans, outcomes):
    member = child(case, *spans)
    yield
    assert member.outcomes(MEASURE) == outcomes
    assert all(row.index_date == DAY for row in member.rows(MEASURE))


@pytest.mark.parametrize(
    ("spans", "outcome"),
    [
        ([(Day(2022, 1, 1), Day(2023, 6, 30), "30"), (DAY, None, "10")], "missed"),
        ([(Day(2022, 1, 1), Day(2023, 7, 1), "30"), (DAY, None, "10")], "excluded_aid_code"),
        ([(DAY, DAY + 99, "10"), (Day(2024, 6, 30), None, "30")], "excluded_aid_code"),
        ([(DAY, DAY + 99, "10"), (Day(2024, 7, 1), None, "30")], "missed"),
    ],
)
@colorado
def test_aid_code_30_excludes_on_any_day_of_the_period(case, spans, outcome):
    member = child(case, *spans)
    yield
    assert member.outcomes(MEASURE) == [outcome]


@colorado
def test_clock_starts_when_the_child_has_an_entity(case):
    member = child(case, attributed=[(case.entity_id, DAY + 20, None)])
    assess(member, DAY + 50)
    yield
    assert [(row.index_date, row.in_numerator) for row in member.rows(MEASURE)] == [(DAY + 20, True)]


@pytest.mark.parametrize(
    ("biller", "revenue", "code", "place", "source", "outcome"),
    [
        ("30", "0911", None, None, "ffs", "psychiatric_residential_treatment"),
        ("30", "0911", None, None, "bh_encounter", "missed"),
        ("30", "0900", None, None, "ffs", "missed"),
        ("01", "0911", None, None, "ffs", "missed"),
        ("52", None, "H0019", "56", "ffs", "qualified_residential_program"),
        ("68", None, "90853", "14", "ffs", "qualified_residential_program"),
        ("68", None, "90853", "14", "bh_encounter", "missed"),
        ("68", None, "90853", "12", "ffs", "missed"),
        ("68", None, "36415", "14", "ffs", "missed"),
        ("05", None, "H0019", "56", "ffs", "missed"),
    ],
)
@colorado
def test_residential_care_excludes_only_with_every_printed_field(case, biller, revenue, code, place, source, outcome):
    member = child(case)
    line = {"revenue_center_code": revenue, "hcpcs_code": code, "place_of_service_code": place}
    member.claim(DAY + 5, "F91.3", [line], billing_provider_type=biller, claim_source=source)
    yield
    assert member.outcomes(MEASURE) == [outcome]


@pytest.mark.parametrize(
    ("whole_period", "day", "is_excluded"),
    [
        (True, Day(2024, 6, 30), True),
        (True, Day(2024, 7, 1), False),
        (True, Day(2023, 7, 1), True),
        (True, Day(2023, 6, 30), False),
        (False, DAY + 30, True),
        (False, DAY + 31, False),
        (False, DAY - 1, False),
    ],
)
@colorado
def test_exclusions_look_at_the_period_or_only_the_thirty_days(case, whole_period, day, is_excluded):
    case.own_contract()
    case.use_edition("foster_care", "2024", excludes_over_whole_period=whole_period)
    member = child(case)
    member.facility(day, "F91.3", "0911", billing_provider_type="30")
    yield
    assert member.rows(MEASURE)[0].in_denominator != is_excluded
