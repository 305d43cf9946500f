"""What `p4p contract new` prints: the new periods, and what a copy cannot know."""

import shlex
from collections.abc import Iterator
from pathlib import Path

from p4p.contract.copy import Contract

# Figures that a payer sets anew each year.
TO_REVIEW = ["targets", "goals", "components", "point_rules", "levels", "scales", "bands"]


def advice(contract: Contract, paths: list[Path]) -> Iterator[str]:
    program = contract["programs"][0]
    names = dict(zip(contract, (path.name for path in paths), strict=True))
    yield f"Wrote {program['program_id']} to {paths[0].parent}: {', '.join(sorted(names.values()))}."
    width = max(len(period["period_id"]) for period in contract["periods"])
    for period in sorted(contract["periods"], key=lambda period: period["end_date"]):
        kind = "paid" if period["is_paid"] == "true" else "not paid"
        yield f"  {period['period_id']:{width}}  {period['start_date']} to {period['end_date']}  {kind}"
    review = ", ".join(names[name] for name in TO_REVIEW if name in names)
    yield f"Only dates have moved. Rates and dollars are still those of {program['modeled_on']}: review {review}."
    yield f"Attribution and settlement inputs need rows with the program_id {program['program_id']}."
    yield f"When you have edited it, run: p4p contract check --input {shlex.quote(str(paths[0].parent))}"
