"""Two builds, which every test here shares. The ledger starts as the committed one of format 1."""

import shutil

import pytest
from harness.command import Warehouse, p4p, write_tables
from harness.ledger import CLOSED, PROGRAMS, held_open, on, succeeds, with_version_1, world


@pytest.fixture(scope="session")
def people():
    return world(later=False)[1]


@pytest.fixture(scope="session")
def before(tmp_path_factory):
    """The first run, whose input is then deleted. Nothing of it is closed."""
    # Nothing in a folder's name may be read as SQL, as a pattern or as a partition.
    out = with_version_1(tmp_path_factory.mktemp("before") / "it's [1]" / "period_id=x")
    folder = write_tables(tmp_path_factory.mktemp("input"), world(later=False)[0])
    printed = succeeds(p4p("run", "--input", folder, "--out", out, *PROGRAMS))
    shutil.rmtree(folder)
    return Warehouse(out, printed)


@pytest.fixture
def out(before, tmp_path):
    """A copy of the first run's folder."""
    return shutil.copytree(before.out, tmp_path / "out", ignore=shutil.ignore_patterns(".dbt"))


@pytest.fixture(scope="session")
def after(before, tmp_path_factory):
    """The second run, after closes and an appeal, while another process reads the warehouse."""
    out = shutil.copytree(before.out, tmp_path_factory.mktemp("after") / "it's [1]" / "period_id=x")
    for program_id, period_id in CLOSED:
        succeeds(on("close", out, program_id, period_id, "--accept-provisional"))
    for amount in ("150000", "-0.01"):
        decision = ["--component", "indicator_2", "--amount", amount, "--reason", "it's {{ upheld }} [b]"]
        succeeds(on("appeal", out, "co", "sfy2024", "--entity", "co", *decision))
    folder = write_tables(tmp_path_factory.mktemp("input"), world(later=True)[0])
    with held_open(out / "p4p.duckdb", read_only=True):
        printed = succeeds(p4p("run", "--input", folder, "--out", out, *PROGRAMS))
    return Warehouse(out, printed)
