"""`p4p run` from the outside."""

import hashlib
import shutil
import subprocess

import pytest
from harness.command import BIN, Warehouse, p4p, write_tables

from p4p import warehouse

ELIGIBILITY = [{"person_id": "1", "birth_date": "1980-01-01", "gender": "F", "enrollment_start_date": "2020-01-01"}]
CLAIM = {
    "claim_id": "c",
    "claim_line_number": 1,
    "claim_type": "professional",
    "person_id": "1",
    "claim_start_date": "2023-08-01",
}


@pytest.fixture
def published(demo, tmp_path):
    """An output folder with a good warehouse, which the test must leave as it is."""
    out = tmp_path / "out"
    out.mkdir()
    database = shutil.copy(demo.out / "p4p.duckdb", out / "p4p.duckdb")
    before = hashlib.sha256(database.read_bytes()).digest()
    yield out
    assert hashlib.sha256(database.read_bytes()).digest() == before


def test_demo_prints_each_raes_dollars(demo):
    amounts = demo.query("select earned_amount from marts.co_bhip_settlement")
    assert len(amounts) == 7
    assert all(f"${amount:,.2f}" in demo.printed for (amount,) in amounts)


def test_demo_has_met_and_missed_targets_in_every_colorado_measure(demo):
    outcomes = demo.query(
        "select count(distinct is_met) from marts.scores where program_id = 'co_bhip' group by measure_id"
    )
    assert outcomes == [(2,)] * 6


def test_tuva_sample_runs_unedited_and_borrows_nothing_from_the_demo(shared, tmp_path):
    done = p4p("run", "--input", shared / "samples" / "tuva_layout", "--out", tmp_path)
    assert done.returncode == 0, done.stderr
    built = Warehouse(tmp_path)
    assert built.query("select count(*) from core.members") == [(10,)]
    assert built.query("select count(*) from core.claim_lines") == [(2075,)]
    assert built.query("select distinct status, earned_amount from marts.payments where program_id = 'co_bhip'") == [
        ("missing_input", None)
    ]
    assert built.query("select count(*) from duckdb_tables() where schema_name = 'demo'") == [(0,)]


def test_missing_required_column_stops_the_run_by_name(published, tmp_path):
    claim = {column: value for column, value in CLAIM.items() if column != "claim_start_date"}
    folder = write_tables(tmp_path / "in", {"eligibility": ELIGIBILITY, "medical_claim": [claim]})
    done = p4p("run", "--input", folder, "--out", published)
    assert done.returncode == 1
    assert "medical_claim.csv, column claim_start_date: this required column is missing" in done.stderr


def test_faults_across_rows_stop_the_build_with_their_place(published, tmp_path):
    key = {"program_id": "co_bhip", "period_id": "sfy2024", "entity_id": "1"}
    tables = {
        "eligibility": ELIGIBILITY,
        "medical_claim": [CLAIM],
        "incentive_pool": [key | {"pool_amount": amount} for amount in (5, 6)],
        "reported_result": [key | {"measure_id": "fuh7", "numerator": 1, "denominator": 2}],
        "measure_options": [{"family_id": "fuh", "edition_id": "2023", "option_id": "min_age", "option_value": "six"}],
        "point_rules": [
            {"program_id": "pr_qip", "item_id": "pcp_reviewed", "points": 1, "goal_kind": "level"}
            | {"goal": 90, "scale_id": "steps"}
        ],
    }
    done = p4p("run", "--input", write_tables(tmp_path / "in", tables), "--out", published, "--program", "colorado")
    assert done.returncode == 1
    assert (
        "incentive_pool.csv, row 3, column program_id, period_id, entity_id: another row has the same key"
        in done.stderr
    )
    assert 'reported_result.csv, row 2, column measure_id: "fuh7" is not in program_measures' in done.stderr
    assert "measure_options.csv, row 2, column option_value: expected a value like 6" in done.stderr
    assert "point_rules.csv, row 2, column goal: a goal must be at most 1" in done.stderr
    assert 'point_rules.csv, row 2, column scale_id: "steps" is not in scales' in done.stderr
    assert '--program: "colorado" is not one of co_bhip' in done.stderr


def test_killed_run_leaves_the_last_warehouse_and_frees_the_folder(published):
    with subprocess.Popen([BIN / "p4p", "run", "--out", published], stderr=subprocess.PIPE, text=True) as running:
        assert any(line.startswith("Built") for line in running.stderr)
        running.kill()
    with pytest.raises(InterruptedError), warehouse.draft(published) as database:
        assert list(database.parent.iterdir()) == []
        raise InterruptedError


def test_run_whose_reader_leaves_ends_and_publishes_nothing(tmp_path):
    command = [BIN / "p4p", "run", "--out", tmp_path, "--program", "co_bhip"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as running:
        assert any(line.startswith("Built") for line in running.stdout)
        running.stdout.close()
        try:
            assert running.wait(timeout=600) != 0
        finally:
            running.kill()
    assert not (tmp_path / "p4p.duckdb").exists()


def test_second_run_into_one_folder_is_refused(published):
    with warehouse.locked(published):
        done = p4p("run", "--out", published)
    assert done.returncode == 1
    assert "Another p4p command is writing" in done.stderr


def test_program_id_is_never_code(tmp_path):
    done = p4p("run", "--out", tmp_path, "--program", "{{ 1 }}'")
    assert done.returncode == 1
    assert "is not a program id" in done.stderr
