"""Settles again on top of the last warehouse, when only terms of payment have changed since it was built."""

import hashlib
import json
import shutil
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import duckdb

from p4p import warehouse
from p4p.contract import Rows
from p4p.errors import UserError
from p4p.intake import store
from p4p.project import PROJECT_DIR

# No core or measure model reads these.
PAYMENT_TERMS = frozenset(
    {
        "bands",
        "components",
        "goals",
        "levels",
        "panel_factors",
        "point_rules",
        "qualifiers",
        "rank_terms",
        "scales",
        "targets",
    }
)
# What must be built again: these models, and all that descend from them.
STALE_MODELS = [*(f"stg_{table}" for table in sorted(PAYMENT_TERMS)), "file_accounts"]
STAMP = "intake.p4p_stamp"


@dataclass(frozen=True)
class Stamp:
    """Digests of what a warehouse is built from. A file is known by its size and times, so that no claim is read."""

    payment_terms: str
    everything_else: str

    @classmethod
    def of(cls, files: dict[str, list[Path]], settings: object, contracts: Rows | None = None) -> "Stamp":
        terms = [path for name, paths in files.items() if name in PAYMENT_TERMS for path in paths]
        others = [path for name, paths in files.items() if name not in PAYMENT_TERMS for path in paths]
        for folder in ("macros", "models", "seeds"):
            others += (path for path in (PROJECT_DIR / folder).rglob("*") if path.is_file())
        others += [PROJECT_DIR / "dbt_project.yml", *Path(__file__).parent.rglob("*.py")]
        rows = [(name, row.cells) for name, found in (contracts or {}).items() for row in found]
        paying, rest = ([row for row in rows if (row[0] in PAYMENT_TERMS) == pays] for pays in (True, False))
        versions = [version("medicaid-p4p"), duckdb.__version__]
        return cls(_digest(terms, paying), _digest(others, [settings, rest, versions]))

    def write(self, database: Path) -> None:
        with duckdb.connect(database) as connection:
            connection.execute(
                f"create or replace table {STAMP} as select ? as payment_terms, ? as everything_else",
                [self.payment_terms, self.everything_else],
            )


def start_from_last(out: Path, database: Path, stamp: Stamp) -> bool:
    """If the published warehouse serves, copies it to `database` without its ledger and payment terms."""
    try:
        with warehouse.published(out) as connection:
            last = Stamp(*connection.execute(f"from {STAMP}").fetchall()[0])
    except (UserError, duckdb.Error):
        return False
    # A run with nothing changed is a request to build afresh.
    if last.everything_else != stamp.everything_else or last.payment_terms == stamp.payment_terms:
        return False
    shutil.copyfile(out / warehouse.FILE_NAME, database)
    with duckdb.connect(database) as connection:
        connection.execute("drop schema ledger cascade")
        for table in PAYMENT_TERMS:
            store.forget(connection, table)
    return True


def _digest(paths: list[Path], more: object) -> str:
    stats = [(str(path.resolve()), path.stat()) for path in sorted(paths)]
    files = [(name, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for name, stat in stats]
    return hashlib.sha256(json.dumps([files, more], default=str).encode()).hexdigest()
