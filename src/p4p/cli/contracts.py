"""`p4p contract`."""

from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from p4p.console import terminal
from p4p.console.options import Project, require_source
from p4p.contract import moved_copy, write_contract
from p4p.contract.advice import advice
from p4p.run import check_contracts
from p4p.run.given import open_project
from p4p.system import failures, paths

contract = typer.Typer(help="Write, check and test a contract of your own.", no_args_is_help=True)


class Format(StrEnum):
    CSV = "csv"
    YAML = "yaml"


@contract.command("new")
def new_contract(
    like: Annotated[str, typer.Option(metavar="PROGRAM", help="The shipped program to copy.")],
    program_id: Annotated[str, typer.Option("--id", help="Your program's id.")],
    start: Annotated[datetime, typer.Option(formats=["%Y-%m-%d"], help="The first day of the first paid period.")],
    to: Annotated[Path, typer.Option(help="An input folder, new or not. No file in it is replaced.")],
    own_baselines: Annotated[
        bool, typer.Option("--own-baselines", help="Compute baselines from the year before, not from stated ones.")
    ] = False,
    kind: Annotated[Format, typer.Option("--format", help="CSV tables, or the file contracts/ID.yml.")] = Format.CSV,
) -> None:
    """Copy a shipped program, with every date moved."""
    paths.check_kind(to, "folder", "--to")
    rows = moved_copy(like, program_id, start.date(), own_baselines)
    with failures.writing_to(to):
        if kind is Format.YAML:
            from p4p.contract.convert import write_yaml  # pydantic is slow to import.

            written = write_yaml(rows, to)
        else:
            written = write_contract(rows, to)
    for line in advice(rows, to, written):
        terminal.results.print(line)


@contract.command("check")
def check_contract(
    input_dir: Annotated[Path | None, typer.Option("--input", help="The folder with your contract.")] = None,
    project: Project = None,
) -> None:
    """Check a folder's contracts. It needs no claims, and reads none."""
    require_source(input_dir, project)
    check_contracts(input_dir, terminal.notice, project)
    terminal.results.print("The contracts have no problems.")


@contract.command("test")
def test_contract(
    input_dir: Annotated[
        Path | None, typer.Option("--input", help="The folder with your contracts. Without it, the shipped ones.")
    ] = None,
    project: Project = None,
) -> None:
    """Settle the worked examples of contract files, and compare them with what they expect."""
    from p4p.contract.trial import try_examples  # pydantic is slow to import.

    if input_dir := open_project(project, input_dir, needs_input=False):
        paths.check_kind(input_dir, "folder", "--input")
    with terminal.build_progress() as progress:
        outcomes = try_examples([each for each in (input_dir, project) if each], project, terminal.notice, progress)
    for worked, differences in outcomes:
        for line in differences or [worked.says("as expected")]:
            terminal.results.print(str(line))
    failed = sum(bool(differences) for _, differences in outcomes)
    terminal.results.print(f"Examples: {len(outcomes) - failed} passed, {failed} failed.")
    if failed:
        raise typer.Exit(1)


@contract.command("convert")
def convert_contract(input_dir: Annotated[Path, typer.Option("--input", help="The folder with your tables.")]) -> None:
    """Write each program of your own, from its tables, as contracts/ID.yml. No file is replaced."""
    from p4p.contract.convert import convert  # pydantic is slow to import.

    paths.check_kind(input_dir, "folder", "--input")
    with failures.writing_to(input_dir):
        lines = list(convert(input_dir))
    for line in lines:
        terminal.results.print(line)
