"""One quick pass over all of a text file, which finds the damage that a parser would take for a bad row."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from p4p.errors import InputError, Problem

DAMAGED = "has NUL bytes in place of text, as an interrupted copy leaves; copy the whole file again"
# Some exports write a NUL for an empty value, or pad values with them. Padding is short, and ends where its cell does.
LONG_RUN = bytes(256)
RUN_INTO_TEXT = re.compile(rb'\0\0[^\0,\t|;"\r\n ]')


@dataclass(frozen=True)
class Scan:
    lines: int  # Up to the last that is not empty.
    has_quotes: bool


def scan(chunks: Iterable[bytes], label: str) -> Scan:
    """`chunks` are the text in an encoding that extends ASCII."""
    line_ends, has_quotes, tail = 0, False, b""
    for chunk in chunks:
        if b"\0" in chunk:
            _refuse_damage(tail + chunk, line_ends - _line_ends(tail), label)
        elif tail.endswith(b"\0"):
            _refuse_damage(tail + chunk[:1], line_ends - _line_ends(tail), label)
        line_ends += _line_ends(chunk)
        has_quotes = has_quotes or b'"' in chunk
        tail = (tail + chunk[-len(LONG_RUN) :])[-len(LONG_RUN) :]
    if tail.endswith(b"\0\0"):
        raise InputError([Problem(label, line_ends + 1, None, DAMAGED)])
    return Scan(line_ends + 1 - _line_ends(tail[len(tail.rstrip(b"\r\n")) :]), has_quotes)


def _refuse_damage(text: bytes, lines_above: int, label: str) -> None:
    run = RUN_INTO_TEXT.search(text)
    if (at := run.start() if run else text.find(LONG_RUN)) >= 0:
        raise InputError([Problem(label, lines_above + _line_ends(text[:at]) + 1, None, DAMAGED)])


def _line_ends(text: bytes) -> int:
    return text.count(b"\n") or text.count(b"\r")
