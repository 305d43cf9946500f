"""The District of Columbia's hospital measures (its manuals, and measure rules, sections 10 and 11)."""

from reference.core.codes import matches
from reference.core.dates import within
from reference.measures.common import is_event_day


def counts_on(member, window, day):
    # Unstated: a visit or admission counts only on a day of enrollment.
    return is_event_day(window, day) and member.enrolled_on(day)


def lane_ed(member, window):
    for visit in member.ed_visits:
        if counts_on(member, window, visit.day):
            # Unstated: the facility's diagnosis beats the physician's, and then the lowest claim id's.
            claim = min(visit.claims, key=lambda claim: (not claim.is_facility, claim.claim_id))
            yield "lane_ed", visit.day, claim.principal("lane_diagnosis")


def acute_admissions(member, window):
    return [stay for stay in member.stays if stay.is_acute and counts_on(member, window, stay.admitted)]


def readmission_30(member, window):
    days = window.option("first_readmission_day"), window.option("last_readmission_day")
    for stay in acute_admissions(member, window):
        earlier = [other for other in member.stays[: member.stays.index(stay)] if not other.is_open]
        qualifying = [other for other in earlier if other.is_acute and not other.ended_as("transferred_or_died")]
        yield (
            "readmission_30",
            stay.admitted,
            any(within(stay.admitted, other.discharged, *days) for other in qualifying),
        )


def adult_indicators(stay, is_older, counts_dehydration):
    principal, has = stay.principal, stay.has
    immunocompromised = has("pqi_immunocompromised", "pqi_immune_procedure")
    dehydrated = principal("pqi_dehydration") or (
        principal("pqi_hypernatremia", "pqi_gastroenteritis", "pqi_acute_kidney_injury") and has("pqi_dehydration")
    )
    return {
        "PQI 01": principal("pqi_diabetes_short_term"),
        "PQI 03": principal("pqi_diabetes_long_term"),
        "PQI 05": is_older and principal("pqi_copd", "pqi_asthma") and not has("pqi_respiratory_anomaly"),
        "PQI 07": principal("pqi_hypertension")
        and not has("pqi_cardiac_procedure")
        and not (has("pqi_hypertensive_kidney") and has("pqi_dialysis_access")),
        "PQI 08": principal("pqi_heart_failure") and not has("pqi_cardiac_procedure"),
        "PQI 10": counts_dehydration and dehydrated and not has("pqi_chronic_renal_failure"),
        "PQI 11": principal("pqi_pneumonia") and not has("pqi_sickle_cell") and not immunocompromised,
        "PQI 12": principal("pqi_urinary_infection") and not has("pqi_urinary_disorder") and not immunocompromised,
        "PQI 14": principal("pqi_diabetes_uncontrolled"),
        "PQI 15": not is_older and principal("pqi_asthma") and not has("pqi_respiratory_anomaly"),
        "PQI 16": has("pqi_diabetes")
        and has("pqi_amputation")
        and not has("pqi_traumatic_amputation")
        and not principal("pqi_obstetric"),
    }


def child_indicators(stay, years, days, option):
    principal, has = stay.principal, stay.has
    past_infancy = days >= option("infant_age_days")
    return {
        "PDI 14": years >= option("child_asthma_age")
        and principal("pqi_asthma")
        and not has("pqi_respiratory_anomaly"),
        "PDI 15": years >= option("child_diabetes_age") and principal("pqi_diabetes_short_term"),
        "PDI 16": past_infancy
        and (principal("pqi_gastroenteritis") or (principal("pqi_dehydration") and has("pqi_gastroenteritis")))
        and not has("pdi_gastrointestinal_abnormality", "pdi_bacterial_gastroenteritis"),
        "PDI 18": past_infancy
        and principal("pqi_urinary_infection")
        and not has("pqi_urinary_disorder", "pdi_immunocompromised")
        and not (has("pdi_cirrhosis") and has("pdi_liver_failure")),
    }


def preventable_admissions(member, window):
    option = window.option
    for stay in acute_admissions(member, window):
        years = member.age(stay.admitted)
        if years >= option("adult_age"):
            indicators = adult_indicators(stay, years >= option("older_adult_age"), option("counts_dehydration"))
        else:
            indicators = child_indicators(stay, years, (stay.admitted - member.birth_date).days, option)
        transferred_in = matches("transfer_in", "point_of_origin", stay.origin)
        yield "preventable_admissions", stay.admitted, any(indicators.values()) and not transferred_in
