"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Out = Annotated[Path, typer.Option(help="The folder that holds the warehouse.")]
Project = Annotated[Path | None, typer.Option(help="Your own project, whose measures, rules and contracts are added.")]
Program = Annotated[str, typer.Option(help="The program's id.")]
Period = Annotated[str, typer.Option(help="The period's id.")]
Memory = Annotated[str | None, typer.Option(help="DuckDB spills to disk past this. By default 6GB.")]
Threads = Annotated[int | None, typer.Option(min=1, help="DuckDB's threads. By default one per core.")]


def require_source(input_dir: Path | None, project: Path | None) -> None:
    if not (input_dir or project):
        raise typer.BadParameter("give a folder, or --project", param_hint="--input")
