"""One member's rows, and ways to pick a claim and to bill it again."""

from reference.core.claims import Claim, grouped
from reference.core.dates import plus


class Record:
    def __init__(self, tables, random):
        self.tables, self.random = tables, random

    def pick(self, *choices):
        return self.random.choice(choices)

    def chance(self, share):
        return self.random.random() < share

    def one(self, found):
        return self.random.sample(found, min(1, len(found)))

    def claims(self, test=lambda claim: True):
        """The rows of one claim that passes the test and has no other version, or of none."""
        rows = self.tables["medical_claim"]
        replaced = {row.get("original_claim_id") for row in rows}
        by_id = grouped([row for row in rows if not row.get("original_claim_id")], lambda row: row["claim_id"])
        alone = [own for claim_id, own in by_id.items() if claim_id not in replaced and not is_repeated(own)]
        return self.one([own for own in alone if test(Claim(own, {}))])

    def fills(self):
        return self.one(self.tables["pharmacy_claim"])

    def bill(self, rows, **columns):
        """Add a copy of the rows as a claim of its own."""
        claim_id = f"{rows[0]['person_id']}-m{len(self.tables['medical_claim']):03}"
        copies = [row | {"claim_id": claim_id} | columns for row in rows]
        self.tables["medical_claim"] += copies
        return copies

    def add_line(self, rows, **columns):
        rows.append(rows[0] | {"claim_line_number": len(rows) + 1} | columns)
        self.tables["medical_claim"].append(rows[-1])


def is_repeated(rows):
    return len({row["claim_line_number"] for row in rows}) < len(rows)


def change(rows, **columns):
    for row in rows:
        row.update(columns)


def on_days(first, last=None):
    return {"claim_start_date": first, "claim_end_date": last or first, "claim_line_start_date": None}


def moved(row, days):
    return row | {column: plus(day, days) for column, day in row.items() if day and column.endswith("date")}
