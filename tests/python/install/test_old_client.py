"""OUT/marts.duckdb in DuckDB 1.1, as a BI tool's driver would open it. The client comes from the package registry."""

import json
import os
import subprocess
import sys

import pytest
from harness.accidents import publish_run, runs_in
from harness.installing import run

from p4p.errors import UserError

# Prints its version, and the types and rows of each table.
READ = """
import duckdb, json, sys
marts = duckdb.connect(sys.argv[1], read_only=True)
marts.execute("use marts.marts")
tables = {name: marts.sql(f"from {name} order by all") for (name,) in marts.execute("show tables").fetchall()}
tables = {name: [table.columns, table.types, table.fetchall()] for name, table in tables.items()}
print(json.dumps([duckdb.__version__, tables], default=str))
"""
HOLD = """
import duckdb, sys
marts = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "read")
for _ in range(2):
    print(marts.execute("from marts.marts.payments").fetchone()[0], flush=True)
    input()
"""


@pytest.fixture(scope="module")
def old_client(tmp_path_factory):
    """The environment of a Python that imports DuckDB 1.1."""
    folder = tmp_path_factory.mktemp("duckdb_1_1")
    options = ["--quiet", "--disable-pip-version-check", "--only-binary", ":all:", "--target", folder]
    run(sys.executable, "-m", "pip", "install", *options, "duckdb==1.1.3")
    return os.environ | {"PYTHONPATH": str(folder)}


def test_duckdb_1_1_reads_every_row_of_every_mart_and_cannot_open_the_warehouse(demo, old_client):
    version, tables = json.loads(run(sys.executable, "-c", READ, demo.out / "marts.duckdb", env=old_client))
    assert version == "1.1.3"
    marts = {name for (name,) in demo.query("select table_name from duckdb_columns() where schema_name = 'marts'")}
    assert set(tables) == marts - {"measure_non_members"}
    for name, read in tables.items():
        table = demo.connection.sql(f"from marts.{name} order by all")
        assert read == json.loads(json.dumps([table.columns, table.types, table.fetchall()], default=str)), name
    opening = "import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True)"
    run(sys.executable, "-c", opening, demo.out / "p4p.duckdb", env=old_client, succeeds=False)


@pytest.mark.parametrize(("access", "runs"), [("read", (2, 2)), ("write", (1, 1))])
def test_duckdb_1_1_that_holds_the_file_keeps_its_run_and_stops_the_next_only_if_it_may_write(
    old_client, tmp_path, access, runs
):
    publish_run(tmp_path, 1)
    command = [sys.executable, "-c", HOLD, tmp_path / "marts.duckdb", access]
    with subprocess.Popen(command, stdin=-1, stdout=-1, text=True, env=old_client) as tool:
        assert tool.stdout.readline() == "1\n"
        try:
            publish_run(tmp_path, 2)
        except UserError as error:
            assert "open for writing" in str(error)
        assert tool.communicate("\n\n")[0] == "1\n"
    assert runs_in(tmp_path) == runs
