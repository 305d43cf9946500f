"""Synthetic members and their care. It simulates what happens to people, and knows no measure, target or result."""

from p4p.synth.output import write_parquet

__all__ = ["write_parquet"]
