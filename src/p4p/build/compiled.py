"""What dbt has made of one state of the project, kept from one command to the next."""

import hashlib
import json
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

from p4p.build.cache import Cache
from p4p.build.graph import Node
from p4p.build.steps import Step
from p4p.project import PROJECT_DIR

MOST_STEPS_OF_A_NODE = 16


class Compiled:
    """The nodes, and for each the steps that dbt has run under different variables and input columns."""

    def __init__(self, cache: Cache, *shaped_by: Any) -> None:
        self.cache = cache
        self.key = key_of("sql", *shaped_by)
        self.nodes, self.steps = self._read()

    def add(self, nodes: dict[str, Node], steps: dict[str, Step]) -> None:
        self.nodes = nodes
        self.steps |= self._read()[1]  # Another command may have added some meanwhile.
        for key, step in steps.items():
            others = [each for each in self.steps.get(key, []) if each != step]
            self.steps[key] = [step, *others][:MOST_STEPS_OF_A_NODE]
        self.cache.put(self.key, json.dumps([self.nodes, self.steps], default=asdict).encode())

    def _read(self) -> tuple[dict[str, Node], dict[str, list[Step]]]:
        nodes, steps = json.loads(self.cache.get(self.key) or b"[{}, {}]")
        return (
            {key: Node(**node) for key, node in nodes.items()},
            {key: [Step(**step) for step in found] for key, found in steps.items()},
        )


def key_of(kind: str, *shaped_by: Any) -> str:
    """It is also of the tools, of this package's code, and of the place from which the seeds are loaded."""
    tools = [version(name) for name in ("dbt-core", "dbt-adapters", "dbt-common", "dbt-duckdb", "duckdb")]
    code = [path.read_text(encoding="utf-8") for path in sorted(Path(__file__).parent.glob("*.py"))]
    return f"{kind}-{hashlib.sha256(json.dumps([tools, code, str(PROJECT_DIR), shaped_by]).encode()).hexdigest()}"
