"""What Puerto Rico counts as an ER visit, and as an outpatient visit."""

from functools import cache

from reference.core.ed_visits import find_ed_visits

VISIT_CODES = ("outpatient_visit", "visit_any_setting", "behavioral_outpatient", "acute_inpatient_visit")


@cache
def er_visits(member, *more_codes):
    """They include behavioral care. Unstated: so any visit code counts, if its place is the ER."""
    return find_ed_visits(
        member.own_claims,
        lambda line: line.has("ed_visit", *more_codes) or (line.has("ed_place") and line.has(*VISIT_CODES)),
    )


def is_outside_hospital(line):
    return not (line.claim.is_stay or line.claim.is_ed or line.has("inpatient_place", "ed_place", "hospital_rounds"))


def is_outpatient_visit(line):
    # Unstated: nor is a visit to someone in a nursing or residential bed an outpatient visit.
    is_outpatient = is_outside_hospital(line) and not line.has("nonacute_place", "residential_treatment")
    return is_outpatient and line.has("outpatient_visit", "visit_any_setting")
