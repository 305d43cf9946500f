"""What a real extract does to clean claims: denials, adjustments, repeats and reversals."""

import numpy as np
import pyarrow as pa

from p4p.synth.market import Tables
from p4p.synth.rows import changed, draw_by_claim, later, suffixed


def add_mess(rng: np.random.Generator, tables: Tables) -> Tables:
    claims, fills = tables["medical_claim"], tables["pharmacy_claim"]
    draw = draw_by_claim(rng, claims)
    replaced = claims.filter((draw >= 0.02) & (draw < 0.05))
    voided = claims.filter((draw >= 0.045) & (draw < 0.055))
    claim_parts = [
        claims.filter(draw >= 0.02),
        changed(claims.filter(draw < 0.02), claim_status="denied"),
        _adjustment(replaced, "7", "R", 21),
        _adjustment(voided, "8", "V", 45),
        claims.filter(draw > 0.99),
    ]
    reversals = changed(fills.filter(rng.random(len(fills)) < 0.02), claim_status="reversed")
    return tables | {
        "medical_claim": pa.concat_tables(claim_parts, promote_options="default"),
        "pharmacy_claim": pa.concat_tables([fills, reversals], promote_options="default"),
    }


def _adjustment(claims: pa.Table, frequency: str, suffix: str, days_later: int) -> pa.Table:
    return changed(
        claims,
        original_claim_id=claims["claim_id"],
        claim_id=suffixed(claims["claim_id"], suffix),
        claim_frequency_code=frequency,
        paid_date=later(claims["paid_date"], days_later),
    )
