"""The same care, as untidy systems bill it. Each quirk takes some claims, and returns the rows that replace them."""

from collections.abc import Callable, Sequence
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

import p4p.synth.providers as providers
from p4p.synth.market import Tables
from p4p.synth.rows import changed, draw_by_claim, later, suffixed

Rows = list[pa.Table]
# The claims that it can befall, the share that it does, and what it makes of them.
Quirk = tuple[pc.Expression, float, Callable[[pa.Table], Rows]]
NO_DATE = pa.scalar(None, pa.date32())


def _anyone(kind: str, rows: pa.Table) -> pa.Array:
    return providers.npis(kind, np.arange(len(rows)))


def _reversed_and_rebilled(rows: pa.Table) -> Rows:
    again = changed(rows, paid_date=later(rows["paid_date"], 3))
    negative = changed(again, claim_id=suffixed(rows["claim_id"], "N"), paid_amount=pc.negate(rows["paid_amount"]))
    return [rows, negative, changed(again, claim_id=suffixed(rows["claim_id"], "B"))]


def _dated_by_its_end(rows: pa.Table) -> Rows:
    return [changed(rows, claim_end_date=rows["claim_start_date"], claim_start_date=NO_DATE)]


def _spaced_diagnosis(rows: pa.Table) -> Rows:
    return [changed(rows, diagnosis_code_1=pc.utf8_replace_slice(rows["diagnosis_code_1"], 3, 3, " "))]


def _billed_by_a_hospital(rows: pa.Table) -> Rows:
    return [changed(rows, rendering_npi=rows["billing_npi"], billing_npi=_anyone("hospital", rows))]


def _id_reused_by_another_source(rows: pa.Table) -> Rows:
    blood_draw = changed(
        rows.filter(pc.field("claim_line_number") == 1),
        data_source="plan",
        hcpcs_code="36415",
        diagnosis_code_1="Z0189",
    )
    return [rows, changed(blood_draw, claim_start_date=later(blood_draw["claim_start_date"], 1))]


def _filler_admission(rows: pa.Table) -> Rows:
    return [changed(rows, admission_date=date(1990, 1, 1))]


def _sent_under_two_npis(rows: pa.Table) -> Rows:
    return [rows, changed(rows, claim_id=suffixed(rows["claim_id"], "T"), billing_npi=_anyone("hospital", rows))]


def _with_a_newborns_bill(rows: pa.Table) -> Rows:
    nursery = changed(rows, revenue_center_code="0171", diagnosis_code_1="Z3800")
    return [rows, changed(nursery, claim_id=suffixed(rows["claim_id"], "K"))]


def _with_rounds_at_no_place(rows: pa.Table) -> Rows:
    rounds = changed(
        rows.select(["person_id", "claim_line_number", "paid_date", "diagnosis_code_1", "billing_provider_type"]),
        claim_id=suffixed(rows["claim_id"], "H"),
        claim_type="professional",
        claim_start_date=rows["discharge_date"],
        hcpcs_code="99238",
        billing_npi=_anyone("psychiatrist", rows),
    )
    return [rows, rounds]


def _past_midnight(rows: pa.Table) -> Rows:
    next_day = later(rows["claim_start_date"], 1)
    after_midnight = changed(
        rows,
        claim_line_start_date=next_day,
        claim_line_number=pc.add(rows["claim_line_number"], pa.scalar(9, pa.int32())),
    )
    return [changed(each, claim_end_date=next_day) for each in (rows, changed(after_midnight, hcpcs_code="96374"))]


def _filler_supply(rows: pa.Table) -> Rows:
    return [changed(rows, days_supply=pa.scalar(999, pa.int32()))]


def _fill_reversed_and_rebilled(rows: pa.Table) -> Rows:
    again = changed(rows, paid_date=later(rows["paid_date"], 1))
    negative = changed(again, claim_id=suffixed(rows["claim_id"], "N"), days_supply=pc.negate(rows["days_supply"]))
    return [rows, negative, changed(again, claim_id=suffixed(rows["claim_id"], "B"))]


IS_VISIT = pc.field("claim_type") == "professional"
IS_STAY = pc.field("bill_type_code") == "111"
CLAIM_QUIRKS: list[Quirk] = [
    (IS_VISIT, 0.005, _reversed_and_rebilled),
    (IS_VISIT, 0.005, _dated_by_its_end),
    (IS_VISIT, 0.005, _spaced_diagnosis),
    (IS_VISIT, 0.05, _billed_by_a_hospital),
    (IS_VISIT, 0.001, _id_reused_by_another_source),
    (IS_STAY, 0.05, _filler_admission),
    (IS_STAY, 0.05, _sent_under_two_npis),
    (IS_STAY, 0.05, _with_a_newborns_bill),
    (IS_STAY, 0.2, _with_rounds_at_no_place),
    (pc.field("revenue_center_code") == "0450", 0.15, _past_midnight),
]
IS_FILL = pc.field("days_supply") > 0
FILL_QUIRKS: list[Quirk] = [(IS_FILL, 0.001, _filler_supply), (IS_FILL, 0.01, _fill_reversed_and_rebilled)]


def add_quirks(rng: np.random.Generator, tables: Tables) -> Tables:
    spans = tables["eligibility"]
    _, first_spans = np.unique(spans["person_id"].to_numpy(), return_index=True)
    is_blank = ~np.isin(np.arange(len(spans)), first_spans) & (rng.random(len(spans)) < 0.1)
    return tables | {
        "medical_claim": _with_quirks(rng, tables["medical_claim"], CLAIM_QUIRKS),
        "pharmacy_claim": _with_quirks(rng, tables["pharmacy_claim"], FILL_QUIRKS),
        "eligibility": changed(spans, birth_date=pc.if_else(is_blank, NO_DATE, spans["birth_date"])),
    }


def _with_quirks(rng: np.random.Generator, rows: pa.Table, quirks: Sequence[Quirk]) -> pa.Table:
    """A claim has at most one."""
    drawn = changed(rows, draw=pa.array(draw_by_claim(rng, rows)))
    parts, is_plain, start = [], pc.scalar(True), 0.0
    for can_befall, share, quirk in quirks:
        befalls = pc.coalesce(can_befall, False) & (pc.field("draw") >= start) & (pc.field("draw") < start + share)
        if len(chosen := drawn.filter(befalls).drop_columns("draw")):
            parts += quirk(chosen)
        is_plain &= ~befalls
        start += share
    return pa.concat_tables([drawn.filter(is_plain).drop_columns("draw"), *parts], promote_options="default")
