"""The ledger as dbt sources, and the record of which entries a warehouse was built with."""

import hashlib
import uuid
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb

from p4p import warehouse
from p4p.errors import UserError
from p4p.ledger import store
from p4p.project import PROJECT_DIR, read_yaml
from p4p.sql import identifier

SCHEMA = "ledger"


@dataclass(frozen=True)
class Build:
    build_id: str
    is_demo: bool
    engine_version: str
    models_sha256: str
    entry_count: int
    last_sha256: str | None


@cache
def declarations() -> dict[str, Any]:
    declared = read_yaml(PROJECT_DIR / "models" / "staging" / "ledger" / "_ledger.yml")
    return {table["name"]: table for table in declared["sources"][0]["tables"]}


def frozen_tables() -> dict[str, str]:
    """The schema of each table that a close freezes."""
    return {name: table["config"]["meta"]["frozen_from"] for name, table in declarations().items() if "config" in table}


def entries_for_run(out: Path, is_demo: bool) -> Sequence[store.Entry]:
    """The ledger, if it is whole and a run of this kind may use it."""
    entries = store.read(out)
    check_same_kind(out, entries, is_demo)
    _check_against_last_warehouse(out, entries)
    return entries


def load(database: Path, entries: Sequence[store.Entry], is_demo: bool) -> dict[str, str]:
    """Copies the ledger into a draft warehouse. Returns the dbt variables that make the models read it."""
    with duckdb.connect(database) as connection:
        connection.execute(f"create schema {SCHEMA}")
        connection.execute(
            f"create table {SCHEMA}.build as select ? as build_id, ? as is_demo, ? as engine_version, "
            "? as models_sha256, ? as entry_count, cast(? as string) as last_sha256",
            [
                uuid.uuid4().hex,
                is_demo,
                version("medicaid-p4p"),
                _models_sha256(),
                len(entries),
                entries[-1].sha256 if entries else None,
            ],
        )
        if entries:
            _load_entries(connection, entries)
    return {"ledger_schema": SCHEMA} if entries else {}


def read_build(connection: duckdb.DuckDBPyConnection) -> Build | None:
    """None for a warehouse that `p4p run` did not build."""
    try:
        return Build(*connection.execute(f"from {SCHEMA}.build").fetchall()[0])
    except duckdb.CatalogException:
        return None


def check_same_kind(out: Path, entries: Sequence[store.Entry], is_demo: bool) -> None:
    if any(entry["kind"] == "close" and entry["is_demo"] != is_demo for entry in entries):
        closed_on, now = ("real input", "the demo") if is_demo else ("the demo", "real input")
        remedy = "" if is_demo else f", or delete {out / store.FOLDER} if you are done with the demo"
        raise UserError(
            f"{out / store.FOLDER} was closed on {closed_on}, and cannot be mixed with {now}. "
            f"Choose another --out{remedy}."
        )


def check_nothing_lost(out: Path, entries: Sequence[store.Entry], build: Build) -> None:
    """A ledger that was deleted, or restored from too old a backup, is whole in itself. The warehouse knows better."""
    count = build.entry_count
    if count and not build.is_demo and (len(entries) < count or entries[count - 1].sha256 != build.last_sha256):
        raise UserError(
            f"{out / store.FOLDER} no longer holds entry {count}, which the warehouse was built with. Restore the "
            f"ledger from a backup. To give up those entries instead, delete {out / warehouse.FILE_NAME} too."
        )


def _check_against_last_warehouse(out: Path, entries: Sequence[store.Entry]) -> None:
    try:
        with warehouse.published(out) as connection:
            build = read_build(connection)
    except warehouse.Unreadable:
        return  # A run is the way to mend that.
    if build:
        check_nothing_lost(out, entries, build)


def _load_entries(connection: duckdb.DuckDBPyConnection, entries: Sequence[store.Entry]) -> None:
    files = defaultdict(list)
    for kind in ("close", "appeal"):
        columns = declarations()[f"{kind}s"]["columns"]
        typed = ", ".join(f"{column['name']} {column['data_type']}" for column in columns)
        connection.execute(f"create table {SCHEMA}.{kind}s ({typed})")
        for entry in entries:
            if entry["kind"] == kind:
                row = entry.manifest | {"entry_sha256": entry.sha256}
                connection.execute(
                    f"insert into {SCHEMA}.{kind}s values ({', '.join('?' * len(columns))})",
                    [row.get(column["name"]) for column in columns],
                )
                for name in entry["files"]:
                    files[Path(name).stem].append(entry.folder / name)
    for table, paths in files.items():
        connection.execute(f"create table {SCHEMA}.{identifier(table)} as from {store.parquet(paths)}")


def _models_sha256() -> str:
    digest = hashlib.sha256()
    for path in sorted(path for folder in ("macros", "models") for path in (PROJECT_DIR / folder).rglob("*.sql")):
        digest.update(f"{path.name}\n{path.read_text(encoding='utf-8')}\n".encode())
    return digest.hexdigest()
