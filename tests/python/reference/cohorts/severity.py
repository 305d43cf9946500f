"""Appendix A: who has each condition, how severely, and the one condition that takes a member."""

from functools import cache

from reference.cohorts.followed import during
from reference.cohorts.visits import er_visits, is_outside_hospital
from reference.core.contract import where
from reference.core.stays import transfer_chains

LEVELS = ["severe", "moderate", "mild"]


@cache
def lists(condition_id, role):
    return [row["list_id"] for row in where("condition_lists", condition_id=condition_id, role=role)]


@cache
def criteria(condition_id, level):
    return where("condition_criteria", condition_id=condition_id, level=level)


def related_days(member, window, diagnoses, services):
    return {
        line.day for line in member.lines if during(window, line.day) and line.has(*services) and line.has(*diagnoses)
    }


def ed_days(member, window, condition_id, diagnoses):
    visits = er_visits(member, *lists(condition_id, "ed_visit"))
    return {visit.day for visit in visits if during(window, visit.day) and visit.has(*diagnoses)}


def outpatient_days(member, window, condition_id, diagnoses):
    lines = [line for line in member.lines if during(window, line.day) and is_outside_hospital(line)]
    return {line.day for line in lines if line.has(*lists(condition_id, "outpatient_visit")) and line.has(*diagnoses)}


def admissions(member, window, diagnoses):
    """A direct transfer goes on with the admission before it."""
    chains = transfer_chains([stay for stay in member.stays if stay.is_acute])
    return [
        chain for chain in chains if during(window, chain[0].admitted) and any(stay.has(*diagnoses) for stay in chain)
    ]


def categories(condition_id, fills):
    return sum(any(fill.has(list_id) for fill in fills) for list_id in lists(condition_id, "drug_category"))


def baseline_fills(member, condition_id):
    drugs = lists(condition_id, "drug_category")
    return [fill for fill in member.then.fills if during(member.baseline, fill.day) and fill.has(*drugs)]


def baseline_facts(member, condition_id):
    then, year, diagnoses = member.then, member.baseline, lists(condition_id, "diagnosis")
    fills = baseline_fills(member, condition_id)
    return {
        "admissions": len(admissions(then, year, diagnoses)),
        "ed_visits": len(ed_days(then, year, condition_id, diagnoses)),
        "outpatient_visits": len(outpatient_days(then, year, condition_id, diagnoses)),
        "hospital_care": len(related_days(then, year, diagnoses, lists(condition_id, "hospital_care"))),
        "fills": len(fills),
        "drug_categories": categories(condition_id, fills),
        "complications": sum(member.had(list_id) for list_id in lists(condition_id, "complication")),
    }


def is_met(member, facts, criterion):
    def in_range(count):
        return int(criterion["min_count"]) <= count <= int(criterion["max_count"] or count)

    if not criterion["min_months"]:
        return in_range(facts[criterion["fact"]])
    condition_id = criterion["condition_id"]
    fills = baseline_fills(member, condition_id)
    by_month = [categories(condition_id, [fill for fill in fills if fill.day.month == month]) for month in range(1, 13)]
    return sum(map(in_range, by_month)) >= int(criterion["min_months"])


def severity(member, condition):
    """None for a member who is not identified."""
    condition_id, age = condition["condition_id"], member.then.age(member.baseline.end)
    if not int(condition["min_age"]) <= age <= int(condition["max_age"] or age):
        return None
    if not member.had(*lists(condition_id, "diagnosis")) or member.had(*lists(condition_id, "exclusion")):
        return None
    facts = baseline_facts(member, condition_id)

    def met(level):
        return [is_met(member, facts, criterion) for criterion in criteria(condition_id, level)]

    if not (all(met("required")) and any(met("identifying"))):
        return None
    return next((level for level in LEVELS[:2] if sum(met(level)) >= int(condition[f"{level}_needs"])), "mild")


@cache
def placement(member):
    """The member's one condition and its level: the most severe, then by the contract's order."""
    conditions = sorted(where("conditions", program_id=member.period.program_id), key=lambda row: int(row["priority"]))
    found = [(row["condition_id"], level) for row in conditions if (level := severity(member, row))]
    return min(found, key=lambda pair: LEVELS.index(pair[1]), default=(None, None))
