"""What the folders of measures declare. dbt reads the same YAML, through macros/measure_declarations.sql."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from p4p.errors import YAML_SUFFIXES, InputError, Problem
from p4p.project import PROJECT_DIR, read_yaml


@dataclass(frozen=True)
class Declared:
    """A measure family, with the file and the model that declare it."""

    path: Path
    model: str
    terms: dict[str, Any]


@cache
def declared_families(project: Path | None = None) -> dict[str, Declared]:
    """The shipped families and a user's, as they are written. `checks` says whether they are sound."""
    if project:
        return declared_families() | _families_in(project / "measures")
    return _families_in(PROJECT_DIR / "models")


def declared_rates(project: Path | None = None) -> dict[str, dict[str, Any]]:
    """Each measure's declaration, with its `family_id`."""
    return {
        measure_id: part(rate) | {"family_id": family_id}
        for family_id, family in declared_families(project).items()
        for measure_id, rate in part(family.terms, "rates").items()
    }


def yaml_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*.y*ml") if path.suffix in YAML_SUFFIXES and path.stem != "unit_tests")


def models_in(path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each model that a file describes, with its place in the list."""
    try:
        models = part(read_yaml(path)).get("models")
    except UnicodeDecodeError:
        raise InputError([Problem(str(path), None, None, "is not UTF-8; save the file as UTF-8")]) from None
    except (yaml.YAMLError, ValueError) as error:  # A date that the calendar lacks is a ValueError.
        mark = getattr(error, "problem_mark", None)
        cause = f"is not YAML: {getattr(error, 'problem', None) or error}"
        raise InputError([Problem(str(path), mark and mark.line + 1, None, cause)]) from None
    return enumerate(map(part, models if isinstance(models, list) else []))


def part(value: Any, *keys: str) -> dict[str, Any]:
    """The mapping under these keys. It is empty where a file has anything else."""
    if not isinstance(value, dict):
        return {}
    return part(value.get(keys[0]), *keys[1:]) if keys else value


def _families_in(folder: Path) -> dict[str, Declared]:
    return {
        family_id: Declared(path, model.get("name", ""), part(terms))
        for path in yaml_files(folder)
        if b"families" in path.read_bytes()
        for _, model in models_in(path)
        for family_id, terms in part(model, "config", "meta", "families").items()
    }
