"""`p4p contract`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from p4p import failures, paths, terminal
from p4p.contract import advice, moved_copy, write_contract
from p4p.run import check_contracts

contract = typer.Typer(help="Write and check a contract of your own.", no_args_is_help=True)


@contract.command("new")
def new_contract(
    like: Annotated[str, typer.Option(metavar="PROGRAM", help="The shipped program to copy.")],
    program_id: Annotated[str, typer.Option("--id", help="Your program's id.")],
    start: Annotated[datetime, typer.Option(formats=["%Y-%m-%d"], help="The first day of the first paid period.")],
    to: Annotated[Path, typer.Option(help="An input folder, new or not. No file in it is replaced.")],
    own_baselines: Annotated[
        bool, typer.Option("--own-baselines", help="Compute baselines from the year before, not from stated ones.")
    ] = False,
) -> None:
    """Write a program's rows as CSV files, with every date moved."""
    paths.check_kind(to, "folder", "--to")
    rows = moved_copy(like, program_id, start.date(), own_baselines)
    with failures.writing_to(to):
        written = write_contract(rows, to)
    for line in advice(rows, written):
        terminal.results.print(line)


@contract.command("check")
def check_contract(input_dir: Annotated[Path, typer.Option("--input", help="The folder with your contract.")]) -> None:
    """Check a folder's contracts. It needs no claims, and reads none."""
    check_contracts(input_dir, terminal.notice)
    terminal.results.print("The contracts have no problems.")
