"""The engine's rows in the reference's shape, and where the two differ."""

from collections import Counter

from reference.core import contract
from reference.core.member import Result


def engine_results(run):
    """Every row of `measure_members` that is in a denominator."""
    dated = {row["measure_id"] for row in contract.where("measures", attributed_on="index_date")}
    return [
        Result(
            *(row[column] for column in ("program_id", "period_id", "measure_id", "entity_id", "person_id")),
            index_date=row["index_date"] if row["measure_id"] in dated else None,
            in_numerator=row["in_numerator"],
        )
        for row in run.mart("measure_members")
        if row["in_denominator"]
    ]


def differences(expected, actual):
    """A row that stands twice on one side must stand twice on the other."""
    expected, actual = Counter(expected), Counter(actual)
    found = [("only the reference", row) for row in (expected - actual).elements()]
    found += [("only the engine", row) for row in (actual - expected).elements()]
    return sorted(found, key=lambda pair: (pair[1].person_id, pair[1].period_id, pair[1].measure_id))
