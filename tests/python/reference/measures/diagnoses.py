"""Conditions that are identified from encounters: diabetes, serious mental illness and advanced illness."""

from dataclasses import dataclass
from datetime import date

from reference.core.contract import options
from reference.measures.common import fills_of, had_lasting, is_laboratory, is_remote, months_before

MEDICAL_VISITS = ("outpatient_visit", "observation", "acute_inpatient_visit")
CLINIC_PLACES = (
    "outpatient_place",
    "partial_hospital_place",
    "mental_health_center_place",
    "telehealth_place",
    "telehealth_modifier",
)
SETTINGS = ("acute", "nonacute", "ed", "outpatient", "behavioral")


@dataclass
class Encounter:
    day: date
    setting: str | None
    is_remote: bool = False


def setting(line):
    """Where a visit took place, or None for a line that is no visit."""
    if line.has("ed_visit"):
        return "ed"
    if is_laboratory(line):
        return None
    # Unstated: the place of service tells the setting of a hospital visit, psychotherapy or electroconvulsive therapy
    # code, so a hospital visit code billed from an office is an outpatient visit.
    is_placed = line.has("acute_inpatient_visit", "visit_any_setting", "electroconvulsive_therapy")
    for name, place in (("acute", "inpatient_place"), ("ed", "ed_place"), ("nonacute", "nonacute_place")):
        if is_placed and line.has(place):
            return name
    if line.has("nonacute_inpatient_visit"):
        return "nonacute"
    if line.has(*MEDICAL_VISITS):
        return "outpatient"
    if line.has("behavioral_outpatient", "intensive_outpatient") or (is_placed and line.has(*CLINIC_PLACES)):
        return "behavioral"  # Unstated: these visits identify a mental illness, but not diabetes.
    if line.has("telephone_visit"):
        return "telephone"
    return "online" if line.has("online_visit") else None


def diagnosed_lines(member, list_id, first, last):
    return [line for line in member.lines if line.has(list_id) and first <= line.day <= last]


def encounters(member, list_id, first, last, codes=None):
    """The stays and visits with a diagnosis of the list; of visits, only those with one of `codes`, if given."""
    # Unstated: a stay's diagnoses count in any span that it touches.
    stays = [stay for stay in member.stays if stay.has(list_id) and stay.admitted <= last and first <= stay.discharged]
    lines = [line for line in diagnosed_lines(member, list_id, first, last) if not line.claim.is_stay]
    return [Encounter(stay.admitted, "acute" if stay.is_acute else "nonacute") for stay in stays] + [
        Encounter(member.ed_day(line), setting(line), is_remote(line))
        for line in lines
        if not codes or line.has(*codes)
    ]


def days_in(found, *settings):
    return {encounter.day for encounter in found if encounter.setting in settings}


def has_diabetes(member, window):
    first = months_before(window, 12)
    found = encounters(member, "diabetes_mellitus", first, window.end)
    remote_days = set()
    if window.option("visit_rules") >= 2019:  # one of the two visits may be remote, and no inpatient encounter
        remote_days = days_in([one for one in found if one.is_remote], "outpatient", "ed", "telephone", "online")
        found = [one for one in found if not one.is_remote]
    days = days_in(found, "outpatient", "ed", "nonacute")
    return bool(
        days_in(found, "acute")
        or (days and len(days | remote_days) >= 2)
        or fills_of(member, "diabetes_medication", first, window.end)
    )


def has_serious_mental_illness(member, window):
    for condition in ("schizophrenia", "bipolar_disorder"):
        found = encounters(member, condition, window.start, window.end)
        if days_in(found, "acute") or len(days_in(found, *SETTINGS)) >= 2:
            return True
    return False


def is_frail_and_ill(member, window):
    if not window.option("excludes_frailty") or member.age(window.end) < int(options("frailty", "standard")["min_age"]):
        return False
    first = months_before(window, 12)
    # Unstated: only medical visit codes show an advanced illness.
    codes = (*MEDICAL_VISITS, "ed_visit", "nonacute_inpatient_visit")
    found = encounters(member, "advanced_illness", first, window.end, codes)
    return had_lasting(member, window, "frailty") and bool(
        len(days_in(found, "outpatient", "ed", "nonacute")) >= 2
        or days_in(found, "acute")
        or fills_of(member, "dementia_medication", first, window.end)
    )
