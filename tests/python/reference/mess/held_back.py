"""Shapes that the engine and the reference read differently, where the reference has the rulings on its side.

The generators write them all, and a member who has one is left out. Set its constant to True to keep such members.
"""

from itertools import permutations

from reference.core.claims import Claim, Fill, grouped
from reference.core.dates import plus
from reference.core.levels import SUBSTANCE_USE
from reference.core.versions import is_negative

# A filler is read as no date, so its bill joins or stays apart from the bill beside it as it would with none.
FILLER_ADMISSION_BESIDE_ANOTHER_BILL = False
# A one-day bill belongs to the longer one of its facility, even where that one was sent under a second NPI too.
ONE_DAY_BILL_OF_A_STAY_SENT_TWICE = False
# A filler supply covers nothing. It does not take the member out of AMM.
ANTIDEPRESSANT_WITH_NO_SUPPLY = False
# A clinic's bill that names nobody is its clinician's, also at a hospital outpatient place.
UNNAMED_BILL_AT_A_HOSPITAL_PLACE = False
# One visit on two forms is one provider's, also where only the facility's form names the clinician.
CLINICIAN_NAMED_ONLY_BY_THE_FACILITY = False
# Two facilities are two providers, also where one names a clinician who bills under the other.
SECOND_FACILITY_NAMES_THE_CLINICIAN = False
# A negative or reversed row takes nothing from another member's claim that has its id in another source.
REVERSAL_UNDER_A_SHARED_ID = False


def has_filler(bill):
    return bill.lines[0].row.get("admission_date") not in (None, bill.admitted)


def filler_beside_another(bills):
    return any(
        has_filler(one) and one.admitted <= plus(other.discharged, 2) and other.admitted <= plus(one.discharged, 1)
        for one, other in permutations(bills, 2)
    )


def one_day_bill_of_a_stay_sent_twice(bills):
    return any(
        short.discharged == short.admitted == own.admitted == other.admitted
        and short.facility == own.facility != other.facility
        for same_day in grouped(bills, lambda bill: bill.admitted).values()
        for short, own, other in permutations(same_day, 3)
    )


def has_no_supply(row):
    fill = Fill(row)
    return not fill.days_supply and not is_negative(row) and fill.has("antidepressant")


def is_priced_under_a_shared_id(row):
    """Only rows that are negative, or that a negative one follows, are given an amount."""
    return bool(row.get("data_source") and row.get("paid_amount"))


def provider_shapes(lines):
    """Of one day's lines, whether any pair has each of the three shapes."""
    pairs = [(named, other) for named, other in permutations(lines, 2) if named.names_clinician]
    unnamed = [(named, other) for named, other in pairs if other.biller == named.biller and not other.names_clinician]
    return (
        any(other.has("hospital_outpatient_place") for _, other in unnamed),
        any(named.claim.is_facility for named, _ in unnamed),
        any(n.claim.is_facility and n.rendering == other.rendering and n.biller != other.biller for n, other in pairs),
    )


def is_held_back(tables):
    versions = grouped(tables["medical_claim"], lambda row: (row["claim_id"], row.get("claim_start_date")))
    claims = [Claim(rows, {}) for rows in versions.values()]
    bills = [claim for claim in claims if claim.is_stay]
    lines = [line for claim in claims if not claim.is_stay for line in claim.lines if line.has(*SUBSTANCE_USE)]
    days = [provider_shapes(same_day) for same_day in grouped(lines, lambda line: line.day).values()]
    shapes = [
        (FILLER_ADMISSION_BESIDE_ANOTHER_BILL, filler_beside_another(bills)),
        (ONE_DAY_BILL_OF_A_STAY_SENT_TWICE, one_day_bill_of_a_stay_sent_twice(bills)),
        (ANTIDEPRESSANT_WITH_NO_SUPPLY, any(map(has_no_supply, tables["pharmacy_claim"]))),
        (REVERSAL_UNDER_A_SHARED_ID, any(map(is_priced_under_a_shared_id, tables["medical_claim"]))),
        (UNNAMED_BILL_AT_A_HOSPITAL_PLACE, any(day[0] for day in days)),
        (CLINICIAN_NAMED_ONLY_BY_THE_FACILITY, any(day[1] for day in days)),
        (SECOND_FACILITY_NAMES_THE_CLINICIAN, any(day[2] for day in days)),
    ]
    return any(is_there and not is_wanted for is_wanted, is_there in shapes)
