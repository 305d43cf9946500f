"""`p4p init`: writes a project of the user's own, which runs as it is."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from p4p.console import terminal
from p4p.errors import UserError
from p4p.project import PROJECT_DIR
from p4p.system import failures, paths

TEMPLATE = Path(__file__).parent / "template"


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder, new or not.")]) -> None:
    """Write a project with a contract, a measure, a rule, their tests and a little input. No file is replaced."""
    paths.check_kind(folder, "folder", "DIR")
    with failures.writing_to(folder):
        write_project(folder)
    terminal.results.print(f"Wrote a project to {folder}. Its README.md says what each file is.")
    terminal.results.print(f"Settle it with: p4p run --project {shlex.quote(str(folder))}")


def write_project(folder: Path) -> None:
    sources = {path.relative_to(TEMPLATE): path for path in sorted(TEMPLATE.rglob("*")) if path.is_file()}
    sources[Path("contracts", "schema.json")] = PROJECT_DIR / "contracts" / "schema.json"
    if taken := [folder / name for name in sources if (folder / name).exists() or (folder / name).is_symlink()]:
        raise UserError(f"{taken[0]} exists, and `p4p init` replaces nothing. Give it a new folder.")
    if (folder / "input").is_dir() and any((folder / "input").iterdir()):
        raise UserError(f"{folder / 'input'} holds files that the example's would mix with. Give a new folder.")
    written = []
    try:
        for name, source in sources.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(source.read_bytes())
    except BaseException:
        # Half a project would stand in the way of the next try.
        for path in written:
            path.unlink()
        raise
