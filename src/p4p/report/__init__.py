"""`p4p report`: pages, workbooks and exports. It reads only the marts, and computes no rate or payment."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from p4p import warehouse
from p4p.errors import UserError
from p4p.report import exports, pages, suppression, workbooks
from p4p.report.statements import read_programs

# Only a folder that holds this file is ever replaced.
MARKER = ".p4p-report"


def write_report(out: Path, suppress: bool = False) -> Path:
    """Replaces OUT/report whole, and returns its first page."""
    with _marts(out) as connection, warehouse.locked(out), _draft(out / "report") as folder:
        programs = read_programs(connection)
        if suppress:
            suppression.suppress(programs)
            tables = exports.write_shown(connection, programs, folder / "exports")
        else:
            tables = exports.write_marts(connection, folder / "exports")
            for program in programs:
                for entity_id, statements in program.by_entity().items():
                    path = folder / statements[0].folder / workbooks.FILE_NAME
                    workbooks.write_workbook(connection, program.program_id, entity_id, path)
        pages.write_pages(programs, tables, suppress, folder)
    return out / "report" / "index.html"


@contextmanager
def _marts(out: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    database = out / warehouse.FILE_NAME
    if not database.is_file():
        raise UserError(f"There is no {database}. Run `p4p run` first, with the same --out.")
    try:
        connection = duckdb.connect(database, read_only=True)
    except duckdb.IOException as error:
        raise UserError(
            f"{database} cannot be read. If a program has it open for writing, close it.\n{error}"
        ) from error
    try:
        with connection:
            yield connection
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise UserError(f"{database} lacks marts that the report needs. Run `p4p run` again.\n{error}") from error


@contextmanager
def _draft(published: Path) -> Iterator[Path]:
    if published.is_symlink():
        raise UserError(f"{published} is a link, and a report replaces its folder whole. Remove the link.")
    if published.exists() and not (published / MARKER).exists() and (published.is_file() or any(published.iterdir())):
        raise UserError(f"{published} was not written by `p4p report`. Move it away, or choose another --out.")
    draft, old = published.with_name(".report-draft"), published.with_name(".report-old")
    if old.exists() and not published.exists():
        old.rename(published)  # A kill fell between the two renames.
    for leftover in (draft, old):
        shutil.rmtree(leftover, ignore_errors=True)
    draft.mkdir()
    try:
        (draft / MARKER).touch()
        yield draft
        if published.exists():
            published.rename(old)
        draft.rename(published)
        shutil.rmtree(old, ignore_errors=True)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
