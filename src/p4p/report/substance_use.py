"""Member rows that can show who is treated for substance use, whose disclosure 42 CFR Part 2 restricts."""

from dataclasses import dataclass

import duckdb

from p4p.declarations import declared_rates
from p4p.warehouse.sql import identifier, literal

OPTION = "--omit-substance-use"
MARK = "reveals_substance_use"
# A hot spot names no one, but can give the age, sex and town of a single member. SQL for the measure that it maps.
HOT_SPOTS = {"condition_hot_spots": "condition_id || '_dm_enrollment'", "ed_hot_spots": "'frequent_utilizer_ed_visits'"}


@dataclass(frozen=True)
class SubstanceUse:
    """The measures of a warehouse, by whether they are marked in any period, and whether their rows are left out."""

    marked: list[str]
    unmarked: list[str]
    is_omitted: bool

    @classmethod
    def read(cls, connection: duckdb.DuckDBPyConnection, is_omitted: bool) -> "SubstanceUse":
        # A warehouse from before the mark goes by the shipped marks.
        has_mark = MARK in connection.sql("from marts.report_terms").columns
        mark = MARK if has_mark else _among("measure_id", _shipped_marks())
        rows = connection.execute(f"select measure_id, bool_or({mark}) from marts.report_terms group by 1 order by 1")
        marks = dict(rows.fetchall())
        return cls([each for each in marks if marks[each]], [each for each in marks if not marks[each]], is_omitted)

    def rows(self, connection: duckdb.DuckDBPyConnection, mart: str) -> str:
        """SQL for the rows of a mart that the report may write. A measure of which nothing is known is left out."""
        table = f"marts.{identifier(mart)}"
        if self.is_omitted and mart in HOT_SPOTS:
            return f"(from {table} where not {_among(HOT_SPOTS[mart], self.marked)})"
        if self.is_omitted and {"person_id", "measure_id"} <= set(connection.sql(f"from {table}").columns):
            return f"(from {table} where person_id is null or {_among('measure_id', self.unmarked)})"
        return table

    def listed(self, connection: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
        """By program, the marked measures that have member rows."""
        return dict(
            connection.execute(f"""
                select program_id, list(distinct measure_id order by measure_id) from marts.measure_members
                where {_among("measure_id", self.marked)} group by 1
            """).fetchall()
        )

    def words(self, measures: list[str]) -> str | None:
        if not measures:
            return None
        subject = f"member rows of {', '.join(sorted(set(measures)))}"
        reason = "can show who is treated for substance use"
        if self.is_omitted:
            return f"The {subject} are left out, since they {reason}. Rates, counts and dollars still include them."
        return f"The {subject} {reason}. 42 CFR Part 2 restricts who may be given them."


def _among(expression: str, measures: list[str]) -> str:
    return f"list_contains([{', '.join(map(literal, measures))}]::varchar[], {expression})"


def _shipped_marks() -> list[str]:
    return [measure_id for measure_id, rate in declared_rates().items() if rate.get(MARK)]
