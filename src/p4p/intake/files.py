"""Finds each table's files and opens them as SQL relations."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import duckdb

from p4p.errors import InputError, Problem, UserError
from p4p.sql import literal
from p4p.tables import declared_tables


@dataclass(frozen=True)
class Opened:
    """`relation` has one column per header, named c0, c1, ... by position."""

    headers: list[str]
    relation: str
    first_row: int


def plain_name(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", text.lower()).strip("_")


def find_files(folder: Path, notice: Callable[[str], None]) -> dict[str, list[Path]]:
    """Table NAME is every file `NAME.*` and every file under a folder `NAME`."""
    if not folder.is_dir():
        raise UserError(f"The input folder {folder} does not exist.")
    found = defaultdict(list)
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        if not path.is_file() or any(part.startswith((".", "_", "~$")) for part in parts):
            continue
        name = plain_name(parts[0].split(".")[0])
        if name in declared_tables():
            found[name].append(path)
        else:
            notice(f"Passed over {path.relative_to(folder)}: no input table has this name.")
    missing = [name for name, table in declared_tables().items() if table.required and name not in found]
    if missing:
        raise InputError([Problem(name, None, None, f"this required table is not in {folder}") for name in missing])
    return found


def open_file(connection: duckdb.DuckDBPyConnection, path: Path, label: str) -> Opened:
    # DuckDB reads a path as a glob.
    source = literal(re.sub(r"([*?\[])", r"[\1]", str(path.resolve())))
    if path.suffix.lower() == ".parquet":
        reader = f"read_parquet({source}, hive_partitioning = false)"
        headers = connection.sql(f"from {reader}").columns
        return Opened(headers, f"{reader} as file({', '.join(f'c{n}' for n in range(len(headers)))})", 1)
    if path.suffix.lower() != ".csv":
        raise InputError([Problem(label, None, None, "only .csv and .parquet files can be read")])
    headers = _csv_headers(path, label)
    columns = ", ".join(f"c{n}: 'varchar'" for n in range(len(headers)))
    options = "header = true, auto_detect = false, delim = ',', quote = '\"', escape = '\"', hive_partitioning = false"
    return Opened(headers, f"read_csv({source}, columns = {{{columns}}}, {options})", 2)


def _csv_headers(path: Path, label: str) -> list[str]:
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        headers = next(csv.reader(file), [])
    if not headers:
        raise InputError([Problem(label, 1, None, "the first row must hold the column names")])
    return headers
