"""Writes a contract into an input folder, beside whatever it already holds."""

import csv
import io
from pathlib import Path

import duckdb

from p4p.contract.folders import own_contracts
from p4p.contract.rows import Tables
from p4p.errors import UserError
from p4p.intake import INPUT_SCHEMA, find_files, load_folder


def write_contract(contract: Tables, folder: Path, project: Path | None = None) -> list[Path]:
    """Each table is NAME.csv, or NAME.ID.csv where that name is taken; both are read."""
    program_id = contract["programs"][0]["program_id"]
    check_is_new(program_id, folder, project)
    files = {
        folder / (f"{name}.{program_id}.csv" if (folder / f"{name}.csv").exists() else f"{name}.csv"): csv_text(
            list(rows[0]), rows
        )
        for name, rows in contract.items()
    }
    write_all(files)
    return list(files)


def check_is_new(program_id: str, folder: Path, project: Path | None) -> None:
    if folder.exists() and not folder.is_dir():
        raise UserError(f"--to {folder} is a file, not a folder.")
    if folder.exists() and program_id in _programs_in(folder, project):
        raise UserError(f"{folder} already holds the program {program_id}. Choose another --id or --to.")


def csv_text(columns: list[str], rows: list[dict[str, str]]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def write_all(files: dict[Path, str]) -> None:
    """All of them or none, since part of a contract could still settle, and pay wrongly. No file is replaced."""
    if taken := [path for path in files if path.exists()]:
        raise UserError(f"{taken[0]} exists, and no file is replaced. Move it, or use another id or folder.")
    written = []
    try:
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8", newline="") as file:
                written.append(path)
                file.write(text)
    except BaseException:
        for path in written:
            path.unlink()
        raise


def _programs_in(folder: Path, project: Path | None) -> list[str]:
    in_files = [file.contract.program for file in own_contracts([folder], project)]
    paths = find_files(folder, lambda notice: None, needs_claims=False).get("programs")
    if not paths:
        return in_files
    with duckdb.connect() as connection:
        load_folder(connection, folder, lambda notice: None, files={"programs": paths})
        return in_files + [
            row[0] for row in connection.execute(f"select program_id from {INPUT_SCHEMA}.programs").fetchall()
        ]
