"""Writes the reference tables of the docs from the dbt declarations: `python -m p4p.reference`."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from p4p.project import PROJECT_DIR, read_yaml
from p4p.project.tables import Column, declared_tables
from p4p.reference.catalog import measure_catalog, rule_catalog

MARKER = "<!-- The rest of this page is written by `make docs` from the dbt declarations. -->\n"
LEAST_TABLES_SHARING = 3
Row = tuple[str, str, str]


@dataclass(frozen=True)
class Section:
    name: str
    description: str
    key: list[str]
    rows: list[Row]


def pages() -> dict[Path, str]:
    """Each page as it should be: its own prose, then the generated tables."""
    generated = {
        "input.md": _tables("input"),
        "contracts.md": _tables("contract"),
        "code-lists.md": _tables("code_list"),
        "catalog.md": measure_catalog(),
        "rules.md": rule_catalog(),
        "marts.md": _marts(),
    }
    paths = {PROJECT_DIR / "docs" / name: text for name, text in generated.items()}
    return {path: path.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + text for path, text in paths.items()}


def _sections(sections: list[Section]) -> str:
    """An id that many tables describe alike is described once, at the top."""
    counts = Counter(_plain(row) for section in sections for row in section.rows if _name(row).endswith("_id"))
    stock = {_name(row): row for row, count in reversed(counts.most_common()) if count >= LEAST_TABLES_SHARING}
    head = "\nThese columns mean the same in each table that names them without describing them.\n" if stock else ""
    parts = [head + _table(sorted(stock.values()))]
    for section in sections:
        shared = [row for row in section.rows if _plain(row) in stock.values()]
        marked = {_name(row): row[0].split()[0] for row in shared}
        key = ", ".join(marked.pop(name, name) for name in section.key)
        about = section.description + f" Key: {key}." * bool(key)
        about += f" {'Also has' if key else 'Has'} {', '.join(marked.values())}." * bool(marked)
        parts.append(f"\n### {section.name}\n\n{about}\n{_table([row for row in section.rows if row not in shared])}")
    return "".join(parts)


def _plain(row: Row) -> Row:
    return row[0].replace("**", ""), row[1], row[2]


def _name(row: Row) -> str:
    return _plain(row)[0].split()[0]


def _table(rows: list[Row]) -> str:
    lines = [f"| {' | '.join(cell.replace('|', '&#124;') for cell in row)} |\n" for row in rows]
    return f"\n| Column | Type | Meaning |\n|---|---|---|\n{''.join(lines)}" if rows else ""


def _tables(kind: str) -> str:
    tables = sorted(declared_tables().values(), key=lambda table: (not table.required, table.name))
    return _sections(
        [
            Section(
                table.name,
                table.description + " May reject rows." * table.may_reject,
                table.key,
                [_column(column) for column in table.columns if not column.numbered_to or column.name.endswith("_1")],
            )
            for table in tables
            if table.kind == kind
        ]
    )


def _column(column: Column) -> Row:
    name = f"{column.name}..{column.numbered_to}" if column.numbered_to else column.name
    name = f"**{name}**" if column.required else name
    aliases = f" (or {', '.join(column.aliases)})" if column.aliases else ""
    values = f" One of {', '.join(f'`{value}`' for value in column.values)}." if column.values else ""
    empty = f" May be empty in a row that has any of {', '.join(column.stand_ins)}." if column.stand_ins else ""
    if column.shared_by:
        empty += f" May be empty if another good row with the same {column.shared_by} has it."
    return name + aliases, column.type, column.description + values + empty


def _marts() -> str:
    return _sections(
        [
            Section(
                model["name"],
                model["description"],
                [],
                [(column["name"], column["data_type"], column["description"]) for column in model["columns"]],
            )
            for path in sorted((PROJECT_DIR / "models" / "marts").rglob("*.yml"))
            for model in read_yaml(path).get("models", [])
        ]
    )
