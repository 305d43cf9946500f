"""Seven regions, with their pools, cost trends, encounter submissions and corrective actions."""

from datetime import date, timedelta
from typing import Any

import numpy as np
import pyarrow as pa

from p4p.synth.care import ServedMarket, behavioral, routine
from p4p.synth.market import Entities, Tables, day

DUE_DATES = {
    "q1": date(2023, 11, 15),
    "q2": date(2024, 2, 15),
    "q3": date(2024, 5, 15),
    "q4": date(2024, 8, 15),
    "annual": date(2024, 10, 31),
}
LINES_PER_FILE = 4
Rows = list[dict[str, Any]]


def paperwork(rng: np.random.Generator, entities: Entities, members: int) -> Tables:
    tables: dict[str, Rows] = {
        name: [] for name in ("incentive_pool", "pmpm_trend", "submission", "submission_line", "corrective_action")
    }
    for entity_id, share, quality in zip(entities.ids, entities.shares, entities.quality, strict=True):
        key = {"program_id": "co_bhip", "period_id": "sfy2024", "entity_id": entity_id}
        tables["incentive_pool"].append(key | {"pool_amount": int(share * rng.uniform(19_000, 23_000)) * 1000})
        tables["pmpm_trend"].append(key | {"trend": round(rng.normal(0.024, 0.011), 4)})
        for submission_id, due in DUE_DATES.items():
            file = key | {"submission_id": submission_id, "file_id": f"{entity_id}-{submission_id}"}
            slip = rng.choice(["late", "repeat", "blank"]) if rng.random() > 0.6 + 0.35 * quality else None
            sent = due + timedelta(3 if slip == "late" else -int(rng.integers(0, 10)))
            tables["submission"].append(file | {"due_date": due, "submitted_date": sent})
            tables["submission_line"] += [file | line for line in _lines(file["file_id"], due, slip)]
        if rng.random() < 0.5 or not tables["corrective_action"]:
            tables["corrective_action"].append(key | _plan(rng))
    return {name: pa.Table.from_pylist(rows) for name, rows in tables.items()}


def _lines(file_id: str, due: date, slip: str | None) -> Rows:
    lines: Rows = [
        {
            "claim_id": f"E{file_id}-{number}",
            "claim_line_number": "1",
            "person_id": f"CO{number}",
            "service_date": str(due - timedelta(124 + number)),
            "service_code": "90834",
            "billing_npi": None if slip == "blank" and number == 0 else "9000002000",
        }
        for number in range(LINES_PER_FILE)
    ]
    return lines + lines[:1] if slip == "repeat" else lines


def _plan(rng: np.random.Generator) -> dict[str, Any]:
    requested = date(2023, 9, 1) + timedelta(int(rng.integers(0, 120)))
    return {
        "plan_id": "audit",
        "requested_date": requested,
        "submitted_date": requested + timedelta(int(rng.integers(15, 36))),
        "approved_date": requested + timedelta(45),
        "completion_due_date": requested + timedelta(135),
        "completed_date": requested + timedelta(int(rng.integers(90, 142))),
    }


MARKET = ServedMarket(
    program_id="co_bhip",
    prefix="CO",
    first_day=day("2022-01-01"),
    last_day=day("2024-08-31"),
    entity_ids=lambda members: [str(number) for number in range(1, 8)],
    size_skew=0.2,
    care=[
        behavioral.foster_care,
        routine.routine_care,
        behavioral.psychiatric_stays,
        behavioral.substance_use,
        behavioral.depression_screening,
    ],
    paperwork=paperwork,
    demo_members=1100,
    demo_need=7,
)
