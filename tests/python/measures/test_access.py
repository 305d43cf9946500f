import pytest
from harness import Day, scenario
from harness.massachusetts import paid

massachusetts = scenario("ma_bh_incentives", "cy6a")


def outcomes(case, measure_id):
    rows = case.rows("marts.measure_members", measure_id=measure_id)
    return [row.exclusion_reason or ("met" if row.in_numerator else "missed") for row in rows]


@pytest.mark.parametrize(("counts", "silent", "dollars"), [(True, "missed", 0), (False, "did_not_report", 100_000)])
@massachusetts
def test_urgent_access_is_under_three_days_at_a_clinic(case, counts, silent, dollars):
    if not counts:
        case.own_contract()
        case.use_edition("urgent_access", "2017", counts_silent_clinics=False)
    for site_id, days in [("a", 2), ("b", 3), ("c", None)]:
        case.add("site_access", site_id=site_id, days_to_urgent_appointment=days)
    case.add("site_access", site_id="d", days_to_urgent_appointment=0, is_clinic=False)
    yield
    assert outcomes(case, "urgent_access") == ["met", "missed", silent, "not_a_clinic"]
    assert paid(case, "incentive_8_urgent") == (dollars, "final")


@pytest.mark.parametrize(("new_only", "earlier", "dollars"), [(True, "open_before_period", 0), (False, "met", 50_000)])
@massachusetts
def test_open_access_counts_sites_that_began_in_the_period_and_kept_it(case, new_only, earlier, dollars):
    if not new_only:
        case.own_contract()
        case.use_edition("open_access", "2017", new_sites_only=False)
    for number, day in enumerate([case.start - 1, case.start, case.start, case.end, case.end, case.end + 1]):
        case.add("site_access", site_id=number, has_open_access=True, open_access_date=day)
    case.add("site_access", site_id="stopped", has_open_access=False, open_access_date=Day(2017, 8, 1))
    yield
    assert outcomes(case, "open_access") == [earlier, "met", "met", "met", "met", "missed", "missed"]
    assert paid(case, "incentive_8_open") == (dollars, "final")


@massachusetts
def test_unanswered_question_is_missing_input(case):
    case.own_contract()
    case.add("site_access", site_id="a", days_to_urgent_appointment=1)
    yield
    assert paid(case, "incentive_8_urgent") == (150_000, "final")
    assert paid(case, "incentive_8_open") == (None, "missing_input")
