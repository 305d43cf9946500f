"""Reads from a workbook's XML what calamine leaves out: errors, formulas without a result, formats and merges."""

import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePosixPath
from typing import IO
from xml.parsers import expat

from p4p.errors import InputError, Problem
from p4p.intake import limits, number_formats
from p4p.intake.sources import UNCALCULATED

YES = ("1", "true")


@dataclass(frozen=True)
class Area:
    """Rows count from 1 and columns from 0, as a header's do."""

    rows: range
    columns: range


@dataclass
class Book:
    parts: dict[str, str] = field(default_factory=dict)  # Where in the archive each sheet is.
    styles_part: str | None = None
    counts_from_1904: bool = False
    was_calculated: bool = False  # By a spreadsheet program. A library that cannot calculate saves 0 as each result.


@dataclass
class Survey:
    errors: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))  # By row, then column.
    formats: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))  # By column, then row.
    merges: list[Area] = field(default_factory=list)


def read_book(archive: zipfile.ZipFile) -> Book:
    book, targets = Book(), {}
    for tag, attributes in _elements(archive, "xl/_rels/workbook.xml.rels"):
        if tag == "Relationship":
            targets[attributes["Id"]] = str(PurePosixPath("/xl", attributes["Target"]))[1:]
            if attributes.get("Type", "").endswith("/styles"):
                book.styles_part = targets[attributes["Id"]]
    for tag, attributes in _elements(archive, "xl/workbook.xml"):
        if tag == "sheet":
            book.parts[attributes["name"]] = targets[attributes["id"]]
        elif tag == "workbookPr" and attributes.get("date1904") in YES:
            book.counts_from_1904 = True
        elif tag == "calcPr":
            book.was_calculated = (
                attributes.get("fullCalcOnLoad") not in YES and attributes.get("calcOnSave", "1") in YES
            )
    return book


def style_formats(archive: zipfile.ZipFile, book: Book) -> dict[str, str]:
    """The number format of each style that has one of note."""
    if book.styles_part not in archive.namelist():
        return {}
    codes, used, is_of_cells = dict(number_formats.BUILT_IN), [], False
    for tag, attributes in _elements(archive, str(book.styles_part)):
        if tag in ("cellXfs", "cellStyleXfs", "dxfs"):
            is_of_cells = tag == "cellXfs"
        elif tag == "xf" and is_of_cells:
            used.append(codes.get(attributes.get("numFmtId", "0")))
        elif tag == "numFmt":
            codes[attributes["numFmtId"]] = attributes["formatCode"]
    return {str(style): code for style, code in enumerate(used) if code and code.lower() not in ("general", "@")}


def survey(part: IO[bytes], label: str, formats: dict[str, str], was_calculated: bool) -> Survey:
    """Refuses a sheet that is too large."""
    found = Survey()
    arrays: list[Area] = []
    row = column = height = width = 0
    cell_type, has_formula = "", False
    parser = expat.ParserCreate()
    parser.buffer_text = True

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, height, width, cell_type, has_formula
        tag = tag.rpartition(":")[2]
        parser.CharacterDataHandler = None
        if tag == "row":
            row, column = int(attributes.get("r", row + 1)), -1
        elif tag == "c":
            row, column = _place(attributes["r"]) if attributes.get("r") else (row, column + 1)
            cell_type = attributes.get("t", "n")
            # Only the first cell of an array formula names it.
            has_formula = bool(arrays) and any(row in area.rows and column in area.columns for area in arrays)
            if has_formula:
                found.errors[row][column] = UNCALCULATED
            if code := formats.get(attributes.get("s", "0")):
                found.formats[column][row] = code
        elif tag in ("v", "is", "f"):
            height, width = max(height, row), max(width, column + 1)
            if width > limits.COLUMNS:
                raise InputError([Problem(label, row, None, limits.MANY_COLUMNS)])
            if height * width > limits.SHEET_CELLS:
                raise too_large(label, f"{limits.SHEET_CELLS:,} cells a sheet")
            if tag == "f":
                has_formula = True
                found.errors[row][column] = UNCALCULATED  # Until its result follows.
                if attributes.get("t") == "array" and ":" in attributes.get("ref", ""):
                    arrays[:] = [*(area for area in arrays if row in area.rows), _area(attributes["ref"])]
            elif has_formula and cell_type in ("str", "inlineStr"):
                found.errors[row].pop(column, None)  # Text may be empty.
            elif has_formula or cell_type == "e":
                parser.CharacterDataHandler = result
        elif tag == "mergeCell":
            found.merges.append(_area(attributes["ref"]))

    def result(text: str) -> None:
        if not text.strip():
            return
        if cell_type == "e":
            found.errors[row][column] = text.strip()
        elif was_calculated or cell_type != "n" or text.strip("0. \n"):
            found.errors[row].pop(column, None)

    parser.StartElementHandler = start
    parser.ParseFile(part)
    return found


def too_large(label: str, limit: str) -> InputError:
    return InputError([Problem(label, None, None, f"is past the limit of {limit}; save the table as CSV")])


def _elements(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[str, dict[str, str]]]:
    """The tags and attributes of a small part, without their prefixes."""
    found: list[tuple[str, dict[str, str]]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: found.append((tag, attributes))
    with archive.open(name) as part:
        parser.ParseFile(part)
    for tag, attributes in found:
        yield tag.rpartition(":")[2], {name.rpartition(":")[2]: value for name, value in attributes.items()}


def _area(reference: str) -> Area:
    corners = [_place(corner) for corner in reference.split(":")]
    (top, left), (bottom, right) = corners[0], corners[-1]
    return Area(range(top, bottom + 1), range(left, min(right + 1, limits.COLUMNS)))


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column_number(letters) - 1


@cache
def _column_number(letters: str) -> int:
    return 26 * _column_number(letters[:-1]) + ord(letters[-1].upper()) - ord("A") + 1 if letters else 0
