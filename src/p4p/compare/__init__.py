"""`p4p compare`: what differs between two runs. It reads only their marts."""

from p4p.compare.differences import comparison
from p4p.compare.files import write_differences
from p4p.compare.screen import print_comparison

__all__ = ["comparison", "print_comparison", "write_differences"]
