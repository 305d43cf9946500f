"""`p4p run`: load, build, publish."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import duckdb

from p4p import warehouse
from p4p.build import Progress, dbt_build
from p4p.errors import UserError
from p4p.intake import INPUT_SCHEMA, load_folder
from p4p.summary import Summary, read_summary


def settle(
    input_dir: Path | None, out: Path, programs: Sequence[str], notice: Callable[[str], None], progress: Progress
) -> Summary:
    """With no `input_dir`, settles the demo seeds."""
    variables: dict[str, Any] = {}
    for program in programs:
        # dbt renders variables as Jinja, so only plain names go in.
        if not re.fullmatch(r"[\w.-]+", program):
            raise UserError(f"--program {program!r} is not a program id: use letters, digits, _ . and -.")
        variables.setdefault("programs", []).append(program)
    out = out.resolve()
    with warehouse.draft(out) as database:
        if input_dir is not None:
            variables["input_schema"] = INPUT_SCHEMA
            with duckdb.connect(database) as connection:
                for table, rows in load_folder(connection, input_dir, notice).items():
                    notice(f"Read {rows:,} rows of {table}.")
        dbt_build(database, out / ".dbt", variables, progress)
        return read_summary(database)
