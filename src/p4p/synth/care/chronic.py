"""What long-term conditions share: who has one, care that repeats, and laboratory results."""

import numpy as np
import pyarrow as pa

from p4p.synth.chart import Chart, Codes, Events
from p4p.synth.market import Floats, dates

DEMO_EXCESS = 2.5  # Long-term care runs for years, so the demo has room for little more of it than life does.


def living_with(chart: Chart, prevalence: float, ages: tuple[int, int]) -> Events:
    """A share of the members of these ages, each first seen within six months of joining."""
    people = chart.people
    share = prevalence * (min(chart.market.demo_need, DEMO_EXCESS) if chart.is_demo else 1)
    age = (chart.market.last_day - people.birth) // 365
    who = np.flatnonzero((chart.rng.random(len(age)) < share) & (age >= ages[0]) & (age <= ages[1]))
    return while_enrolled(chart, chart.later(Events(who, people.start[who]), 0, 180))


def while_enrolled(chart: Chart, events: Events) -> Events:
    return events[events.day <= np.minimum(chart.people.end[events.who], chart.market.last_day)]


def every(chart: Chart, firsts: Events, days: int) -> Events:
    """Each event, and its repeats about `days` apart for as long as the member stays."""
    repeats = np.arange((chart.market.last_day - chart.market.first_day) // days + 1) * days
    planned = Events(np.repeat(firsts.who, len(repeats)), np.add.outer(firsts.day, repeats).ravel())
    return while_enrolled(chart, chart.later(planned, 0, days // 8))


def own_drug(events: Events, drugs: list[str]) -> Codes:
    """A member keeps to one of the drugs."""
    return np.array(drugs)[events.who % len(drugs)]


def lab_claim(chart: Chart, events: Events, diagnosis: Codes, *tests: Codes) -> None:
    chart.visit(events, "laboratory", diagnosis, *tests, place_of_service_code="81")


def lab_result(chart: Chart, events: Events, loinc: str, values: Floats, unit: str) -> None:
    chart.add(
        "lab_result",
        person_id=chart.people.ids.take(events.who),
        normalized_component_code=pa.repeat(loinc, len(events)),
        result=pa.array(np.round(values, 1)).cast(pa.string()),
        source_units=pa.repeat(unit, len(events)),
        collection_datetime=dates(events.day),
    )
