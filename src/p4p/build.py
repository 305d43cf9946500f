"""Runs `dbt build` on a database file."""

import gc
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb

from p4p.errors import MOST_PROBLEMS_SHOWN, InputError, Problem, UserError
from p4p.project import PROJECT_DIR

PROBLEM_MODELS = ["staging.input_problems", "core.claim_problems"]
Progress = Callable[[int, int, str], None]


def dbt_build(
    database: Path, work_dir: Path, variables: dict[str, Any], progress: Progress, select: str | None = None
) -> None:
    """Builds and tests every model, or those selected. dbt's own files go to `work_dir`, never to the project."""
    # Importing dbt takes seconds, which other commands should not pay.
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    # dbt makes millions of short-lived objects beside a large manifest, which each collection would walk again.
    gc.set_threshold(100_000, 20, 100)
    finished = 0

    def on_event(event: Any) -> None:
        nonlocal finished
        if event.info.name in ("LogSeedResult", "LogModelResult", "LogTestResult"):
            finished += 1
            total = event.data.num_models if event.info.name == "LogTestResult" else event.data.total
            progress(finished, total, event.data.node_info.node_name)

    os.environ["P4P_DATABASE"] = str(database)
    options = {
        "--project-dir": PROJECT_DIR,
        "--profiles-dir": PROJECT_DIR,
        "--target-path": work_dir / "target",
        "--log-path": work_dir / "logs",
        "--log-level": "none",
        "--log-level-file": "info",
        "--vars": json.dumps(variables),
    }
    if select:
        options |= {"--select": select, "--indirect-selection": "cautious"}
    arguments = ["build", "--fail-fast", "--no-write-json", *(str(part) for pair in options.items() for part in pair)]
    try:
        outcome: Any = dbtRunner(callbacks=[on_event]).invoke(arguments)
    finally:
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    if not outcome.success:
        _raise_input_problems(database)
        failures = [
            f"{result.node.name}: {result.message}"
            for result in outcome.result or []
            if result.status in ("error", "fail")
        ]
        details = "\n".join(failures) or str(outcome.exception)
        log = "" if select else f"\nThe log is {work_dir / 'logs' / 'dbt.log'}."
        raise UserError(f"The build failed.\n{details}{log}")


def _raise_input_problems(database: Path) -> None:
    with duckdb.connect(database) as connection:
        for model in PROBLEM_MODELS:
            try:
                rows = connection.execute(
                    f"select source_file, source_row, column_name, cause, count(*) over () from {model} "
                    f"order by all limit {MOST_PROBLEMS_SHOWN}"
                ).fetchall()
            except duckdb.CatalogException:
                continue  # The build stopped before this model.
            if rows:
                raise InputError([Problem(*row[:4]) for row in rows], rows[0][4])
