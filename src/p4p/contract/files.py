"""Writes a contract into an input folder, beside whatever it already holds."""

import csv
from pathlib import Path

import duckdb

from p4p.contract.copy import Contract
from p4p.errors import UserError
from p4p.intake import INPUT_SCHEMA, find_files, load_folder


def write_contract(contract: Contract, folder: Path) -> list[Path]:
    """Each table is NAME.csv, or NAME.ID.csv where that name is taken; both are read. No file is replaced."""
    program_id = contract["programs"][0]["program_id"]
    if folder.exists() and not folder.is_dir():
        raise UserError(f"--to {folder} is a file, not a folder.")
    if folder.exists() and program_id in _programs_in(folder):
        raise UserError(f"{folder} already holds the program {program_id}. Choose another --id or --to.")
    paths = {
        name: folder / (f"{name}.{program_id}.csv" if (folder / f"{name}.csv").exists() else f"{name}.csv")
        for name in contract
    }
    if taken := [path for path in paths.values() if path.exists()]:
        raise UserError(f"{taken[0]} exists. Choose another --id or --to.")
    folder.mkdir(parents=True, exist_ok=True)
    written = []
    try:
        for name, rows in contract.items():
            with paths[name].open("x", encoding="utf-8", newline="") as file:
                written.append(paths[name])
                writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
                writer.writeheader()
                writer.writerows(rows)
    except BaseException:
        # Part of a contract could still settle, and pay wrongly.
        for path in written:
            path.unlink()
        raise
    return written


def _programs_in(folder: Path) -> list[str]:
    paths = find_files(folder, lambda notice: None, needs_claims=False).get("programs")
    if not paths:
        return []
    with duckdb.connect() as connection:
        load_folder(connection, folder, lambda notice: None, files={"programs": paths})
        return [row[0] for row in connection.execute(f"select program_id from {INPUT_SCHEMA}.programs").fetchall()]
