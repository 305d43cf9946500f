"""Section VII.A: severe members who take part in disease management, and their ER visits and admissions."""

from reference.cohorts.severity import admissions, ed_days, lists, placement
from reference.core.contract import where


def managed_conditions(member, day):
    """Those for which the member has been contacted and has a care plan."""
    return {
        case["condition_id"]
        for case in member.now.rows("disease_management")
        if all(case.get(step) and case[step] <= day for step in ("contact_date", "care_plan_date"))
    }


def candidate_for(member, window):
    """The condition in which an active member was severe at baseline, unless already a participant then."""
    condition_id, level = placement(member.origin)
    if level != "severe" or not member.is_active:
        return None
    # Unstated: taking part for any condition makes a member no candidate.
    if window.option("excludes_baseline_participants") and managed_conditions(member, member.baseline.end):
        return None
    return condition_id


def enrollment(member, window):
    if condition_id := candidate_for(member, window):
        yield f"{condition_id}_dm_enrollment", None, condition_id in managed_conditions(member, window.end)


def utilization(member, window):
    if condition_id := candidate_for(member, window):
        diagnoses = lists(condition_id, "diagnosis")
        if window.option("counts_complications"):
            diagnoses = diagnoses + lists(condition_id, "complication")
        yield f"{condition_id}_dm_admissions", None, len(admissions(member.now, window, diagnoses))
        if where("measures", measure_id=f"{condition_id}_dm_ed_visits"):
            yield f"{condition_id}_dm_ed_visits", None, len(ed_days(member.now, window, condition_id, diagnoses))
