"""A member: enrollment, attribution, and the claims that a period counts."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from reference.core.claims import Claim, Fill, final_claims, final_fills, grouped
from reference.core.codes import matches
from reference.core.dates import EVER, OPEN, age, each_day
from reference.core.encounters import find_ed_visits, find_stays


@dataclass(frozen=True)
class Result:
    """A member or event in a measure's denominator."""

    program_id: str
    period_id: str
    measure_id: str
    entity_id: str
    person_id: str
    index_date: date | None
    in_numerator: bool


class Person:
    """Everything that the input says of someone."""

    def __init__(self, person_id, tables, taxonomies):
        self.person_id = person_id
        self.tables = tables
        self.views = {}
        claims = grouped(tables["medical_claim"], lambda row: row["claim_id"])
        self.claims = [Claim(rows, taxonomies) for rows in claims.values()]
        self.fills = [Fill(row) for row in tables["pharmacy_claim"]]


class Member:
    """A person as one program sees them in one period."""

    def __init__(self, person, window):
        self.person = person
        self.person_id = person.person_id
        eligibility = self.rows("eligibility")
        self.birth_date = eligibility[0]["birth_date"]
        self.gender = {"f": "female", "m": "male"}.get(eligibility[0]["gender"][0].lower())
        self.death_date = min((row["death_date"] for row in eligibility if row.get("death_date")), default=OPEN)
        self.spans = [
            (row["enrollment_start_date"], min(row.get("enrollment_end_date") or OPEN, self.death_date))
            for row in eligibility
        ]
        self.attributions = sorted(
            (row["start_date"], row.get("end_date") or OPEN, row["entity_id"])
            for row in self.rows("attribution")
            if row["program_id"] == window.program_id
        )
        claims = final_claims(person.claims, window.runout)
        self.claims = [claim for claim in claims if claim.status in window.statuses and claim.source in window.sources]
        self.lines = [line for claim in self.claims for line in claim.lines]
        self.stays = find_stays(self.claims)
        self.ed_visits = find_ed_visits(self.claims)
        fills = [fill for fill in final_fills(person.fills, window.runout) if fill.status in window.statuses]
        self.fills = sorted(fills, key=lambda fill: fill.day)

    def rows(self, table):
        return self.person.tables[table]

    def age(self, day):
        return age(self.birth_date, day)

    def enrolled_on(self, day):
        return any(first <= day <= last for first, last in self.spans)

    def enrolled(self, first, last, gap=0):
        """Enrolled from `first` to `last`, but for one gap of at most `gap` days."""
        if any(start <= first and last <= end for start, end in self.spans):
            return True
        gaps = [len(list(days)) for covered, days in groupby(each_day(first, last), self.enrolled_on) if not covered]
        return len(gaps) <= 1 and sum(gaps) <= gap

    def entity_on(self, day):
        held = [(start, entity) for start, end, entity in self.attributions if start <= day <= end]
        return max(held)[1] if held else None

    def last_entity(self, first, last):
        # Unstated: the last entity is the last one on a day of enrollment.
        held = [
            (min(end, enrolled_to, last), start, entity)
            for start, end, entity in self.attributions
            for enrolled_from, enrolled_to in self.spans
            if max(start, enrolled_from, first) <= min(end, enrolled_to, last)
        ]
        return max(held)[2] if held else None

    def recorded_dates(self, list_id):
        """The days with a code of the list on a lab result or an immunization record."""
        return {
            row[day]
            for table, system, code, day in (
                ("lab_result", "loinc", "normalized_component_code", "collection_datetime"),
                ("immunization", "cvx", "normalized_code", "occurrence_date"),
            )
            for row in self.rows(table)
            if matches(list_id, system, row.get(code))
        }

    def dates(self, list_id, first=EVER, last=OPEN):
        """The days with a code of the list on a claim or a record."""
        days = {line.day for line in self.lines if line.has(list_id)} | self.recorded_dates(list_id)
        return sorted(day for day in days if first <= day <= last)


def read_people(tables):
    taxonomies = defaultdict(set)
    for row in tables.get("provider", ()):
        taxonomies[row["npi"]].add(row["taxonomy_code"])
    own = defaultdict(lambda: defaultdict(list))
    for name, rows in tables.items():
        for row in rows:
            if row.get("person_id"):
                own[row["person_id"]][name].append(row)
    return {person_id: Person(person_id, rows, taxonomies) for person_id, rows in own.items() if rows["eligibility"]}


def members(people, window):
    for person in people.values():
        if any(row["program_id"] == window.program_id for row in person.tables["attribution"]):
            view = window.program_id, window.runout
            if view not in person.views:
                person.views[view] = Member(person, window)
            yield person.views[view]
