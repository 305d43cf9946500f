"""ED visits, each an encounter that may run past midnight (measure rules, section 2)."""

from dataclasses import dataclass
from datetime import date

from reference.core.dates import plus

LONGEST_VISIT = 7


@dataclass(eq=False)
class EdVisit:
    """Unstated: a visit is dated by its first day."""

    day: date
    last: date
    lines: list

    @property
    def claims(self):
        return [line.claim for line in self.lines]

    @property
    def facilities(self):
        return {claim.facility for claim in self.claims if claim.is_facility}

    def has(self, *lists):
        return any(claim.has(*lists) for claim in self.claims)

    def principal(self, *lists):
        return any(claim.principal(*lists) for claim in self.claims)

    def became(self, stay, edition):
        return any(claim in stay.claims for claim in self.claims) or leads_to(self.day, self.last, stay, edition)


def leads_to(first, last, stay, edition):
    """Whether an ED visit of those days became the stay."""
    # Unstated: a visit after the discharge became nothing, however short the stay.
    latest = min(stay.discharged, plus(stay.admitted, 1)) if edition == 2017 else stay.discharged
    return plus(stay.admitted, -1) <= last and first <= latest


def billed_visits(claim, is_ed):
    """The visits that one claim shows."""
    found = []
    for line in sorted(filter(is_ed, claim.lines), key=lambda line: line.day):
        # Unstated: a facility's lines on consecutive days are one visit.
        if found and claim.is_facility and line.day <= plus(found[-1].last, 1):
            found[-1].last = line.day
            found[-1].lines.append(line)
        else:
            found.append(EdVisit(line.day, line.day, [line]))
    if found and not claim.is_stay:
        # Unstated: the last line lasts as long as its claim does, if that ends within a week.
        end = found[-1].lines[-1].days[1]
        if 0 < (end - found[-1].last).days <= LONGEST_VISIT:
            found[-1].last = end
    return found


def goes_on(visit, billed):
    """Unstated: whether a later day's bill is part of the visit.

    On a day that the visit covers it is, unless it is a second facility's, or the same one's that runs past it. A day
    that only practitioners billed is the eve of the next day's stay, or of a facility's bill that starts on it.
    """
    claim = billed.claims[0]
    if billed.day <= visit.last and not (claim.is_facility and visit.facilities):
        return True
    if not claim.is_facility:
        return False
    eve = [line for line in visit.lines if line.day == plus(billed.day, -1)]
    if eve and not any(line.claim.is_facility for line in eve) and (claim.is_stay or claim.start < billed.day):
        return True
    return claim.facility in visit.facilities and billed.last <= visit.last


def find_ed_visits(claims, is_ed=lambda line: line.has("ed_visit")):
    visits = []
    bills = [billed for claim in claims for billed in billed_visits(claim, is_ed)]
    for day in sorted({billed.day for billed in bills}):
        today = [billed for billed in bills if billed.day == day]
        deciding = [billed for billed in today if billed.facilities] or today
        if not (visits and all(goes_on(visits[-1], billed) for billed in deciding)):
            visits.append(EdVisit(day, day, []))
        for billed in today:
            visits[-1].last = max(visits[-1].last, billed.last)
            visits[-1].lines += billed.lines
    return visits
