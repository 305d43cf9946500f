"""SQL that types one cell's text, and SQL that says what is wrong with it. A cause never quotes the cell."""

from p4p.sql import identifier, literal
from p4p.tables import Column

EXPECTED = {"date": "a date such as 2023-07-01", "integer": "a whole number", "boolean": "true or false"}


def cell_text(column: Column, cell: str) -> str:
    return f"nullif(trim(cast({cell} as varchar)), '')"


def typed_value(column: Column, text: str) -> str:
    if column.type == "string":
        return f"lower({text})" if column.values else text
    if column.type == "date":
        return (
            f"case when regexp_matches({text}, '^[0-9]{{4}}-') then try_cast(left({text}, 10) as date) "
            f"when length({text}) = 8 then cast(try_strptime({text}, '%Y%m%d') as date) end"
        )
    if column.type == "integer":
        return f"case when regexp_full_match({text}, '-?[0-9]+([.]0*)?') then try_cast({text} as integer) end"
    return f"try_cast({text} as {column.type})"


def faults(column: Column, text: str, present: set[str]) -> list[tuple[str, str]]:
    """Each condition under which the cell is at fault, with the cause."""
    value = identifier(column.name)
    found = []
    if column.type != "string":
        found.append((f"{text} is not null and {value} is null", f"expected {EXPECTED.get(column.type, 'a number')}"))
    if column.required and not column.may_be_empty:
        found.append((f"{value} is null", "a value is required"))
    if column.values:
        allowed = ", ".join(map(literal, column.values))
        found.append((f"{value} not in ({allowed})", f"expected one of {', '.join(column.values)}"))
    if column.pattern:
        found.append((f"not regexp_full_match({value}, {literal(column.pattern)})", f"expected: {column.description}"))
    if column.min is not None:
        found.append((f"{value} < {column.min}", f"must be at least {column.min}"))
    if column.max is not None:
        hint = " (write a rate as a fraction: 0.52 for 52%)" if column.max == 1 else ""
        found.append((f"{value} > {column.max}", f"must be at most {column.max}{hint}"))
    if column.not_before in present:
        found.append((f"{value} < {identifier(str(column.not_before))}", f"is before {column.not_before}"))
    return found
