"""One built world in memory, on which a mutant is tried and rolled back without dbt."""

import re
from collections import defaultdict
from functools import cache

import duckdb
import pytest
from harness.case import Case
from harness.command import Warehouse

RELATION = re.compile(r'"p4p"\."\w+"\."(\w+)"')


class Invalid(Exception):
    """The changed text is not SQL that DuckDB accepts."""


class Recorder(Warehouse):
    """Notes each model that a scenario reads, with the text values that it filters on."""

    def __init__(self, connection):
        self.connection = connection
        self.reads = []

    def query(self, sql, *parameters):
        names = re.findall(r"(\w+) is not distinct from \?", sql)
        equal = dict(zip(names, parameters, strict=True)) if len(names) == len(parameters) else {}
        equal = {column: value for column, value in equal.items() if isinstance(value, str)}
        self.reads += [(model, equal) for model in re.findall(r"(?:from|join)\s+\w+\.(\w+)", sql)]
        return super().query(sql, *parameters)


class World:
    def __init__(self, out, scenarios):
        self.db = duckdb.connect(config={"threads": 1})
        self.db.execute(f"attach '{out / 'p4p.duckdb'}' as built (read_only); attach ':memory:' as p4p; use p4p")
        self.db.execute("copy from database built to p4p; detach built")
        listed = self.db.execute(
            "select table_name, table_schema, table_type from information_schema.tables"
        ).fetchall()
        self.relations = {name: f"{schema}.{name}" for name, schema, _ in listed if schema != "input"}
        self.views = {name for name, _, kind in listed if kind == "VIEW"}
        files = sorted((out / ".dbt" / "target" / "compiled").rglob("*.sql"))
        self.sql = {path.stem: path.read_text(encoding="utf-8") for path in files if path.is_file()}
        self.parents = {name: set(RELATION.findall(sql)) & self.sql.keys() - {name} for name, sql in self.sql.items()}
        self.lineage = cache(lambda name: {name}.union(*map(self.lineage, self.parents.get(name, ()))))
        self.data_tests = [name for name in self.sql if name not in self.relations]
        assert all(map(self._holds, self.data_tests)), "a dbt test fails with no mutant"
        # A scenario that needs more than the database, such as what the command printed, cannot be replayed.
        self.scenarios = []
        for item, name in scenarios:
            if (reads := self._replay(item, name)) is None:
                print(f"Left out, as it does not pass on the database alone: {item.nodeid}")
            else:
                self.scenarios.append((item, name, reads))

    def try_mutant(self, mutant):
        """The first test that fails, or None; and whether any row changed."""
        self.mutant, self.changes = mutant, {}
        self.db.begin()
        try:
            return self._first_failure(), self.changes[mutant.path.stem] != []
        except duckdb.Error as error:
            if mutant.path.stem not in self.changes and isinstance(
                error, duckdb.ParserException | duckdb.BinderException | duckdb.ConversionException
            ):
                raise Invalid from error
            return f"the build: {str(error).splitlines()[0]}", True
        finally:
            self.db.rollback()

    def _first_failure(self):
        model = self.mutant.path.stem
        if self._refresh(model) == []:
            return None

        @cache
        def distance(*names):
            return sum(model in self.lineage(name) for name in set().union(*map(self.lineage, names)))

        for item, name, reads in sorted(self.scenarios, key=lambda each: distance(*(read[0] for read in each[2]))):
            changes = [(self._refresh(table), equal) for table, equal in reads]
            if any(_touches(*change) for change in changes) and self._replay(item, name) is None:
                return item.nodeid
        for name in self.data_tests:
            if self._has_new_input(name) and not self._holds(name):
                return f"dbt test {name}"
        return None

    def _has_new_input(self, name):
        changes = [self._refresh(parent) for parent in sorted(self.parents[name])]
        return any(rows != [] for rows in changes)

    def _refresh(self, name):
        """Rebuilds a model if it must. Gives the rows that came or went, or None for a view, where any may have."""
        if self.mutant.path.stem not in self.lineage(name):
            return []
        if name not in self.changes:
            if name == self.mutant.path.stem:
                self.changes[name] = self._rebuild(
                    name, self.sql[name].replace(self.mutant.passage, self.mutant.changed)
                )
            else:
                self.changes[name] = self._rebuild(name, self.sql[name]) if self._has_new_input(name) else []
        return self.changes[name]

    def _rebuild(self, name, sql):
        relation = self.relations[name]
        if name in self.views:
            self.db.execute(f"create or replace view {relation} as {sql}")
            return None
        self.db.execute(f"create or replace temp table earlier as from {relation}; delete from {relation}")
        self.db.execute(f"insert into {relation} by name ({sql}\n)")
        differing = f"(from earlier except all from {relation}) union all (from {relation} except all from earlier)"
        return self.db.sql(differing).to_arrow_table().to_pylist()

    def _holds(self, data_test):
        return not self.db.execute(self.sql[data_test]).fetchall()

    def _replay(self, item, name):
        """What the scenario read, or None if it failed."""
        steps, program_id, period_id, _ = item.function.scenario
        case = Case(name, program_id, period_id, defaultdict(list))
        running = steps(case, **(item.callspec.params if hasattr(item, "callspec") else {}))
        next(running)
        case.warehouse = Recorder(self.db)
        try:
            next(running, None)
        except (Exception, pytest.fail.Exception):
            return None
        return case.warehouse.reads


def _touches(rows, equal):
    """Whether a read with these filters could see one of the changed rows."""
    return rows is None or any(
        all(not isinstance(row.get(column), str) or row[column] == value for column, value in equal.items())
        for row in rows
    )
