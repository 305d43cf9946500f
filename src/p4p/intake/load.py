"""Loads each file into its table, by the quickest way that reads it right."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

import duckdb

from p4p.errors import InputError, Problem
from p4p.intake import dates, parquet, quotes, rejections, store
from p4p.intake.cells import Cell
from p4p.intake.date_habits import date_habits
from p4p.intake.delimited import TextFile
from p4p.intake.files import file_format, find_files
from p4p.intake.lookalikes import lookalikes
from p4p.intake.sources import Source
from p4p.intake.workbook import open_sheets
from p4p.project.tables import Table, declared_tables
from p4p.warehouse.sql import literal

# DuckDB's own message quotes the line, which may name a member, so it is never shown.
UNREADABLE = (duckdb.InvalidInputException, duckdb.ConversionException, duckdb.IOException)
# A larger file is read a second time, to count its empty lines, only if a row of it must be named.
SMALL_FILE_BYTES = 50_000_000
MOST_COLUMNS_NAMED = 8


def load_folder(
    connection: duckdb.DuckDBPyConnection,
    folder: Path,
    notice: Callable[[str], None],
    max_rejected: Decimal = rejections.DEFAULT_MAX_REJECTED,
    rejected_list: Path | None = None,
    files: dict[str, list[Path]] | None = None,
) -> dict[str, int]:
    """Loads every table, or those of `files`, and returns the rows read for each.

    `rejected_list` is written even when there are too many to go on.
    """
    store.create_schemas(connection)
    counts = {}
    # Rewritten files hold member data, so they stay beside the database if it has a place.
    ((database,),) = connection.sql(
        "select path from duckdb_databases() where database_name = current_database()"
    ).fetchall()
    with tempfile.TemporaryDirectory(dir=database and Path(database).parent) as scratch:
        for name, paths in (find_files(folder, notice) if files is None else files).items():
            loader = TableLoader(connection, declared_tables()[name], Path(scratch), notice)
            store.create_table(connection, loader.table)
            sources = [each for path in paths for each in loader.load(path, _label(path, folder))]
            store.reject_unshared(connection, loader.table)
            store.create_view(connection, loader.table)
            counts[name] = rejections.record(connection, loader.table, [source.label for source in sources])
    if rejected_list:
        rejections.write_list(connection, rejected_list)
    if refusal := rejections.refusal_of(connection, max_rejected):
        raise refusal
    return counts


def _label(path: Path, folder: Path) -> str:
    """A project's code lists may lie outside the folder."""
    return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()


class UncountedLines(Exception):
    """DuckDB read the file, but passed over empty lines, or may have taken rows for part of a quoted value."""


@dataclass(frozen=True)
class TableLoader:
    connection: duckdb.DuckDBPyConnection
    table: Table
    scratch: Path
    notice: Callable[[str], None]

    def load(self, path: Path, label: str) -> list[Source]:
        """Returns the file as it was read, or each of its sheets."""
        kind = file_format(path, label)
        try:
            if kind == "workbook":
                return [self._store(sheet) for sheet in open_sheets(self.table, path, label, self.scratch, self.notice)]
            if kind == "parquet":
                return [self._store(parquet.open_parquet(self.connection, self.table, path, label))]
            return [self._store_text(TextFile(self.table, path, label))]
        except (duckdb.Error, UnicodeError) as error:
            if isinstance(error, duckdb.OutOfMemoryException) or "Could not write" in str(error):
                raise
            cause = parquet.DAMAGED if kind == "parquet" else "is damaged, or has a row that is too long"
            raise InputError([Problem(label, None, None, cause)]) from None

    def _store_text(self, file: TextFile) -> Source:
        scan = file.scan()
        file.header.check(self.table, file.label)
        is_small = file.path.stat().st_size < SMALL_FILE_BYTES

        def check_lines(source: Source, rows: int, has_faults: bool) -> None:
            if file.header.row + rows == scan.lines:
                return
            suspects = f"from {source.relation} where {quotes.may_hold_rows(file.header, file.delimiter)}"
            if (scan.has_quotes and self._exists(suspects)) or ((has_faults or is_small) and file.has_empty_lines()):
                raise UncountedLines

        def recoded() -> Source | None:
            if file.is_windows_1252():
                self.notice(f"{file.label}: is not UTF-8, and was read as Windows-1252.")
            return file.recoded(self.scratch)

        for attempt in (file.direct, recoded):
            try:
                if source := attempt():
                    return self._store(source, check_lines)
            except UNREADABLE:
                continue
            except UncountedLines:
                break
        source = file.row_by_row(self.scratch)
        if source.has_stray_quotes:
            self.notice(f"{file.label}: has stray quotes, so each of its lines was read as one row.")
        return self._store(source)

    def _store(self, source: Source, check: Callable[[Source, int, bool], None] | None = None) -> Source:
        self._refuse_lookalikes(source)
        store.add_columns(self.connection, self.table, source)
        with store.in_file_order(self.connection), self._transaction():
            rows = store.insert(self.connection, self.table, source, dates.NO_HABITS)
            faults = self._exists(
                f"from {store.all_rows(self.table)} where fault <> '' and source_file = {literal(source.label)}"
            )
            if check:
                check(source, rows, faults)
            if faults:
                self._settle_dates(source)
        if (unknown := source.header.passed_over()) and not (self.table.sheets or self.table.published_as):
            more = f" and {len(unknown) - MOST_COLUMNS_NAMED} more" if len(unknown) > MOST_COLUMNS_NAMED else ""
            self.notice(f"{source.label}: passed over the columns {', '.join(unknown[:MOST_COLUMNS_NAMED])}{more}.")
        return source

    def _refuse_lookalikes(self, source: Source) -> None:
        """One that holds no value changes nothing, whatever it is."""
        header, problems = source.header, []
        for column, at in lookalikes(self.table, header.headings, header.positions):
            as_column = replace(source, header=replace(header, positions={column.name: at}))
            holds_a_value = Cell(column, as_column, dates.NO_HABITS).holds_a_value()
            if self._exists(f"from {source.relation} where flaw is null and c{at} is not null and {holds_a_value}"):
                cause = (
                    f"may be {column.name}, which the file lacks, and would go unread. If it is, rename it "
                    f"{column.name}; if not, leave it out or add an empty column {column.name}"
                )
                problems.append(Problem(source.label, header.row or None, header.headings[at].strip(), cause))
        if problems:
            raise InputError(problems)

    def _settle_dates(self, source: Source) -> None:
        """Stores the rows again if the file's other dates make sense of some that were faults on their own."""
        habits = date_habits(self.connection, source, store.cells_of(self.table, source))
        if habits != dates.NO_HABITS:
            self.connection.rollback().begin()
            store.insert(self.connection, self.table, source, habits)
        if habits.day_first:
            self.notice(f"{source.label}: read {', '.join(habits.day_first)} day first, as some of its dates must be.")

    def _exists(self, rows: str) -> bool:
        return bool(self.connection.execute(f"select 1 {rows} limit 1").fetchall())

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        self.connection.begin()
        try:
            yield
        except BaseException:
            self.connection.rollback()
            raise
        self.connection.commit()
