"""Where the dbt project is: inside the package once installed, and at the root of a checkout."""

from pathlib import Path
from typing import Any

import yaml

from p4p.errors import InputError, Problem

_PACKAGE = Path(__file__).resolve().parents[1]
PROJECT_DIR = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]


def read_yaml(path: Path) -> Any:
    """Every command reads declarations, so the C parser is used where PyYAML has it."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def parse_yaml(content: bytes, label: str) -> Any:
    """For a file that a user may have edited."""
    try:
        return yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (yaml.YAMLError, ValueError) as error:  # A date that the calendar lacks is a ValueError.
        mark = getattr(error, "problem_mark", None)
        cause = f"is not YAML: {getattr(error, 'problem', None) or error}"
        raise InputError([Problem(label, mark and mark.line + 1, None, cause)]) from None
