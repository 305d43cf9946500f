"""What the folders of measures declare. dbt reads the same YAML, through macros/measure_declarations.sql."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from p4p.project import PROJECT_DIR, read_yaml


@dataclass(frozen=True)
class Declared:
    """A measure family, with the file and the model that declare it."""

    path: Path
    model: str
    terms: dict[str, Any]


@cache
def declared_families(project: Path | None = None) -> dict[str, Declared]:
    """The shipped families, and those of a user's project."""
    folders = [PROJECT_DIR / "models" / "measures", *([project / "measures"] if project else [])]
    return {
        family_id: Declared(path, model, terms)
        for path, model, meta in _metas(folders)
        for family_id, terms in meta.get("families", {}).items()
    }


def declared_rates(project: Path | None = None) -> dict[str, dict[str, Any]]:
    """Each measure's declaration, with its `family_id`."""
    return {
        measure_id: rate | {"family_id": family_id}
        for family_id, family in declared_families(project).items()
        for measure_id, rate in family.terms.get("rates", {}).items()
    }


def _metas(folders: list[Path]) -> Iterator[tuple[Path, str, dict[str, Any]]]:
    for path in sorted(path for folder in folders for path in folder.rglob("*.yml")):
        for model in read_yaml(path).get("models", []):
            yield path, model["name"], model.get("config", {}).get("meta", {})
