"""The claims-based measures of Colorado, the District of Columbia and Massachusetts.

A family is a function of (member, window). It yields (measure_id, index date, in numerator) for each member or event
in a denominator, with no index date where the measure is of a member's year.
"""

from reference.core import contract
from reference.core.member import Result, members
from reference.measures import (
    behavioral_stays,
    cdc,
    colorado,
    ed_follow_up,
    fuh,
    hospital,
    iet,
    medication,
    primary_care,
    screening,
)

FAMILIES = {
    "iet": iet.iet,
    "fuh": fuh.fuh,
    "fuh_medication": fuh.fuh_medication,
    "fuh_primary_care": fuh.fuh_primary_care,
    "fum": ed_follow_up.fum,
    "fum_without_esp": ed_follow_up.fum,
    "fua": ed_follow_up.fua,
    "depression_screening": colorado.depression_screening,
    "depression_follow_up": colorado.depression_follow_up,
    "foster_care": colorado.foster_care,
    "amm": medication.amm,
    "add": medication.add,
    "ssd": medication.ssd,
    "apm": medication.apm,
    "mpm": medication.mpm,
    "cdc": cdc.cdc,
    "bcs": screening.bcs,
    "ccs": screening.ccs,
    "ncs": screening.ncs,
    "lsc": primary_care.lsc,
    "ima": primary_care.ima,
    "awc": primary_care.awc,
    "aap": primary_care.aap,
    "cap": primary_care.cap,
    "lane_ed": hospital.lane_ed,
    "preventable_admissions": hospital.preventable_admissions,
    "readmission_30": hospital.readmission_30,
    "bh_readmission": behavioral_stays.bh_readmission,
    "aftercare": behavioral_stays.aftercare,
    "discharge_notification": behavioral_stays.discharge_notification,
}


def results(people, family_id):
    """An event belongs to the entity of its index date, and a member's year to the last one in the period."""
    for window in contract.windows(family_id):
        for member in members(people, window):
            for measure_id, day, met in FAMILIES[family_id](member, window):
                period = window.period_start, window.end
                entity_id = member.event_entity(day, *period) if day else member.last_entity(*period)
                if entity_id and contract.where(
                    "program_measures", program_id=window.program_id, measure_id=measure_id
                ):
                    yield Result(window.program_id, window.period_id, measure_id, entity_id, member.person_id, day, met)
