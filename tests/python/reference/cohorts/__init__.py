"""Puerto Rico's claims-based measures, one member at a time.

Each family takes a `Followed` member and yields `(measure_id, index_date, count)` for each place in a denominator.
The count is what the member adds to the numerator.
"""

from reference.cohorts import asthma, disease_management, ed_utilizers, follow_up, overdue
from reference.cohorts.followed import Followed
from reference.core.contract import rows, windows

FAMILIES = {
    **{row["family_id"]: overdue.screening for row in rows("measures") if row["family_id"].startswith("overdue_")},
    "asthma_controller": asthma.controller,
    "physician_follow_up": follow_up.physician_visit,
    "dm_enrollment": disease_management.enrollment,
    "dm_utilization": disease_management.utilization,
    "ed_utilizers": ed_utilizers.utilization,
}


def results(people):
    """(period, measure, entity, person, index date, count) for everyone in a denominator."""
    baseline, *quarters = sorted(windows("asthma_controller"), key=lambda window: window.start)
    for person in people.values():
        if any(row["program_id"] == baseline.program_id for row in person.tables["attribution"]):
            origin = Followed(person, baseline)
            for member in [origin, *(Followed(person, quarter, origin) for quarter in quarters)]:
                yield from member_results(member)


def member_results(member):
    for family_id, measure in FAMILIES.items():
        (window,) = (window for window in windows(family_id) if window.period_id == member.period.period_id)
        for measure_id, index_date, count in measure(member, window):
            if entity_id := member.entity(index_date):
                yield window.period_id, measure_id, entity_id, member.now.person_id, index_date, int(count)
