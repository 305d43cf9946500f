"""What a real extract does to clean claims: denials, adjustments, repeats and reversals."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from p4p.synth.market import Tables


def add_mess(rng: np.random.Generator, tables: Tables) -> Tables:
    claims, fills = tables["medical_claim"], tables["pharmacy_claim"]
    # One draw per claim, shared by its lines.
    numbers = pc.dictionary_encode(claims["claim_id"].combine_chunks()).indices.to_numpy()
    draw = rng.random(len(claims))[numbers]
    replaced = claims.filter((draw >= 0.02) & (draw < 0.05))
    voided = claims.filter((draw >= 0.045) & (draw < 0.055))
    claim_parts = [
        claims.filter(draw >= 0.02),
        _with(claims.filter(draw < 0.02), claim_status="denied"),
        _adjustment(replaced, "7", "R", 21),
        _adjustment(voided, "8", "V", 45),
        claims.filter(draw > 0.99),
    ]
    reversals = _with(fills.filter(rng.random(len(fills)) < 0.02), claim_status="reversed")
    return tables | {
        "medical_claim": pa.concat_tables(claim_parts, promote_options="default"),
        "pharmacy_claim": pa.concat_tables([fills, reversals], promote_options="default"),
    }


def _adjustment(claims: pa.Table, frequency: str, suffix: str, days_later: int) -> pa.Table:
    paid = pc.add(pc.cast(claims["paid_date"], pa.int32()), pa.scalar(days_later, pa.int32()))
    return _with(
        claims,
        original_claim_id=claims["claim_id"],
        claim_id=pc.binary_join_element_wise(claims["claim_id"], suffix, ""),
        claim_frequency_code=frequency,
        paid_date=pc.cast(paid, pa.date32()),
    )


def _with(table: pa.Table, **changes: str | pa.ChunkedArray) -> pa.Table:
    columns = {name: pa.repeat(new, len(table)) if isinstance(new, str) else new for name, new in changes.items()}
    return pa.table({name: table[name] for name in table.column_names} | columns)
