"""The published warehouse. It is built aside and swapped in whole, so that a failed run changes nothing."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import filelock

from p4p.errors import UserError

# DuckDB names a catalog after its file, and views hold that name, so the draft has the same one.
FILE_NAME = "p4p.duckdb"


class Unreadable(UserError):
    """There is no warehouse, or it is damaged."""


def require(out: Path) -> Path:
    if not (out / FILE_NAME).is_file():
        raise Unreadable(f"There is no {out / FILE_NAME}. Run `p4p run` first, or give its --out.")
    return out / FILE_NAME


@contextmanager
def published(out: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """Opens the warehouse to read it, which other readers do not prevent."""
    path = require(out)
    try:
        connection = duckdb.connect(path, read_only=True)
    except duckdb.Error as error:
        if re.search("set lock|another process|already open", str(error)):
            raise UserError(
                f"Another program has {path} open for writing. Close it there, or connect read-only, and try again."
            ) from error
        raise Unreadable(f"{path} cannot be read. Run `p4p run` to build it again.") from error
    with connection:
        yield connection


def no_such_period(connection: duckdb.DuckDBPyConnection, periods: str, program_id: str, period_id: str) -> UserError:
    """Names what the relation `periods` holds instead."""
    rows = connection.execute(f"select program_id, period_id from {periods} order by all").fetchall()
    if own := [period for program, period in rows if program == program_id]:
        return UserError(f"{program_id} has no period {period_id!r}. It has {', '.join(own)}.")
    programs = ", ".join(dict(rows))
    return UserError(f"The warehouse has no program {program_id!r}. It has {programs}.")


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """One writer at a time. The system frees the lock of a process that dies."""
    out.mkdir(parents=True, exist_ok=True)
    try:
        with filelock.FileLock(out / ".lock", timeout=0):
            yield
    except filelock.Timeout as error:
        raise UserError(f"Another p4p command is writing to {out}. Wait for it, or choose another --out.") from error


@contextmanager
def draft(out: Path) -> Iterator[Path]:
    """Yields the path of a database to build, and publishes it if the block succeeds."""
    with locked(out):
        folder = out / ".draft"
        shutil.rmtree(folder, ignore_errors=True)  # What a killed run left.
        folder.mkdir()
        try:
            yield folder / FILE_NAME
            _publish(folder / FILE_NAME, out / FILE_NAME)
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def _publish(built: Path, target: Path) -> None:
    _checkpoint(built)
    # A log left beside the old file would be replayed into the new one.
    old_log = target.with_name(f"{target.name}.wal")
    if old_log.exists() and target.exists():
        try:
            _checkpoint(target)
        except duckdb.IOException as error:
            raise UserError(f"Another program is writing to {target}. Close it and run again.") from error
    old_log.unlink(missing_ok=True)
    with built.open("rb+") as file:
        os.fsync(file.fileno())
    try:
        built.replace(target)
    except PermissionError as error:
        raise UserError(f"{target} cannot be replaced. Close the program that has it open and run again.") from error


def _checkpoint(database: Path) -> None:
    with duckdb.connect(database) as connection:
        connection.execute("checkpoint")
