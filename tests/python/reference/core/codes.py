"""Whether a code is on a list."""

import re
from functools import cache

from reference.core import contract


def plain(code):
    return code.replace(".", "").upper()


def words(name):
    return set(re.findall(r"[a-z0-9]+", name.lower()))


@cache
def entries(list_id, system):
    if not contract.where("code_lists", list_id=list_id):
        raise KeyError(f"no code list {list_id}")
    return contract.where("code_list_entries", list_id=list_id, code_system=system)


def entry_matches(entry, code):
    if entry["code_system"] == "drug":
        return words(entry["code"]) <= words(code)
    code, first, last = plain(code), plain(entry["code"]), plain(entry["code_end"])
    if entry["match_type"] == "range":
        return first <= code and code[: len(last)] <= last
    if entry["match_type"] in ("prefix", "except"):
        return re.match(first.replace("?", "."), code) is not None
    return code == first


@cache
def matches(list_id, system, code):
    kinds = {entry["match_type"] for entry in entries(list_id, system) if code and entry_matches(entry, code)}
    return bool(kinds) and "except" not in kinds


def any_match(list_ids, codes):
    """`codes` holds (system, code) pairs."""
    return any(matches(list_id, system, code) for list_id in list_ids for system, code in codes)
