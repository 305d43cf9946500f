"""Test tools. docs/development.md shows how to write a scenario."""

from harness.days import Day
from harness.scenarios import scenario

__all__ = ["Day", "scenario"]
