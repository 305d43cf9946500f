"""Behavioral health and primary care practices, with what they attest and whether they take new patients."""

from collections.abc import Callable
from datetime import date, timedelta

import numpy as np
import pyarrow as pa

from p4p.synth.care import ServedMarket, behavioral, diabetes, medication, prevention, routine, utilization
from p4p.synth.chart import Chart
from p4p.synth.market import Entities, Tables, day

QUARTER_ENDS = {
    "2019q1": date(2019, 3, 31),
    "2019q2": date(2019, 6, 30),
    "2019q3": date(2019, 9, 30),
    "2019q4": date(2019, 12, 31),
}
# Each step, and the ways in which a practice can take it.
CONNECTIONS = [
    ["emr_file"],
    ["immunization_file"],
    ["lab_file"],
    ["medication_file"],
    ["participation_agreement"],
    ["sud_attestation"],
    ["privacy_notice"],
    ["patient_census"],
    ["ens_prompt", "ens_direct"],
    ["ulp_snapshot", "ulp_query_portal", "ulp_health_records"],
]
PANEL_STATUSES = ["open", "current_patients", "closed_at_maximum", "closed_on_request"]


def practices(prefix: str, fewest: int, usual_panel: int) -> Callable[[int], list[str]]:
    return lambda members: [f"{prefix}{number:02}" for number in range(1, max(fewest, members // usual_panel) + 1)]


def attestations(rng: np.random.Generator, entities: Entities, members: int) -> Tables:
    """Better practices connect sooner, and a step once taken is attested each quarter."""
    rows = []
    for entity_id, quality in zip(entities.ids, entities.quality, strict=True):
        for ways in CONNECTIONS:
            taken = date(2018, 10, 1) + timedelta(int(rng.exponential(40 + 260 * (1 - quality))))
            step = {"entity_id": entity_id, "requirement_id": str(rng.choice(ways)), "met_date": taken}
            rows += [
                {"program_id": "dc_bh_qep", "period_id": period_id} | step
                for period_id, end in QUARTER_ENDS.items()
                if taken <= end
            ]
    return {"attestation": pa.Table.from_pylist(rows)}


def panel_statuses(rng: np.random.Generator, entities: Entities, members: int) -> Tables:
    """Every practice starts open, and some close for a while."""
    rows = []
    for entity_id in entities.ids:
        changes = {date(2016, 1, 1): "open"}
        if rng.random() < 0.6:
            closed = date(2017, 6, 1) + timedelta(int(rng.integers(0, 330)))
            changes[closed] = str(rng.choice(PANEL_STATUSES[1:], p=[0.5, 0.3, 0.2]))
            changes[closed + timedelta(int(rng.integers(60, 300)))] = "open"
        rows += [
            {"program_id": "dc_pcp_qep", "entity_id": entity_id, "effective_date": effective, "status": status}
            for effective, status in changes.items()
        ]
    return {"panel_status": pa.Table.from_pylist(rows)}


def unmet_needs(chart: Chart) -> None:
    """People in behavioral health care take more minor complaints to the ED, the more so at a weaker practice."""
    chart.ed_visit(chart.arise(0.8 * (1 - chart.people.quality) ** 2, routine=True), utilization.MINOR)


def earlier_enrollment(chart: Chart) -> None:
    """Most members joined years before the claims begin. It runs last, so that no care is charted in those years."""
    people = chart.people
    joined = np.maximum(people.birth, people.start - chart.rng.integers(0, 20 * 365, len(people.start)))
    people.start = np.where(people.start == chart.market.first_day, joined, people.start)


BEHAVIORAL_HEALTH = ServedMarket(
    program_id="dc_bh_qep",
    prefix="DB",
    first_day=day("2018-03-01"),
    last_day=day("2020-01-31"),
    entity_ids=practices("BH", 9, 600),
    size_skew=1.45,
    care=[
        routine.routine_care,
        behavioral.psychiatric_stays,
        behavioral.psychiatric_ed_visits,
        medication.antidepressants,
        medication.persistent_medications,
        diabetes.diabetes_care,
        prevention.breast_screening,
        utilization.hospital_use,
        unmet_needs,
        earlier_enrollment,
    ],
    paperwork=attestations,
    demo_members=950,
    demo_need=16,
)

PRIMARY_CARE = ServedMarket(
    program_id="dc_pcp_qep",
    prefix="DP",
    first_day=day("2016-01-01"),
    last_day=day("2018-01-31"),
    entity_ids=practices("PC", 9, 1500),
    size_skew=0.95,
    care=[
        routine.routine_care,
        prevention.preventive_care,
        medication.persistent_medications,
        diabetes.diabetes_care,
        utilization.hospital_use,
        earlier_enrollment,
    ],
    paperwork=panel_statuses,
    demo_members=1150,
    demo_need=1.5,
)
