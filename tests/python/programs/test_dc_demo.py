"""The demo's District of Columbia practices show each kind of outcome, and their settlements tie out."""

import pytest

PROGRAMS = ["dc_bh_qep", "dc_pcp_qep"]


@pytest.mark.parametrize("program_id", PROGRAMS)
def test_some_practices_are_too_small_and_none_lacks_input(demo, program_id):
    rows = demo.rows(f"marts.{program_id}_settlement")
    assert {row.status for row in rows if not row.is_eligible} == {"not_eligible"}
    assert all(row.earned_amount is not None for row in rows)


@pytest.mark.parametrize("program_id", PROGRAMS)
def test_settlement_columns_add_up_to_the_payments(demo, program_id):
    for row in demo.rows(f"marts.{program_id}_settlement"):
        parts = {name: amount or 0 for name, amount in vars(row).items() if name.endswith("_amount")}
        payments = demo.rows("marts.payments", program_id=program_id, period_id=row.period_id, entity_id=row.entity_id)
        assert parts.pop("potential_amount") == sum(payment.potential_amount for payment in payments)
        assert parts.pop("earned_amount") == sum(parts.values()) == sum(payment.earned_amount for payment in payments)


def test_every_behavioral_health_measure_qualifies_and_each_category_is_met_and_missed(demo):
    rows = demo.rows("marts.scores", program_id="dc_bh_qep", qualifies=True)
    assert len({row.measure_id for row in rows}) == 14
    assert len({(row.component_id, row.is_met) for row in rows}) == 6


def test_every_primary_care_measure_is_ranked(demo):
    assert demo.query(
        "select count(distinct measure_id) from marts.scores where program_id = 'dc_pcp_qep' and percentile is not null"
    ) == [(13,)]


def test_bonus_and_improvement_are_earned(demo):
    assert demo.query("select max(top_performer_amount) > 0 from marts.dc_bh_qep_settlement") == [(True,)]
    assert demo.query("select max(improvement_amount) > 0 from marts.dc_pcp_qep_settlement") == [(True,)]
