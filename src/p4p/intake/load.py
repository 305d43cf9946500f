"""Loads each file into its table, and stops on any row that cannot be read."""

import re
from collections.abc import Callable
from pathlib import Path

import duckdb

from p4p.errors import MOST_PROBLEMS_SHOWN, InputError, Problem
from p4p.intake import values
from p4p.intake.files import Opened, find_files, open_file, plain_name
from p4p.sql import identifier, literal
from p4p.tables import Table, declared_tables

INPUT_SCHEMA = "input"


def load_folder(connection: duckdb.DuckDBPyConnection, folder: Path, notice: Callable[[str], None]) -> dict[str, int]:
    """Returns the rows loaded into each table."""
    connection.execute(f"create schema {INPUT_SCHEMA}")
    counts = {}
    for name, paths in find_files(folder, notice).items():
        table = declared_tables()[name]
        columns = ", ".join(f"{identifier(column.name)} {column.type}" for column in table.columns)
        target = f"{INPUT_SCHEMA}.{identifier(name)}"
        connection.execute(f"create table {target} ({columns}, source_file string, source_row bigint, fault string)")
        counts[name] = 0
        for path in paths:
            label = path.relative_to(folder).as_posix()
            try:
                opened = open_file(connection, path, label)
                rows = _typed_rows(table, opened, label, notice)
                counts[name] += connection.execute(f"insert into {target} by name {rows}").fetchall()[0][0]
            except (duckdb.InvalidInputException, duckdb.IOException, duckdb.ConversionException) as error:
                raise InputError([_unreadable(label, error)]) from error
        _stop_on_faults(connection, target)
    return counts


def _typed_rows(table: Table, opened: Opened, label: str, notice: Callable[[str], None]) -> str:
    positions = _column_positions(table, opened.headers, label, notice)
    texts, typed, faults = [], [], []
    for column in table.columns:
        if column.name in positions:
            text = f"text_{positions[column.name]}"
            texts.append(f"{values.cell_text(column, f'c{positions[column.name]}')} as {text}")
            typed.append(f"{values.typed_value(column, text)} as {identifier(column.name)}")
            faults += [
                f"when {condition} then {literal(f'{column.name}:{cause}')}"
                for condition, cause in values.faults(column, text, set(positions))
            ]
    return f"""
        select {", ".join(map(identifier, positions))}, {literal(label)} as source_file, source_row,
            case when false then null {" ".join(faults)} end as fault
        from (
            select *, {", ".join(typed)}
            from (
                select {", ".join(texts)}, row_number() over () + {opened.first_row - 1} as source_row
                from {opened.relation}
            )
        )
        where coalesce({", ".join(f"text_{position}" for position in positions.values())}) is not null
    """


def _column_positions(table: Table, headers: list[str], label: str, notice: Callable[[str], None]) -> dict[str, int]:
    names = [plain_name(header) for header in headers]
    positions, problems = {}, []
    for column in table.columns:
        found = next((name for name in [column.name, *column.aliases] if name in names), None)
        if found and names.count(found) > 1:
            problems.append(Problem(label, None, found, "appears more than once"))
        elif found:
            positions[column.name] = names.index(found)
        elif column.required:
            problems.append(Problem(label, None, column.name, "this required column is missing"))
    if problems:
        raise InputError(problems)
    unknown = [header for position, header in enumerate(headers) if position not in positions.values()]
    if unknown:
        more = f" and {len(unknown) - 8} more" if len(unknown) > 8 else ""
        notice(f"{label}: passed over the columns {', '.join(unknown[:8])}{more}.")
    return positions


def _stop_on_faults(connection: duckdb.DuckDBPyConnection, target: str) -> None:
    rows = connection.execute(
        f"select source_file, source_row, fault, count(*) over () from {target} where fault is not null "
        f"order by source_file, source_row limit {MOST_PROBLEMS_SHOWN}"
    ).fetchall()
    if rows:
        raise InputError([Problem(file, row, *fault.split(":", 1)) for file, row, fault, _ in rows], rows[0][3])


def _unreadable(label: str, error: duckdb.Error) -> Problem:
    """DuckDB's own message quotes the line, which may name a member."""
    message = str(error)
    line = re.search(r"CSV Error on Line: (\d+)", message)
    if not line:
        return Problem(label, None, None, f"cannot be read: {message.splitlines()[0]}")
    if "unicode" in message.lower():
        cause = "is not UTF-8 text; save the file as UTF-8"
    elif "Expected Number of Columns" in message:
        cause = "has more or fewer fields than the header"
    else:
        cause = "is not valid CSV; look for an unclosed quote"
    return Problem(label, int(line.group(1)), None, cause)
