"""Contract files: reading them into rows, writing them, and settling their worked examples."""

from p4p.contract.copy import moved_copy
from p4p.contract.files import write_contract
from p4p.contract.folders import contract_rows, parsed_contract
from p4p.contract.rows import Rows, load_rows

__all__ = ["Rows", "contract_rows", "load_rows", "moved_copy", "parsed_contract", "write_contract"]
