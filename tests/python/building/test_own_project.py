"""`--project`."""

import pytest
from harness.accidents import said
from harness.command import Warehouse, p4p

from p4p.ledger import sources


def test_own_measure_pays_by_its_own_contract_list_macro_and_variable(first):
    built = Warehouse(first.folder / "by_dbt")
    assert built.query("select entity_id, earned_amount from marts.payments") == [("clinic", 1000)]
    assert built.query("select person_id, in_numerator, exclusion_reason from marts.measure_members order by 1") == [
        ("declined", False, "declined"),
        ("seen", True, None),
        ("unseen", False, None),
    ]
    assert built.query("select count(*) from measures.counseling_members") == [(3,)]
    assert "a_child_does_not_count" in first.log("by_dbt")


def test_what_the_program_does_not_use_is_not_built_and_its_marts_are_empty(first, demo):
    built = Warehouse(first.folder / "by_dbt")
    assert built.query("from duckdb_tables() where table_name in ('fuh_members', 'bcs_members')") == []
    marts = "select table_name, column_name, data_type from duckdb_columns() where schema_name = 'marts' order by all"
    assert built.query(marts) == demo.query(marts)
    assert built.rows("marts.co_bhip_settlement") == []


def test_warehouse_is_read_with_no_project(first):
    out = ["--out", first.folder / "by_dbt"]
    assert p4p("report", *out).returncode == 0
    done = p4p("close", *out, "--program", "harbor", "--period", "cy2026", "--accept-provisional")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("command", "words"), [(["contract", "test"], "1 passed, 0 failed"), (["check"], "medical_claim.csv")]
)
def test_other_commands_take_the_project(desk, command, words):
    done = desk.p4p(*command)
    assert words in done.stdout, done.stderr


def test_edited_macro_is_compiled_and_its_failing_unit_test_stops_the_run(desk):
    before = sources._models_sha256(desk.project)
    desk.edit("macros/ages.sql", ">=", "<")
    assert sources._models_sha256(desk.project) != before
    done = desk.run("failed")
    assert done.returncode == 1
    assert "a_child_does_not_count (harbor/measures/counseling/unit_tests.yml)" in done.stderr
    assert "aged_17" in done.stderr


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("measures/stays.sql", "select 1", "harbor/measures/stays.sql"),
        ("macros/own.sql", "{% macro duckdb__days_between(a, b) %}0{% endmacro %}", "harbor/macros/own.sql: the macro"),
        ("rules/new.yml", "models:\n  - a: b: c\n", "harbor/rules/new.yml, line 2"),
    ],
)
def test_file_that_is_broken_or_would_replace_ours_is_named(desk, name, text, words):
    (desk.project / name).parent.mkdir(exist_ok=True)
    (desk.project / name).write_text(text)
    done = desk.p4p("contract", "check")
    assert done.returncode == 1
    assert words in done.stderr


def test_folder_that_is_no_project_or_has_no_input_is_refused(tmp_path, capsys):
    assert "There is no folder" in said(capsys, "run", "--project", tmp_path / "absent")
    assert "is not a project" in said(capsys, "run", "--project", tmp_path)
    (tmp_path / "measures").mkdir()
    assert "or give --input" in said(capsys, "run", "--project", tmp_path)
