"""SQL that is run again, and a warehouse that is built on, give what dbt gives from nothing."""

import re

import duckdb
import pytest
from harness.command import Warehouse

from p4p.build.cache import Cache, open_cache
from p4p.build.graph import Node
from p4p.build.project_files import ProjectFiles
from p4p.build.steps import step_from

# These say which run it was.
OF_THE_RUN = {("ledger", "build"), ("intake", "p4p_stamp")}


def contents(out):
    built = Warehouse(out)
    with built.connection:
        listed = built.query("select table_schema, table_name, table_type from information_schema.tables")
        return {
            (schema, name, kind): (
                built.query(f"describe {schema}.{name}"),
                built.query(f"from {schema}.{name} order by all"),
            )
            for schema, name, kind in listed
            if (schema, name) not in OF_THE_RUN
        }


def earned(out):
    built = Warehouse(out)
    with built.connection:
        return built.query("select earned_amount from marts.payments")


def test_replay_builds_the_same_warehouse_and_runs_the_same_data_tests(desk):
    assert desk.run("replayed").returncode == 0
    assert "Running with dbt" not in desk.log("replayed")
    assert contents(desk.folder / "replayed") == contents(desk.folder / "by_dbt")
    by_dbt = {name for name in re.findall(r"\d PASS (\S+)", desk.log("by_dbt")) if "::" not in name}
    assert {"input_has_no_problems", "payments_stay_within_potential"} < by_dbt
    assert set(re.findall(r"Replayed test \w+\.(\S+)", desk.log("replayed"))) == by_dbt


def test_term_changed_in_yaml_reads_no_claim_and_gives_the_warehouse_of_a_whole_run(desk):
    assert desk.run("again").returncode == 0
    # The new line moves every row of the file.
    desk.edit("contracts/harbor.yml", "program: harbor", "# Amended.\nprogram: harbor")
    desk.edit("contracts/harbor.yml", "target: 50%", "target: 51%")
    before = len(desk.log("again"))
    done = desk.run("again")
    assert "Only targets changed" in done.stderr
    assert "rows of medical_claim" not in done.stderr
    assert "member_results" not in desk.log("again")[before:]
    assert earned(desk.folder / "again") == [(0,)]
    assert desk.run("whole").returncode == 0
    assert contents(desk.folder / "again") == contents(desk.folder / "whole")


def test_changed_code_list_is_measured_again_and_changed_claims_are_read_again(desk):
    assert desk.run("lists").returncode == 0
    desk.edit("measures/counseling/code_list_entries.csv", "99401", "99402")
    assert "Only code_list_entries changed" in desk.run("lists").stderr
    assert earned(desk.folder / "lists") == [(0,)]
    desk.edit("measures/counseling/code_list_entries.csv", "99402", "99403")
    desk.edit("input/medical_claim.csv", "99401", "99403")
    assert "rows of medical_claim" in desk.run("lists").stderr
    assert earned(desk.folder / "lists") == [(1000,)]


def test_new_input_column_is_compiled_anew(desk):
    desk.edit("input/medical_claim.csv", "service_code\n", "service_code,claim_status\n")
    desk.edit("input/medical_claim.csv", "99401,11", "99401,11,denied")
    desk.edit("input/medical_claim.csv", "99213,11", "99213,11,paid")
    desk.edit("contracts/harbor.yml", "periods:", "claims: {statuses: [paid]}\nperiods:")
    done = desk.run("denied")
    assert done.returncode == 0, done.stderr
    assert earned(desk.folder / "denied") == [(0,)]
    assert "Replayed model marts.payments" in desk.log("denied")


def test_replayed_test_that_finds_rows_stops_the_run(desk):
    desk.edit("input/incentive_pool.csv", "1000\n", "1000\nharbor,cy2026,clinic,2000\n")
    done = desk.run("twice")
    assert done.returncode == 1
    assert "incentive_pool.csv, row 3" in done.stderr
    assert "Running with dbt" not in desk.log("twice")


@pytest.mark.parametrize(
    ("query", "is_kept"),
    [
        ("BEGIN", True),
        ('select column_name, column_type from (describe "p4p"."input"."goals")', True),
        ('select column_name, column_type from (describe "p4p"."core"."no_parent")', False),
        ("select count(*) from core.list_bits", False),
        ("COPY a FROM '/a/path/so/long/that/dbt/cut/it...", False),
    ],
)
def test_sql_is_kept_only_if_all_that_shaped_it_can_be_checked(query, is_kept):
    node = Node("a", "model", "core", "a", [], [], None, {}, False)
    with duckdb.connect() as connection:
        connection.execute("attach ':memory:' as p4p")
        step = step_from(node, [query, "/* dbt */ create table a as select 1"], {}, [], connection)
    assert (step is not None) == is_kept


@pytest.mark.parametrize("jinja", ["env_var('A')", "run_started_at", "modules.datetime.date.today()"])
def test_nothing_is_kept_of_a_project_that_reads_the_clock_or_the_environment(tmp_path, jinja):
    (tmp_path / "measures").mkdir()
    assert ProjectFiles(tmp_path).compile_the_same_each_time()
    (tmp_path / "measures" / "a.sql").write_text(f"select '{{{{ {jinja} }}}}'")
    assert not ProjectFiles(tmp_path).compile_the_same_each_time()


def test_entry_that_is_damaged_or_under_another_key_is_as_if_absent(tmp_path):
    cache = Cache(tmp_path)
    cache.put("a", b"select 1")
    stored = (tmp_path / "a").read_bytes()
    assert cache.get("a") == b"select 1"
    for key, content in [("b", stored), ("a", stored[:-1]), ("a", stored[:-1] + b"?"), ("a", b"")]:
        (tmp_path / key).write_bytes(content)
        assert cache.get(key) is None


def test_cache_is_not_used_inside_the_input_or_where_others_can_write(tmp_path, monkeypatch):
    monkeypatch.setenv("P4P_CACHE_DIR", str(tmp_path / "input" / "cache"))
    assert open_cache(tmp_path / "input").folder is None
    folder = open_cache(tmp_path / "elsewhere").folder
    folder.chmod(0o770)
    assert open_cache().folder is None


def test_cache_is_the_accounts_own_unless_one_is_named(tmp_path, monkeypatch):
    monkeypatch.delenv("P4P_CACHE_DIR")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert open_cache().folder.parent == tmp_path
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    assert open_cache().folder is None
