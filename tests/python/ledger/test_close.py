"""What a close refuses, and that no accident loses or corrupts an entry."""

import itertools
import json
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256

import duckdb
import pytest
from harness.command import p4p
from harness.ledger import contents, held_open, on, succeeds, with_version_1

from p4p import warehouse
from p4p.errors import UserError
from p4p.ledger import sources, store
from p4p.ledger.close import close_period
from p4p.ledger.hashes import table_hash

# Appends an entry of two files, with an accident before the nth call that changes the disk.
ACCIDENT = """
import errno, os, signal, sys
from pathlib import Path
from p4p.ledger import store

out, accident, left = Path(sys.argv[1]), sys.argv[2], int(sys.argv[3])

def risky(call):
    def step(*arguments, **options):
        global left
        left -= 1
        if left == 0 and accident == "kill":
            os.kill(os.getpid(), signal.SIGKILL)
        if left <= 0:
            raise OSError(errno.ENOSPC, "No space left on device")
        return call(*arguments, **options)
    return step

def tables(folder):
    return {name: (folder / name).write_bytes(b"x") for name in ("a.parquet", "b.parquet")}

os.fsync = risky(os.fsync)
for name in ("mkdir", "write_bytes", "rename", "replace"):
    setattr(Path, name, risky(getattr(Path, name)))
store.append(out, store.read(out), {}, tables)
"""
KILLED_CLOSE = """
import os, signal, sys
from pathlib import Path
from p4p.cli import main

rename = Path.rename
when = sys.argv.pop(1)
Path.rename = lambda *paths: (when == "after" and rename(*paths), os.kill(os.getpid(), signal.SIGKILL))
main()
"""


@pytest.mark.parametrize(
    ("program_id", "period_id", "accept", "message"),
    [
        ("co", "sfy2024", False, r"(?s)indicator_2 of co: .*starter code lists.*--accept-provisional"),
        ("pr_qip", "fy2018q4", True, r"(?s)missing input.*no row in capitation"),
        ("example", "sfy2024", True, "already closed: entry 1"),
        ("co", "sfy2030", True, "no period 'sfy2030'. It has sfy2024"),
        ("x'", "sfy2024", True, "It has co, dc, gap"),
    ],
)
def test_refusal_says_why_and_writes_nothing(out, program_id, period_id, accept, message):
    was = contents(out)
    with pytest.raises(UserError, match=message):
        close_period(out, program_id, period_id, accept)
    assert contents(out) == was


def test_final_period_closes_unasked_and_only_once(out):
    assert "pr_qip fy2018q2 closed at $" in succeeds(on("close", out, "pr_qip", "fy2018q2"))
    again = on("close", out, "pr_qip", "fy2018q2")
    assert (again.returncode, "already closed: entry 3" in again.stderr) == (1, True)
    assert "The ledger is whole" in succeeds(p4p("ledger", "--out", out))


def test_close_without_a_warehouse_says_to_run(tmp_path):
    with pytest.raises(UserError, match="Run `p4p run` first"):
        close_period(tmp_path / "none", "co", "sfy2024", True)
    assert list(tmp_path.iterdir()) == []


def test_warehouse_older_than_the_ledger_cannot_be_closed(out):
    with duckdb.connect(out / "p4p.duckdb") as connection:
        connection.execute("update ledger.build set entry_count = 0")
    with pytest.raises(UserError, match="was not built with this ledger"):
        close_period(out, "co", "sfy2024", True)


@pytest.mark.parametrize("accident", ["kill", "full disk"])
@pytest.mark.parametrize("earlier", [0, 2])
def test_accident_at_each_step_leaves_the_entry_whole_or_absent(tmp_path, accident, earlier):
    outcomes = []
    for step in itertools.count(1):
        out = tmp_path / str(step)
        out.mkdir()
        was = store.read(with_version_1(out) if earlier else out)
        done = subprocess.run([sys.executable, "-c", ACCIDENT, out, accident, str(step)], stderr=-1, text=True)
        if done.returncode == 0:
            break
        entries = store.read(out)
        assert entries[:earlier] == was
        outcomes.append(len(entries) - earlier)
        if accident == "kill":
            assert done.returncode == -signal.SIGKILL
        else:
            assert ("was recorded, so do not repeat it" if outcomes[-1] else "Nothing was recorded") in done.stderr
        store.append(out, entries, {})
        assert len(store.read(out)) == len(entries) + 1
    assert outcomes == sorted(outcomes) and set(outcomes) == {0, 1}


@pytest.mark.parametrize(("when", "retry"), [("before", 0), ("after", 1)])
def test_killed_close_frees_the_folder_and_is_never_doubled(out, when, retry):
    arguments = ["close", "--program", "pr_qip", "--period", "fy2018q2", "--out", out]
    assert subprocess.run([sys.executable, "-c", KILLED_CLOSE, when, *arguments]).returncode == -signal.SIGKILL
    assert p4p(*arguments).returncode == retry
    assert [entry["program_id"] for entry in store.read(out)] == ["example", "example", "pr_qip"]


def test_close_that_cannot_write_its_tables_records_nothing(out):
    was = contents(out)
    limit = "import resource; from p4p.cli import main; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)); main()"
    arguments = ["close", "--program", "pr_qip", "--period", "fy2018q2", "--out", out]
    done = subprocess.run([sys.executable, "-c", limit, *arguments], capture_output=True, text=True)
    assert (done.returncode, done.stderr[:27]) == (1, "Error: Nothing was recorded")
    assert contents(out) == was
    assert close_period(out, "pr_qip", "fy2018q2", False)["entry_number"] == 3


def test_of_two_closes_at_once_one_wins(out):
    with ThreadPoolExecutor(2) as pool:
        both = list(pool.map(lambda _: on("close", out, "pr_qip", "fy2018q2"), range(2)))
    assert sorted(done.returncode for done in both) == [0, 1]
    assert len(store.read(out)) == 3


def test_close_waits_for_no_other_writer(out):
    with warehouse.locked(out):
        assert "Another p4p command is writing" in on("close", out, "pr_qip", "fy2018q2").stderr


def test_any_changed_or_missing_file_is_named(tmp_path):
    for name, content in contents(with_version_1(tmp_path)).items():
        path = tmp_path / name
        for damaged in (content[: len(content) // 2], content[:9] + b"?" + content[10:], None):
            path.unlink() if damaged is None else path.write_bytes(damaged)
            with pytest.raises(store.Damaged, match=path.name):
                store.read(tmp_path)
        path.write_bytes(content)
    assert len(store.read(tmp_path)) == 2


@pytest.mark.parametrize("entry", ["000001", "000002"])
def test_missing_entry_is_named_even_the_last(tmp_path, entry):
    shutil.rmtree(with_version_1(tmp_path) / "ledger" / entry)
    with pytest.raises(store.Damaged, match=f"{entry} is missing"):
        store.read(tmp_path)


@pytest.mark.parametrize(
    ("entry", "change", "message"),
    [
        ("000001", {"appeal_days": 90}, "000002 does not follow"),
        ("000002", {"amount": "9.00"}, "000002 is not the entry that HEAD records"),
        ("000002", {"format_version": 2}, "format 2. Upgrade p4p"),
    ],
)
def test_entry_rewritten_with_its_seal_is_refused(tmp_path, entry, change, message):
    path = with_version_1(tmp_path) / "ledger" / entry / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | change))
    path.with_suffix(".sha256").write_text(f"{sha256(path.read_bytes()).hexdigest()}  manifest.json\n")
    with pytest.raises(UserError, match=message):
        store.read(tmp_path)


def test_damage_stops_a_run(out):
    (out / "ledger" / "000001" / "payments.parquet").write_bytes(b"")
    done = p4p("run", "--input", out, "--out", out)
    assert (done.returncode, "payments.parquet has changed" in done.stderr) == (1, True)


def test_deleted_ledger_stops_a_run(out):
    shutil.rmtree(out / "ledger")
    assert "no longer holds entry 2" in p4p("run", "--input", out, "--out", out).stderr


def test_demo_and_real_input_never_share_a_ledger(demo, out, tmp_path):
    assert "closed on real input, and cannot be mixed with the demo" in p4p("run", "--out", out).stderr
    shutil.copy(demo.out / "p4p.duckdb", tmp_path)
    entry = close_period(tmp_path, "co_bhip", "sfy2024", True)
    assert entry["files"]["co_bhip_settlement.parquet"]["rows"] == 7
    assert "closed on the demo, and cannot be mixed" in p4p("run", "--input", out, "--out", tmp_path).stderr
    shutil.rmtree(tmp_path / "ledger")
    assert sources.entries_for_run(tmp_path, is_demo=False) == []


def test_tool_that_may_write_to_the_warehouse_is_to_be_closed_and_a_reader_is_not(out):
    with held_open(out / "p4p.duckdb", read_only=False):
        for done in (p4p("run", "--input", out, "--out", out), on("close", out, "pr_qip", "fy2018q2")):
            assert (done.returncode, "Close it there, or connect read-only" in done.stderr) == (1, True)
    with held_open(out / "p4p.duckdb", read_only=True):
        succeeds(on("close", out, "pr_qip", "fy2018q2"))


def test_table_hash_follows_values_and_nothing_else():
    def hashed(rows, columns="a, b"):
        with duckdb.connect() as connection:
            connection.execute(f"create table t as from (values {rows}) as v({columns})")
            return table_hash(connection, "main", "t")

    first = hashed("('x', 'y'), ('z', null)")
    assert first == hashed("(null, 'z', 1), ('y', 'x', 2)", "b, a, source_row")
    for other in ("('xy', ''), ('z', null)", "('x', 'y'), (null, 'z')", "('x', 'y'), ('z', null), ('z', null)"):
        assert hashed(other)[1] != first[1]
    digest = sha256(b"a=1:xb=1:y").hexdigest()
    totals = " ".join(str(int(digest[start : start + 16], 16)) for start in range(0, 64, 16))
    assert hashed("('x', 'y')") == (1, sha256(f"1 {totals}".encode()).hexdigest())
