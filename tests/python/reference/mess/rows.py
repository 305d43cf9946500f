"""Fillers, blanks, negative rows and ids that two sources share."""

from datetime import date

from reference.core.dates import plus

from .record import change, moved


def filler_admission_date(record):
    for rows in record.claims(lambda claim: claim.is_stay):
        start = rows[0]["claim_start_date"]
        # A true stay of a year would hold all the others.
        is_only_stay = all(row in rows for row in record.tables["medical_claim"] if row.get("admission_date"))
        change(rows, admission_date=record.pick(date(1990, 1, 1), plus(start, -367), plus(start, -367 + is_only_stay)))


def odd_supply(record):
    for row in record.fills():
        row["days_supply"] = record.pick(None, -30, 0, 366, 367, 999)


def managed_care_fill(record):
    for row in record.fills():
        row["claim_source"] = record.pick("mco_encounter", "chp_encounter", "bh_encounter")


def denied_try(record):
    """The pharmacy sent the fill twice that day, perhaps with another supply."""
    for row in record.fills():
        denied = {"claim_id": row["claim_id"] + "d", "claim_status": "denied"}
        denied["days_supply"] = record.pick(row["days_supply"], None, 90)
        record.tables["pharmacy_claim"].append(row | denied)


def reversed_fill(record):
    for row in (row for row in record.fills() if row["claim_status"] == "paid" and (row["days_supply"] or 0) > 0):
        row.update(paid_amount="12.00", quantity=30)
        negative = row | {"claim_id": row["claim_id"] + "n", "paid_date": plus(row["paid_date"], record.pick(0, 5))}
        record.tables["pharmacy_claim"].append(negative | {"paid_amount": "-12.00", "quantity": -30})


def reversed_by_sign(record):
    """In whole or in part, under its own id or another, perhaps after run-out, and perhaps paid anew."""
    for rows in record.claims(lambda claim: claim.status == "paid"):
        change(rows, paid_amount="95.00")
        paid = plus(rows[0]["paid_date"], record.pick(0, 1, 20, 400))
        negative = {"paid_amount": record.pick("-95.00", "-95.00", "-95.00", "-94.99"), "paid_date": paid}
        if paid > rows[0]["paid_date"] and record.chance(0.4):
            record.tables["medical_claim"] += [row | negative for row in rows]
        else:
            record.bill(rows, **negative)
        if record.chance(0.3):
            record.bill(rows, paid_amount=record.pick("95.00", "80.00"), paid_date=plus(paid, record.pick(0, 1)))


def stray_negative(record):
    for rows in record.claims(lambda claim: not claim.is_stay):
        record.bill([moved(row, record.pick(-1, 1)) for row in rows[:1]], paid_amount="-70.00")


def id_in_two_sources(record):
    """Other members have this id too, and this one has it twice."""
    for rows in record.claims(lambda claim: not claim.is_stay):
        source = rows[0]["person_id"]
        change(rows, claim_id="70001", data_source=f"{source} plan")
        if record.chance(0.6):
            days = record.pick(0, 1, 40)
            other = {"data_source": f"{source} state"}
            if days and not rows[0].get("claim_source"):
                other = record.pick(other, {"claim_source": "mco_encounter"})
            record.bill([moved(row, days) for row in rows], claim_id="70001", **other)


def no_start_date(record):
    for rows in record.claims(lambda claim: claim.start in (claim.end, claim.lines[0].row.get("admission_date"))):
        for row in rows:
            if not row.get("admission_date") and (not row.get("claim_end_date") or record.chance(0.5)):
                row["claim_line_start_date"] = row["claim_start_date"]
            row["claim_start_date"] = None


def birth_date_on_one_span(record):
    for row in record.one(record.tables["eligibility"][1:]):
        row["birth_date"] = None


def enrolled_before_birth(record):
    first = record.tables["eligibility"][0]
    if first["enrollment_start_date"] == first["birth_date"]:
        first["enrollment_start_date"] = plus(first["birth_date"], -record.pick(1, 366, 367, 9000))


KINDS = [
    filler_admission_date,
    odd_supply,
    managed_care_fill,
    denied_try,
    reversed_fill,
    stray_negative,
    reversed_by_sign,
    no_start_date,
    id_in_two_sources,
    birth_date_on_one_span,
    enrolled_before_birth,
]
