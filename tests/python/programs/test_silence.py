"""What is not done earns nothing, but is final only once it is past due and something says so."""

from decimal import Decimal

import pytest
from harness import Day, scenario
from harness.colorado import DUE, rae, submit
from harness.massachusetts import REPORTED, deliver, paid, report_years
from harness.puerto_rico import pay

colorado = scenario("co_bhip", "sfy2024")
massachusetts = scenario("ma_bh_incentives", "cy6a")
LAST_DUE = Day(2018, 3, 1)
HORIZON = Day(2030, 1, 1)


def withhold(case, requirement_id):
    mine = {"entity_id": case.entity_id, "requirement_id": requirement_id}
    case.tables["attestation"][:] = [row for row in case.tables["attestation"] if not mine.items() <= row.items()]


@pytest.mark.parametrize(
    ("has_row", "vouched_through", "status"),
    [
        (False, None, "provisional"),
        (False, LAST_DUE, "provisional"),
        (False, LAST_DUE + 1, "final"),
        (True, None, "final"),
        (True, LAST_DUE, "provisional"),
    ],
)
@massachusetts
def test_unmet_requirement_is_final_once_past_due_and_said_so(case, has_row, vouched_through, status):
    case.own_contract()
    deliver(case, 6, lessons={"met_date": None})
    if not has_row:
        withhold(case, "i6_lessons")
    if vouched_through:
        case.vouch_for("attestation", vouched_through)
    yield
    assert paid(case, "incentive_6") == (0, status)


@massachusetts
def test_attestation_of_one_incentive_is_no_final_zero_for_the_others(case):
    deliver(case, 5)
    yield
    assert paid(case, "incentive_5") == (150_000, "final")
    assert {paid(case, f"incentive_{number}") for number in (6, 9, 10)} == {(0, "provisional")}
    assert "no row in attestation (i9_clinical_model, " in case.payment("incentive_9").reason


@massachusetts
def test_one_requirement_that_failed_for_good_settles_the_silence_of_others(case):
    deliver(case, 6, findings={"met_date": LAST_DUE + 1})
    withhold(case, "i6_lessons")
    yield
    assert paid(case, "incentive_6") == (0, "final")


@pytest.mark.parametrize(("is_assumed", "status"), [(True, "provisional"), (False, "final")])
@pytest.mark.parametrize("met", [Day(2017, 7, 12), None])
@massachusetts
def test_forfeit_on_an_assumed_due_date_is_never_final(case, is_assumed, status, met):
    case.own_contract()
    case.change("requirements", {"requirement_id": "i9_work_plan"}, is_due_date_assumed=is_assumed)
    case.vouch_for("attestation")
    deliver(case, 9, work_plan={"met_date": met})
    yield
    assert paid(case, "incentive_9") == (0, status)


@pytest.mark.parametrize(("is_attested", "outcome"), [(True, (125_000, "final")), (False, (0, "provisional"))])
@massachusetts
def test_reporting_pays_once_the_report_is_attested(case, is_attested, outcome):
    deliver(case, 5)
    report_years(case, REPORTED["incentive_11_fua"], is_attested=is_attested)
    yield
    assert paid(case, "incentive_11_fua") == outcome


@pytest.mark.parametrize(("met", "outcome"), [(LAST_DUE, (150_000, "final")), (None, (0, "final"))])
@massachusetts
def test_level_of_any_basis_needs_the_checklist_that_it_names(case, met, outcome):
    case.own_contract()
    case.change("levels", {"component_id": "incentive_2_m4"}, checklist_id="incentive_11")
    case.report("aftercare_arranged", 9, 10)
    case.add("attestation", requirement_id="i11_report", met_date=met)
    yield
    assert paid(case, "incentive_2_m4") == outcome


@pytest.mark.parametrize(("has_row", "status"), [(False, "provisional"), (True, "not_eligible")])
@scenario("pr_qip", "fy2018q1")
def test_silence_does_not_forfeit_a_waiver(case, has_row, status):
    pay(case, 1000, 1000, 1000)
    case.add(
        "attestation", requirement_id="reporting_templates" if has_row else "dm_hot_spotting_report", met_date=None
    )
    yield
    assert paid(case, "er_initiative") == (0, status)


def settled(case):
    rows = case.rows("marts.payments")
    return sum(row.earned_amount for row in rows), {row.status for row in rows}


@pytest.mark.parametrize(
    ("sent", "is_vouched_for", "outcome"),
    [
        (0, False, (600_000, {"provisional"})),
        (0, True, (600_000, {"final"})),
        (3, False, (900_000, {"provisional"})),
        (4, False, (1_000_000, {"final"})),
    ],
)
@colorado
def test_submission_with_no_row_is_not_made_and_not_final(case, sent, is_vouched_for, outcome):
    case.own_contract()
    rae(case, submissions=None)
    case.add("incentive_pool", entity_id="another", pool_amount=1)
    case.add("submission", entity_id="another", submission_id="q1", due_date=DUE)
    for number in range(sent):
        submit(case, f"s{number}")
    if is_vouched_for:
        case.vouch_for("submission")
    yield
    assert settled(case) == outcome


@pytest.mark.parametrize(("through", "status"), [(Day(2025, 1, 31), "provisional"), (Day(2025, 2, 1), "final")])
@colorado
def test_submission_with_no_row_may_be_due_as_late_as_anothers(case, through, status):
    case.own_contract()
    rae(case, submissions=None)
    case.add("incentive_pool", entity_id="another", pool_amount=1)
    case.add("submission", entity_id="another", submission_id="annual", due_date=Day(2025, 1, 31))
    case.vouch_for("submission", through)
    yield
    assert settled(case) == (600_000, {status})


@pytest.mark.parametrize(("due", "status"), [(HORIZON, "provisional"), (HORIZON - 1, "final")])
@colorado
def test_unsent_submission_has_failed_only_once_past_due(case, due, status):
    rae(case, submissions=None)
    for number in range(3):
        submit(case, f"s{number}")
    for name in ("q4", "annual"):
        case.add("submission", submission_id=name, due_date=due)
    yield
    assert settled(case) == (900_000, {status})


@pytest.mark.parametrize(
    ("days", "outcome"),
    [
        (["2023-06-30"], "no_service_in_period"),
        (["2024-07-01"], "no_service_in_period"),
        (["2023-06-30", "2023-07-01"], "successful"),
        (["20240630"], "successful"),
    ],
)
@colorado
def test_submission_needs_some_service_of_its_year(case, days, outcome):
    submit(case, "q1", [{"service_date": day} for day in days])
    yield
    assert case.row("marts.submission_outcomes").outcome == outcome


@pytest.mark.parametrize("annual", ["annual", "year"])
@colorado
def test_of_two_submissions_on_one_day_the_shorter_came_first(case, annual):
    spring, summer = ({"claim_id": day, "service_date": day} for day in ("2024-05-01", "2023-08-01"))
    submit(case, "q4", [spring])
    submit(case, annual, [summer, spring])
    yield
    outcomes = {row.submission_id: row.outcome for row in case.rows("marts.submission_outcomes")}
    assert outcomes == {"q4": "successful", annual: "repeated_line"}


@pytest.mark.parametrize("cents", range(1, 5))
@pytest.mark.parametrize(("submissions", "share"), [(5, "1"), (2, "0.8"), (1, "0.7")])
@colorado
def test_shares_of_a_pool_add_up_to_it(case, cents, submissions, share):
    pool = 1_000_000 + Decimal(cents) / 100
    rae(case, pool=pool, submissions=submissions)
    yield
    assert sum(row.potential_amount for row in case.rows("marts.payments")) == pool
    assert settled(case)[0] == round(pool * Decimal(share), 2)
