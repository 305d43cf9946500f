"""`p4p run`: load, build, publish. `p4p check`: load, and build only what judges the input."""

import re
import tempfile
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from p4p import warehouse
from p4p.build import Progress, dbt_build
from p4p.errors import UserError
from p4p.findings import Quality, read_quality
from p4p.intake import DEFAULT_MAX_REJECTED, INPUT_SCHEMA, load_folder, refusal_of
from p4p.summary import Summary, read_summary


def settle(
    input_dir: Path | None,
    out: Path,
    programs: Sequence[str],
    notice: Callable[[str], None],
    progress: Progress,
    max_rejected: Decimal = DEFAULT_MAX_REJECTED,
    as_of: date | None = None,
) -> Summary:
    """With no `input_dir`, settles the demo seeds."""
    variables = _variables(input_dir, programs)
    if as_of:
        variables["as_of"] = as_of.isoformat()
    out = out.resolve()
    with warehouse.draft(out) as database:
        if input_dir is not None:
            with duckdb.connect(database) as connection:
                for table, rows in load_folder(connection, input_dir, notice, max_rejected).items():
                    notice(f"Read {rows:,} rows of {table}.")
        dbt_build(database, out / ".dbt", variables, progress)
        return read_summary(database)


def check_input(
    input_dir: Path,
    programs: Sequence[str],
    notice: Callable[[str], None],
    progress: Progress,
    max_rejected: Decimal,
    rejected_list: Path | None,
) -> tuple[Quality, UserError | None]:
    """What was found, and the error that too many rejected rows would stop a run with. Leaves no warehouse."""
    variables = _variables(input_dir, programs)
    with tempfile.TemporaryDirectory(prefix="p4p-check-") as folder:
        database = Path(folder, warehouse.FILE_NAME)
        with duckdb.connect(database) as connection:
            load_folder(connection, input_dir, notice, Decimal(1), rejected_list)
            refusal = refusal_of(connection, max_rejected)
        dbt_build(database, Path(folder), variables, progress, select="+data_quality +claim_problems")
        with duckdb.connect(database) as connection:
            return read_quality(connection), refusal


def _variables(input_dir: Path | None, programs: Sequence[str]) -> dict[str, Any]:
    variables: dict[str, Any] = {} if input_dir is None else {"input_schema": INPUT_SCHEMA}
    for program in programs:
        # dbt renders variables as Jinja, so only plain names go in.
        if not re.fullmatch(r"[\w.-]+", program):
            raise UserError(f"--program {program!r} is not a program id: use letters, digits, _ . and -.")
        variables.setdefault("programs", []).append(program)
    return variables
