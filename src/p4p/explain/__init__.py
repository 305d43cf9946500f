"""`p4p explain`: puts rows of the marts into words. It reads no other schema and computes no figure."""

from pathlib import Path
from typing import Annotated

import typer

from p4p import warehouse
from p4p.console import terminal
from p4p.console.options import Out, Period, Program
from p4p.explain.entity import explain_entity
from p4p.explain.marts import Marts
from p4p.explain.person import explain_person
from p4p.ledger import store


def explain(
    program: Program,
    period: Period,
    entity: Annotated[str | None, typer.Option(help="Walk from this entity's payments to its members.")] = None,
    person: Annotated[str | None, typer.Option(help="Say why this person counts or does not.")] = None,
    members: Annotated[
        int, typer.Option(min=0, max=10**12, help="With --entity, the most rows to list in a measure.")
    ] = 20,
    out: Out = Path("out"),
) -> None:
    """Why this dollar; why this member counts or does not."""
    if (entity is None) == (person is None):
        raise typer.BadParameter("give either --entity or --person")
    with warehouse.published(out) as connection:
        marts = Marts(connection, program, period)
        lines = list(
            explain_entity(marts, entity, members) if entity is not None else explain_person(marts, person or "")
        )
        loaded = {row.entry_number for mart in ("closed_periods", "payment_adjustments") for row in marts.rows(mart)}
    for entry in store.read(out):
        if entry.is_about(program, period) and entry["entry_number"] not in loaded:
            terminal.notice(
                f"Ledger entry {entry['entry_number']} ({entry['kind']}) is newer than the warehouse, "
                "and shows here after the next `p4p run`."
            )
    terminal.results.print("\n".join(lines))
