"""Tells a quoted value of several lines from rows that lie between two stray quotes."""

import re
from collections.abc import Iterable

from p4p.errors import InputError
from p4p.intake import dates
from p4p.intake.headers import Header
from p4p.project.tables import Column, Table
from p4p.warehouse.sql import literal

NOT_CLOSED = "has a quote that is not closed; a quote inside a quoted value must be doubled"
SWALLOWS_ROWS = "has a stray quote, which takes the rows below it for part of one value; delete the quote"


class StrayQuote(InputError):
    """The file cannot be read as quoted text."""


def rows_among(lines: Iterable[str], table: Table, header: Header, delimiter: str) -> int:
    """How many lines could each be a row: they have enough fields, and most required ones look as they should."""
    shapes = {
        header.positions[column.name]: shape
        for column in table.columns
        if column.is_never_empty and column.name in header.positions and (shape := _shape(column))
    }

    def is_row(cells: list[str]) -> bool:
        if len(cells) < header.width:
            return False
        fitting = sum(bool(re.search(shape, cells[at].strip('" \r\n'))) for at, shape in shapes.items())
        return not shapes or 2 * fitting > len(shapes)

    return sum(is_row(line.split(delimiter)) for line in lines)


def may_hold_rows(header: Header, delimiter: str) -> str:
    """SQL: the row has a line break, and its values hold enough delimiters for a second row."""
    text = f"concat({', '.join(f'c{position}' for position in range(len(header.headings)))})"
    delimiters = f"strlen({text}) - strlen(replace({text}, {literal(delimiter)}, ''))"
    needed = 2 * header.width - len(header.headings) - 1
    return f"case when contains({text}, chr(10)) or contains({text}, chr(13)) then {delimiters} >= {needed} end"


def _shape(column: Column) -> str | None:
    if column.type == "date":
        return f"^(?:{dates.DATE_LIKE})$"
    if column.is_number or column.name.endswith("npi"):
        return r"\d"
    # An entity may go by its name, which has spaces.
    return r"^\S+$" if column.is_code and column.name != "entity_id" else None
