"""What the folders of payment rules declare. dbt reads the same YAML, through macros/rule_declarations.sql."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from p4p.project import PROJECT_DIR, read_yaml


@dataclass(frozen=True)
class Rule:
    """A rule's declaration, with the file and the model that hold it."""

    path: Path
    model: str
    declared: dict[str, Any]

    @property
    def is_funded(self) -> bool:
        return bool(self.declared.get("is_funded", True))

    @property
    def scoring_method(self) -> str | None:
        """None for a rule that has no measures of its own."""
        method: str | None = self.declared.get("scoring_method", "rule")
        return method

    @property
    def terms(self) -> dict[str, dict[str, Any]]:
        """Those that it takes from `component_terms`."""
        return dict(self.declared.get("terms", {}))


@cache
def declared_rules(project: Path | None = None) -> dict[str, Rule]:
    """The shipped rules, and those of a user's project."""
    folders = [PROJECT_DIR / "models" / "rules", *([project / "rules"] if project else [])]
    paths = sorted(path for folder in folders for path in folder.rglob("*.yml") if path.stem != "unit_tests")
    return {
        rule["id"]: Rule(path, model["name"], rule)
        for path in paths
        for model in read_yaml(path).get("models", [])
        if (rule := model.get("config", {}).get("meta", {}).get("rule"))
    }
