"""Writes the reference tables of the docs from the dbt declarations: `python -m p4p.reference`."""

from collections.abc import Iterable
from pathlib import Path

from p4p.catalog import catalog
from p4p.contract.schema import SCHEMA, schema_text
from p4p.project import PROJECT_DIR, read_yaml
from p4p.tables import Column, declared_tables

MARKER = "<!-- The rest of this page is written by `make docs` from the dbt declarations. -->\n"


def pages() -> dict[Path, str]:
    """Each page as it should be: its own prose, then the generated tables."""
    generated = {
        "input.md": _tables("input"),
        "contracts.md": _tables("contract"),
        "code-lists.md": _tables("code_list"),
        "catalog.md": catalog(),
        "marts.md": _marts(),
    }
    paths = {PROJECT_DIR / "docs" / name: text for name, text in generated.items()}
    return {path: path.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + text for path, text in paths.items()}


def _section(name: str, description: str, rows: Iterable[tuple[str, str, str]]) -> str:
    lines = [f"| {' | '.join(cell.replace('|', '&#124;') for cell in row)} |\n" for row in rows]
    return f"\n### {name}\n\n{description}\n\n| Column | Type | Meaning |\n|---|---|---|\n{''.join(lines)}"


def _tables(kind: str) -> str:
    tables = sorted(declared_tables().values(), key=lambda table: (not table.required, table.name))
    return "".join(
        _section(
            table.name,
            table.description
            + (f" Key: {', '.join(table.key)}." if table.key else "")
            + (" May reject rows." if table.may_reject else ""),
            (_column(column) for column in table.columns if not column.numbered_to or column.name.endswith("_1")),
        )
        for table in tables
        if table.kind == kind
    )


def _column(column: Column) -> tuple[str, str, str]:
    name = f"{column.name}..{column.numbered_to}" if column.numbered_to else column.name
    name = f"**{name}**" if column.required else name
    aliases = f" (or {', '.join(column.aliases)})" if column.aliases else ""
    values = f" One of {', '.join(f'`{value}`' for value in column.values)}." if column.values else ""
    empty = f" May be empty in a row that has any of {', '.join(column.stand_ins)}." if column.stand_ins else ""
    if column.shared_by:
        empty += f" May be empty if another good row with the same {column.shared_by} has it."
    return name + aliases, column.type, column.description + values + empty


def _marts() -> str:
    return "".join(
        _section(
            model["name"],
            model["description"],
            ((column["name"], column["data_type"], column["description"]) for column in model["columns"]),
        )
        for path in sorted((PROJECT_DIR / "models" / "marts").rglob("*.yml"))
        for model in read_yaml(path).get("models", [])
    )


if __name__ == "__main__":
    for page, content in (pages() | {SCHEMA: schema_text()}).items():
        page.write_text(content, encoding="utf-8")
