"""The two published files are of one run, and open to no one new. Most tests publish a warehouse of one row."""

import itertools
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb
import pytest
from harness.accidents import foreign_database, mode, publish_run, runs_in
from harness.command import ROOT
from harness.ledger import held_open

from p4p import warehouse
from p4p.errors import UserError
from p4p.system import interrupts
from p4p.system.resources import Resources

FILES = ["p4p.duckdb", "marts.duckdb"]
KILLED_AT_A_RENAME = """
import os, signal, sys
from pathlib import Path
from harness.accidents import publish_run

left, replace = int(sys.argv[2]), Path.replace

def risky(*paths):
    global left
    left -= 1
    return os.kill(os.getpid(), signal.SIGKILL) if left == 0 else replace(*paths)

Path.replace = risky
publish_run(sys.argv[1], 2)
"""


@pytest.fixture
def out(tmp_path):
    publish_run(tmp_path / "out", 1)
    return tmp_path / "out"


def test_marts_file_holds_each_mart_as_a_table_and_nothing_else(demo):
    names = demo.query("select table_name from information_schema.tables where table_schema = 'marts' order by all")
    names.remove(("measure_non_members",))
    with duckdb.connect(demo.out / "marts.duckdb", read_only=True) as marts:
        held = marts.execute("select table_schema, table_name, table_type from information_schema.tables order by all")
        assert held.fetchall() == [("marts", name, "BASE TABLE") for (name,) in names]
        for (name,) in names:
            rows = marts.execute(f"from marts.marts.{name} order by all").fetchall()
            assert rows == demo.query(f"from marts.{name} order by all")
            assert marts.description == demo.connection.description


def test_marts_file_is_in_the_storage_format_of_duckdb_1(demo):
    def storage_version(name):
        with (demo.out / name).open("rb") as file:
            return int.from_bytes(file.read(20)[12:], "little")

    assert storage_version("marts.duckdb") == 64 != storage_version("p4p.duckdb")


def test_kill_at_any_rename_never_leaves_files_of_two_runs(out):
    left = []
    for step in itertools.count(1):
        done = subprocess.run([sys.executable, "-c", KILLED_AT_A_RENAME, out, str(step)], cwd=ROOT / "tests" / "python")
        left.append(runs_in(out))
        if done.returncode != -signal.SIGKILL:
            break
        publish_run(out, 1)
    assert left == [(1, 1), (1, None), (2, None), (2, 2)]


@pytest.mark.parametrize("held", FILES)
def test_file_that_cannot_be_replaced_leaves_both_as_they_were(out, held, monkeypatch):
    """As on Windows, while a tool has it open."""
    replace = Path.replace

    def refusing(source, target):
        if out / held in (source, target):
            raise PermissionError
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(UserError, match=f"{held} cannot be replaced. Close the program"):
        publish_run(out, 2)
    assert runs_in(out) == (1, 1)


@pytest.mark.parametrize(("after", "runs"), [("old", (1, 1)), ("p4p.duckdb", (2, 2))])
def test_ctrl_c_between_renames_leaves_both_files(out, after, runs, monkeypatch):
    replace = Path.replace

    def interrupted(source, target):
        replace(source, target)
        if target.name == after:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        publish_run(out, 2)
    assert runs_in(out) == runs


def test_ctrl_c_that_a_library_swallowed_still_publishes_nothing(out, monkeypatch):
    monkeypatch.setattr(interrupts, "received", [signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        publish_run(out, 2)
    assert runs_in(out) == (1, 1)


@pytest.mark.parametrize("name", FILES)
def test_tool_that_reads_is_no_obstacle_and_one_that_may_write_is(out, name):
    with held_open(out / name, read_only=True):
        publish_run(out, 2)
    with held_open(out / name, read_only=False), pytest.raises(UserError, match=f"{name} open for writing"):
        publish_run(out, 3)
    assert runs_in(out) == (2, 2)


@pytest.mark.parametrize("name", FILES)
def test_log_of_a_tool_that_crashed_is_not_replayed_into_the_new_file(out, name):
    crash = "import duckdb, os, sys; held = duckdb.connect(sys.argv[1]); held.execute(sys.argv[2]); os._exit(0)"
    update = f"update {Path(name).stem}.marts.payments set run = 99"
    subprocess.run([sys.executable, "-c", crash, out / name, update], check=True)
    assert (out / f"{name}.wal").exists()
    publish_run(out, 2)
    assert runs_in(out) == (2, 2)


@pytest.mark.parametrize("name", FILES)
def test_someone_elses_database_is_kept_and_a_damaged_or_empty_one_is_replaced(tmp_path, name):
    theirs = foreign_database(tmp_path / name).read_bytes()
    with pytest.raises(UserError, match="is a database that p4p did not write"):
        publish_run(tmp_path, 1)
    assert (tmp_path / name).read_bytes() == theirs
    (tmp_path / name).write_bytes(theirs[:5000])
    publish_run(tmp_path, 2)
    (tmp_path / name).unlink()
    duckdb.connect(tmp_path / name).close()
    publish_run(tmp_path, 3)
    assert runs_in(tmp_path) == (3, 3)


def test_new_folder_is_private_and_an_existing_one_keeps_its_mode(out):
    assert mode(out) == 0o700
    out.chmod(0o755)
    with warehouse.draft(out) as database:
        assert mode(database.parent) == 0o700
    assert mode(out) == 0o755


def test_replaced_files_keep_their_modes_and_new_marts_take_the_warehouses(out):
    (out / "p4p.duckdb").chmod(0o600)
    (out / "marts.duckdb").chmod(0o640)
    publish_run(out, 2)
    assert [mode(out / name) for name in FILES] == [0o600, 0o640]
    (out / "marts.duckdb").unlink()
    publish_run(out, 3)
    assert [mode(out / name) for name in FILES] == [0o600, 0o600]


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file to any group")
def test_replaced_file_keeps_its_group_or_else_is_closed_to_the_new_one(out, monkeypatch):
    marts = out / "marts.duckdb"
    os.chown(marts, -1, 4321)
    marts.chmod(0o640)
    publish_run(out, 2)
    assert (marts.stat().st_gid, mode(marts)) == (4321, 0o640)

    def refuse(*arguments):
        raise PermissionError

    monkeypatch.setattr(os, "chown", refuse)
    publish_run(out, 3)
    assert mode(marts) == 0o600


@pytest.mark.parametrize(
    ("folder", "file", "warns"), [(0o755, 0o644, True), (0o750, 0o644, False), (0o755, 0o640, False)]
)
def test_warning_is_only_for_files_that_every_account_can_reach_and_read(folder, file, warns):
    # pytest's own temporary folders are private.
    with tempfile.TemporaryDirectory(dir="/tmp") as name:
        out = Path(name)
        publish_run(out, 1)
        out.chmod(folder)
        for each in FILES:
            (out / each).chmod(file)
        assert ("Every account" in (warehouse.exposure(out) or "")) == warns


def test_spill_goes_to_a_private_folder_that_is_removed(tmp_path):
    with Resources(spill_dir=tmp_path).in_use() as config:
        spill = Path(config["temp_directory"])
        assert (spill.parent, mode(spill)) == (tmp_path, 0o700)
        (spill / "left by DuckDB").touch()
    assert list(tmp_path.iterdir()) == []
