"""One statewide contractor, with its deliverables, its outpatient sites and its improvement projects."""

from datetime import date
from typing import Any

import numpy as np
import pyarrow as pa

from p4p.synth.care import ServedMarket, behavioral, coordination, crisis, diabetes, medication, routine
from p4p.synth.chart import Chart, Events
from p4p.synth.market import Entities, Tables, day

PERIOD: dict[str, Any] = {"program_id": "ma_bh_incentives", "period_id": "cy6a"}
# Round, made-up figures for the 50th and 75th percentiles. NCQA's are licensed.
PLACEHOLDERS = {
    "iet_initiation": (0.40, 0.50),
    "iet_engagement": (0.10, 0.20),
    "fuh_7": (0.40, 0.60),
    "fuh_30": (0.60, 0.70),
    "add_initiation": (0.40, 0.50),
    "add_continuation": (0.50, 0.60),
}
CLOSING = "findings lessons work_plan provider_discussion"
DELIVERED = [
    (5, date(2017, 8, 10), "plan"),
    (5, date(2017, 9, 15), "approval implementation"),
    (6, date(2017, 12, 15), "gap_list interventions training"),
    (6, date(2018, 2, 23), CLOSING),
    (9, date(2017, 7, 10), "work_plan"),
    (9, date(2017, 12, 20), "working_sessions clinical_model specifications contracting_plan"),
    (10, date(2017, 12, 15), "gap_list interventions network_work"),
    (10, date(2018, 2, 28), CLOSING),
    (11, date(2018, 2, 28), "report"),
]
APPROVED = {5: 132_500, 6: 300_000, 9: 225_000, 10: 100_000}
SITES = 40


def paperwork(rng: np.random.Generator, entities: Entities, members: int) -> Tables:
    key = PERIOD | {"entity_id": entities.ids[0]}
    benchmarks = [
        {"measure_id": measure_id, "benchmark_kind": "percentile", "percentile": percentile, "rate": rate}
        for measure_id, rates in PLACEHOLDERS.items()
        for percentile, rate in zip((50, 75), rates, strict=True)
    ] + [{"measure_id": "bh_readmission_90", "benchmark_kind": "baseline", "percentile": None, "rate": 0.2}]
    attestations = [
        {
            "requirement_id": f"i{incentive}_{name}",
            "met_date": met_date,
            "quantity": 3 if name in ("interventions", "working_sessions") else None,
        }
        for incentive, met_date, names in DELIVERED
        for name in names.split()
    ]
    approvals = [{"component_id": f"incentive_{number}", "amount": amount} for number, amount in APPROVED.items()]
    sites = [
        {
            "site_id": f"site-{number + 1:02}",
            "days_to_urgent_appointment": int(rng.poisson(1.6)) if rng.random() < 0.9 else None,
            "has_open_access": bool(is_open),
            "open_access_date": date(2017, int(rng.integers(5, 13)), 1) if is_open else None,
        }
        for number, is_open in enumerate(rng.random(SITES) < 0.27)
    ]
    return {
        "benchmark": pa.Table.from_pylist([PERIOD | row | {"is_placeholder": True} for row in benchmarks]),
        "attestation": pa.Table.from_pylist([key | row for row in attestations]),
        "approved_amount": pa.Table.from_pylist([key | row for row in approvals]),
        "site_access": pa.Table.from_pylist([key | row for row in sites]),
    }


def improvement_projects(chart: Chart) -> None:
    """Members are picked by their prescriptions. Some on antipsychotics are clients of the state's agency too."""
    on_antipsychotics = _taking(chart, medication.ANTIPSYCHOTICS)
    age = (day("2017-12-31") - chart.people.birth[on_antipsychotics.who]) // 365
    for intervention_id, measure_id, picked in [
        ("lab_reminders", "ssd", on_antipsychotics[age >= 18]),
        ("lab_reminders", "apm", on_antipsychotics[age < 18]),
        ("refill_calls", "amm_continuation", _taking(chart, medication.ANTIDEPRESSANTS)),
    ]:
        same = PERIOD | {"intervention_id": intervention_id, "measure_id": measure_id}
        chart.add(
            "intervention_group",
            **{name: chart.draw(value, len(picked)) for name, value in same.items()},
            person_id=chart.people.ids.take(picked.who),
            arm=chart.draw(["intervention", "intervention", "control", "control", "screened"], len(picked)),
            had_gap=chart.chance(picked, 0.7),
        )
    with_diabetes = chart.some(_taking(chart, diabetes.DRUGS), 0.15)
    clients = np.union1d(chart.some(on_antipsychotics, 0.4).who, with_diabetes.who)
    chart.add(
        "member_group",
        program_id=chart.draw(PERIOD["program_id"], len(clients)),
        person_id=chart.people.ids.take(clients),
        group_id=chart.draw("dmh_client", len(clients)),
    )


def _taking(chart: Chart, drugs: list[str]) -> Events:
    """Each member who filled one of the drugs in the year before the projects began."""
    fills = coordination.charted(chart, "pharmacy_claim", "dispensing_date", "drug_name", drugs)
    fills = fills[(fills.day >= day("2016-07-01")) & (fills.day < day("2017-07-01"))]
    return fills[np.unique(fills.who, return_index=True)[1]]


MARKET = ServedMarket(
    program_id=PERIOD["program_id"],
    prefix="MA",
    first_day=day("2015-10-01"),
    last_day=day("2018-03-31"),
    entity_ids=lambda members: ["contractor"],
    size_skew=0,
    care=[
        routine.routine_care,
        behavioral.psychiatric_stays,
        crisis.psychiatric_crises,
        behavioral.substance_use,
        medication.antidepressants,
        medication.adhd_medication,
        medication.antipsychotics,
        diabetes.diabetes_care,
        coordination.discharge_planning,
        coordination.care_management,
        improvement_projects,
    ],
    paperwork=paperwork,
    demo_members=500,
    demo_need=8,
)
