"""Massachusetts' episodes of 24-hour behavioral care, from stays and from days billed by procedure code."""

from dataclasses import dataclass
from datetime import date

from reference.core.codes import matches
from reference.core.dates import plus
from reference.core.stays import Stay

SETTINGS = {"psychiatric": "hospital", "substance_use": "hospital", "residential": "residential"}


@dataclass(eq=False)
class Episode:
    """Care at one facility. `is_continued` says that it goes on at another."""

    admitted: date
    discharged: date
    setting: str
    stay: Stay | None = None
    is_continued: bool = False

    @property
    def is_psychiatric(self):
        return bool(self.stay) and self.stay.level == "psychiatric"

    def ended_as(self, list_id):
        return bool(self.stay) and self.stay.ended_as(list_id)


def per_diem_spans(claim):
    """Unstated: a line lasts to its own end date or for its units.

    With neither it is one day if the claim has lines on consecutive days, and else it lasts to the claim's end.
    """
    lines = [line for line in claim.lines if line.has("behavioral_per_diem")]
    is_daily = any(other.day == plus(line.day, 1) for line in lines for other in lines)
    for line in lines:
        last, units = line.row.get("claim_line_end_date"), line.row.get("service_unit_quantity")
        if not last and units:
            last = plus(line.day, units - 1)
        yield line.day, last or (line.day if is_daily else claim.end)


def runs(spans):
    found = []
    for first, last in sorted(spans):
        if found and first <= plus(found[-1][1], 1):
            found[-1] = found[-1][0], max(found[-1][1], last)
        else:
            found.append((first, last))
    return found


def per_diem_runs(member):
    """Unstated: consecutive days billed by procedure code are one episode, whatever the diagnosis.

    A claim's run of days that lies wholly within a stay is only that stay.
    """
    billed = [
        (first, last)
        for claim in member.claims
        for first, last in runs(per_diem_spans(claim))
        if not any(stay.admitted <= first and last <= stay.discharged for stay in member.stays)
    ]
    return [Episode(first, last, "residential") for first, last in runs(billed)]


def is_transfer(episode, other):
    """Unstated: by the next day, with a transfer's status, no status, or a transfer as the next point of origin."""
    return other.admitted <= plus(episode.discharged, 1) and (
        not (episode.stay and episode.stay.status)
        or episode.ended_as("hospital_transfer_status")
        or episode.ended_as("facility_transfer_status")
        or (bool(other.stay) and matches("transfer_in", "point_of_origin", other.stay.origin))
    )


def has_medical_bed_between(member, episode, other):
    reached = None
    for stay in member.stays:
        is_between = episode.admitted <= stay.admitted <= other.admitted and stay.discharged >= episode.discharged
        if stay.level == "medical" and is_between and stay.admitted <= plus(reached or episode.discharged, 1):
            reached = max(reached or stay.discharged, stay.discharged)
    return reached is not None and other.admitted <= plus(reached, 1)


def episodes(member, psychiatric_only):
    found = [
        Episode(stay.admitted, stay.discharged, SETTINGS[stay.level], stay)
        for stay in member.stays
        if stay.level in SETTINGS
    ]
    found = sorted(found + per_diem_runs(member), key=lambda episode: (episode.admitted, episode.discharged))
    # Unstated: where only psychiatric discharges count, a move to a substance use bed is one.
    found = [episode for episode in found if episode.is_psychiatric or not psychiatric_only]
    for number, episode in enumerate(found):
        alike = [other for other in found[number + 1 :] if other.setting == episode.setting]
        episode.is_continued = any(is_transfer(episode, other) for other in alike) or any(
            has_medical_bed_between(member, episode, other) for other in alike[:1]
        )
    return found
