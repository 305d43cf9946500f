"""Codes drawn from the shipped lists."""

from reference.core import contract
from reference.core.codes import matches, plain

LENGTHS = {"icd10pcs": 7, "bill_type": 3, "taxonomy": 9}


def systems(list_id):
    return sorted({entry["code_system"] for entry in contract.where("code_list_entries", list_id=list_id)})


def draw(random, list_id, system):
    """A code of the list: an entry, a child of a prefix, or either end of a range."""
    entries = contract.where("code_list_entries", list_id=list_id, code_system=system)
    while True:
        entry = random.choice(entries)
        if system in ("drug", "loinc"):
            code = entry["code"]
        else:
            code = plain(random.choice([entry["code"], entry["code_end"] or entry["code"]])).replace("?", "0")
        if entry["match_type"] == "prefix" and system == "taxonomy":
            code = code.ljust(LENGTHS[system], "0")[:9] + "X"
        elif entry["match_type"] in ("prefix", "range"):
            code = code.ljust(LENGTHS.get(system, 0), "1")
            if system == "icd10cm" and len(code) < 6:
                code += random.choice(["", "0", "9"])
        if matches(list_id, system, code):
            return code
