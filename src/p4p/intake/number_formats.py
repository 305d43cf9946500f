"""Writes a number as its cell shows it, for the formats that change what an id, a code or a percentage says."""

import operator
import re
from decimal import Decimal
from functools import cache

# The formats that a workbook names by number alone. The others among them show dates, money or thousands.
BUILT_IN = {"2": "0.00", "9": "0%", "10": "0.00%"}
TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*\]|(?i:general)|.')
CONDITION = re.compile(r"\[(<=|>=|<|>|=)(\d+)\]")
COMPARE = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt, "=": operator.eq}
DIGITS = ("0", "#", "?")


@cache
def is_percentage(code: str) -> bool:
    return "%" in TOKEN.findall(code)


def as_percentage(number: str) -> str:
    """With every digit, however few the cell shows."""
    return f"{Decimal(number).scaleb(2):f}%"


def as_code(number: str, code: str) -> str:
    """With the format's zeros and punctuation. No digit is rounded away, and an amount's format is not applied."""
    whole, _, fraction = number.partition(".")
    if not (whole + fraction).isdigit():
        return number
    tokens = _section(code, float(number))
    if any(token.lower() in ("general", "@") for token in tokens):
        return "".join(number if token.lower() in ("general", "@") else _literal(token) for token in tokens).strip()
    if not set(tokens) & set(DIGITS) or any(
        token in (",", "%", "E", "e", "/") or "$" in _literal(token) for token in tokens
    ):
        return number
    point = tokens.index(".") if "." in tokens else len(tokens)
    before = _filled(tokens[:point][::-1], whole.lstrip("0")[::-1])[::-1]
    after = "".join(_filled(tokens[point + 1 :] or ["#"], fraction))
    return ("".join(before) + ("." if re.search(r"\d", after) else "") + after).strip() or number


def _section(code: str, value: float) -> list[str]:
    """Of the parts between semicolons, the first whose condition holds."""
    for section in _sections(code):
        conditions = filter(None, map(CONDITION.fullmatch, section))
        if all(COMPARE[condition[1]](value, int(condition[2])) for condition in conditions):
            return section
    return []


@cache
def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _filled(tokens: list[str], digits: str) -> list[str]:
    """Both run outward from the decimal point. The last place takes the digits that are left."""
    places = sum(token in DIGITS for token in tokens)
    shown = []
    for token in tokens:
        if token in DIGITS:
            places -= 1
            taken, digits = (digits[:1], digits[1:]) if places else (digits, "")
            shown += list(taken or ("0" if token == "0" else ""))
        else:
            shown.append(_literal(token))
    return shown + list(digits)


def _literal(token: str) -> str:
    """Colors, locales and padding show nothing."""
    return "" if token[0] in "[_*" else token.removeprefix("\\").strip('"')
