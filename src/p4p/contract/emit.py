"""Writes mappings, lists and text as YAML that reads well, and that every reader takes the same way."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

WIDTH = 120
# Words that no YAML reader takes for anything else, and figures and dates that all of them take alike.
WORDS = re.compile(r"(?=.*[g-wyzG-WYZ])(?!(?i:y|n|yes|no|on|off|null)$|0o)[A-Za-z0-9][\w ()/.'%+-]*(?<! )|[A-Za-z]\w+")
RESERVED = {"y", "n", "yes", "no", "on", "off", "null"}
FIGURE = re.compile(r"\$?-?(0|[1-9][0-9]*)(\.[0-9]+)?%?|[0-9]{4}-[0-9]{2}-[0-9]{2}")


def yaml_text(data: dict[str, Any]) -> str:
    """Each part of more than a line is set off by an empty one."""
    parts = ["\n".join(_entry(f"{_scalar(key)}:", value, 0)) for key, value in data.items()]
    return (
        re.sub(r"\n{3,}", "\n\n", "".join(f"\n{part}\n\n" if "\n" in part else f"{part}\n" for part in parts)).rstrip()
        + "\n"
    )


def _entry(lead: str, value: Any, depth: int) -> Iterator[str]:
    indent, line = "  " * depth, f"{'  ' * depth}{lead} {_flow(value)}"
    if value == {}:
        yield indent + lead
    elif isinstance(value, str) or (
        len(line) <= WIDTH and _depth(value) <= (2 if depth > 1 else 1) and "rule" not in value
    ):
        yield line
    else:
        yield indent + lead
        for key, each in value.items() if isinstance(value, dict) else ((None, each) for each in value):
            yield from _entry("-" if key is None else f"{_scalar(key)}:", each, depth + 1)


def _depth(value: Any) -> int:
    if isinstance(value, str):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else _scalar(value)


def _scalar(text: str) -> str:
    if FIGURE.fullmatch(text) or (WORDS.fullmatch(text) and text.lower() not in RESERVED):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=10**6).split("\n")[0]
