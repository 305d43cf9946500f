"""Whatever is wrong with a path, a database or the machine, a command says so in its own words."""

import errno
import os
import shutil
import signal
import sqlite3
import subprocess

import duckdb
import pytest
from harness.accidents import bound_by_permissions, files_up_to, foreign_database, publish_run, runs_in, said
from harness.command import BIN, p4p, write_tables
from harness.installing import plan_tables
from harness.ledger import with_version_1

from p4p import warehouse
from p4p.errors import InputError, UserError
from p4p.system import failures
from p4p.system.resources import Resources
from p4p.warehouse import publish

PERIOD = ["--program", "co_bhip", "--period", "sfy2024"]
APPEAL = ["appeal", *PERIOD, "--entity", "1", "--component", "c", "--amount", "1", "--reason", "r"]
READERS = [["report"], ["explain", *PERIOD, "--entity", "1"], ["close", *PERIOD]]
NEW_CONTRACT = ["contract", "new", "--like", "co_bhip", "--id", "mine", "--start", "2026-07-01"]
TAKE_A_FOLDER = [
    *([*command, "--out"] for command in [["run"], ["ledger"], APPEAL, *READERS]),
    ["run", "--spill-dir"],
    ["run", "--input"],
    ["check", "--input"],
    ["check", "--input", ".", "--spill-dir"],
    ["contract", "check", "--input"],
    [*NEW_CONTRACT, "--to"],
    ["synth", "--members", "1", "--to"],
    ["compare", "."],
    ["compare", ".", ".", "--to"],
]
SPILLS = "create table sorted as select md5(range::string) from range(3000000) order by 1"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def plan(tmp_path):
    return write_tables(tmp_path / "plan", plan_tables())


@pytest.fixture
def out(demo, tmp_path):
    (tmp_path / "out").mkdir()
    shutil.copy(demo.out / "p4p.duckdb", tmp_path / "out")
    return tmp_path / "out"


def misplace(path, kind):
    """Returns the words that name it."""
    path.parent.mkdir(exist_ok=True)
    if kind == "file":
        path.write_text("mine")
        return f"{path.name} is not a folder"
    if kind == "folder":
        path.mkdir()
        return f"{path.name} is a folder, not a file"
    path.symlink_to(path.name if kind == "loop" else "nowhere")
    return f"{path.name} is a link"


def error_of(done):
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    return done.stderr.splitlines()[-1]


@pytest.mark.parametrize("command", TAKE_A_FOLDER, ids=" ".join)
def test_folder_option_that_is_no_folder_is_named(command, tmp_path, capsys):
    publish_run(tmp_path, 1)
    for kind in ("file", "dangling", "loop"):
        words = misplace(tmp_path / kind, kind)
        assert words in said(capsys, *command, kind)
        assert words in said(capsys, *command, f"{kind}/below")
    assert not (tmp_path / "nowhere").exists()


@pytest.mark.parametrize(
    ("command", "name", "wrong_kind"),
    [
        *((command, "ledger", "file") for command in (["run"], ["ledger"], APPEAL, READERS[1], READERS[2])),
        *((command, ".draft", "file") for command in (["run"], READERS[0], READERS[2])),
        (["run"], ".dbt", "file"),
        (["run"], ".lock", "folder"),
        (["run"], ".ledger-seen", "folder"),
        (["run"], "marts.duckdb", "folder"),
        (["run"], "p4p.duckdb.wal", "folder"),
        (["report"], ".report-draft", "file"),
        (["report"], ".report-old", "file"),
    ],
)
@pytest.mark.parametrize("is_link", [False, True])
def test_thing_in_the_way_in_the_output_folder_is_named_and_kept(out, command, name, wrong_kind, is_link, capsys):
    words = misplace(out / name, "dangling" if is_link else wrong_kind)
    assert words in said(capsys, *command)
    assert os.path.lexists(out / name)


def test_working_folder_that_links_to_a_folder_is_not_emptied(tmp_path, plan, capsys):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / ".draft").symlink_to(plan)
    assert "Remove the link" in said(capsys, "run")
    assert (plan / "eligibility.csv").exists()


def test_output_folder_may_be_a_link_to_a_folder(tmp_path):
    (tmp_path / "real").mkdir()
    (tmp_path / "link").symlink_to("real")
    publish_run(tmp_path / "link", 1)
    assert runs_in(tmp_path / "real") == (1, 1)


@pytest.mark.parametrize("kind", ["folder", "dangling"])
def test_rejected_list_needs_a_new_file_in_a_folder_that_exists(tmp_path, kind, capsys):
    assert misplace(tmp_path / "list", kind) in said(capsys, "check", "--input", ".", "--rejected", "list")
    assert "There is no folder absent" in said(capsys, "check", "--input", ".", "--rejected", "absent/list.csv")


@pytest.mark.parametrize("kind", ["file", "dangling"])
def test_cache_that_is_no_folder_is_named(tmp_path, kind, capsys, monkeypatch):
    monkeypatch.setenv("P4P_CACHE_DIR", "cache")
    assert misplace(tmp_path / "cache", kind) in said(capsys, "run")


@pytest.mark.parametrize(
    ("name", "words"), [("a" * 300, "is too long"), ("why?", "has a `?`"), ("caf\udce9", "not valid UTF-8")]
)
def test_name_that_cannot_be_used_is_refused(name, words, capsys):
    assert words in said(capsys, "run", "--out", name)


def test_current_folder_that_was_deleted_is_named(tmp_path, capsys):
    tmp_path.rmdir()
    assert "current folder no longer exists" in said(capsys, "run")


@pytest.mark.parametrize("command", [*READERS, ["compare", "out", "out"]], ids=lambda command: command[0])
def test_file_that_is_no_warehouse_is_refused(tmp_path, command, capsys):
    path = foreign_database(tmp_path / "out" / "p4p.duckdb")
    whole = path.read_bytes()
    assert "p4p run" in said(capsys, *command)
    for content in (b"", b"text", whole[:9000], whole[:12288] + bytes(len(whole) - 12288)):
        path.write_bytes(content)
        assert "cannot be read" in said(capsys, *command)
    path.unlink()
    with sqlite3.connect(path) as other:
        other.execute("create table t (a)")
    assert "cannot be read" in said(capsys, *command)


@pytest.mark.parametrize("command", READERS[:2], ids=lambda command: command[0])
def test_warehouse_that_lacks_a_column_is_to_be_built_again(out, command, capsys):
    with duckdb.connect(out / "p4p.duckdb") as connection:
        connection.execute("alter table marts.payments drop column arithmetic")
    assert "is from an earlier release" in said(capsys, *command)


def test_damage_that_shows_only_in_reading_a_table_is_named(tmp_path):
    path = tmp_path / "p4p.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("create table big as select random() as a from range(300000)")
    with path.open("rb+") as file:
        file.seek(path.stat().st_size // 2)
        file.write(b"damage")
    with pytest.raises(UserError, match="cannot be read"), warehouse.published(tmp_path) as connection:
        connection.execute("select sum(a) from big").fetchall()
    with pytest.raises(duckdb.Error) as raised, duckdb.connect(path) as connection:
        connection.execute("select sum(a) from big").fetchall()
    assert "Delete p4p.duckdb" in failures.in_words(raised.value)


def test_folder_that_may_not_be_written_stops_writers_and_not_readers(tmp_path):
    with_version_1(tmp_path / "out").chmod(0o555)
    options = bound_by_permissions()
    assert "may not write to" in error_of(p4p("run", **options))
    assert "may not use" in error_of(p4p(*NEW_CONTRACT, "--to", "out/new", **options))
    assert "The ledger is whole" in p4p("ledger", **options).stdout
    (tmp_path / "out" / "ledger").chmod(0)
    assert "may not use" in error_of(p4p("ledger", **options))


@pytest.mark.parametrize("memory", ["0GB", "0.5MB", "99999999999999GB", "٢GB", "2GB\n", "-1GB", "2"])
def test_memory_that_duckdb_would_refuse_is_refused_first(memory):
    with pytest.raises(UserError, match=r"--memory .* is not a size"):
        Resources(memory)


@pytest.mark.parametrize("memory", ["1MB", "2 gib", "1.5GB", "1000000GB"])
def test_memory_that_is_accepted_duckdb_accepts(memory):
    with duckdb.connect(config=Resources(memory).config()) as connection:
        assert connection.execute("select 1").fetchall() == [(1,)]


def test_threads_have_a_limit():
    assert Resources(threads=1024).config()["threads"] == 1024
    with pytest.raises(UserError, match="--threads 1025"):
        Resources(threads=1025)


@pytest.mark.parametrize("command", ["run", "check"])
def test_memory_that_runs_out_in_loading_names_the_option(plan, command, capsys):
    message = said(capsys, command, "--input", plan, "--memory", "1MB")
    assert "Memory ran out, with --memory 1MB" in message and "memory_limit" not in message


def test_memory_that_runs_out_in_a_model_names_the_option():
    assert "Memory ran out, with --memory 8MB" in error_of(p4p("run", "--memory", "8MB"))


def test_memory_that_runs_out_in_publishing_names_the_option_and_changes_nothing(tmp_path):
    publish_run(tmp_path, 1)
    with (
        pytest.raises(UserError, match="--memory 2MB"),
        Resources("2MB").in_use(tmp_path) as config,
        warehouse.draft(tmp_path, config) as database,
        duckdb.connect(database) as connection,
    ):
        connection.execute("create schema marts; create view marts.payments as select list(range) from range(1000000)")
    assert runs_in(tmp_path) == (1, 1)


def test_disk_that_fills_in_publishing_names_the_output_folder_and_changes_nothing(tmp_path, monkeypatch):
    def full(*arguments):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    publish_run(tmp_path, 1)
    monkeypatch.setattr(publish.paths, "flush", full)
    with pytest.raises(UserError, match="disk of the output folder"), Resources().in_use(tmp_path):
        publish_run(tmp_path, 2)
    assert runs_in(tmp_path) == (1, 1)


@pytest.mark.parametrize(("spills_apart", "words"), [(True, "The disk of --spill-dir"), (False, "output folder")])
def test_spill_that_finds_no_room_names_its_disk(tmp_path, spills_apart, words):
    with (
        pytest.raises(UserError, match=words),
        Resources("40MB", 1, tmp_path if spills_apart else None).in_use(tmp_path) as config,
        duckdb.connect(tmp_path / "p4p.duckdb", config=config | {"max_temp_directory_size": "1MB"}) as connection,
    ):
        connection.execute(SPILLS)


@pytest.mark.parametrize(
    ("cause", "words"),
    [
        (duckdb.TransactionException("Failed to commit: failed to pin block of size 256.0 KiB"), "Memory ran out"),
        (duckdb.InvalidInputException("No magic bytes found"), "the file is damaged"),
    ],
)
def test_file_is_blamed_only_if_nothing_ran_out(cause, words):
    with pytest.raises(UserError, match=words), Resources().in_use():
        try:
            raise cause
        except duckdb.Error:
            raise InputError([], verdict="the file is damaged") from None


@pytest.mark.parametrize(
    ("command", "size", "words"),
    [
        (["run"], 3_000_000, "The disk of the output folder"),
        (["check", "--input", "plan"], 1000, "give --spill-dir a folder"),
        (["report"], 1000, "The disk of out is full"),
        ([*NEW_CONTRACT, "--to", "new"], 500, "The disk of new is full"),
        (["synth", "--members", "5", "--to", "new"], 500, "The disk of new is full"),
    ],
)
def test_full_disk_is_named(out, plan, command, size, words):
    # dbt's parse is larger than the limit, so it is made by the demo's build, with no limit.
    assert words in error_of(p4p(*command, **files_up_to(size)))
    assert {path.name for path in out.iterdir()} <= {"p4p.duckdb", ".lock", ".dbt"}


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_interrupted_check_says_so_and_leaves_no_member_data(tmp_path, plan, stop):
    (tmp_path / "spill").mkdir()
    # A file that is passed over makes it speak, once its working folders exist.
    (plan / "notes.csv").write_text("a\n")
    command = [BIN / "p4p", "check", "--input", plan, "--spill-dir", "spill"]
    heeding = {"preexec_fn": lambda: signal.signal(stop, signal.SIG_DFL)}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **heeding) as running:
        assert "Passed over" in running.stderr.readline()
        assert list((tmp_path / "spill").iterdir())
        running.send_signal(stop)
        rest = running.stderr.read()
    assert (running.returncode, rest.splitlines()[-1], "Traceback" in rest) == (128 + stop, "Interrupted.", False)
    assert list((tmp_path / "spill").iterdir()) == []


def test_fault_of_p4ps_own_is_not_passed_off_as_an_accident():
    assert failures.in_words(duckdb.BinderException('Referenced column "x" not found')) is None
    assert "/a is on a read-only disk" in failures.in_words('IO Error: Cannot open file "/a": Read-only file system')
