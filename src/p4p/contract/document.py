"""Reads YAML as mappings, lists and text, and remembers each line. YAML's own guesses at types are never made."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from p4p.errors import InputError, Problem

MOST_BYTES = 1_000_000
MOST_DEPTH = 20
MOST_VALUES = 50_000  # With every alias written out.
# Control characters, a second byte-order mark, and what YAML takes for a line's end where an editor does not.
HIDDEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]")
ODD_SPACE = re.compile(r"^ *[^\S \n][^\S\n]*[^\s#]|^ *\w+:\xa0", re.MULTILINE)

Place = tuple[str | int, ...]


class Empty:
    """What a key with no value holds. It is not None, which would pass for a key that was left out."""


EMPTY = Empty()


@dataclass
class Node:
    line: int
    value: Any  # Text, EMPTY, or a dict or list of nodes.
    size: int = 1
    depth: int = 0


@dataclass(frozen=True)
class Document:
    label: str
    root: Node

    def data(self) -> Any:
        return _data(self.root)

    def find(self, place: Place) -> tuple[Place, int]:
        """As much of a place as the file has, and its line. A shorthand leaves out some of a place's keys."""
        node, found = self.root, []
        for part in place:
            children = _children(node)
            if part not in children and isinstance(node.value, list):  # A list of names stands for a mapping.
                part = next((at for at, child in children.items() if child.value == part), part)
            if part in children:
                node = children[part]
                found.append(part)
        return tuple(found), node.line

    def line(self, place: Place) -> int:
        return self.find(place)[1]

    def problem(self, place: Place, cause: str) -> Problem:
        return Problem(self.label, self.line(place), None, cause)

    def at(self, place: Place) -> Node:
        node = self.root
        for part in place:
            node = node.value[part]
        return node

    def without(self, place: Place) -> "Document":
        return Document(self.label, _without(self.root, place))

    def overlaid(self, changes: Node) -> "Document":
        """Mappings are merged key by key, and anything else is replaced."""
        return Document(self.label, _overlaid(self.root, changes))


def read_document(path: Path, label: str) -> Document:
    return parse_document(read_text(path, label, MOST_BYTES), label)


def read_text(path: Path, label: str, most_bytes: int) -> str:
    with path.open("rb") as file:
        content = file.read(most_bytes + 1)
    if len(content) > most_bytes:
        raise _refusal(label, None, f"is larger than the limit of {most_bytes:,} bytes")
    encoding = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = re.sub(r"\r\n?", "\n", content.decode(encoding))
    except UnicodeDecodeError as error:
        raise _refusal(
            label, content.count(b"\n", 0, error.start) + 1, "is not UTF-8; save the file as UTF-8"
        ) from None
    if hidden := HIDDEN.search(text):
        cause = f"has the hidden character U+{ord(hidden[0]):04X}; delete it, and save the file as UTF-8"
        raise _refusal(label, text.count("\n", 0, hidden.start()) + 1, cause)
    return text


def parse_document(text: str, label: str) -> Document:
    if odd := ODD_SPACE.search(text):
        cause = "is indented with a tab, or has a special space; use plain spaces"
        raise _refusal(label, text.count("\n", 0, odd.start()) + 1, cause)
    reader = _Reader(label, text.split("\n"), yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    try:
        root = reader.root()
    except yaml.MarkedYAMLError as error:
        raise InputError([*reader.problems, _syntax_problem(label, error)]) from None
    if reader.problems:
        raise InputError(reader.problems)
    return Document(label, root)


@dataclass
class _Reader:
    """Builds nodes from the parser's events, so that a limit stops it before the rest is read."""

    label: str
    lines: list[str]
    events: Iterator[Any]
    anchors: dict[str, Node | None] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    values: int = 0

    def root(self) -> Node:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            raise _refusal(self.label, None, "is empty")
        root = self._node(next(self.events), 0, False)
        next(self.events)
        if not isinstance(event := next(self.events), yaml.StreamEndEvent):
            self._fault(event, "starts a second document; give each contract a file of its own")
        return root

    def _node(self, event: Any, depth: int, in_flow: bool) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if not (named := self.anchors.get(event.anchor or "")):
                raise _refusal(self.label, line, f"*{event.anchor} names no anchor that ends above it")
            self._count(line, named.size, depth + named.depth)
            return Node(line, named.value, named.size, named.depth)
        self._count(line, 1, depth)
        if event.tag:
            self._fault(event, "has a tag, which a contract cannot use; remove it, or quote text that starts with !")
        if event.anchor:
            if event.anchor in self.anchors:
                self._fault(event, f"the anchor &{event.anchor} is defined twice")
            self.anchors[event.anchor] = None
        before = self.values
        if isinstance(event, yaml.ScalarEvent):
            node = Node(line, self._scalar(event, in_flow))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(line, [self._node(each, depth + 1, event.flow_style is True) for each in self._to_end()])
        else:
            node = Node(line, self._mapping(depth + 1, event.flow_style is True))
        node.size += self.values - before
        node.depth = max((child.depth + 1 for child in _children(node).values()), default=0)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _scalar(self, event: Any, in_flow: bool) -> str | Empty:
        text: str = event.value.strip()
        if event.style:
            if HIDDEN.search(text):
                self._fault(event, "has an escape for a hidden character; remove it")
            return text or EMPTY
        if in_flow and re.fullmatch(r"-?\$?[\d.]+", text):
            end = event.end_mark
            if rest := re.match(r",\d+", self.lines[end.line][end.column : end.column + 20]):
                cause = f"between brackets, the comma splits {text}{rest[0]} in two; drop it, or put a space after it"
                self._fault(event, cause)
        return EMPTY if text in ("", "~", "null", "Null", "NULL") else text

    def _mapping(self, depth: int, in_flow: bool) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        for event in self._to_end():
            key, node = self._node(event, depth, in_flow), self._node(next(self.events), depth, in_flow)
            if not isinstance(key.value, str):
                self._fault(event, "a key must be a name; quote text that starts with { or [")
            elif key.value == "<<":
                self._fault(event, "a merge key hides which value holds; write the keys out, or use each_measure")
            elif key.value in mapping:
                self._fault(event, f"{key.value} is also on line {mapping[key.value].line}; keep one")
            else:
                mapping[key.value] = Node(key.line, node.value, node.size, node.depth)
        return mapping

    def _to_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _count(self, line: int, values: int, depth: int) -> None:
        self.values += values
        if depth > MOST_DEPTH:
            raise _refusal(self.label, line, f"is nested deeper than the limit of {MOST_DEPTH} levels")
        if self.values > MOST_VALUES:
            cause = f"has more than the limit of {MOST_VALUES:,} values, counting each alias in full"
            raise _refusal(self.label, line, f"{cause}; put large tables in CSV files beside it")

    def _fault(self, event: Any, cause: str) -> None:
        self.problems.append(Problem(self.label, event.start_mark.line + 1, None, cause))


def _syntax_problem(label: str, error: yaml.MarkedYAMLError) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    cause = f"is not YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != line:
        cause += f", {error.context} from line {error.context_mark.line + 1}"
    return Problem(label, line, None, f"{cause}. Check indents and brackets, and quote text that has a colon")


def _refusal(label: str, line: int | None, cause: str) -> InputError:
    return InputError([Problem(label, line, None, cause)])


def _children(node: Node) -> dict[Any, Node]:
    if isinstance(node.value, list):
        return dict(enumerate(node.value))
    return node.value if isinstance(node.value, dict) else {}


def _data(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {key: _data(child) for key, child in node.value.items()}
    return [_data(child) for child in node.value] if isinstance(node.value, list) else node.value


def _without(node: Node, place: Place) -> Node:
    children = dict(_children(node))
    if place[1:] and place[0] in children:
        children[place[0]] = _without(children[place[0]], place[1:])
    elif children.pop(place[0], None) is None:
        return node
    return Node(node.line, list(children.values()) if isinstance(node.value, list) else children)


def _overlaid(node: Node | None, changes: Node) -> Node:
    if node and isinstance(changes.value, dict):
        old = node.value
        if isinstance(old, list) and all(isinstance(name.value, str) for name in old):
            old = {name.value: Node(name.line, EMPTY) for name in old}
        if isinstance(old, dict):
            return Node(node.line, old | {key: _overlaid(old.get(key), new) for key, new in changes.value.items()})
    return changes
