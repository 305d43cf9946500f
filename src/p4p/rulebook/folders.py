"""What the folders of rules, qualifiers and measures hold beside their declared terms: steps, words and SQL."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from p4p.declarations import models_in, part
from p4p.declarations.rules import Rule
from p4p.project import PROJECT_DIR
from p4p.project.own_project import files_in

QUALIFIERS = PROJECT_DIR / "models" / "scoring" / "qualifiers" / "_qualifiers.yml"
REF = re.compile(r"""\bref\(\s*['"](\w+)['"]\s*\)""")


def declared_qualifiers() -> dict[str, dict[str, Any]]:
    """The words of each, with its `model`."""
    return {
        qualifier_id: declared | {"model": model}
        for model, meta in _metas(QUALIFIERS).items()
        for qualifier_id, declared in part(meta, "qualifiers").items()
    }


def scoring_models(rule: Rule) -> list[str]:
    """Those beside a rule that score one measure."""
    return [model for model, meta in _metas(rule.path).items() if "scores" in meta.get("gives", [])]


def step_names(rule: Rule, models: Sequence[str]) -> list[str]:
    metas = _metas(rule.path)
    return [step["name"] for model in models for step in part(metas[model], "steps").values()]


def sql_of(declaration: Path, models: Sequence[str], project: Path | None) -> dict[str, str]:
    """These models, each after those that it reads in the same folder or, for a user's, in their project."""
    is_own = project is not None and not declaration.is_relative_to(PROJECT_DIR / "models")
    folders = [project / "measures", project / "rules"] if project and is_own else [declaration.parent]
    unread = {path.stem: path for folder in folders for path in files_in(folder, {".sql"})}
    found: dict[str, str] = {}

    def add(model: str) -> None:
        if path := unread.pop(model, None):
            sql = path.read_text(encoding="utf-8")
            for parent in REF.findall(sql):
                add(parent)
            found[path.name] = sql

    for model in models:
        add(model)
    return found


def _metas(path: Path) -> dict[str, dict[str, Any]]:
    return {model.get("name", ""): part(model, "config", "meta") for _, model in models_in(path)}
