"""Figures and ids as a reader would write them. A term is never rounded."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from p4p.report.names import file_name


@dataclass(frozen=True)
class Link:
    """To a part of the same page."""

    kind: str
    key: str
    text: str


def anchor(kind: str, key: str) -> str:
    return f"{kind}-{file_name(key)}"


def number(value: Decimal | int | None) -> str:
    return "" if value is None else f"{Decimal(value).normalize():,f}"


def share(value: Decimal | None) -> str:
    return "" if value is None else f"{number(value * 100)}%"


def dollars(value: Decimal | None) -> str:
    if value is None:
        return ""
    return f"{'-' * (value < 0)}${f'{abs(value):,.2f}' if value == round(value, 2) else number(abs(value))}"


def rate(value: Decimal | None, counts_events: bool | None) -> str:
    return f"{number(value)} per member per year" if counts_events and value is not None else share(value)


def flag(value: object) -> str:
    return "Yes" if value else "No"


def in_unit(value: Decimal | None, unit: str) -> str:
    """For the units that declarations name."""
    if value is None:
        return ""
    return flag(value) if unit == "flag" else {"share": share, "dollars": dollars}.get(unit, number)(value)


def day(value: date | None) -> str:
    return f"{value:%b}\N{NO-BREAK SPACE}{value.day},\N{NO-BREAK SPACE}{value.year}" if value else ""


def span(start: date, end: date) -> str:
    return f"{day(start)} to {day(end)}"


def spaced(name: str) -> str:
    return name.replace("_", " ")


def label(name: str) -> str:
    return spaced(name[:1].upper() + name[1:])


def series(items: Iterable[str], last: str = "and") -> str:
    *rest, final = list(items) or [""]
    return f"{', '.join(rest)} {last} {final}" if rest else final
