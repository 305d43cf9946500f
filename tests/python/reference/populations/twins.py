"""Copies of a member under other ids, each changed in a way whose effect is known."""

from reference.core.claims import first_day
from reference.core.dates import plus
from reference.mess.record import moved
from reference.populations.story import NPIS

IDS = ("person_id", "claim_id", "original_claim_id", "immunization_id")


def shuffled(tables, random):
    for rows in tables.values():
        random.shuffle(rows)


def split_files(tables, random):
    for rows in tables.values():
        for row in rows:
            row["file"] = random.choice(["first_part", "second_part"])


def split_spans(tables, random):
    for table, start, end in (
        ("eligibility", "enrollment_start_date", "enrollment_end_date"),
        ("attribution", "start_date", "end_date"),
    ):
        days = [first_day(row) for row in tables["medical_claim"]]
        for day in random.sample(days, min(2, len(days))):
            for row in list(tables[table]):
                if row[start] <= day and (not row.get(end) or day < row[end]):
                    tables[table].append(row | {start: plus(day, 1)})
                    row[end] = day


def sent_twice(tables, random):
    for name, rows in tables.items():
        tables[name] = [row | {"file": file} for file in ("sent", "sent_again") for row in rows]


def voided_claim(tables, random):
    """A copy of each plain claim a day later, with its void."""
    for row in list(tables["medical_claim"]):
        if not any(map(row.get, ("original_claim_id", "paid_amount", "data_source"))):
            extra = moved(row, 1)
            extra["claim_id"] += "x"
            void = {"claim_id": extra["claim_id"] + "v", "claim_frequency_code": "8"}
            tables["medical_claim"] += [extra, extra | void | {"original_claim_id": extra["claim_id"]}]


def extra_visit(tables, random):
    """A therapy visit in the week after a discharge, an ED visit or a screen."""
    if tables["medical_claim"]:
        row = tables["medical_claim"][0]
        visit = {"person_id": row["person_id"], "claim_id": row["person_id"] + "-extra", "claim_line_number": 1}
        visit |= {"claim_type": "professional", "hcpcs_code": "90834", "place_of_service_code": "11"}
        visit |= {"billing_npi": NPIS["mental_health_provider"][0], "billing_provider_type": "37"}
        visit |= {"diagnosis_code_1": row["diagnosis_code_1"]}
        visit["claim_start_date"] = plus(row["claim_end_date"], random.randint(1, 7))
        tables["medical_claim"].append(visit)


HARMLESS = [shuffled, split_files, split_spans, sent_twice, voided_claim]


def twin(tables, change, random):
    """The twin of member `M` is `M~change`."""

    def renamed(row):
        return row | {column: f"{row[column]}~{change.__name__}" for column in IDS if row.get(column)}

    copy = {name: [renamed(row) for row in tables[name]] for name in {*tables, "medical_claim"}}
    copy = dict(sorted(copy.items()))
    change(copy, random)
    return copy
