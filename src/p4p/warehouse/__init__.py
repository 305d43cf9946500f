"""The published warehouse. It is built aside and swapped in whole, so that a failed run changes nothing."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import filelock

from p4p.errors import UserError
from p4p.system import failures, paths
from p4p.system.resources import DuckDBConfig
from p4p.warehouse import publish
from p4p.warehouse.databases import Unreadable, check_folder, reading
from p4p.warehouse.sql import literal

# DuckDB names a catalog after its file, and views hold that name, so the draft has the same one.
FILE_NAME = "p4p.duckdb"
DRAFT = ".draft"


def require(out: Path) -> Path:
    paths.check_kind(out, "folder", "--out")
    paths.check_kind(out / FILE_NAME, "file")
    if not (out / FILE_NAME).is_file():
        raise Unreadable(f"There is no {out / FILE_NAME}. Run `p4p run` first, or give its --out.")
    return out / FILE_NAME


@contextmanager
def published(out: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    with reading(require(out)) as connection:
        yield connection


@contextmanager
def held(out: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """The warehouse, for a command that writes beside it. No run replaces it meanwhile, and its spill is private."""
    require(out)
    with failures.writing_to(out), locked(out), paths.scratch(out / DRAFT) as spill, published(out) as connection:
        connection.execute(f"set temp_directory = {literal(spill.absolute())}")
        yield connection


def exposure(out: Path) -> str | None:
    """A warning, if every account can read what was published. A folder that existed has kept its mode."""
    if any(paths.is_open_to_all(out / name) for name in (FILE_NAME, publish.MARTS_FILE)):
        return f"Every account on this machine can read {out}, which names members. `chmod o-rwx` on it stops that."
    return None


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
    paths.make_private(out, "--out")
    paths.require_writable(out, "--out")
    paths.check_kind(out / ".lock", "file")
    try:
        with filelock.FileLock(out / ".lock", timeout=0):
            yield
    except filelock.Timeout as error:
        raise UserError(f"Another p4p command is writing to {out}. Wait for it, or choose another --out.") from error


@contextmanager
def draft(out: Path, config: DuckDBConfig | None = None) -> Iterator[Path]:
    """Yields the path of a database to build, and publishes it and its marts if the block succeeds."""
    check_folder(out, "--out")
    with locked(out), paths.scratch(out.absolute() / DRAFT) as folder:
        target = out.absolute() / FILE_NAME
        publish.check_replaceable(target)
        yield folder / FILE_NAME
        publish.publish(folder / FILE_NAME, target, config or {})
