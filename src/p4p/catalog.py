"""The catalog of measures in the docs, from the shipped contract rows and code lists."""

import csv
from collections import defaultdict
from collections.abc import Iterable

from p4p.project import PROJECT_DIR

Row = dict[str, str]
PROVISIONAL = ("excerpt", "starter")


def catalog() -> str:
    """An index of the families, then a section for each."""
    measures = _grouped("programs/measures", "family_id")
    options = _grouped("programs/measure_options", "family_id")
    windows = _grouped("programs/measure_windows", "family_id")
    needs = _grouped("programs/measure_needs", "family_id")
    standing = {list_id: row["standing"] for list_id, (row,) in _grouped("code_lists/code_lists", "list_id").items()}
    index, sections = [], []
    for family in sorted(measures):
        owners = sorted({family, *(row["measure_id"] for row in measures[family])})
        own_needs = [row for owner in owners for row in needs[owner]]
        lists = {row["need_id"] for row in own_needs if row["need_kind"] == "code_list"}
        unsettled = sum(standing[list_id] in PROVISIONAL for list_id in lists)
        editions = _names(row["edition_id"] for row in options[family] + windows[family])
        programs = _names(row["program_id"] for row in windows[family])
        index.append([f"[{family}](#{family})", editions, programs, f"{unsettled} of {len(lists)}" if lists else ""])
        sections += [
            f"\n## {family}\n",
            _measures(measures[family]),
            _editions(options[family], windows[family]),
            _needs(own_needs, family, standing),
        ]
    return _table(["Family", "Editions", "Programs", "Starter or excerpt lists"], index) + "".join(sections)


def _measures(rows: list[Row]) -> str:
    def name(row: Row) -> str:
        return row["measure_name"] + (" (lower is better)" if row["lower_is_better"] == "true" else "")

    return _table(["Measure", "Name"], [[f"`{row['measure_id']}`", name(row)] for row in rows])


def _editions(options: list[Row], windows: list[Row]) -> str:
    editions = sorted({row["edition_id"] for row in options + windows})
    values = {(row["option_id"], row["edition_id"]): row["option_value"] for row in options}
    used_by = [_names(row["program_id"] for row in windows if row["edition_id"] == edition) for edition in editions]
    rows = [
        [f"`{option}`", *(values.get((option, edition), "") for edition in editions)]
        for option in dict.fromkeys(row["option_id"] for row in options)
    ]
    return _table(["Edition", *(f"`{edition}`" for edition in editions)], [["Used by", *used_by], *rows])


def _needs(needs: list[Row], family: str, standing: dict[str, str]) -> str:
    kinds = {"required_input": "Input, required", "supporting_input": "Input, adds evidence"}
    named = defaultdict(set)
    for row in needs:
        kind = kinds.get(row["need_kind"]) or f"Lists, {standing[row['need_id']]}"
        named[kind].add(f"`{row['need_id']}`" + ("\\*" if row["if_option"] or row["family_id"] != family else ""))
    rows = [[kind, ", ".join(sorted(names))] for kind, names in sorted(named.items())]
    return _table(["Rests on", "Names"], rows) if rows else ""


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in sorted(set(names)))


def _table(header: list[str], rows: list[list[str]]) -> str:
    return "\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in [header, ["---"] * len(header), *rows])


def _grouped(seed: str, column: str) -> defaultdict[str, list[Row]]:
    groups = defaultdict(list)
    with (PROJECT_DIR / "seeds" / f"{seed}.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            groups[row[column]].append(row)
    return groups
