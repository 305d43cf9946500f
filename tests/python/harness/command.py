"""Runs `p4p` as a user does, and reads what it published."""

import csv
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import duckdb

ROOT = Path(__file__).resolve().parents[3]
SHARED = ROOT.parent / "shared"
BIN = Path(sys.executable).parent


def p4p(*arguments, **options):
    return subprocess.run([BIN / "p4p", *map(str, arguments)], capture_output=True, text=True, check=False, **options)


def write_tables(folder, tables):
    """Writes each list of dicts as NAME.csv."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list({column: None for row in rows for column in row}))
            writer.writeheader()
            writer.writerows(rows)
    return folder


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


class Warehouse:
    def __init__(self, out, printed=""):
        self.out = out
        self.printed = printed
        self.connection = duckdb.connect(out / "p4p.duckdb", read_only=True)

    def query(self, sql, *parameters):
        return self.connection.execute(sql, parameters).fetchall()

    def rows(self, table, **equal):
        """The rows whose columns have these values, in order."""
        where = " and ".join(f"{column} is not distinct from ?" for column in equal) or "true"
        values = self.query(f"select * from {table} where {where} order by all", *equal.values())
        names = [column[0] for column in self.connection.description]
        return [SimpleNamespace(**dict(zip(names, row, strict=True))) for row in values]
