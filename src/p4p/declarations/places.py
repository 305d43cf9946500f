"""Where in a YAML file a key stands."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from p4p.errors import Problem

Place = tuple[str | int, ...]
Fault = tuple[Place, str]


def problems_in(path: Path, faults: list[Fault]) -> list[Problem]:
    """Each fault with its line, and with its keys from the family's id down."""
    root = _composed(path) if faults else None
    problems = []
    for place, cause in faults:
        top = next((key for key in ("families", "meta") if key in place[:-1]), None)
        shown = place[place.index(top) + 1 :] if top else place[-1:]
        problems.append(Problem(str(path), _line(root, place), ".".join(map(str, shown)), cause))
    return problems


def repeated_keys(path: Path) -> list[Problem]:
    """YAML keeps the last of them, and says nothing."""
    problems = []
    for node in _mappings(_composed(path), set()):
        lines: dict[str, int] = {}
        for key, _ in node.value:
            name, line = str(key.value), key.start_mark.line + 1
            if name in lines:
                problems.append(Problem(str(path), line, name, f"is also on line {lines[name]}; keep one"))
            lines[name] = line
    return problems


def _composed(path: Path) -> yaml.Node | None:
    root: yaml.Node | None = yaml.compose(
        path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )
    return root


def _line(node: yaml.Node | None, place: Place) -> int | None:
    """The line of as much of the place as the file has."""
    line = None
    for step in place:
        if not (found := _children(node).get(str(step))):
            break
        line, node = found[0].start_mark.line + 1, found[1]
    return line


def _children(node: yaml.Node | None) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    if isinstance(node, yaml.MappingNode):
        return {str(key.value): (key, value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return {str(number): (item, item) for number, item in enumerate(node.value)}
    return {}


def _mappings(node: yaml.Node | None, seen: set[int]) -> Iterator[yaml.MappingNode]:
    """Each once, however many aliases name it."""
    if id(node) not in seen:
        seen.add(id(node))
        if isinstance(node, yaml.MappingNode):
            yield node
        for _, child in _children(node).values():
            yield from _mappings(child, seen)
