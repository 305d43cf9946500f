"""What the checks of measures and of rules share."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import duckdb

from p4p.declarations.places import Fault, Place
from p4p.errors import nearest

CAUSES = {
    "missing": "is required",
    "model_type": "expected keys and values",
    "dict_type": "expected keys and values",
    "list_type": "expected a list, as in [a, b]",
    "string_type": "expected text; quote it",
    "string_too_short": "is empty",
    "bool_type": "expected true or false",
    "int_type": "expected a whole number",
}


def shape_fault(error: Any) -> Fault:
    place, kind, given = tuple(error["loc"]), error["type"], error["input"]
    is_key = place[-1] == "[key]"
    place = place[:-1] if is_key else place
    if kind == "extra_forbidden":
        return place, f"is not a known key{given}"
    if kind == "invalid_key" or (is_key and kind == "string_type"):
        read_as = "a number" if type(given) in (int, float) else "something other than text"
        return place, f"YAML reads this id as {read_as}; put it in quotes"
    if kind == "string_pattern_mismatch":
        is_id = "condition" not in error["ctx"]["pattern"]
        return (
            place,
            "an id is lower-case letters, digits and _, and starts with a letter" if is_id else "needs [condition]",
        )
    if kind == "literal_error":
        words = re.findall(r"'(\w+)'", error["ctx"]["expected"])
        return place, f'"{given}" is not allowed here{nearest(str(given), words)}'
    return place, CAUSES.get(kind, error["msg"].removeprefix("Value error, "))


def under(above: Place, faults: Iterable[Fault]) -> Iterator[Fault]:
    return (((*above, *place), cause) for place, cause in faults)


@cache
def sql_keywords() -> set[str]:
    query = "select keyword_name from duckdb_keywords() where keyword_category in ('reserved', 'type_function')"
    with duckdb.connect() as connection:
        return {word for (word,) in connection.sql(query).fetchall()}
