"""The lists and counts that incentives 6 and 10 ask for."""

import pytest
from harness import Day
from harness.chronic import DEC_31, JAN_1, MIDYEAR, billed_test, lab_result, massachusetts

CHECKS = {"apm_glucose", "apm_cholesterol", "apm_bmi", "apm_waist", "apm_blood_pressure"}


def gaps(case, member):
    return {row.measure_id for row in case.rows("marts.ma_bh_incentives_gaps", person_id=member.person_id)}


def child(case, tests=""):
    member = case.member(born=Day(2007, 1, 1))
    for day in (JAN_1, DEC_31):
        member.fill(day, "risperidone")
    billed_test(member, MIDYEAR, tests or "85025")
    # Any reading in the period shows that blood pressures were supplied.
    case.member().add("blood_pressure", reading_date=DEC_31, systolic=120, diastolic=80)
    return member


def on_antidepressants(case, days_supply):
    member = case.member()
    member.visit(Day(2017, 3, 1), "F32.9")
    member.fill(Day(2017, 3, 1), "sertraline", days_supply)
    member.fill(DEC_31, "lisinopril")  # Shows that the period's fills were supplied.
    return member


def pick(case, member, measure_id, arm, had_gap=True):
    key = {"program_id": case.program_id, "period_id": case.period_id, "intervention_id": "calls"}
    member.add("intervention_group", **key, measure_id=measure_id, arm=arm, had_gap=had_gap)


@massachusetts
def test_gap_list_names_each_check_that_a_child_lacks(case):
    untested, half, tested = child(case), child(case, "83036"), child(case, "82947 80061")
    yield
    assert gaps(case, untested) == CHECKS | {"apm"}
    assert gaps(case, half) == CHECKS - {"apm_glucose"} | {"apm"}
    assert gaps(case, tested) == {"apm_bmi", "apm_waist", "apm_blood_pressure"}


@pytest.mark.parametrize(("day", "counts"), [(JAN_1 - 1, False), (JAN_1, True), (DEC_31, True), (DEC_31 + 1, False)])
@massachusetts
def test_measurements_count_within_the_year(case, day, counts):
    member = child(case, "82947 80061")
    member.visit(day, "Z00.129 Z68.52")
    lab_result(member, day, "8280-0", "61")
    member.add("blood_pressure", reading_date=day, systolic=100, diastolic=60)
    yield
    for measure_id in ("apm_bmi", "apm_waist", "apm_blood_pressure"):
        assert member.outcomes(measure_id) == ["met" if counts else "missed"]


@massachusetts
def test_excluded_member_has_no_gap(case):
    member = case.member(born=Day(2007, 1, 1))
    member.fill(MIDYEAR, "risperidone")
    yield
    assert member.outcomes("apm_bmi") == ["too_few_fills"]
    assert gaps(case, member) == set()


@massachusetts
def test_dmh_clients_are_a_stratum_if_they_were_clients_in_the_period(case):
    spans = [(None, case.start), (case.end, None), (None, case.start - 1), (case.end + 1, None)]
    members = [case.member() for _ in spans]
    for member, (start, end) in zip(members, spans, strict=True):
        member.fill(MIDYEAR, "glipizide")
        for _ in range(2):
            member.add(
                "member_group", program_id=case.program_id, group_id="DMH_client", start_date=start, end_date=end
            )
    billed_test(members[0], MIDYEAR, "83036")
    yield
    row = case.row("marts.subgroup_rates", measure_id="cdc_a1c_test", subgroup_id="dmh_client")
    assert (row.numerator, row.denominator, row.rate) == (1, 2, 0.5)
    listed = case.rows("marts.ma_bh_incentives_gaps", measure_id="cdc_a1c_test")
    assert [(row.incentive, row.is_dmh_client) for row in listed] == [(6, True), (6, False), (6, False)]


@massachusetts
def test_intervention_is_set_against_control(case):
    both = "82947 80061"
    for tests, arm in [(both, "intervention"), (both, "intervention"), (both, "control"), ("", "control")]:
        pick(case, child(case, tests), "apm", arm)
    pick(case, child(case), "apm", "screened")
    pick(case, case.member(), "apm", "intervention")
    yield
    row = case.row("marts.intervention_results")
    assert (row.members_screened, row.intervention_members, row.intervention_measured) == (6, 3, 2)
    assert (row.intervention_met, row.intervention_rate, row.control_met, row.control_rate) == (2, 1, 1, 0.5)


@massachusetts
def test_antidepressant_counts_take_each_member_once(case):
    unpicked, stopped, acute_only, improved, never_lapsed, control = (
        on_antidepressants(case, days) for days in (30, 30, 90, 200, 200, 200)
    )
    for measure_id in ("amm_acute", "amm_continuation"):
        pick(case, stopped, measure_id, "intervention")
        pick(case, improved, measure_id, "intervention")
    pick(case, acute_only, "amm_continuation", "intervention")
    pick(case, never_lapsed, "amm_acute", "intervention", had_gap=False)
    pick(case, control, "amm_acute", "control")
    yield
    assert gaps(case, unpicked) == {"amm_acute", "amm_continuation"}
    row = case.row("marts.improvement_counts", family_id="amm")
    assert (row.members_with_gaps, row.members_screened, row.members_targeted, row.members_improved) == (3, 5, 4, 1)
