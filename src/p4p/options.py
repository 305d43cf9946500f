"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Out = Annotated[Path, typer.Option(help="The folder that holds the warehouse.")]
Program = Annotated[str, typer.Option(help="The program's id.")]
Period = Annotated[str, typer.Option(help="The period's id.")]
Memory = Annotated[str | None, typer.Option(help="DuckDB spills to disk past this. By default 6GB.")]
Threads = Annotated[int | None, typer.Option(min=1, help="DuckDB's threads. By default one per core.")]
