"""The `p4p` command."""

import sys
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from p4p import terminal, warehouse
from p4p.errors import UserError
from p4p.run import settle
from p4p.summary import print_summary

# Tracebacks stay plain: rich ones show local variables, which may hold member data.
app = typer.Typer(
    help="Settle Medicaid pay-for-performance programs.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Out = Annotated[Path, typer.Option(help="The folder that holds the warehouse.")]


@app.command()
def run(
    input_dir: Annotated[Path | None, typer.Option("--input", help="Your tables. Without it, the demo.")] = None,
    out: Out = Path("out"),
    program: Annotated[list[str] | None, typer.Option(help="Settle only this program. May be repeated.")] = None,
) -> None:
    """Load, build and publish OUT/p4p.duckdb."""
    with terminal.build_progress() as progress:
        summary = settle(input_dir, out, program or [], terminal.notice, progress)
    print_summary(summary, terminal.results)
    terminal.results.print(f"\nPublished {out / warehouse.FILE_NAME}")


@app.command()
def synth(
    members: Annotated[int, typer.Option(min=1, help="How many members, over all programs.")],
    to: Annotated[Path, typer.Option(help="A new or empty folder.")],
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same rows.")] = 1,
) -> None:
    """Write a synthetic input folder in Parquet."""
    from p4p.synth import write_parquet  # NumPy and Arrow are slow to import.

    for table, rows in write_parquet(members, seed, to).items():
        terminal.results.print(f"Wrote {rows:,} rows of {table}.")


def main() -> None:
    try:
        app()
    except (UserError, OSError, duckdb.IOException) as error:
        terminal.notice(f"Error: {error}")
        sys.exit(1)
