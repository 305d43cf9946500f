"""Stays and ED visits that the dates alone would miscount, and beds that the diagnosis would misplace."""

from reference.core.claims import ICD_10_START, service_day
from reference.core.dates import plus

from .record import change, on_days

OTHER_HOSPITAL = "8200000009"
BEDS = ("0114", "0204", "0116", "0120", "0200", "0206", "0112", "0118", "0191", "1001", "1002")


def is_whole_stay(claim):
    """One bill from admission to discharge."""
    is_closed = claim.lines[0].row.get("discharge_date") is not None
    return claim.is_stay and is_closed and claim.admitted == claim.start >= ICD_10_START


def is_hospitals_ed_bill(claim):
    return claim.is_ed and claim.is_facility and not claim.is_stay


def stay_days(first, last):
    return on_days(first, last) | {"admission_date": first, "discharge_date": last}


def physician(row, day, **columns):
    """A physician's ED claim for the care of that row."""
    facility_only = ("bill_type_code", "revenue_center_code", "procedure_code_1", "facility_npi", "rendering_npi")
    facility_only += ("admission_date", "discharge_date", "discharge_disposition_code", "admit_source_code")
    own = {"claim_type": "professional", "billing_npi": "8300000001", "hcpcs_code": "99283", "claim_line_number": 1}
    return row | dict.fromkeys(facility_only) | own | {"place_of_service_code": "23"} | on_days(day) | columns


def stay_under_two_npis(record):
    """On the same days, or sharing only its last night or none."""
    for rows in record.claims(is_whole_stay):
        first, last = rows[0]["admission_date"], rows[0]["discharge_date"]
        days = record.pick((first, last), (first, last), (plus(last, -1), plus(last, 2)), (last, plus(last, 2)))
        record.bill(rows, billing_npi=OTHER_HOSPITAL, **stay_days(*days))


def back_the_same_day(record):
    for rows in record.claims(lambda claim: is_whole_stay(claim) and claim.admitted < claim.discharged):
        day = rows[0]["admission_date"]
        alike = [row for row in record.tables["medical_claim"] if row.get("admission_date") == day and row not in rows]
        if any(row["billing_npi"] == rows[0]["billing_npi"] for row in alike):
            return  # Nothing says how three admissions of one day pair off.
        diagnosis = record.pick(rows[0]["diagnosis_code_1"], "K3580", "F3181")
        status = record.pick("01", "01", "30")
        record.bill(rows, **stay_days(day, day), diagnosis_code_1=diagnosis, discharge_disposition_code=status)


def another_bed(record):
    for rows in record.claims(is_whole_stay):
        if record.chance(0.5):
            record.add_line(rows, revenue_center_code=record.pick(*BEDS))
        else:
            rows[0]["revenue_center_code"] = record.pick(*BEDS)
        if record.chance(0.25):
            change(rows, bill_type_code=record.pick("861", "211", "181"))


def moved_on(record):
    """To a like bed elsewhere, at once or by way of a medical one."""
    for rows in record.claims(is_whole_stay):
        day = plus(rows[0]["discharge_date"], record.pick(0, 0, 1, 2))
        if record.chance(0.4):
            medical = {"revenue_center_code": "0200", "bill_type_code": "111", "diagnosis_code_1": "K3580"}
            record.bill(rows[:1], billing_npi="8200000008", **medical, **stay_days(day, plus(day, 2)))
            day = plus(day, record.pick(2, 3, 4))
        origin = record.pick("1", "1", "4", "6")
        record.bill(rows, billing_npi="8200000007", admit_source_code=origin, **stay_days(day, plus(day, 3)))
        change(rows, discharge_disposition_code=record.pick("01", "01", "65", "70", "04", None))


def newborn(record):
    """A baby's stay or ED visit under this member's id."""
    for rows in record.claims(lambda claim: is_whole_stay(claim) or (claim.is_ed and claim.start >= ICD_10_START)):
        is_stay = rows[0].get("discharge_date")
        if is_stay and record.chance(0.5):
            day = plus(rows[0]["discharge_date"], record.pick(1, 10))
            rows = record.bill(rows[:1], **stay_days(day, plus(day, 2)), revenue_center_code="0171")
            if record.chance(0.3):
                record.add_line(rows, revenue_center_code=record.pick("0120", "0174", "0300"))
        else:
            change(rows, diagnosis_code_1=record.pick("Z3800", "P599"), diagnosis_code_2=None)


def ed_past_midnight(record):
    """The bill ends on a later day, on or beside which come more lines or other bills."""
    for rows in record.claims(lambda claim: claim.is_ed and not claim.is_stay):
        day = service_day(rows[0])
        nights = record.pick(1, 1, 1, 2, 6, 7, 8, 20)
        change(rows, claim_end_date=plus(day, nights), paid_date=max(rows[0]["paid_date"], plus(day, nights)))
        later = plus(day, record.pick(1, nights, nights, nights + 1))
        match record.pick("line", "physician", "physician", "same hospital", "other hospital", None):
            case "line" if later <= rows[0]["claim_end_date"]:
                record.add_line(rows, claim_line_start_date=later)
            case "physician":
                record.bill([physician(rows[0], later)])
            case "same hospital":
                record.bill(rows, **on_days(later, plus(later, record.pick(0, 1))))
            case "other hospital":
                record.bill(rows, **on_days(later), billing_npi=OTHER_HOSPITAL)


def physician_before_midnight(record):
    for rows in record.claims(lambda claim: is_hospitals_ed_bill(claim) or (is_whole_stay(claim) and claim.is_ed)):
        day = service_day(rows[0])
        record.bill([physician(rows[0], plus(day, -record.pick(1, 1, 2)))])
        if not rows[0].get("discharge_date") and record.chance(0.6):
            change(rows, claim_start_date=plus(day, -1), claim_line_start_date=day)


def other_care_in_the_ed(record):
    for rows in record.claims(is_hospitals_ed_bill):
        day = plus(service_day(rows[0]), record.pick(0, 1, 3))
        record.bill([physician(rows[0], day, hcpcs_code=record.pick("90792", "99213", "H2011", "99291", "36415"))])


KINDS = [
    another_bed,
    moved_on,
    newborn,
    stay_under_two_npis,
    back_the_same_day,
    ed_past_midnight,
    physician_before_midnight,
    other_care_in_the_ed,
]
