"""What the tests of each way to install share: a tiny plan whose dollars are worked out here."""

import subprocess
from collections import defaultdict

from harness import colorado, worlds
from harness.case import Case
from harness.days import Day

# Of a $1,000,000 pool, each indicator met pays 20%. The first is reported at 60% and the last three at 40%, against
# targets of 50%. The second is computed from claims: one of two discharges is followed up, which equals its target.
EARNED = [("plan", f"indicator_{number}", amount) for number, amount in enumerate([200_000, 200_000, 0, 0, 0], 1)]
PAYMENTS = "select entity_id, component_id, earned_amount from {}.payments where earned_amount is not null order by all"


def plan_tables():
    case = Case("plan", "co_bhip", "sfy2024", defaultdict(list))
    colorado.rae(case, reports=False)
    for measure_id in colorado.MEASURES:
        if measure_id != "fuh_7":
            case.report(measure_id, 60 if measure_id == "iet_engagement" else 40, 100)
    discharged = Day(2023, 10, 10)
    for days_to_visit in (7, 8):
        member = case.member()
        member.stay(discharged - 4, discharged, "F32.9")
        member.visit(discharged + days_to_visit, "F32.9", "90834", by="therapist")
    return {name: rows for name, rows in worlds.full(case.tables).items() if rows}


def run(*command, succeeds=True, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert (done.returncode == 0) == succeeds, done.stdout[-4000:] + done.stderr[-4000:]
    return done.stdout


def files_in(folder):
    """The bytes of every file, less Python's own compiled ones."""
    paths = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
