"""Opens a DuckDB file that may be damaged, in use, from an earlier release or someone else's."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from p4p.errors import UserError
from p4p.system import failures

# What a query raises when the tables are not those that it was written for.
MISFITS = (duckdb.CatalogException, duckdb.BinderException, duckdb.ConversionException)


class Unreadable(UserError):
    """There is no warehouse, or it is damaged, or it is not one that this release can use."""


class Busy(UserError):
    """Another program has it open for writing."""


class Misfit(Unreadable):
    def __init__(self, path: Path | str) -> None:
        super().__init__(
            f"{path} lacks tables or columns that this command needs: it is from an earlier release, or is not "
            "p4p's. Run `p4p run` again."
        )


def check_folder(folder: Path, option: str) -> None:
    """DuckDB takes what follows a question mark for a URL's query, and writes its log somewhere else."""
    if "?" in str(folder.absolute()).removeprefix("\\\\?\\"):
        raise UserError(f"DuckDB cannot write in {folder.absolute()}, whose path has a `?`. Give {option} another.")


def is_duckdb(path: Path) -> bool:
    """Given another kind of database, DuckDB would download an extension to read it."""
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


@contextmanager
def reading(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """Opens a database to read it, which other readers do not prevent."""
    damaged = Unreadable(f"{path} cannot be read. Run `p4p run` to build it again.")
    if not is_duckdb(path):
        raise damaged
    try:
        # DuckDB reads a leading `~` or `name:` as something other than a folder.
        connection = duckdb.connect(path.absolute(), read_only=True)
    except (duckdb.Error, UnicodeError) as error:
        raise busy_in(error, path) or damaged from error
    try:
        with connection:
            yield connection
    except MISFITS as error:
        raise Misfit(path) from error
    except duckdb.Error as error:
        if failures.is_damage(error):
            raise damaged from error
        raise


def busy_in(error: Exception, path: Path) -> Busy | None:
    if re.search("set lock|another process|already open", str(error)):
        return Busy(
            f"Another program has {path} open for writing. Close it there, or connect read-only, and try again."
        )
    return None
