"""Publishes the warehouse, and a copy of its marts that older DuckDB clients can open.

Both are built aside and swapped in, so that a failed run changes nothing. Two files cannot be renamed at once, so the
old marts leave before the warehouse changes and the new ones come after. A kill may leave no marts file, and never one
of another run.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from p4p.errors import UserError
from p4p.system import interrupts, paths
from p4p.system.resources import DuckDBConfig
from p4p.warehouse import databases
from p4p.warehouse.sql import identifier, literal

MARTS_FILE = "marts.duckdb"
# The format that DuckDB 1.0 and 1.1 write, and every later release reads.
STORAGE_VERSION = "v1.0.0"
# That view has a row for every person and measure, and is only for looking one person up.
STORED_MARTS = """
    select table_name from information_schema.tables
    where table_catalog = current_database() and table_schema = 'marts' and table_name <> 'measure_non_members'
    order by all
"""


def stored_marts(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """The marts that are copied whole."""
    return [name for (name,) in connection.execute(STORED_MARTS).fetchall()]


def check_replaceable(target: Path) -> None:
    """A program that has a file open for writing would go on to write its log beside the new one."""
    for path in (target, _marts_of(target)):
        paths.check_kind(path, "file")
        paths.check_kind(_log_of(path), "file")
        if path.exists():
            with suppress(databases.Unreadable), databases.reading(path) as connection:
                schemas = connection.execute("select distinct table_schema from information_schema.tables").fetchall()
                if schemas and ("marts",) not in schemas:
                    raise UserError(f"{path} is a database that p4p did not write. Move it, or choose another --out.")


def publish(built: Path, target: Path, config: DuckDBConfig) -> None:
    """`built` is in a working folder, which the caller removes."""
    _write_marts(built, config)
    interrupts.raise_if_missed()
    check_replaceable(target)
    if _log_of(target).exists() and target.exists() and databases.is_duckdb(target):
        # So that the last warehouse is whole without its log, should the swap fail.
        with suppress(duckdb.Error), duckdb.connect(target) as connection:
            connection.execute("checkpoint")
    for new, old in [(built, target), (_marts_of(built), _marts_of(target))]:
        paths.flush(new)
        if old.exists() or target.exists():
            paths.copy_access(old if old.exists() else target, new)
        # A log left beside the old file would be replayed into the new one.
        _log_of(old).unlink(missing_ok=True)
    _swap(built, target)


def _write_marts(built: Path, config: DuckDBConfig) -> None:
    with duckdb.connect(built, config=config) as connection:
        connection.execute("checkpoint")
        connection.execute(f"attach {literal(_marts_of(built))} as copy_of (storage_version '{STORAGE_VERSION}')")
        connection.execute("create schema copy_of.marts")
        for name in map(identifier, stored_marts(connection)):
            connection.execute(f"create table copy_of.marts.{name} as from marts.{name}")
        # Closing would do the same, and say nothing if it failed.
        connection.execute("checkpoint copy_of")


def _swap(built: Path, target: Path) -> None:
    marts, old_marts = _marts_of(target), built.with_name("old")
    try:
        if marts.exists():
            with _changing(marts):
                marts.replace(old_marts)
        with _changing(target):
            built.replace(target)
    finally:
        # The marts of whichever warehouse is now in place.
        matching = old_marts if built.exists() else _marts_of(built)
        if matching.exists():
            with _changing(marts):
                matching.replace(marts)


@contextmanager
def _changing(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise UserError(f"{path} cannot be replaced. Close the program that has it open and run again.") from error
    # The order of the renames must outlast a power cut, where the file system can promise that.
    with suppress(OSError):
        paths.flush(path.parent)


def _marts_of(database: Path) -> Path:
    return database.with_name(MARTS_FILE)


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")
