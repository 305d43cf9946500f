"""Massachusetts' measures of discharges from 24-hour behavioral care (incentives 2 and 7)."""

from dataclasses import dataclass
from datetime import date

from reference.core.dates import plus, within
from reference.measures.common import SUD, is_event_day

PSYCHIATRIC = ("mental_health_diagnosis", "mental_illness", "self_harm")
BEHAVIORAL = (*PSYCHIATRIC, *SUD, "substance_use")


@dataclass(eq=False)
class Episode:
    admitted: date
    discharged: date
    is_acute: bool
    is_psychiatric: bool
    died: bool = False
    transferred: bool = False
    is_open: bool = False


def episodes(member):
    found = [
        Episode(
            stay.admitted,
            stay.discharged,
            stay.is_acute,
            stay.principal(*PSYCHIATRIC),
            stay.ended_as("death_status"),
            stay.ended_as("hospital_transfer_status"),
            stay.is_open,
        )
        for stay in member.stays
        if stay.principal(*BEHAVIORAL) and (stay.is_acute or stay.has("behavioral_residential_stay"))
    ]
    runs = []
    for line in sorted(member.lines, key=lambda line: line.day):
        # Unstated: consecutive days billed by procedure code are one episode, whatever the diagnosis, outside any stay.
        in_stay = any(stay.admitted <= line.day <= stay.discharged for stay in member.stays)
        if line.has("behavioral_per_diem") and not in_stay:
            if runs and line.day <= plus(runs[-1].discharged, 1):
                runs[-1].discharged = line.day
            else:
                runs.append(Episode(line.day, line.day, False, line.claim.principal(*PSYCHIATRIC)))
    return sorted(found + runs, key=lambda episode: (episode.admitted, episode.discharged))


def counted(member, window):
    # Unstated: an inpatient psychiatric discharge is one from an acute stay.
    only = window.option("psychiatric_only")
    return [episode for episode in episodes(member) if not only or (episode.is_acute and episode.is_psychiatric)]


def discharges(window, found):
    """Each discharge that counts, with the episodes after it."""
    for number, episode in enumerate(found):
        later = found[number + 1 :]
        # Unstated: a transfer has both a transfer's discharge status and a like admission by the next day.
        moved = episode.transferred and any(
            other.is_acute == episode.is_acute and other.admitted <= plus(episode.discharged, 1) for other in later
        )
        if (
            is_event_day(window, episode.discharged)
            and not episode.is_open
            and not (episode.died and window.option("excludes_deaths"))
            and not (moved and window.option("excludes_transfers"))
        ):
            yield episode, later


def bh_readmission(member, window):
    days = window.option("readmission_days")
    for episode, later in discharges(window, counted(member, window)):
        alike = [other for other in later if other.is_acute == episode.is_acute or not window.option("same_setting")]
        day = episode.discharged
        yield "bh_readmission_90", day, any(within(other.admitted, day, 0, days) for other in alike)


def with_records(member, window, table):
    """Each discharge with its rows of the table."""
    found = counted(member, window)

    def distance(episode, row):
        return abs((row["discharge_date"] - episode.discharged).days)

    for episode, _ in discharges(window, found):
        near = [row for row in member.rows(table) if distance(episode, row) <= window.option("match_days")]
        # Unstated: a record serves one discharge: the nearest to the date that it states, and of two the later.
        yield episode, [row for row in near if episode is min(reversed(found), key=lambda other: distance(other, row))]


def aftercare(member, window):
    parts = ("member_agreed", "service_name", "provider_name", "appointment_date", "appointment_time")
    for episode, plans in with_records(member, window, "aftercare_plan"):
        day = episode.discharged
        yield (
            "aftercare_arranged",
            day,
            any(plan["arranged_date"] <= day and all(map(plan.get, parts)) for plan in plans),
        )


def discharge_notification(member, window):
    for episode, notices in with_records(member, window, "discharge_notice"):
        first, last = episode.admitted, plus(episode.discharged, window.option("notice_days"))
        yield (
            "discharge_notification",
            episode.discharged,
            any(first <= row["notified_date"] <= last for row in notices),
        )
