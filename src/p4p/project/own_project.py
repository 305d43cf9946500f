"""A user's own project, which `--project` names: its folders, its code lists and its variables."""

import os
from collections.abc import Collection
from pathlib import Path
from typing import Any

from p4p.errors import InputError, Problem, UserError
from p4p.project import parse_yaml
from p4p.system import paths

FOLDERS = ("contracts", "measures", "rules", "input")
LIST_TABLES = ("code_lists", "code_list_entries")
# These say what to read and settle, which under `p4p` is for the command to say.
PACKAGE_VARIABLES = {
    *("input_schema", "input_database", "input_tables", "ledger_schema"),
    *("programs", "as_of", "left_out", "mask_counts", "settled_only"),
}


def check_folder(project: Path) -> None:
    paths.check_kind(project, "folder", "--project")
    if not project.is_dir():
        raise UserError(f"There is no folder {project}. Give --project one that `p4p init` wrote.")
    if not any((project / name).is_dir() for name in FOLDERS):
        raise UserError(f"{project} is not a project: it has none of the folders {', '.join(FOLDERS)}.")
    for folder in ("measures", "rules", "macros", "tests"):
        for path in files_in(project / folder, {".sql", ".yml", ".yaml"}):
            _check_readable(path)


def list_files(project: Path) -> dict[str, list[Path]]:
    """Each table of code lists, from the top of the project and from beside any measure."""
    found = [*sorted(project.glob("*.csv")), *files_in(project / "measures", {".csv"})]
    return {name: files for name in LIST_TABLES if (files := [path for path in found if path.stem == name])}


def variables(project: Path) -> dict[str, Any]:
    """Those that its dbt_project.yml sets for its own models."""
    path = project / "dbt_project.yml"
    settings = (parse_yaml(path.read_bytes(), str(path)) if path.is_file() else None) or {}
    found = (settings.get("vars") or {}) if isinstance(settings, dict) else None
    if not isinstance(found, dict) or not isinstance(scoped := found.get(settings.get("name"), {}), dict):
        raise InputError([Problem(str(path), None, None, "expected a map, with a map of names to values under vars")])
    return {name: value for name, value in (found | scoped).items() if name not in {*PACKAGE_VARIABLES, "medicaid_p4p"}}


def files_in(folder: Path, suffixes: Collection[str]) -> list[Path]:
    """At any depth, in order. Links are followed, and hidden files and editors' leavings are passed over."""
    found, seen = [], set()

    def refuse(error: OSError) -> None:
        if folder.exists():
            raise error

    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        is_new = (real := os.path.realpath(parent)) not in seen
        seen.add(real)
        folders[:] = sorted(name for name in folders if is_new and not name.startswith((".", "__")))
        found += [Path(parent, name) for name in names if is_new and not name.startswith((".", "#", "~"))]
    return sorted(path for path in found if path.suffix in suffixes)


def _check_readable(path: Path) -> None:
    """dbt would name no file, or name it by half its path."""
    content = path.read_bytes()
    try:
        content.decode()
    except UnicodeError:
        raise InputError([Problem(str(path), None, None, "is not UTF-8 text; save it as that")]) from None
    if path.suffix != ".sql":
        parse_yaml(content, str(path))
