"""What the folders of payment rules declare. dbt reads the same YAML, through macros/rule_declarations.sql."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from p4p.declarations import models_in, part, yaml_files
from p4p.project import PROJECT_DIR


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
        return part(self.declared, "terms")


@cache
def declared_rules(project: Path | None = None) -> dict[str, Rule]:
    """The shipped rules, and those of a user's project."""
    folders = [PROJECT_DIR / "models" / "rules", *([project / "rules"] if project else [])]
    return {
        rule["id"]: Rule(path, model.get("name", ""), rule)
        for folder in folders
        for path in yaml_files(folder)
        for _, model in models_in(path)
        if "id" in (rule := part(model, "config", "meta", "rule"))
    }
