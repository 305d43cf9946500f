"""The ledger as dbt sources, and the record of which entries a warehouse was built with."""

import hashlib
import uuid
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb

from p4p.build.project_files import ProjectFiles
from p4p.errors import UserError
from p4p.ledger import seen, store
from p4p.project import PROJECT_DIR, read_yaml
from p4p.system.resources import DuckDBConfig
from p4p.warehouse.sql import identifier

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


def entries_for_run(
    out: Path, is_demo: bool, accept_loss: bool = False, notice: Callable[[str], None] = lambda message: None
) -> Sequence[store.Entry]:
    """The ledger, if it is whole and a run of this kind may use it. The caller holds the lock."""
    try:
        entries = seen.read_ledger(out, leaves_demo=not is_demo)
    except seen.Lost:
        if not accept_loss:
            raise
        entries = store.read(out)
        notice(f"Giving up what {out / store.FOLDER} has lost. Entries that remain: {len(entries)}.")
    else:
        if accept_loss:  # So that it cannot stay in a script, and pass over the next accident.
            raise UserError(f"{out / store.FOLDER} has lost nothing. Run without {seen.ACCEPT}.")
        if entries:
            seen.record(out, entries)
    check_same_kind(out, entries, is_demo)
    return entries


def load(
    database: Path,
    entries: Sequence[store.Entry],
    is_demo: bool,
    config: DuckDBConfig | None = None,
    project: Path | None = None,
) -> dict[str, str]:
    """Copies the ledger into a draft warehouse. Returns the dbt variables that make the models read it."""
    with duckdb.connect(database, config=config or {}) as connection:
        connection.execute(f"create schema {SCHEMA}")
        connection.execute(
            f"create table {SCHEMA}.build as select ? as build_id, ? as is_demo, ? as engine_version, "
            "? as models_sha256, ? as entry_count, cast(? as string) as last_sha256",
            [
                uuid.uuid4().hex,
                is_demo,
                version("medicaid-p4p"),
                _models_sha256(project),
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
        row = connection.execute(f"select {', '.join(Build.__dataclass_fields__)} from {SCHEMA}.build").fetchone()
    except (duckdb.CatalogException, duckdb.BinderException):
        return None
    return Build(*row) if row else None


def check_same_kind(out: Path, entries: Sequence[store.Entry], is_demo: bool) -> None:
    if any(entry["kind"] == "close" and entry["is_demo"] != is_demo for entry in entries):
        closed_on, now = ("real input", "the demo") if is_demo else ("the demo", "real input")
        remedy = "" if is_demo else f", or delete {out / store.FOLDER} if you are done with the demo"
        raise UserError(
            f"{out / store.FOLDER} was closed on {closed_on}, and cannot be mixed with {now}. "
            f"Choose another --out{remedy}."
        )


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


def _models_sha256(project: Path | None) -> str:
    digest = hashlib.sha256()
    for path in sorted(path for folder in ("macros", "models") for path in (PROJECT_DIR / folder).rglob("*.sql")):
        digest.update(f"{path.name}\n{path.read_text(encoding='utf-8')}\n".encode())
    if project:
        for name, content in sorted(ProjectFiles(project).users_own().items()):
            digest.update(f"{name}\n".encode(errors="replace") + content + b"\n")
    return digest.hexdigest()
