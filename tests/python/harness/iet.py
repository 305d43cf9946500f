"""Shared by the tests of IET's 2023 edition."""

from harness import Day, scenario
from harness.member import npi

colorado = scenario("co_bhip", "sfy2024")
DAY = Day(2023, 10, 10)
ALCOHOL, OPIOID, STIMULANT = "F10.20", "F11.20", "F15.20"
OTHER_PROVIDER = {"rendering_npi": npi("primary_care", 2)}


def diagnosed(case, day=DAY, diagnoses=ALCOHOL, **member):
    member = case.member(**member)
    member.visit(day, diagnoses)
    return member


def outcome(member, rate, day=DAY):
    """Of the episode on `day`. Later treatment visits have rows too, as episodes that are not new."""
    (row,) = (row for row in member.rows(f"iet_{rate}") if row.index_date == day)
    return row.exclusion_reason or ("met" if row.in_numerator else "missed")
