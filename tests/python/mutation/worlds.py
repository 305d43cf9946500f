"""Collects the scenarios and builds their worlds, which are kept until a scenario's input or the project changes."""

import hashlib
import os
import shutil

import pytest
from harness.command import ROOT, p4p, write_tables
from harness.scenarios import arrange

FOLDER = ROOT / "target" / "mutation"


class Collector:
    def pytest_collection_finish(self, session):
        self.items = session.items


def build():
    """Each world's output folder, with its scenarios as (pytest item, case name)."""
    collector = Collector()
    status = pytest.main(["--collect-only", "-p", "no:terminal", "-o", "addopts=--import-mode=importlib"], [collector])
    assert status == 0, "pytest cannot collect the tests"
    started, worlds = arrange(collector.items)
    sources = sorted(path for name in ("macros", "models", "seeds") for path in (ROOT / name).rglob("*.*"))
    project = b"".join(path.read_bytes() for path in [*sources, *sorted(ROOT.glob("tests/*.sql"))])
    return {
        _build(FOLDER / name, tables, project): [
            (item, case.name) for item, (case, _, world) in started.items() if world == name
        ]
        for name, tables in sorted(worlds.items(), key=lambda pair: pair[0] != "full")
    }


def _build(folder, tables, project):
    digest, stamp = hashlib.sha256(project + repr(tables).encode()).hexdigest(), folder / "stamp"
    if not stamp.exists() or stamp.read_text() != digest:
        print(f"Building the world {folder.name}.", flush=True)
        shutil.rmtree(folder, ignore_errors=True)
        # With an empty cache dbt compiles every model, and leaves the SQL that is then mutated.
        fresh = os.environ | {"P4P_CACHE_DIR": str(folder / "cache")}
        source = write_tables(folder / "input", tables)
        done = p4p("run", "--input", source, "--out", folder / "out", "--threads", 1, env=fresh)
        assert done.returncode == 0, done.stderr
        stamp.write_text(digest)
    return folder / "out"
