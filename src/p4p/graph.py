"""Which of dbt's nodes a build needs."""

from collections.abc import Collection
from typing import Any


class Graph:
    """A model's meta `families` names the parents that it reads only for some measure families."""

    def __init__(self, manifest: Any) -> None:
        self.nodes = {
            key: node for key, node in manifest.nodes.items() if node.resource_type in ("seed", "model", "test")
        }
        self.tests = {key for key, node in self.nodes.items() if node.resource_type == "test"}

    def needed_for(self, models: Collection[str], families: set[str] | None = None) -> set[str]:
        """The models, or all that nothing else reads, with their ancestors and the tests that read only those."""
        tables = self.nodes.keys() - self.tests
        if models:
            waiting = {key for key in tables if self.nodes[key].name in models}
        else:
            waiting = tables - {parent for key in tables for parent in self._parents(key)}
        needed = set()
        while waiting:
            needed |= waiting
            waiting = {parent for key in waiting for parent in self._parents(key, families)} - needed
        return needed | {key for key in self.tests if self._parents(key) <= needed}

    def affected_by(self, models: Collection[str]) -> set[str]:
        """The models, their descendants and their tests. What follows `input_problems` only waits for it."""
        waiting = {key for key, node in self.nodes.items() if node.name in models}
        affected: set[str] = set()
        while waiting:
            affected |= waiting
            data = {key for key in waiting if self.nodes[key].name != "input_problems"}
            waiting = {key for key in self.nodes if self._parents(key) & (waiting if key in self.tests else data)}
            waiting -= affected
        return affected

    def selector(self, keys: set[str], tag: str) -> str:
        """Tags these nodes, in memory. Naming each would cost dbt a search of the whole graph."""
        for key in keys:
            self.nodes[key].tags = [*self.nodes[key].tags, tag]
        return f"tag:{tag}"

    def _parents(self, key: str, families: set[str] | None = None) -> set[str]:
        node = self.nodes[key]
        unread = {
            name
            for name, served in node.config.meta.get("families", {}).items()
            if families is not None and families.isdisjoint(served)
        }
        return {each for each in node.depends_on_nodes if each in self.nodes and self.nodes[each].name not in unread}
