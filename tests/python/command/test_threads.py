"""Two large queries at once can exhaust the memory that either would fit in."""

import duckdb
import pytest

from p4p.build import MOST_ROWS_SIDE_BY_SIDE, Build
from p4p.intake import INPUT_SCHEMA
from p4p.intake.store import FILES


@pytest.mark.parametrize(("rows", "is_alone"), [(MOST_ROWS_SIDE_BY_SIDE, False), (MOST_ROWS_SIDE_BY_SIDE + 1, True)])
def test_large_input_is_built_one_model_at_a_time(tmp_path, monkeypatch, rows, is_alone):
    database, commands = tmp_path / "p4p.duckdb", []
    with duckdb.connect(database) as connection:
        connection.execute(f"create schema {FILES.split('.')[0]}")
        connection.execute(f"create table {FILES} as select unnest([1, {rows - 1}]) as read_count")
    build = Build(database, tmp_path, {"input_schema": INPUT_SCHEMA})
    monkeypatch.setattr(build, "_invoke", lambda command, *_: commands.append(" ".join(command)))
    build.finish(lambda *_: None, "claim_services")
    assert ["--threads 1" in command for command in commands] == [is_alone]
