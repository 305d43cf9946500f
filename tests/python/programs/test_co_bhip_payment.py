from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.colorado import DUE, MEASURES, rae, submit

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)


def earned(case):
    return [row.earned_amount for row in case.rows("marts.payments")]


def statuses(case):
    return {row.status for row in case.rows("marts.payments")}


@pytest.mark.parametrize(("missed", "indicator"), list(zip(MEASURES, [1, 2, 3, 4, 4, 5], strict=True)))
@colorado
def test_each_indicator_is_a_fifth_and_the_fourth_needs_both_parts(case, missed, indicator):
    rae(case, met=set(MEASURES) - {missed})
    yield
    assert earned(case) == [0 if number == indicator else 200_000 for number in range(1, 6)]
    assert statuses(case) == {"final"}
    row = case.row("marts.co_bhip_settlement")
    assert (row.indicators_met, row.potential_amount, row.earned_amount, row.status) == (4, 1_000_000, 800_000, "final")


@pytest.mark.parametrize(
    ("successes", "dollars"), [(5, 200_000), (4, 200_000), (3, 180_000), (2, 160_000), (1, 140_000), (0, 120_000)]
)
@colorado
def test_submission_schedule_scales_half_the_payment(case, successes, dollars):
    rae(case, submissions=successes)
    yield
    assert earned(case) == [dollars] * 5


@pytest.mark.parametrize(
    ("trend", "dollars", "status"),
    [("0.04", 200_000, "final"), ("0.040001", 0, "not_eligible"), ("-0.02", 200_000, "final")],
)
@colorado
def test_trend_above_four_percent_pays_nothing(case, trend, dollars, status):
    rae(case, trend=trend)
    yield
    assert (earned(case), statuses(case)) == ([dollars] * 5, {status})


@colorado
def test_agreed_trend_limit_replaces_the_contracts(case):
    rae(case, trend=None)
    case.add("pmpm_trend", trend="0.05", trend_limit="0.05")
    yield
    assert earned(case) == [200_000] * 5


@colorado
def test_failed_gate_settles_even_with_other_input_missing(case):
    rae(case, trend="0.05", submissions=None)
    yield
    assert (earned(case), statuses(case)) == ([0] * 5, {"not_eligible"})


@pytest.mark.parametrize(
    ("absent", "named"),
    [
        ({"pool": None}, "incentive_pool"),
        ({"pool": None, "trend": "0.05"}, "incentive_pool"),
        ({"trend": None}, "pmpm_trend"),
        ({"submissions": None}, "submission"),
        ({"reports": False}, "no members"),
    ],
)
@colorado
def test_missing_input_is_never_an_amount(case, absent, named):
    case.own_contract()
    case.change("programs", modeled_on="co_bhip")
    rae(case, **absent)
    yield
    assert (earned(case), statuses(case)) == ([None] * 5, {"missing_input"})
    assert named in case.payment("indicator_1").reason
    assert case.row("marts.co_bhip_settlement").earned_amount is None


@colorado
def test_payment_rounds_half_up_once(case):
    # 1,000.25 x 20% x (50% x 80% + 50%) = 180.045
    rae(case, pool="1000.25", submissions=3)
    yield
    payment = case.payment("indicator_1")
    assert (payment.potential_amount, payment.earned_amount) == (Decimal("200.05"), Decimal("180.05"))


@pytest.mark.parametrize(
    ("changes", "dollars", "status"),
    [
        ({}, 200_000, "final"),
        ({"submitted_date": DAY + 31}, 100_000, "final"),
        ({"submitted_date": None}, 100_000, "final"),
        ({"approved_date": None}, 100_000, "final"),
        ({"completed_date": DAY + 101}, 100_000, "final"),
        ({"completed_date": None}, 100_000, "final"),
        ({"completed_date": None, "completion_due_date": Day(2031, 1, 1)}, 200_000, "provisional"),
        ({"completion_due_date": None}, None, "missing_input"),
    ],
)
@colorado
def test_every_corrective_action_must_be_on_time_approved_and_completed(case, changes, dollars, status):
    rae(case)
    plan = {"requested_date": DAY, "submitted_date": DAY + 30, "approved_date": DAY + 40}
    plan |= {"completion_due_date": DAY + 100, "completed_date": DAY + 100}
    case.add("corrective_action", plan_id="good", **plan)
    case.add("corrective_action", plan_id="tested", **plan | changes)
    yield
    assert (earned(case), statuses(case)) == ([dollars] * 5, {status})


@pytest.mark.parametrize(
    ("file", "outcome"),
    [
        ({"sent": DUE + 400}, "successful"),
        ({"sent": DUE + 401}, "late"),
        ({"sent": None}, "not_submitted"),
        ({"lines": [{}, {"claim_line_number": "2", "service_date": "20230801"}]}, "successful"),
        ({"lines": [{}, {}]}, "repeated_line"),
        ({"lines": [{"person_id": None}]}, "missing_key_field"),
        ({"lines": [{"service_date": "2023-02-30"}]}, "bad_format"),
        ({"lines": [{"service_date": "8/1/2023"}]}, "bad_format"),
        ({"lines": [{"billing_npi": "900000001"}]}, "bad_format"),
        ({"lines": [{"service_code": "90-34"}]}, "bad_format"),
        ({"lines": [{"claim_line_number": "one"}]}, "bad_format"),
        ({"lines": []}, "lines_not_supplied"),
    ],
)
@colorado
def test_submission_is_judged_from_its_lines(case, file, outcome):
    submit(case, "q1", **file)
    yield
    assert case.row("marts.submission_outcomes").outcome == outcome


@pytest.mark.parametrize(
    ("lines", "share", "reason"),
    [([{}], 1, "6 successful submissions"), ([], None, "a submitted file has no rows in submission_line")],
)
@colorado
def test_one_file_without_its_lines_leaves_the_submission_share_unknown(case, lines, share, reason):
    rae(case)
    submit(case, "sixth", lines)
    yield
    row = case.row("marts.qualifier_outcomes", qualifier_id="submissions")
    assert (row.share, row.reason) == (share, reason)


@pytest.mark.parametrize(
    ("kind", "outcome"),
    [
        ("original", "successful"),
        ("correction", "correcting_or_supplemental_file"),
        ("supplemental", "correcting_or_supplemental_file"),
    ],
)
@colorado
def test_correcting_or_supplemental_file_spoils_its_submission(case, kind, outcome):
    submit(case, "q1")
    submit(case, "q1", file_id="b", file_kind=kind)
    yield
    assert case.row("marts.submission_outcomes").outcome == outcome


@colorado
def test_repeat_of_an_earlier_line_spoils_only_the_later_submission(case):
    submit(case, "first_by_name", [{"claim_id": "same"}], sent=DUE + 90)
    submit(case, "sent_first", [{"claim_id": "same"}])
    yield
    assert [row.outcome for row in case.rows("marts.submission_outcomes")] == ["repeated_line", "successful"]


def follow_up_one_of_two_discharges(case):
    for days in (3, 9):
        member = case.member()
        member.stay(DAY - 4, DAY, "F32.9")
        member.visit(DAY + days, "F32.9", "H0035")


@colorado
def test_computed_result_is_provisional_on_starter_lists(case):
    rae(case, reports=False)
    follow_up_one_of_two_discharges(case)
    yield
    payment = case.payment("indicator_2")
    assert (payment.earned_amount, payment.status) == (200_000, "provisional")
    assert "starter code lists" in payment.reason
    assert "mental_illness" in payment.reason
    assert (case.payment("indicator_3").earned_amount, case.payment("indicator_3").status) == (0, "not_eligible")


@scenario("co_bhip", "sfy2024", world="own_lists")
def test_accepted_lists_make_it_final(case):
    rae(case, reports=False)
    follow_up_one_of_two_discharges(case)
    yield
    payment = case.payment("indicator_2")
    assert (payment.earned_amount, payment.status, payment.reason) == (200_000, "final", None)


@pytest.mark.parametrize(("runout", "status"), [("2030-01-01", "final"), ("2030-01-02", "provisional")])
@scenario("co_bhip", "sfy2024", world="own_lists")
def test_payment_is_provisional_until_the_claims_reach_runout(case, runout, status):
    case.own_contract()
    case.change("periods", runout_date=runout)
    rae(case, reports=False)
    follow_up_one_of_two_discharges(case)
    yield
    assert case.payment("indicator_2").status == status


@colorado
def test_reported_result_is_scored_and_both_stay_visible(case):
    rae(case, met=[])
    follow_up_one_of_two_discharges(case)
    yield
    rates = case.rows("marts.measure_rates", measure_id="fuh_7")
    assert {row.source: row.rate for row in rates} == {"computed": 0.5, "reported": 0.4}
    assert case.payment("indicator_2").earned_amount == 0


@scenario("co_bhip", "sfy2024", world="bare")
def test_claims_and_eligibility_alone_say_what_they_lack(case):
    case.entity_id = "all"
    rae(case, reports=False)
    follow_up_one_of_two_discharges(case)
    yield
    assert statuses(case) == {"missing_input"}
    assert "no corrective_action table" in case.payment("indicator_1").reason
    assert "no provider specialties" in case.payment("indicator_2").reason
    assert "no aid codes" in case.payment("indicator_5").reason
    assert case.score("fuh_7").is_met is None
    assert 'belong to the entity "all"' in case.warehouse.printed


@colorado
def test_member_groups_give_rates_by_pcmp(case):
    for group_id, is_seen in [("north", True), ("north", False), ("south", False)]:
        member = case.member()
        member.add("member_group", program_id=case.program_id, group_id=group_id)
        member.stay(DAY - 4, DAY, "F32.9")
        member.visit(DAY + (2 if is_seen else 8), "F32.9", "90834", by="therapist")
    yield
    rates = case.rows("marts.subgroup_rates", measure_id="fuh_7", subgroup_kind="member_group")
    assert [(row.subgroup_id, row.numerator, row.denominator) for row in rates] == [("north", 1, 2), ("south", 0, 1)]
