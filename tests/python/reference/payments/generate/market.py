"""A copy of a shipped contract, and ways to put a result beside a boundary."""

from datetime import date, timedelta
from fractions import Fraction

from ..book import day, shipped

CONTRACT_TABLES = [
    "programs",
    "periods",
    "program_measures",
    "goals",
    "targets",
    "components",
    "qualifiers",
    "scales",
    "bands",
    "panel_factors",
    "rank_terms",
    "requirements",
    "levels",
    "point_rules",
]


def dollars(cents):
    return f"{cents // 100}.{cents % 100:02}"


class Market:
    def __init__(self, tables, original_id, copy, random):
        self.tables, self.copy, self.random = tables, copy, random
        self.program_id = f"{original_id}_copy{copy}"
        self.terms = {}
        for table in CONTRACT_TABLES:
            rows = [row for row in shipped(table) if row["program_id"] == original_id]
            self.terms[table] = [self.add(table, **row) for row in rows]

    def add(self, table, **row):
        row["program_id"] = self.program_id
        self.tables.setdefault(table, []).append(row)
        return row

    def chance(self, share):
        return self.random.random() < share

    def report(self, period_id, entity_id, measure_id, result):
        where = {"period_id": period_id, "entity_id": entity_id, "measure_id": measure_id}
        self.add("reported_result", **where, numerator=result[0], denominator=result[1])

    def beside(self, rate, step):
        """A result at a rate, a step away, or at or just beside the half step where rounding turns."""
        hair = step / 100
        offset = self.random.choice(
            [0, 0, step, -step, step / 2, -step / 2, step / 2 - hair, -step / 2 - hair, hair, -hair]
        )
        value = min(max(Fraction(rate) + offset, Fraction(0)), Fraction(1))
        return value.numerator * 6, value.denominator * 6

    def few(self):
        """A result whose denominator is at or beside the smallest that qualifies."""
        denominator = self.random.choice([0, 1, 5, 5, 6, 6, 7])
        return self.random.randint(0, denominator), denominator

    def attest(self, period_id, entity_id, slips):
        """Meet each requirement on its last day and in its least quantity, but for a share of slips."""
        (period,) = (row for row in self.terms["periods"] if row["period_id"] == period_id)
        for requirement in self.terms["requirements"]:
            if requirement["period_id"] not in ("", period_id) or self.chance(0.4 if requirement["any_of"] else slips):
                continue
            met_date = day(period["start_date"])
            if requirement["due_date"]:
                met_date = day(requirement["due_date"]) + timedelta(self.chance(slips))
            met_date = "" if self.chance(slips / 2) else met_date
            least = requirement["min_quantity"]
            self.add(
                "attestation",
                period_id=period_id,
                entity_id=entity_id,
                requirement_id=requirement["requirement_id"],
                met_date=met_date,
                quantity=int(least) - self.chance(3 * slips) if least else "",
            )

    def vouch(self, table, *days):
        """In every other copy, say that a table is complete through one of the days, or a day more or less."""
        if self.copy % 2:
            through_date = self.random.choice(days) + timedelta(self.random.choice([-1, 0, 1]))
            self.add("complete_records", table_name=table, through_date=through_date)

    def round_rates(self, places, **where):
        for row in self.terms["program_measures"]:
            if where.items() <= row.items():
                row["rate_decimals"] = places

    def panel(self, entity_id, size, months=()):
        """A panel of a size, where one member may join or leave on or beside the first of one of the months."""
        for number in range(size):
            person_id = f"{self.program_id}-{entity_id}-{number}"
            dates = {"enrolled": date(2015, 1, 1), "attributed": date(2015, 1, 1), "left": "", "moved": ""}
            if number == 0 and months and self.chance(0.4):
                edge = self.random.choice(months) + timedelta(self.random.choice([-1, 0, 1]))
                dates[self.random.choice(list(dates))] = edge
            self.tables.setdefault("eligibility", []).append(
                {
                    "person_id": person_id,
                    "birth_date": date(1980, 1, 1),
                    "gender": "male",
                    "enrollment_start_date": dates["enrolled"],
                    "enrollment_end_date": dates["left"],
                }
            )
            self.add(
                "attribution",
                person_id=person_id,
                entity_id=entity_id,
                start_date=dates["attributed"],
                end_date=dates["moved"],
            )
