"""Which entities and groups have a rate."""

import pytest
from harness import Day, scenario

colorado = scenario("co_bhip", "sfy2024")
LONG_AGO = Day(2020, 1, 1)
SPANS = [
    (LONG_AGO, Day(2023, 6, 30), False),
    (LONG_AGO, Day(2023, 7, 1), True),
    (Day(2024, 6, 30), None, True),
    (Day(2024, 7, 1), None, False),
]


@pytest.mark.parametrize(("first", "last", "has_row"), SPANS)
@colorado
def test_entity_with_a_member_on_any_day_of_the_period_has_a_row_of_zeros(case, first, last, has_row):
    case.member(attributed=[(case.entity_id, first, last)])
    yield
    rates = case.rows("marts.measure_rates", measure_id="fuh_7")
    assert [(row.numerator, row.denominator) for row in rates] == [(0, 0)] * has_row


@pytest.mark.parametrize(("first", "last", "is_in_group"), SPANS)
@colorado
def test_one_day_of_the_period_puts_a_member_in_a_group(case, first, last, is_in_group):
    member = case.member()
    member.stay(case.start + 10, case.start + 14, "F32.9")
    member.add("member_group", program_id=case.program_id, group_id=case.name, start_date=first, end_date=last)
    yield
    rates = case.rows("marts.subgroup_rates", measure_id="fuh_7", subgroup_id=case.name)
    assert [row.denominator for row in rates] == [1] * is_in_group
