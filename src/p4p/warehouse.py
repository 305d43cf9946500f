"""The published warehouse. It is built aside and swapped in whole, so that a failed run changes nothing."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import filelock

from p4p.errors import UserError

# DuckDB names a catalog after its file, and views hold that name, so the draft has the same one.
FILE_NAME = "p4p.duckdb"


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


def _publish(built: Path, published: Path) -> None:
    _checkpoint(built)
    # A log left beside the old file would be replayed into the new one.
    old_log = published.with_name(f"{published.name}.wal")
    if old_log.exists() and published.exists():
        try:
            _checkpoint(published)
        except duckdb.IOException as error:
            raise UserError(f"Another program is writing to {published}. Close it and run again.") from error
    old_log.unlink(missing_ok=True)
    with built.open("rb+") as file:
        os.fsync(file.fileno())
    try:
        built.replace(published)
    except PermissionError as error:
        raise UserError(f"{published} cannot be replaced. Close the program that has it open and run again.") from error


def _checkpoint(database: Path) -> None:
    with duckdb.connect(database) as connection:
        connection.execute("checkpoint")
