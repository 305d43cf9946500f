"""Edits whole columns of simulated rows."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from p4p.synth.market import Floats


def draw_by_claim(rng: np.random.Generator, claims: pa.Table) -> Floats:
    """One draw per claim, shared by its lines."""
    numbers = pc.dictionary_encode(claims["claim_id"].combine_chunks()).indices.to_numpy()
    return np.asarray(rng.random(len(claims))[numbers])


def changed(table: pa.Table, **changes: object) -> pa.Table:
    """Each change is a column, or one value for every row."""
    columns = {
        name: new if isinstance(new, pa.Array | pa.ChunkedArray) else pa.repeat(new, len(table))
        for name, new in changes.items()
    }
    return pa.table({name: table[name] for name in table.column_names} | columns)


def later(days: pa.ChunkedArray, count: int) -> pa.ChunkedArray:
    return pc.cast(pc.add(pc.cast(days, pa.int32()), pa.scalar(count, pa.int32())), pa.date32())


def suffixed(ids: pa.ChunkedArray, suffix: str) -> pa.ChunkedArray:
    return pc.binary_join_element_wise(ids, suffix, "")
