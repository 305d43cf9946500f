"""Opens the sheets of an Excel workbook, once it is known to fit in memory."""

import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import cache
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO
from xml.parsers import expat

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from p4p.errors import InputError, Problem
from p4p.intake import limits
from p4p.intake.headers import find_header, plain_name
from p4p.intake.sources import Source, spooled
from p4p.tables import Table

Errors = dict[int, dict[int, str]]  # By row and column, from 1.
UNCALCULATED = "#NOT CALCULATED!"


def sheet_names(path: Path, label: str) -> list[str]:
    """Empty for a file that is no workbook."""
    try:
        with _archive(path, label) as archive:
            return list(_sheet_parts(archive))
    except InputError:
        return []


def open_sheets(table: Table, path: Path, label: str, scratch: Path, notice: Callable[[str], None]) -> Iterator[Source]:
    """The sheets that the table's declaration names, or else every visible one that has its columns."""
    with _archive(path, label) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise _too_large(label, f"{limits.WORKBOOK_BYTES:,} bytes unpacked")
        parts = _sheet_parts(archive)
        book = CalamineWorkbook.from_path(path)
        names = [name for name in parts if plain_name(name) in map(plain_name, table.sheets)] or [
            sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible
        ]
        passed_over, nearest = [], find_header(table, [])
        for name in names:
            sheet_label = label if len(parts) == 1 else f"{label}[{name}]"
            with archive.open(parts[name]) as part:
                errors = _survey(part, sheet_label)
            sheet = book.get_sheet_by_name(name)
            header = find_header(table, islice(_rows(sheet, errors), limits.TITLE_ROWS))
            if header.resembles(table):
                header.check(table, sheet_label)
                rows = ((cells, "") for cells in islice(_rows(sheet, errors), header.row, None))
                yield Source(sheet_label, header, spooled(header, rows, scratch))
            else:
                passed_over.append(name)
                nearest = max(nearest, header, key=lambda each: len(each.positions))
        book.close()
    if passed_over == names:
        nearest.check(table, label)
    if not table.sheets and (others := [name for name in parts if name in passed_over or name not in names]):
        notice(f"{label}: passed over the sheets {', '.join(others)}, which are hidden or hold something else.")


@contextmanager
def _archive(path: Path, label: str) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, expat.ExpatError, CalamineError):
        raise InputError([Problem(label, None, None, "is damaged, or is not an .xlsx workbook")]) from None


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in the archive each sheet is."""
    targets, parts = {}, {}

    def note(tag: str, attributes: dict[str, str]) -> None:
        plain = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if tag.endswith("Relationship"):
            targets[plain["Id"]] = str(PurePosixPath("/xl", plain["Target"]))[1:]
        elif tag.rpartition(":")[2] == "sheet":
            parts[plain["name"]] = targets[plain["id"]]

    for name in ("xl/_rels/workbook.xml.rels", "xl/workbook.xml"):
        parser = expat.ParserCreate()
        parser.StartElementHandler = note
        with archive.open(name) as part:
            parser.ParseFile(part)
    return parts


def _survey(part: IO[bytes], label: str) -> Errors:
    """Refuses a sheet that is too large. Returns the cells that hold an error, which calamine would read as empty."""
    errors: Errors = {}
    row = column = height = width = 0
    cell_type = ""
    parser = expat.ParserCreate()

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, height, width, cell_type
        tag = tag.rpartition(":")[2]
        if tag == "row":
            row, column = int(attributes.get("r", row + 1)), 0
        elif tag == "c":
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                row, column = int(place[len(letters) :]), _column_number(letters)
            else:
                column += 1
            cell_type = attributes.get("t", "n")
            parser.CharacterDataHandler = None
        elif tag in ("v", "is", "f"):
            height, width = max(height, row), max(width, column)
            if width > limits.COLUMNS:
                raise InputError([Problem(label, row, None, limits.MANY_COLUMNS)])
            if height * width > limits.SHEET_CELLS:
                raise _too_large(label, f"{limits.SHEET_CELLS:,} cells a sheet")
            if tag == "f" and cell_type == "n":
                errors.setdefault(row, {})[column] = UNCALCULATED  # Until its result follows.
            elif tag == "v" and (cell_type == "e" or column in errors.get(row, ())):
                parser.CharacterDataHandler = result

    def result(text: str) -> None:
        if text.strip() and cell_type == "e":
            errors.setdefault(row, {})[column] = text
        elif text.strip():
            errors[row].pop(column, None)

    parser.StartElementHandler = start
    parser.ParseFile(part)
    return errors


@cache
def _column_number(letters: str) -> int:
    return 26 * _column_number(letters[:-1]) + ord(letters[-1].upper()) - ord("A") + 1 if letters else 0


def _too_large(label: str, limit: str) -> InputError:
    return InputError([Problem(label, None, None, f"is past the limit of {limit}; save the table as CSV")])


def _rows(sheet: CalamineSheet, errors: Errors) -> Iterator[list[str]]:
    """From row 1 and column A, wherever the first filled cell is."""
    if sheet.start is None:
        return
    margin = [""] * sheet.start[1]
    for number, values in enumerate(sheet.iter_rows(), start=1):
        cells = margin + [value if isinstance(value, str) else _text(value) for value in values]
        for column, error in errors.get(number, {}).items():
            cells += [""] * (column - len(cells))
            cells[column - 1] = error
        yield cells


def _text(value: object) -> str:
    """A number as Excel shows it: 15 digits, and past those the exponent that says that digits were lost."""
    if isinstance(value, date):
        return value.isoformat()
    return f"{value:.15G}" if isinstance(value, float) else str(value)
