"""The code lists that a program reads, with their standing and, unless they are the user's, their codes."""

from dataclasses import dataclass
from itertools import groupby

from p4p.rulebook import words
from p4p.rulebook.terms import Row, Terms
from p4p.rulebook.words import Link

STANDINGS = {
    "manual": "Printed in a program's manual.",
    "public": "From a government or standard code set.",
    "starter": "A starter list, model-written from public knowledge in place of a licensed one.",
    "excerpt": "The few printed codes of a licensed list.",
    "user": "The plan's own list.",
}
SYSTEMS = {
    **{"icd10cm": "ICD-10-CM", "icd10pcs": "ICD-10-PCS", "icd9cm": "ICD-9-CM", "icd9pcs": "ICD-9 procedures"},
    **{"hcpcs": "CPT and HCPCS", "ndc": "NDC", "loinc": "LOINC", "cvx": "CVX", "drug": "Drug names"},
}
ICD_CATEGORY_LENGTH = 3


@dataclass(frozen=True)
class CodeList:
    link: Link
    standing: str
    is_provisional: bool
    about: str
    codes: list[tuple[str, str]]  # By code system.


def code_lists(terms: Terms, of_measures: set[str]) -> list[CodeList]:
    others = {row.list_id for name in ("condition_lists", "claim_categories") for row in terms.rows(name)}
    codes = {list_id: list(rows) for list_id, rows in groupby(terms.shipped_codes, lambda row: row.list_id)}
    found = [_code_list(terms, list_id, codes.get(list_id, [])) for list_id in sorted(of_measures | others)]
    return sorted(found, key=lambda each: each.link.text.lower())


def _code_list(terms: Terms, list_id: str, entries: list[Row]) -> CodeList:
    row, origin = terms.one("code_list_standing", list_id=list_id), terms.one("code_lists", list_id=list_id).origin
    about = [STANDINGS[row.standing]]
    if row.standing in ("manual", "public", "excerpt") and origin:
        about.append(f"Source: {origin}.")
    if row.is_provisional:
        about.append("Payments that rest on it are provisional.")
    elif row.standing == "starter":
        about.append("The plan has accepted it.")
    if row.standing == "user" and not entries:
        about.append("It was supplied or imported, and may be licensed, so its codes are not printed. Ask the plan.")
    codes = [
        (SYSTEMS.get(system, words.label(system)), _codes(list(rows)))
        for system, rows in groupby(entries, lambda entry: entry.code_system)
    ]
    return CodeList(terms.code_list(list_id), row.standing, row.is_provisional, " ".join(about), codes)


def _codes(entries: list[Row]) -> str:
    ordered = sorted(entries, key=lambda entry: entry.code)
    held = ", ".join(_code(entry) for entry in ordered if entry.match_type != "except")
    left_out = ", ".join(_code(entry) for entry in ordered if entry.match_type == "except")
    return f"{held}; except {left_out}" if left_out else held


def _code(entry: Row) -> str:
    def dotted(code: str) -> str:
        if entry.code_system != "icd10cm" or len(code) <= ICD_CATEGORY_LENGTH:
            return code
        return f"{code[:ICD_CATEGORY_LENGTH]}.{code[ICD_CATEGORY_LENGTH:]}"

    if entry.code_system == "drug":
        return str(entry.code).lower()
    if entry.match_type == "range":
        return f"{dotted(entry.code)} to {dotted(entry.code_end)}"
    return dotted(entry.code) if entry.match_type == "code" else f"{dotted(entry.code)}*"
