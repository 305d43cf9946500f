"""The SQL that dbt ran for a node, with all that it consulted to write it."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import duckdb

from p4p.build.graph import Node

COMMENTS = re.compile(r"(\s+|/\*.*?\*/|--[^\n]*)*", re.DOTALL)
COLUMNS_ASKED = re.compile(r"select\s+column_name,[^;]*?from \(describe ([\w\".]+)\)\s*")
IN_GIVEN_SCHEMA = re.compile(r'"\w+"\."(input|ledger)"\.')
# `DESCRIBE` holds a mart to its contract, which the same SQL passes again. The adapter asks the last once
# in each run, about the kind of database and the keys of tables that it might replace.
WITHOUT_EFFECT = re.compile(
    r"(BEGIN|COMMIT)$|DESCRIBE \(|select database_name, [\w, ]+\s+from duckdb_(databases|constraints)\(\)"
)
WRITES = re.compile(r"(create|alter|drop)\b", re.IGNORECASE)
# dbt's event gives only the start of the statement that loads a seed, and then three dots.
LOADS = re.compile(r"(COPY .* \(FORMAT CSV, [^()]*\))\s*\.\.\.")
TESTS = re.compile(r"select\s[^;]*? as should_error\b")


@dataclass(frozen=True)
class Step:
    """dbt would write these statements again, given the same project, these variables and these columns."""

    variables: dict[str, Any]  # None for one that was asked for and not set.
    columns: dict[str, list[str]]  # By relation. Empty for one that was absent.
    statements: list[str]

    def suits(self, variables: Mapping[str, Any]) -> bool:
        return all(variables.get(name) == value for name, value in self.variables.items())

    def fits(self, connection: duckdb.DuckDBPyConnection) -> bool:
        return all(_columns(connection, relation) == columns for relation, columns in self.columns.items())


def step_from(
    node: Node,
    queries: Sequence[str],
    variables: dict[str, Any],
    parents: Collection[str | None],
    connection: duckdb.DuckDBPyConnection,
) -> Step | None:
    """None if any query is of a kind not known here, such as one that reads rows in order to write SQL."""
    columns, statements = {}, []
    for query in queries:
        sql = COMMENTS.sub("", query, count=1)
        # Any other relation may have been built since dbt asked.
        if (asked := COLUMNS_ASKED.fullmatch(sql)) and (asked[1] in parents or IN_GIVEN_SCHEMA.match(asked[1])):
            columns[asked[1]] = _columns(connection, asked[1])
        elif (TESTS if node.is_test else WRITES).match(sql):
            statements.append(sql)
        elif loads := LOADS.fullmatch(sql):
            statements.append(loads[1])
        elif not WITHOUT_EFFECT.match(sql):
            return None
    return Step(variables, columns, statements) if statements else None


def _columns(connection: duckdb.DuckDBPyConnection, relation: str) -> list[str]:
    try:
        return [f"{name} {kind}" for name, kind, *_ in connection.execute(f"describe {relation}").fetchall()]
    except duckdb.CatalogException:
        return []
