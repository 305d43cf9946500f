"""examples/riverbend_2026, settled alone."""

from decimal import Decimal

import pytest
from harness.command import ROOT, Warehouse, p4p


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    out = tmp_path_factory.mktemp("example")
    done = p4p("run", "--input", ROOT / "examples" / "riverbend_2026", "--out", out, "--program", "riverbend")
    assert done.returncode == 0, done.stderr
    return Warehouse(out)


def paid(example, component_id):
    rows = example.rows("marts.payments", component_id=component_id)
    return {row.entity_id: (row.potential_amount, row.earned_amount) for row in rows if row.entity_id != "east"}


def test_gap_closure_starts_from_each_clinics_own_claims_of_the_year_before(example):
    # Both follow up 3 of 4 in time, two of them by video. North had 2 of 4: 50% + (80% - 50%) / 4. South had 3 of 4.
    scores = {row.entity_id: row for row in example.rows("marts.scores", measure_id="fuh_7")}
    assert (scores["north"].baseline, scores["north"].target) == (Decimal("0.5"), Decimal("0.575"))
    assert (scores["south"].baseline, scores["south"].target) == (Decimal("0.75"), Decimal("0.7625"))
    assert paid(example, "follow_up") == {"north": (30_000, 30_000), "south": (18_000, 0)}


def test_points_release_part_of_the_pool(example):
    # North: visits for 9 of 12 are 83% of the goal, 3 points; mammograms rise from 2 to 3 of 4, 4 points. 70% pays 75%.
    # South: visits for all 8, 6 points; no rise in mammograms. 60% pays 50%. Each has three visits by telehealth.
    assert paid(example, "prevention") == {"north": (20_000, 15_000), "south": (12_000, 6_000)}


def test_pmpm_pool_is_split_between_two_measures_and_a_checklist(example):
    # North has 144 member months and South 96, at $3. South misses one 30-day visit, and attests a day late.
    assert paid(example, "transitions") == {
        "north": (Decimal("302.40"), Decimal("302.40")),
        "south": (Decimal("201.60"), Decimal("100.80")),
    }
    assert paid(example, "data_sharing") == {
        "north": (Decimal("129.60"), Decimal("129.60")),
        "south": (Decimal("86.40"), 0),
    }


def test_settlement_totals_a_program_that_has_no_sql_and_its_gate_holds(example):
    assert example.query(
        "select entity_id, potential_amount, earned_amount, status from marts.settlement order by all"
    ) == [
        ("east", 5_072, 0, "not_eligible"),
        ("north", 50_432, 45_432, "provisional"),
        ("south", 30_288, Decimal("6100.80"), "provisional"),
    ]


def test_one_program_builds_no_other_family(example, demo):
    tables = "select table_name from information_schema.tables where table_schema = 'measures'"
    left_out = {name for (name,) in set(demo.query(tables)) - set(example.query(tables))}
    assert {"iet_episodes", "cdc_members", "hot_spots", "lane_ed_members", "mpm_members"} <= left_out


def test_one_program_still_has_every_mart_and_column(example, demo):
    columns = """
        select table_name, column_name, data_type from information_schema.columns
        where table_schema = 'marts' order by table_name, ordinal_position
    """
    assert example.query(columns) == demo.query(columns)
