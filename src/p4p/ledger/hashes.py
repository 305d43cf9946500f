"""Hashes of what a warehouse was built from. They are of its own rows, since the files may have changed since."""

import hashlib
from typing import Any

import duckdb

from p4p.intake import INPUT_SCHEMA
from p4p.project.tables import declared_tables
from p4p.warehouse.sql import identifier, literal

GROUPS = {"input": "input", "contract": "contract", "code_list": "code_lists"}
# Where a row came from is not part of what it says.
PROVENANCE = {"source_file", "source_row", "is_trimmed", "is_supplied"}


def built_from(connection: duckdb.DuckDBPyConnection, program_id: str, is_demo: bool) -> dict[str, Any]:
    """One hash each for the input, the program's contract and the code lists, and one for each of their tables."""
    groups: dict[str, dict[str, Any]] = {group: {} for group in GROUPS.values()}
    for name, table in sorted(declared_tables().items()):
        if table.kind != "input":
            schema, relation = "staging", f"stg_{name}"
        else:
            schema, relation = ("demo", f"demo_{name}") if is_demo else (INPUT_SCHEMA, name)
        rows, sha256 = table_hash(connection, schema, relation, program_id if table.kind == "contract" else None)
        if rows:
            groups[GROUPS[table.kind]][name] = {"rows": rows, "sha256": sha256}
    totals = {
        f"{group}_sha256": _sha256("".join(f"{name} {table['sha256']}\n" for name, table in tables.items()))
        for group, tables in groups.items()
    }
    return totals | {"built_from": groups}


def table_hash(
    connection: duckdb.DuckDBPyConnection, schema: str, table: str, program_id: str | None = None
) -> tuple[int, str]:
    """The number of rows and their hash, whatever the order of rows and columns. Summing spares a sort."""
    found = connection.execute(
        "select column_name from duckdb_columns() where schema_name = ? and table_name = ?", [schema, table]
    ).fetchall()
    names = sorted({name for (name,) in found} - PROVENANCE)
    if not names:
        return 0, ""
    texts = {name: f"cast({identifier(name)} as string)" for name in names}
    cells = ", ".join(f"{literal(name + '=')} || length({text}) || ':' || {text}" for name, text in texts.items())
    sums = ", ".join(f"sum(cast('0x' || substr(digest, {start}, 16) as ubigint))" for start in range(1, 64, 16))
    where = f"where program_id = {literal(program_id)}" if program_id and "program_id" in names else ""
    (totals,) = connection.execute(
        f"select count(*), {sums} from (select sha256(concat({cells})) as digest "
        f"from {identifier(schema)}.{identifier(table)} {where})"
    ).fetchall()
    return totals[0], _sha256(" ".join(map(str, totals)))


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
