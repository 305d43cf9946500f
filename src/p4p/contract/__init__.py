"""`p4p contract new`: a shipped program's rows under a new id and new dates, as files of an input folder."""

from p4p.contract.advice import advice
from p4p.contract.copy import Contract, moved_copy
from p4p.contract.files import write_contract

__all__ = ["Contract", "advice", "moved_copy", "write_contract"]
