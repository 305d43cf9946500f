"""One period's rows of the marts."""

from types import SimpleNamespace
from typing import Any

import duckdb

from p4p import warehouse
from p4p.warehouse.databases import Misfit

PERIODS = (
    "(select program_id, period_id from marts.report_terms union select program_id, period_id from marts.payments)"
)


class Row(SimpleNamespace):
    def __getattr__(self, column: str) -> Any:
        if column.startswith("_"):
            raise AttributeError(column)
        raise Misfit("The warehouse")


class Marts:
    def __init__(self, connection: duckdb.DuckDBPyConnection, program_id: str, period_id: str) -> None:
        self.connection = connection
        self.program_id = program_id
        self.period_id = period_id
        self.measures = {row.measure_id: row for row in self.rows("report_terms")}
        exclusions = self.rows("exclusion_terms")
        for measure_id, measure in self.measures.items():
            measure.exclusions = {
                row.exclusion_reason: row.meaning for row in exclusions if row.measure_id == measure_id
            }
        if not self.measures and not self.rows("payments", limit=1):
            raise warehouse.no_such_period(connection, PERIODS, program_id, period_id)

    def rows(self, mart: str, order: str = "all", limit: int | None = None, **equal: Any) -> list[Row]:
        """With a `limit`, each row also has the `row_count` of all that matched."""
        equal = {"program_id": self.program_id, "period_id": self.period_id} | equal
        where = " and ".join(f"{column} = ?" for column in equal)
        count, tail = ("", "") if limit is None else (", count(*) over () as row_count", f"limit {limit}")
        return self.query(f"select *{count} from marts.{mart} where {where} order by {order} {tail}", *equal.values())

    def query(self, sql: str, *parameters: Any) -> list[Row]:
        result = self.connection.execute(sql, parameters)
        names = [column[0] for column in result.description]
        return [Row(**dict(zip(names, values, strict=True))) for values in result.fetchall()]
