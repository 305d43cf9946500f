"""The months that fund a payment or size a panel: those whose first day is in the period."""

import pytest
from harness import Day, scenario
from harness.baselines import add, contract
from harness.practices import paid

own_program = scenario("co_bhip", "sfy2024")
JANUARY, FEBRUARY, MARCH = (Day(2024, month, 1) for month in (1, 2, 3))
SPANS = [(JANUARY, MARCH), (JANUARY + 1, MARCH), (JANUARY, MARCH - 1)]


def met_target(case, first=JANUARY, last=MARCH, **funding):
    """An entity of one member earns the whole of its one component."""
    contract(case, "all_targets", "target")
    case.change("periods", {"period_id": case.period_id}, start_date=first, end_date=last)
    case.change("components", **funding)
    case.add("targets", measure_id="fuh_7", target="0.5")
    case.report("fuh_7", 60, 100)


def monthly(case, table, column, by_month, entity_id=None):
    for month, value in by_month.items():
        add(case, table, entity_id=entity_id or case.entity_id, month_start=month, **{column: value})


@pytest.mark.parametrize(("span", "months"), list(zip(SPANS, [3, 2, 2], strict=True)))
@own_program
def test_pmpm_is_paid_for_a_month_whose_first_day_is_in_the_period(case, span, months):
    met_target(case, *span, funding="pmpm", amount=10)
    yield
    assert paid(case, "c") == (f"{10 * months}.00", "final")
    assert case.payment("c").arithmetic == f"{months} member months × $10.00; 1 of 1 targets met"


@pytest.mark.parametrize(("span", "dollars"), list(zip(SPANS, ["70.00", "60.00", "30.00"], strict=True)))
@own_program
def test_withhold_is_taken_from_a_month_whose_first_day_is_in_the_period(case, span, dollars):
    met_target(case, *span, funding="withhold", amount="0.01")
    monthly(case, "capitation", "capitation_amount", {JANUARY: 1000, FEBRUARY: 2000, MARCH: 4000})
    yield
    assert paid(case, "c") == (dollars, "final")


@own_program
def test_capitation_in_any_paid_month_brings_an_entity_into_the_period(case):
    met_target(case)
    for entity_id, month in {"early": JANUARY - 1, "first": JANUARY, "last": MARCH, "late": Day(2024, 4, 1)}.items():
        monthly(case, "capitation", "capitation_amount", {month: 1000}, entity_id)
    yield
    payments = case.warehouse.rows("marts.payments", program_id=case.program_id)
    assert {row.entity_id for row in payments} == {case.entity_id, "first", "last"}


@pytest.mark.parametrize(("span", "average"), list(zip(SPANS, [30, 40, 15], strict=True)))
@own_program
def test_panel_is_averaged_over_the_months_whose_first_day_is_in_the_period(case, span, average):
    met_target(case, *span)
    for qualifier_id in ("membership_panel", "performance_panel"):
        add(case, "qualifiers", qualifier_id=qualifier_id, threshold=1)
    monthly(case, "panel_size", "members", {JANUARY: 10, FEBRUARY: 20, MARCH: 60})
    yield
    assert [row.measured for row in case.rows("marts.qualifier_outcomes")] == [average] * 2


@pytest.mark.parametrize(("elsewhere", "outcome"), [(0, (None, "missing_input")), (1, ("0.00", "not_eligible"))])
@own_program
def test_empty_panel_fails_the_gate_only_if_some_entity_has_a_member(case, elsewhere, outcome):
    met_target(case, JANUARY, FEBRUARY - 1)
    add(case, "qualifiers", qualifier_id="performance_panel", threshold=1)
    monthly(case, "panel_size", "members", {JANUARY: 0})
    monthly(case, "panel_size", "members", {JANUARY: elsewhere}, "other")
    yield
    assert paid(case, "c") == outcome


@pytest.mark.parametrize(
    ("funding", "standing"), [("pmpm", ("provisional", "rejected rows of attribution")), ("fixed", ("final", None))]
)
@own_program
def test_rejected_attribution_puts_only_money_by_the_member_month_in_doubt(case, funding, standing):
    met_target(case, funding=funding)
    # A hundred good rows keep the bad one within the share that a run may reject, whichever scenarios are selected.
    case.member(attributed=[(case.entity_id, JANUARY + day, JANUARY + day) for day in range(100)])
    case.member(attributed=[(case.entity_id, "unknown", None)])
    yield
    assert (case.payment("c").status, case.payment("c").reason) == standing
