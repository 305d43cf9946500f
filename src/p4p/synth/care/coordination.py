"""Care coordination, which leaves records and no claims. It follows care that is already charted."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from p4p.synth.care.chronic import every, living_with
from p4p.synth.chart import Chart, Events
from p4p.synth.market import dates


def charted(chart: Chart, table: str, date_column: str, column: str, values: Sequence[str]) -> Events:
    """The rows of a table so far whose `column` is one of `values`."""
    rows = chart.tables()[table]
    rows = rows.filter(pc.is_in(rows[column], pa.array(values)))
    who = pc.index_in(rows["person_id"], chart.people.ids).to_numpy()
    return Events(who.astype(np.int64), pc.cast(rows[date_column], pa.int32()).to_numpy().astype(np.int64))


def discharge_planning(chart: Chart) -> None:
    discharges = charted(chart, "medical_claim", "discharge_date", "revenue_center_code", ["0124"])
    plans = chart.some(discharges, 0.9, 1)
    chart.add(
        "aftercare_plan",
        person_id=chart.people.ids.take(plans.who),
        discharge_date=dates(plans.day),
        arranged_date=dates(plans.day + chart.rng.choice([-1, 0, 2], len(plans), p=[0.5, 0.45, 0.05])),
        member_agreed=chart.chance(plans, 0.97),
        service_name=chart.draw(["Outpatient therapy", "Medication visit", "Partial hospitalization"], len(plans)),
        provider_name=chart.draw(["Clinic 1", "Clinic 2", "Clinic 3"], len(plans)),
        appointment_date=dates(chart.later(plans, 2, 14).day),
        appointment_time=pc.if_else(chart.chance(plans, 0.95), chart.draw(["09:00", "14:30"], len(plans)), None),
    )
    notices = chart.some(discharges, 0.7, 0.9)
    chart.add(
        "discharge_notice",
        person_id=chart.people.ids.take(notices.who),
        discharge_date=dates(notices.day),
        notified_date=dates(notices.day + chart.rng.choice([0, 1, 4], len(notices), p=[0.6, 0.3, 0.1])),
    )


def care_management(chart: Chart) -> None:
    for program in ("pbcm", "icmp"):
        contacts = every(chart, living_with(chart, 0.01, (6, 120)), 120)
        chart.add(
            "care_management_encounter",
            person_id=chart.people.ids.take(contacts.who),
            care_program=chart.draw(program, len(contacts)),
            encounter_date=dates(contacts.day),
            mode=chart.draw(["in_person", "telephone", "telephone", "telephone", "mail"], len(contacts)),
            purpose=chart.draw(["assessment", "care_plan", "care_plan", "outreach"], len(contacts)),
            member_reached=chart.chance(contacts, 0.75, 0.95),
        )
