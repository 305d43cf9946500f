"""Long illness and heavy ER use under a plan that starts to reach out in its last year."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from p4p.synth.chart import Chart, Events
from p4p.synth.market import Floats, Ints, dates

NEVER = 10**6
ACUTE_COMPLAINTS = ["R109", "R51", "M545", "J069", "R079"]
INTERVENTIONS = ["education", "coaching", "care plan review"]


@dataclass(frozen=True)
class Illness:
    condition_id: str
    prevalence: float
    ages: tuple[int, int]
    diagnoses: list[str]
    complications: list[str]
    drugs: list[str]  # In the order in which they are added.
    tests: list[tuple[str, str]]  # Who does each, and its code.
    bed: str = "0120"


LIPIDS = ("laboratory", "80061")
ILLNESSES = [
    Illness("asthma", 0.06, (5, 55), ["J4540", "J4550"], [], ["albuterol hfa", "budesonide inhaler"], []),
    Illness(
        "diabetes",
        0.1,
        (25, 75),
        ["E119", "E1165"],
        ["E1140", "E1122", "E11319", "I70209"],
        ["metformin 500 mg", "glipizide 5 mg", "insulin glargine"],
        [LIPIDS, ("laboratory", "83036"), ("laboratory", "82043"), ("eye_care", "92014")],
    ),
    Illness(
        "heart_failure",
        0.03,
        (40, 120),
        ["I509", "I5022"],
        ["N189", "I4891", "I350", "I700"],
        ["furosemide 40 mg", "carvedilol 25 mg", "enalapril 10 mg"],
        [LIPIDS],
    ),
    Illness(
        "hypertension", 0.15, (30, 120), ["I10"], ["E785", "I700"], ["losartan 50 mg", "amlodipine 5 mg"], [LIPIDS]
    ),
    Illness("depression", 0.05, (14, 120), ["F331", "F322"], ["F411", "G8929"], ["sertraline 50 mg"], [], "0124"),
]


def long_illness(chart: Chart) -> None:
    """The demo's few patients are sicker than a real population, and have fewer refills."""
    count = len(chart.people.birth)
    age = (chart.market.first_day - chart.people.birth) // 365
    refills = 1.2 if chart.is_demo else 8.0
    for illness in ILLNESSES:
        is_of_age = (age >= illness.ages[0]) & (age <= illness.ages[1])
        is_ill = is_of_age & (
            chart.rng.random(count) < (0.085 / is_of_age.mean() if chart.is_demo else illness.prevalence)
        )
        is_unstable = is_ill & (chart.rng.random(count) < (0.6 if chart.is_demo else 0.1))
        joined = _reach_out(chart, np.flatnonzero(is_unstable), illness.condition_id)

        visits = chart.arise(np.where(is_ill, 3.0 if illness.condition_id == "asthma" else 1.2, 0), routine=True)
        other = illness.complications or illness.diagnoses
        chart.visit(visits, "specialist", illness.diagnoses, "99213", diagnosis_code_2=other)
        for step, drug in enumerate(illness.drugs):
            chart.fill(chart.arise(np.where(is_unstable if step else is_ill, refills, 0), routine=True), drug)
        for provider, code in illness.tests:
            chart.visit(_with_campaign(chart, np.where(is_ill, 1.0, 0)), provider, illness.diagnoses, code)
        if illness.condition_id == "asthma":
            _monthly_refills(chart, np.flatnonzero(is_ill), "montelukast 10 mg")

        chart.ed_visit(
            _eased(chart, chart.arise(np.where(is_unstable, 2.5, 0), routine=True), joined), illness.diagnoses
        )
        admissions = _eased(chart, chart.arise(np.where(is_unstable, 2.3, 0), routine=True), joined)
        discharges = chart.stay(admissions, illness.diagnoses, illness.bed, 5)
        if illness.condition_id == "depression":
            is_late = discharges.day > _outreach_start(chart)
            seen = discharges[np.where(is_late, chart.chance(discharges, 0.4, 1), chart.chance(discharges, 0.45))]
            chart.visit(chart.later(seen, 2, 33), "psychiatrist", illness.diagnoses, "99214")


def heavy_ed_use(chart: Chart) -> None:
    count = len(chart.people.birth)
    is_heavy = chart.rng.random(count) < (0.045 if chart.is_demo else 0.01)
    joined = _reach_out(chart, np.flatnonzero(is_heavy), None)
    visits = _eased(chart, chart.arise(is_heavy * chart.rng.uniform(4, 19, count), routine=True), joined)
    chart.facility(visits, "hospital", ACUTE_COMPLAINTS, "0450", "99283")
    chart.visit(_with_campaign(chart, np.where(is_heavy, 4.0, 0)), "primary_care", ACUTE_COMPLAINTS, "99213")


def check_ups(chart: Chart) -> None:
    women = np.where(chart.people.is_female, 1.0, 0)
    chart.visit(_with_campaign(chart, women, (48, 76)), "specialist", "Z1231", "G0202")
    chart.visit(_with_campaign(chart, women * 0.6, (21, 65)), "gynecologist", "Z124", "88175")
    chart.visit(_with_campaign(chart, np.full(len(women), 0.5)), "primary_care", "Z0000", "99396")


def _outreach_start(chart: Chart) -> int:
    """The market runs a month past the year of outreach."""
    return chart.market.last_day - 395


def _with_campaign(chart: Chart, weight: Floats, ages: tuple[int, int] = (0, 120)) -> Events:
    """Care at a low steady rate, and more of it at good entities once outreach starts."""
    usual = chart.arise(0.3 * weight, ages, routine=True)
    extra = chart.some(chart.arise(0.5 * weight, ages, routine=True), 0, 1)
    extra = extra[extra.day > _outreach_start(chart)]
    return Events(np.concatenate([usual.who, extra.who]), np.concatenate([usual.day, extra.day]))


def _reach_out(chart: Chart, who: Ints, condition_id: str | None) -> Ints:
    """Opens cases and records their interventions. Returns the day on which each member was reached."""
    reached = chart.some(chart.later(Events(who, np.full(len(who), _outreach_start(chart))), 0, 200), 0.15, 0.95)

    def key(events: Events) -> dict[str, pa.Array]:
        return {
            "program_id": pa.repeat(chart.market.program_id, len(events)),
            "person_id": chart.people.ids.take(events.who),
            "condition_id": pa.repeat(pa.scalar(condition_id, pa.string()), len(events)),
        }

    if condition_id:
        planned = chart.later(reached, 0, 21)
        chart.add(
            "disease_management", **key(reached), contact_date=dates(reached.day), care_plan_date=dates(planned.day)
        )
    for step, kind in enumerate(INTERVENTIONS):
        done = chart.later(reached, 60 * step, 60 * step + 50)
        kinds = pa.repeat(kind, len(done))
        chart.add("intervention", **key(done), intervention_date=dates(done.day), intervention_type=kinds)
    joined = np.full(len(chart.people.birth), NEVER)
    joined[reached.who] = reached.day
    return joined


def _eased(chart: Chart, crises: Events, joined: Ints) -> Events:
    """Members who have been reached have half as many crises."""
    return crises[(crises.day < joined[crises.who]) | chart.chance(crises, 0.5)]


def _monthly_refills(chart: Chart, who: Ints, drug: str) -> None:
    months = np.arange(chart.market.first_day + 14, chart.market.last_day, 30.44).astype(np.int64)
    due = Events(np.repeat(who, len(months)), np.tile(months, len(who)))
    diligence = chart.rng.random(len(chart.people.birth))[due.who]
    keeps_up = diligence < 0.3 + 0.4 * chart.people.quality[due.who] * (due.day > _outreach_start(chart))
    is_enrolled = (due.day >= chart.people.start[due.who]) & (due.day <= chart.people.end[due.who])
    chart.fill(due[is_enrolled & (keeps_up | chart.chance(due, 0.1))], drug)
