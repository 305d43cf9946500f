"""Massachusetts' measures of discharges from 24-hour behavioral care (incentives 2 and 7)."""

from reference.core.dates import plus, within
from reference.measures.behavioral_episodes import episodes
from reference.measures.common import is_event_day


def counted(member, window):
    return episodes(member, window.option("psychiatric_only"))


def discharges(window, found):
    """Each discharge that counts, with the episodes after it."""
    for number, episode in enumerate(found):
        if (
            is_event_day(window, episode.discharged)
            and not episode.ended_as("still_a_patient")
            and not (episode.ended_as("death_status") and window.option("excludes_deaths"))
            and not (episode.is_continued and window.option("excludes_transfers"))
        ):
            yield episode, found[number + 1 :]


def bh_readmission(member, window):
    days = window.option("readmission_days")
    for episode, later in discharges(window, counted(member, window)):
        alike = [other for other in later if other.setting == episode.setting or not window.option("same_setting")]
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
