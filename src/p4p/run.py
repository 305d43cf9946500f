"""`p4p run`: load, build, publish. `p4p check`: load, and build only what judges the input.

Both check the contracts before they load a claim.
"""

import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from p4p import databases, failures, paths, reuse, warehouse
from p4p.build import Build, Progress
from p4p.contract import Rows, contract_rows, load_rows
from p4p.errors import InputError, UserError
from p4p.findings import Quality, read_quality
from p4p.intake import DEFAULT_MAX_REJECTED, INPUT_SCHEMA, find_files, load_folder, refusal_of
from p4p.ledger import seen, sources
from p4p.resources import Resources
from p4p.summary import Summary, read_summary
from p4p.tables import declared_tables

Files = dict[str, list[Path]]


def settle(
    input_dir: Path | None,
    out: Path,
    programs: Sequence[str],
    notice: Callable[[str], None],
    progress: Progress,
    max_rejected: Decimal = DEFAULT_MAX_REJECTED,
    as_of: date | None = None,
    resources: Resources | None = None,
    accept_lost_ledger: bool = False,
) -> Summary:
    """With no `input_dir`, settles the demo seeds."""
    variables = _variables(input_dir, programs)
    if as_of:
        variables["as_of"] = as_of.isoformat()
    paths.check_kind(out, "folder", "--out")
    out, is_demo = out.resolve(), input_dir is None
    with (resources or Resources()).in_use(out) as config, warehouse.draft(out, config) as database:
        entries = sources.entries_for_run(out, is_demo, accept_lost_ledger, notice)
        files = {} if input_dir is None else _find_files(input_dir, notice)
        contracts = contract_rows([input_dir], notice=notice)
        stamp = reuse.Stamp.of(files, [variables, max_rejected, [entry.sha256 for entry in entries]], contracts)
        is_reused = reuse.start_from_last(out, database, stamp)
        if is_reused:
            notice("Only terms of payment have changed, so the measures of the last run are kept.")
            files = {name: found for name, found in files.items() if name in reuse.PAYMENT_TERMS}
            contracts = {name: rows for name, rows in contracts.items() if name in reuse.PAYMENT_TERMS}
        variables |= sources.load(database, entries, is_demo, config)

        def load(files: Files, contracts: Rows) -> None:
            if input_dir is not None:
                with duckdb.connect(database, config=config) as connection:
                    for table, rows in load_folder(connection, input_dir, notice, max_rejected, files=files).items():
                        notice(f"Read {rows:,} rows of {table}.")
                    load_rows(connection, contracts)

        terms, member_data = _split(files)
        load(terms, contracts)
        build = Build(database, out / ".dbt", variables, config=config)
        if is_reused:
            build.keep_all_but(reuse.STALE_MODELS)
        build.check_contracts()
        load(member_data, {})
        build.finish(progress)
        if input_dir is not None:
            stamp.write(database)
        summary = read_summary(database)
        seen.record(out, entries)  # Only a run that gets this far gives up lost entries.
    if not is_demo and (warning := warehouse.exposure(out)):
        notice(warning)
    return summary


def check_input(
    input_dir: Path,
    programs: Sequence[str],
    notice: Callable[[str], None],
    progress: Progress,
    max_rejected: Decimal,
    rejected_list: Path | None,
    resources: Resources | None = None,
) -> tuple[Quality, UserError | None]:
    """What was found, and the error that too many rejected rows would stop a run with. Leaves no warehouse."""
    variables = _variables(input_dir, programs)
    resources = resources or Resources()
    with resources.in_use() as config, _passing_database(resources.spill_dir) as database:
        terms, member_data = _split(_find_files(input_dir, notice))
        with duckdb.connect(database, config=config) as connection:
            try:
                load_folder(connection, input_dir, notice, Decimal(1), rejected_list, terms)
            except InputError:
                if rejected_list:  # The list is of every bad row, so the other tables are read before stopping.
                    load_folder(connection, input_dir, notice, Decimal(1), rejected_list, member_data)
                raise
            load_rows(connection, contract_rows([input_dir], notice=notice))
        build = Build(database, database.parent, variables, keeps_log=False, config=config)
        build.check_contracts()
        with duckdb.connect(database, config=config) as connection:
            load_folder(connection, input_dir, notice, Decimal(1), rejected_list, member_data)
            refusal = refusal_of(connection, max_rejected)
        build.finish(progress, "data_quality", "claim_problems")
        with duckdb.connect(database, config=config) as connection:
            return read_quality(connection), refusal


def check_contracts(input_dir: Path, notice: Callable[[str], None]) -> None:
    """Raises the faults of a folder's contracts. The folder need hold no claims."""
    terms, _ = _split(_find_files(input_dir, notice, needs_claims=False))
    if not (contracts := contract_rows([input_dir], notice=notice)) and not terms:
        raise UserError(f"{input_dir} holds no contract table, and no file in contracts.")
    with failures.writing_to(Path(tempfile.gettempdir())), _passing_database() as database:
        with duckdb.connect(database) as connection:
            load_folder(connection, input_dir, notice, files=terms)
            load_rows(connection, contracts)
        Build(database, database.parent, _variables(input_dir, []), keeps_log=False).check_contracts()


@contextmanager
def _passing_database(parent: Path | None = None) -> Iterator[Path]:
    """Its folder is private, and goes when the block ends."""
    databases.check_folder(parent or Path(tempfile.gettempdir()), "--spill-dir" if parent else "TMPDIR")
    with tempfile.TemporaryDirectory(prefix="p4p-check-", dir=parent) as folder:
        yield Path(folder, warehouse.FILE_NAME).absolute()


def _find_files(input_dir: Path, notice: Callable[[str], None], needs_claims: bool = True) -> Files:
    paths.check_kind(input_dir, "folder", "--input")
    return find_files(input_dir, notice, needs_claims=needs_claims)


def _split(files: Files) -> tuple[Files, Files]:
    """The tables that the contract checks may read, and the large ones about members, which they never do."""
    large = {name: found for name, found in files.items() if declared_tables()[name].may_reject}
    return {name: found for name, found in files.items() if name not in large}, large


def _variables(input_dir: Path | None, programs: Sequence[str]) -> dict[str, Any]:
    variables: dict[str, Any] = {} if input_dir is None else {"input_schema": INPUT_SCHEMA}
    for program in programs:
        # dbt renders variables as Jinja, so only plain names go in.
        if not re.fullmatch(r"[\w.-]+", program):
            raise UserError(f"--program {program!r} is not a program id: use letters, digits, _ . and -.")
        variables.setdefault("programs", []).append(program)
    return variables
