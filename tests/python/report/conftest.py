"""One small Colorado warehouse, built as of a chosen day, whose entities have awkward names."""

from collections import defaultdict
from types import SimpleNamespace

import pytest
from harness import Day
from harness.case import Case
from harness.colorado import MEASURES, rae
from harness.command import Warehouse, p4p, write_tables
from harness.member import npi
from harness.terms import shipped_terms
from harness.worlds import full

TODAY = Day(2023, 10, 20)
NAMES = ["=1+1", "<b>", "../x", "North", "north", "<r>x</r>"]
# The counts of the entity `counts`, in the order of MEASURES.
COUNTS = [(11, 22), (10, 437), (429, 439), (0, 443), (3, 7), (200, 449)]


def supplied_measures():
    """Two shipped rows in a file that has no column for the mark of substance use, and two with the mark reversed."""
    shipped = {row["measure_id"]: row for row in shipped_terms()["measures"]}
    for row in shipped.values():
        del row["reveals_substance_use"]
    marks = {"fua_7": "false", "foster_care_screening": "true"}
    return {
        "measures": [shipped["iet_engagement"], shipped["fuh_7"]],
        "measures.marked": [shipped[name] | {"reveals_substance_use": mark} for name, mark in marks.items()],
    }


@pytest.fixture(scope="session")
def dated(tmp_path_factory):
    tables = defaultdict(list)
    case = Case("gaps", "co_bhip", "sfy2024", tables)

    def discharged(days_ago, seen=None, until=None, **member):
        member = case.member(enrolled=[(Day(2000, 1, 1), until)], **member)
        member.stay(TODAY - days_ago - 3, TODAY - days_ago, "F32.9")
        if seen is not None:
            member.visit(TODAY + seen, "F32.9", "90834", by="therapist")
        return member

    def diagnosed(treated):
        member = case.member(enrolled=[(Day(2000, 1, 1), TODAY)])
        member.visit(TODAY - 4, "F10.20")
        if treated:
            member.visit(TODAY - 1, "F10.20", rendering_npi=npi("primary_care", 2))
        return member

    members = {
        "discharged_today": discharged(0),
        "discharged_tomorrow": discharged(-1),
        "due_today": discharged(7),
        "due_yesterday": discharged(8),
        "seen_today": discharged(2, seen=0),
        "seen_tomorrow": discharged(2, seen=1),
        "enrolled_through_today": discharged(2, until=TODAY),
        "enrolled_through_today_and_seen": discharged(2, seen=-1, until=TODAY),
        "left_yesterday": discharged(2, until=TODAY - 1),
        "too_young": discharged(2, born=TODAY.years_ago(3)),
        "untreated": diagnosed(False),
        "treated": diagnosed(True),
        "unscreened": case.member(),
    }
    members["unscreened"].visit(TODAY - 30)
    for name in NAMES:
        entity = Case(name, "co_bhip", "sfy2024", tables)
        rae(entity, met=MEASURES[:1])
        entity.member().stay(TODAY - 5, TODAY - 2, "F32.9")
    counts = Case("counts", "co_bhip", "sfy2024", tables)
    rae(counts, reports=False)
    for measure_id, result in zip(MEASURES, COUNTS, strict=True):
        counts.report(measure_id, *result)

    folder = tmp_path_factory.mktemp("dated")
    source = write_tables(folder / "input", full(tables) | supplied_measures())
    done = p4p("run", "--input", source, "--out", folder / "out", "--program", "co_bhip", "--as-of", TODAY)
    assert done.returncode == 0, done.stderr
    case.warehouse = Warehouse(folder / "out")
    return SimpleNamespace(case=case, members=members, today=TODAY, names=NAMES, out=folder / "out")
