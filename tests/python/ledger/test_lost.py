"""A ledger that has lost entries stops every command that rests on it, until a run gives them up."""

import errno
import json
import shutil
from decimal import Decimal

import duckdb
import pytest
from harness import Day
from harness.accidents import mode, said
from harness.command import ROOT, p4p
from harness.ledger import contents, held_open, succeeds, with_version_1

from p4p import run
from p4p.errors import UserError
from p4p.ledger import seen, sources, store
from p4p.ledger.appeal import Appeal, record_appeal
from p4p.ledger.close import close_period

SEEN_VERSION_1 = ROOT / "tests" / "python" / "ledger" / "seen_version_1.json"
PERIOD = ["--program", "example", "--period", "sfy2024"]
DECISION = ["--entity", "north", "--component", "indicator_1", "--amount", "1", "--reason", "r"]
COMMANDS = [["run", "--input", "."], ["close", *PERIOD], ["appeal", *PERIOD, *DECISION], ["ledger"]]


def appeal(out, reason):
    decided = Appeal("example", "sfy2024", "north", "indicator_1", Decimal(1), reason)
    return record_appeal(out, decided, Day(2025, 3, 31), Day(2025, 3, 31))


def delete(out):
    shutil.rmtree(out / "ledger")


def empty(out):
    delete(out)
    (out / "ledger").mkdir()


def restore_first_entry(out):
    first, *later = store.read(out)
    for entry in later:
        shutil.rmtree(entry.folder)
    (out / "ledger" / "HEAD").write_text(f"000001 {first.sha256}\n")


def replace(out):
    restore_first_entry(out)
    for _ in range(3):
        entries = store.read(out)
        store.append(out, entries, {"kind": "appeal", "program_id": "other", "period_id": "other"})


@pytest.mark.parametrize(
    ("accident", "words"),
    [
        (delete, "is missing or empty"),
        (empty, "is missing or empty"),
        (restore_first_entry, "is older than the one last seen"),
        (replace, "is not the one last seen"),
    ],
)
@pytest.mark.parametrize("witness", ["file", "warehouse"])
def test_every_command_stops_and_says_how_to_go_on(out, accident, words, witness, capsys):
    """A folder from before the file has only the warehouse. With the file, any warehouse will do."""
    if witness == "warehouse":
        (out / seen.FILE_NAME).unlink()
    else:
        with duckdb.connect(out / "p4p.duckdb") as connection:
            connection.execute("update ledger.build set entry_count = 0")
    accident(out)
    was = contents(out)
    for command in COMMANDS * 2:
        message = said(capsys, *command, "--out", out)
        assert words in message and "`p4p run --accept-lost-ledger`" in message
        assert ("would reopen example sfy2024" in message) == (accident in (delete, empty))
    assert contents(out) == was


@pytest.mark.parametrize("last", ["close", "appeal"])
def test_entry_is_missed_though_no_run_followed_it(out, last):
    backup = shutil.copytree(out / "ledger", out.parent / "backup")
    close_period(out, "pr_qip", "fy2018q2", False) if last == "close" else appeal(out, "r")
    newest = (out / "ledger").rename(out.parent / "newest")
    backup.rename(out / "ledger")
    with pytest.raises(seen.Lost, match="no longer holds entry 3"):
        sources.entries_for_run(out, is_demo=False)
    delete(out)
    newest.rename(out / "ledger")
    assert len(sources.entries_for_run(out, is_demo=False)) == 3


def test_demo_is_not_reopened_either_but_real_input_may_follow_it(demo, tmp_path):
    shutil.copy(demo.out / "p4p.duckdb", tmp_path)
    close_period(tmp_path, "co_bhip", "sfy2024", True)
    assert mode(tmp_path / "ledger") == 0o700
    delete(tmp_path)
    with pytest.raises(seen.Lost, match="would reopen co_bhip sfy2024"):
        sources.entries_for_run(tmp_path, is_demo=True)
    assert sources.entries_for_run(tmp_path, is_demo=False) == []


def test_only_a_run_that_is_told_to_and_succeeds_gives_up_entries(out, monkeypatch):
    def settle(accept):
        return run.settle(None, out, [], print, print, accept_lost_ledger=accept)

    delete(out)
    monkeypatch.setattr(run, "Build", lambda *arguments, **options: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        settle(accept=True)
    with pytest.raises(seen.Lost):
        settle(accept=False)
    assert (out / seen.FILE_NAME).exists()

    done = p4p("run", "--out", out, "--program", "co_bhip", "--accept-lost-ledger")
    assert "closed:" not in succeeds(done) and "Giving up" in done.stderr
    assert sources.entries_for_run(out, is_demo=True) == []
    with pytest.raises(UserError, match="has lost nothing"):
        settle(accept=True)


def test_ledger_from_an_earlier_release_is_seen_by_listing_it_and_is_left_unchanged(tmp_path):
    was = contents(with_version_1(tmp_path))
    succeeds(p4p("ledger", "--out", tmp_path))
    assert contents(tmp_path) == was
    assert json.loads((tmp_path / seen.FILE_NAME).read_bytes()) == json.loads(SEEN_VERSION_1.read_bytes())


def test_version_1_of_the_file_is_read(tmp_path):
    shutil.copy(SEEN_VERSION_1, tmp_path / seen.FILE_NAME)
    with pytest.raises(seen.Lost, match=r"(?s)no longer holds entry 2.*reopen example sfy2024"):
        seen.read_ledger(tmp_path)
    assert len(seen.read_ledger(with_version_1(tmp_path))) == 2


@pytest.mark.parametrize("content", [b"", b"\xff", b"[]", b'{"format_version": 1}'])
def test_damaged_file_stops_a_run_until_the_ledger_is_accepted(tmp_path, content):
    (with_version_1(tmp_path) / seen.FILE_NAME).write_bytes(content)
    with pytest.raises(seen.Lost, match="is damaged"):
        sources.entries_for_run(tmp_path, is_demo=False)
    assert len(sources.entries_for_run(tmp_path, is_demo=False, accept_loss=True)) == 2


def test_file_of_a_later_release_is_never_overwritten(tmp_path):
    (tmp_path / seen.FILE_NAME).write_text('{"format_version": 2}')
    with pytest.raises(UserError, match="Upgrade p4p"):
        sources.entries_for_run(tmp_path, is_demo=False, accept_loss=True)


def test_entry_that_could_not_be_noted_is_not_to_be_repeated_and_is_noted_next_time(tmp_path, monkeypatch):
    record = seen.record

    def full_after_the_entry(out, entries):
        if len(entries) == 3:
            raise OSError(errno.ENOSPC, "No space left on device")
        record(out, entries)

    with monkeypatch.context() as patch, pytest.raises(UserError, match="Entry 3 was recorded, so do not repeat it"):
        patch.setattr(seen, "record", full_after_the_entry)
        appeal(with_version_1(tmp_path), "r")
    with pytest.raises(UserError, match="already recorded"):
        appeal(tmp_path, "r")
    assert json.loads((tmp_path / seen.FILE_NAME).read_bytes())["entry_count"] == 3


def test_warehouse_in_use_stops_a_command_only_where_it_is_the_one_witness(out):
    with held_open(out / "p4p.duckdb", read_only=False):
        assert len(seen.read_ledger(out)) == 2
        (out / seen.FILE_NAME).unlink()
        with pytest.raises(UserError, match="open for writing"):
            seen.read_ledger(out)
