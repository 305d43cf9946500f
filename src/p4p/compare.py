"""`p4p compare`: what differs between two runs. It reads only their marts."""

import csv
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb
from rich import box
from rich.console import Console
from rich.table import Table

from p4p import databases, failures, paths
from p4p.errors import UserError
from p4p.sql import literal
from p4p.warehouse import FILE_NAME

MOST_ROWS = 40
MARTS = {
    "payments": "entity_id, component_id, potential_amount, earned_amount, status",
    "measure_rates": "entity_id, measure_id, source, numerator, denominator, rate",
    "measure_members": "entity_id, measure_id, person_id, index_date, stratum, in_denominator, in_numerator, "
    "exclusion_reason",
}


def _same(*columns: str) -> str:
    return " and ".join(f"a.{column} is not distinct from b.{column}" for column in columns)


def _either(*columns: str) -> str:
    return ", ".join(f"coalesce(b.{column}, a.{column}) as {column}" for column in columns)


PAYMENT = ("program_id", "period_id", "entity_id", "component_id")
RATE = ("program_id", "period_id", "entity_id", "measure_id", "source")
MEMBER = ("program_id", "period_id", "measure_id", "person_id", "index_date", "stratum", "copy_number")

# A payment that one run does not have is no dollars there. One that lacks an input is unknown, and so is its change.
PAYMENTS = f"""
    select {_either(*PAYMENT)},
        a.potential_amount as potential_before, b.potential_amount as potential_after,
        if(a.status is null, 0, a.earned_amount) as earned_before,
        if(b.status is null, 0, b.earned_amount) as earned_after,
        earned_after - earned_before as change,
        coalesce(a.status, 'absent') as status_before, coalesce(b.status, 'absent') as status_after,
        not ({_same("potential_amount", "earned_amount", "status")}) as differs
    from before_payments as a full join after_payments as b on {_same(*PAYMENT)}
"""
RATES = f"""
    select {_either(*RATE)},
        a.numerator as numerator_before, a.denominator as denominator_before, a.rate as rate_before,
        b.numerator as numerator_after, b.denominator as denominator_after, b.rate as rate_after
    from before_measure_rates as a full join after_measure_rates as b on {_same(*RATE)}
    where not ({_same("numerator", "denominator", "rate")})
"""
# A member can have several events on one day, so rows that agree are taken out first and the rest are paired off.
OUTCOMES = """
    select program_id, period_id, measure_id, person_id, index_date, stratum, entity_id,
        case when exclusion_reason is not null then 'excluded: ' || exclusion_reason
            when in_numerator then 'numerator' else 'denominator only' end as outcome
    from {}_measure_members
"""
UNMATCHED = f"""
    select *, row_number() over (partition by {", ".join(MEMBER[:-1])} order by entity_id, outcome) as copy_number
    from ({OUTCOMES} except all {OUTCOMES})
"""
MEMBERS = f"""
    select {_either(*MEMBER[:-1])}, a.entity_id as entity_before, b.entity_id as entity_after,
        coalesce(a.outcome, 'absent') as outcome_before, coalesce(b.outcome, 'absent') as outcome_after
    from ({UNMATCHED.format("before", "after")}) as a
    full join ({UNMATCHED.format("after", "before")}) as b on {_same(*MEMBER)}
"""

TOTALS = """
    select program_id, period_id, sum(earned_before), sum(earned_after), sum(change),
        count(*) filter (differs), count(*) filter (change is null)
    from payments group by all order by all
"""
BY_ENTITY = """
    select program_id, period_id, entity_id,
        if(count(earned_before) = count(*), sum(earned_before), null),
        if(count(earned_after) = count(*), sum(earned_after), null),
        if(count(change) = count(*), sum(change), null) as net
    from payments group by all having bool_or(earned_before is distinct from earned_after)
    order by abs(net) desc nulls first, 1, 2, 3
"""
BY_COMPONENT = """
    select program_id, period_id, entity_id, component_id, earned_before, earned_after, change,
        concat_ws('; ', if(status_before = status_after, null, status_before || ' to ' || status_after),
            if(potential_before <> potential_after, 'potential changed', null))
    from payments where differs order by abs(change) desc nulls first, 1, 2, 3, 4
"""
MOVES = """
    select program_id, period_id, measure_id, outcome_before,
        outcome_after || if(entity_before is distinct from entity_after and 'absent' not in (outcome_before,
            outcome_after), ', other entity', ''),
        count(distinct person_id) as people
    from members group by all order by people desc, 1, 2, 3, 4, 5
"""
FILES = {
    "payments": "select * exclude (differs) from payments where differs order by all",
    "rates": "from rates order by all",
    "members": "from members order by all",
}


@contextmanager
def comparison(
    before: Path, after: Path, programs: Sequence[str] = (), periods: Sequence[str] = ()
) -> Iterator[duckdb.DuckDBPyConnection]:
    """A connection with the tables `payments` (all of them), and `rates` and `members` (those that differ).

    A program or period is an id, or BEFORE=AFTER where the runs name it differently.
    """
    # With nowhere to spill, no member data is left on disk.
    with duckdb.connect(config={"temp_directory": "", "autoinstall_known_extensions": False}) as connection:
        files = [_warehouse_in(folder) for folder in (before, after)]
        for side, name in enumerate(["before", "after"]):
            chosen = {"program_id": _pairs(programs, side), "period_id": _pairs(periods, side)}
            run = f"run{files.index(files[side])}"
            with _blaming(files[side]):
                connection.execute(f"attach if not exists {literal(files[side])} as {run} (type duckdb, read_only)")
                _create_views(connection, name, run, chosen)
        with _blaming(*dict.fromkeys(files)):
            for option, column, given in [("--program", "program_id", programs), ("--period", "period_id", periods)]:
                _check_named(connection, option, column, given)
            for name, query in {"payments": PAYMENTS, "rates": RATES, "members": MEMBERS}.items():
                connection.execute(f"create table {name} as {query}")
        yield connection


def _warehouse_in(folder: Path) -> Path:
    paths.check_kind(folder / FILE_NAME, "file", "compare")
    if not (folder / FILE_NAME).exists():
        raise UserError(f"{folder} holds no {FILE_NAME}. Give the --out folder of a p4p run.")
    if not databases.is_duckdb(folder / FILE_NAME):
        raise _unreadable(folder / FILE_NAME)
    return (folder / FILE_NAME).resolve()


@contextmanager
def _blaming(*files: Path) -> Iterator[None]:
    try:
        yield
    except (duckdb.Error, UnicodeError) as error:
        if failures.lack_in(error):
            raise UserError("There is not enough memory. Compare one --program or --period at a time.") from error
        raise databases.busy_in(error, files[0]) or _unreadable(*files) from error


def _unreadable(*files: Path) -> UserError:
    return UserError(
        f"{' or '.join(map(str, files))} cannot be read as a p4p warehouse. Give the --out folder of a p4p run."
    )


def _pairs(given: Sequence[str], side: int) -> dict[str, str]:
    """From each id in one run to the label that both runs share."""
    pairs = {text.split("=", 1)[-side]: text for text in given}
    if len(pairs) < len(set(given)):
        raise UserError(f"An id is named twice in {', '.join(given)}.")
    return pairs


def _create_views(
    connection: duckdb.DuckDBPyConnection, name: str, run: str, chosen: dict[str, dict[str, str]]
) -> None:
    keys = ", ".join(
        f"case {column} {' '.join(f'when {literal(own)} then {literal(label)}' for own, label in labels.items())} end "
        f"as {column}"
        if labels
        else column
        for column, labels in chosen.items()
    )
    for mart, columns in MARTS.items():
        connection.execute(f"""
            create view {name}_{mart} as from (select {keys}, {columns} from {run}.marts.{mart})
            where program_id is not null and period_id is not null
        """)


def _check_named(connection: duckdb.DuckDBPyConnection, option: str, column: str, given: Sequence[str]) -> None:
    for text in given:
        found = [
            connection.execute(
                f"select 1 from (select {column} from {name}_payments union select {column} from {name}_measure_rates) "
                f"where {column} = ?",
                [text],
            ).fetchall()
            for name in ("before", "after")
        ]
        if not (all(found) if "=" in text else any(found)):
            runs = "the first run" if found[1] else "the second run" if found[0] else "either run"
            raise UserError(f"{option} {text} matches nothing in {runs}.")


def print_comparison(connection: duckdb.DuckDBPyConnection, console: Console) -> bool:
    """Returns whether anything differs. It names no member."""

    def rows(query: str) -> list[Any]:
        return connection.execute(query).fetchall()

    def show(title: str, headings: str, found: list[Any], cells: Callable[[Any], list[str]]) -> None:
        if not found:
            return
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for heading in headings.split():
            table.add_column(heading.lstrip(">"), justify="right" if heading[0] == ">" else "left", no_wrap=True)
        for row in found[:MOST_ROWS]:
            table.add_row(*cells(row))
        console.print(f"\n{title}", style="bold")
        # A figure is never cut short to fit the terminal.
        table.width = console.measure(table, options=console.options.update_width(10_000)).maximum
        console.print(table, crop=False)
        if len(found) > MOST_ROWS:
            console.print(f"... and {len(found) - MOST_ROWS:,} more, which --to writes out")

    totals, moves = rows(TOTALS), rows(MOVES)
    money = ">before >after >change"
    show(
        "Earned",
        f"program period {money} >differing >unknown",
        totals,
        lambda row: [*row[:2], *_amounts(*row[2:5]), f"{row[5]:,}", f"{row[6]:,}"],
    )
    if any(row[6] for row in totals):
        console.print("Unknown payments lack an input in one run or both, and are left out of the change.")
    show("By entity", f"program period entity {money}", rows(BY_ENTITY), lambda row: [*row[:3], *_amounts(*row[3:])])
    show(
        "By component",
        f"program period entity component {money} note",
        rows(BY_COMPONENT),
        lambda row: [*row[:4], *_amounts(*row[4:7]), row[7]],
    )
    show("Members who moved", "program period measure from to >members", moves, lambda row: [*row[:5], f"{row[5]:,}"])
    ((payments, rates, members),) = rows("""
        select (select count(*) from payments where differs), (select count(*) from rates),
            (select count(distinct person_id) from members)
    """)
    differs = bool(payments or rates or moves)
    verdict = f"Payments that differ: {payments:,}. Rates that differ: {rates:,}. Members who moved: {members:,}."
    console.print(f"\n{verdict if differs else 'No payment, rate or member differs.'}")
    return differs


def _amounts(before: Decimal | None, after: Decimal | None, change: Decimal | None) -> list[str]:
    sign = "" if not change else "+" if change > 0 else "-"
    known = ["unknown" if amount is None else f"${amount:,.2f}" for amount in (before, after)]
    return [*known, "unknown" if change is None else f"{sign}${abs(change):,.2f}"]


def write_differences(connection: duckdb.DuckDBPyConnection, folder: Path) -> None:
    paths.make_private(folder, "--to")
    written = []
    try:
        for name, query in FILES.items():
            rows, path = connection.execute(query), folder / f"{name}.csv"
            with open(path, "x", encoding="utf-8", newline="", opener=_private if name == "members" else None) as file:
                written.append(path)
                writer = csv.writer(file)
                writer.writerow(column[0] for column in rows.description)
                while batch := rows.fetchmany(10_000):
                    writer.writerows(map(_as_text, row) for row in batch)
    except BaseException:
        # Part of a list would pass for the whole.
        for path in written:
            path.unlink()
        raise


def _private(path: str, flags: int) -> int:
    return os.open(path, flags, paths.PRIVATE_FILE)


def _as_text(cell: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
