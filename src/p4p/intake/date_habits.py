"""Settles, from a file's other dates, what one cell leaves open: which part is the day, and where day numbers begin."""

from dataclasses import dataclass

import duckdb

from p4p.intake import dates
from p4p.intake.cells import Cell
from p4p.intake.sources import Source
from p4p.project.tables import Column


@dataclass(frozen=True)
class Evidence:
    """What one column's cells show."""

    column: Column
    day_first_lead: int | None
    has_numeric_dates: bool
    excel_numbers: int  # Day numbers that only Excel would write.
    doubtful_numbers: int
    negative_numbers: int  # Excel has none.

    @property
    def numbers(self) -> int:
        return self.excel_numbers + self.doubtful_numbers + self.negative_numbers

    @property
    def is_excels(self) -> bool:
        """It takes a tenth, so that a few far-off fillers among SAS's numbers prove nothing."""
        return self.excel_numbers > 0 and 10 * self.excel_numbers >= self.numbers


def date_habits(connection: duckdb.DuckDBPyConnection, source: Source, cells: list[Cell]) -> dates.Habits:
    cells = [cell for cell in cells if cell.column.type == "date"]
    if not cells:
        return dates.NO_HABITS
    texts = ", ".join(f"case when {cell.plain()} is null then {cell.tidied()} end as {cell.raw}" for cell in cells)
    totals = ", ".join(
        f"row({dates.order_evidence(raw)}, {dates.any_numeric(raw)}, {dates.day_number_evidence(raw)})"
        for raw in (cell.raw for cell in cells)
    )
    (found,) = connection.execute(
        f"select {totals} from (select {texts} from {source.relation} where flaw is null)"
    ).fetchall()
    evidence = [Evidence(cell.column, *each) for cell, each in zip(cells, found, strict=True)]
    return dates.Habits(_day_first(evidence), _early_day_numbers(evidence))


def _day_first(evidence: list[Evidence]) -> tuple[str, ...]:
    """Each column goes by most of its own evidence. One with none follows the others, if they all agree."""
    all_agree = {each.day_first_lead > 0 for each in evidence if each.day_first_lead is not None} == {True}
    return tuple(
        each.column.name
        for each in evidence
        if each.has_numeric_dates and (all_agree if each.day_first_lead is None else each.day_first_lead > 0)
    )


def _early_day_numbers(evidence: list[Evidence]) -> tuple[str, ...]:
    """Of the columns that may reach back so far, those whose numbers are Excel's by their own or the others' proof."""

    def follows_the_others(one: Evidence) -> bool:
        others = [each for each in evidence if each is not one and each.numbers]
        # An optional date alone may be nothing but a filler for "open".
        has_proof = any(each.column.required for each in others) and all(each.is_excels for each in others)
        return has_proof and not one.negative_numbers

    return tuple(
        each.column.name
        for each in evidence
        if each.column.long_ago and each.doubtful_numbers and (each.is_excels or follows_the_others(each))
    )
