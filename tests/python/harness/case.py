"""One scenario's corner of a world: its own members, its own entity and, on request, its own contract."""

from harness.days import Day
from harness.member import Member
from harness.terms import shipped_terms


class Case:
    def __init__(self, name, program_id, period_id, tables):
        self.name = name
        self.program_id = program_id
        self.period_id = period_id
        self.entity_id = name
        self.tables = tables
        self.warehouse = None
        self._members = 0
        (period,) = (row for row in shipped_terms()["periods"] if self._is_mine(row) and row["period_id"] == period_id)
        self.start, self.end = Day.fromisoformat(period["start_date"]), Day.fromisoformat(period["end_date"])

    def member(self, born=None, enrolled=None, entity=None, attributed=None, gender="F", **eligibility):
        """By default 40 years old, enrolled and attributed to the case's entity from long ago with no end.

        `enrolled` is a list of (start, end) or (start, end, columns); `attributed` one of (entity, start, end).
        """
        self._members += 1
        member = Member(self, f"{self.name}-{self._members}")
        person = {"person_id": member.person_id, "birth_date": born or self.start.years_ago(40), "gender": gender}
        for start, end, *more in enrolled or [(Day(2000, 1, 1), None)]:
            span = {"enrollment_start_date": start, "enrollment_end_date": end, "aid_code": "04"}
            self.tables["eligibility"].append(person | span | eligibility | (more[0] if more else {}))
        for entity_id, start, end in (
            [(entity or self.entity_id, Day(2000, 1, 1), None)] if attributed is None else attributed
        ):
            span = {"entity_id": entity_id, "start_date": start, "end_date": end}
            self.tables["attribution"].append({"program_id": self.program_id, "person_id": member.person_id} | span)
        return member

    def add(self, table, **columns):
        """A row for this case's program, period and entity, unless `columns` say otherwise."""
        key = {"program_id": self.program_id, "period_id": self.period_id, "entity_id": self.entity_id}
        self.tables[table].append(key | columns)

    def report(self, measure_id, numerator, denominator, **key):
        self.add("reported_result", measure_id=measure_id, numerator=numerator, denominator=denominator, **key)

    def vouch_for(self, table, through="2030-01-01"):
        """Says that a table is complete, for the case's own contract."""
        assert self.program_id == self.name, "call own_contract() first"
        self.tables["complete_records"].append({"program_id": self.name, "table_name": table, "through_date": through})

    def own_contract(self, all_periods=False):
        """Copies the program under a new id, for a case that edits terms or needs to have no peers. Call it first."""
        for table, rows in shipped_terms().items():
            for row in filter(self._is_mine, rows):
                if all_periods or row.get("period_id", self.period_id) in (self.period_id, ""):
                    self.tables[table].append(row | {"program_id": self.name})
        self.program_id = self.name

    def change(self, table, where=None, **columns):
        """Edits rows of the case's own contract."""
        rows = [row for row in self.tables[table] if row["program_id"] == self.name]
        rows = [row for row in rows if all(row[column] == value for column, value in (where or {}).items())]
        assert rows, f"no row of {table} to change; call own_contract() first"
        for row in rows:
            row.update(columns)

    def drop(self, table, **equal):
        """Removes rows of the case's own contract."""
        mine = {"program_id": self.name} | equal
        self.tables[table][:] = [row for row in self.tables[table] if not mine.items() <= row.items()]

    def move_period(self, first, last, period_id=None):
        """Gives a period of the case's own contract, and its windows, other dates."""
        period = {"period_id": period_id or self.period_id}
        self.change("periods", period, start_date=first, end_date=last)
        self.change("measure_windows", period, event_start=first, event_end=last)

    def use_edition(self, family_id, edition_id, **options):
        """Runs a family of the case's own contract under an edition, with some options changed."""
        for row in shipped_terms()["measure_options"]:
            if (row["family_id"], row["edition_id"]) == (family_id, edition_id):
                value = options.pop(row["option_id"], row["option_value"])
                self.tables["measure_options"].append(
                    row | {"edition_id": self.name, "option_value": str(value).lower()}
                )
        for option_id, value in options.items():  # The engine refuses any that has no default.
            key = {"family_id": family_id, "edition_id": self.name, "option_id": option_id}
            self.tables["measure_options"].append(key | {"option_value": str(value).lower()})
        self.change("measure_windows", {"family_id": family_id}, edition_id=self.name)

    def rows(self, table, **equal):
        key = {"program_id": self.program_id, "period_id": self.period_id, "entity_id": self.entity_id}
        return self.warehouse.rows(table, **key | equal)

    def row(self, table, **equal):
        (row,) = self.rows(table, **equal)
        return row

    def payment(self, component_id, **key):
        return self.row("marts.payments", component_id=component_id, **key)

    def score(self, measure_id, **key):
        return self.row("marts.scores", measure_id=measure_id, **key)

    def _is_mine(self, row):
        return row.get("program_id") == self.program_id
