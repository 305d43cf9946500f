"""Inpatient stays and ED visits (measure rules, section 2)."""

from dataclasses import dataclass

from reference.core.claims import grouped
from reference.core.codes import matches
from reference.core.dates import plus


@dataclass(eq=False)
class Stay:
    """One admission with its interim bills. A transfer is a stay of its own."""

    claims: list

    @property
    def admitted(self):
        return self.claims[0].admitted

    @property
    def discharged(self):
        return max(claim.discharged for claim in self.claims)

    @property
    def last_bill(self):
        return max(reversed(self.claims), key=lambda claim: claim.discharged)

    @property
    def status(self):
        return self.last_bill.discharge_status

    @property
    def is_acute(self):
        return not self.has("nonacute_stay")

    @property
    def is_open(self):
        return self.ended_as("still_a_patient")

    def ended_as(self, list_id):
        return matches(list_id, "discharge_status", self.status)

    def has(self, *lists):
        return any(claim.has(*lists) for claim in self.claims)

    def principal(self, *lists):
        return self.last_bill.principal(*lists)


@dataclass(eq=False)
class EdVisit:
    """All of a member's ED claims of one date."""

    day: object
    claims: list

    def has(self, *lists):
        return any(claim.has(*lists) for claim in self.claims)

    def principal(self, *lists):
        return any(claim.principal(*lists) for claim in self.claims)

    def became(self, stay, edition):
        return any(claim in stay.claims for claim in self.claims) or leads_to(self.day, stay, edition)


def leads_to(day, stay, edition):
    """Whether an ED visit of that day became the stay."""
    # Unstated: a visit after the discharge became nothing, however short the stay.
    return plus(stay.admitted, -1) <= day <= stay.discharged and (edition != 2017 or day <= plus(stay.admitted, 1))


def find_stays(claims):
    stays = []
    for bill in sorted((claim for claim in claims if claim.is_stay), key=lambda c: (c.admitted, c.discharged)):
        for stay in stays:
            same_facility = stay.claims[-1].facility == bill.facility
            continues = stay.is_open and bill.admitted <= plus(stay.discharged, 1)
            # Unstated: bills of one facility that overlap are one stay.
            if same_facility and (continues or bill.admitted == stay.admitted or bill.admitted < stay.discharged):
                stay.claims.append(bill)
                break
        else:
            stays.append(Stay([bill]))
    return stays


def transfer_chains(stays):
    """Runs of stays, each admitted by the day after the discharge before it."""
    chains = []
    for stay in stays:
        if chains and stay.admitted <= plus(max(earlier.discharged for earlier in chains[-1]), 1):
            chains[-1].append(stay)
        else:
            chains.append([stay])
    return chains


def find_ed_visits(claims):
    by_day = grouped((line for claim in claims for line in claim.lines if line.has("ed_visit")), lambda line: line.day)
    return [EdVisit(day, [line.claim for line in lines]) for day, lines in sorted(by_day.items())]
