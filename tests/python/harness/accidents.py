"""Commands on a machine that is short of something, and warehouses made without dbt."""

import ctypes
import os
import resource
import stat
import sys
from pathlib import Path

import duckdb
import pytest

from p4p import cli, warehouse
from p4p.system import interrupts

PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, CAP_DAC_READ_SEARCH = 24, 1, 2


def said(capsys, *arguments):
    """The error of a command that fails. It runs in this process, where a traceback would fail the test."""
    with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit) as ending:
        patch.setattr(sys, "argv", ["p4p", *map(str, arguments)])
        patch.setattr(interrupts, "catch", lambda: None)
        cli.main()
    message = capsys.readouterr().err
    assert ending.value.code == 1, message
    assert "Errno" not in message and message.count("Error") == 1
    return message


def files_up_to(size):
    """Options for a process that finds the disk full once a file reaches this size."""
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def bound_by_permissions():
    """Options for a process that modes apply to, even when the tests run as root."""

    def give_up_privileges():
        for capability in (CAP_DAC_OVERRIDE, CAP_DAC_READ_SEARCH):
            prctl(PR_CAPBSET_DROP, capability, 0, 0, 0)

    if os.geteuid():
        return {}
    prctl = ctypes.CDLL(None).prctl
    return {"preexec_fn": give_up_privileges}


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def publish_run(out, number):
    """Publishes a warehouse whose one payment is this number."""
    with warehouse.draft(Path(out)) as database, duckdb.connect(database) as connection:
        connection.execute(f"create schema marts; create table marts.payments as select {int(number)} as run")


def runs_in(out):
    """The number in the warehouse and the one in its marts, or None for a file that is absent."""

    def number(path):
        with duckdb.connect(path, read_only=True) as connection:
            return connection.execute(f"from {path.stem}.marts.payments").fetchone()[0]

    return tuple(number(out / name) if (out / name).exists() else None for name in ("p4p.duckdb", "marts.duckdb"))


def foreign_database(path):
    path.parent.mkdir(exist_ok=True)
    with duckdb.connect(path) as connection:
        connection.execute("create table recipes as select 'soup' as name")
    return path
