"""Runs dbt on a database file, in steps that share one parse of the project."""

import gc
import hashlib
import json
import os
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

import duckdb

from p4p import failures, interrupts, paths
from p4p.build import selection
from p4p.build.graph import Graph, nodes_of
from p4p.errors import MOST_PROBLEMS_SHOWN, InputError, Problem, RanOut, UserError
from p4p.intake.store import FILES
from p4p.project import PROJECT_DIR
from p4p.resources import DuckDBConfig, Resources

PROBLEM_MODELS = ["staging.input_problems", "core.claim_problems"]
GRAPH_VARIABLES = {"input_schema", "ledger_schema"}
CACHE = "P4P_CACHE_DIR"
Progress = Callable[[int, int, str], None]

ROWS_READ = f"select coalesce(sum(read_count), 0) from {FILES}"
# Two models at once hide dbt's own work, which is most of a small run. On more rows each query fills the cores by
# itself, and two that both hold memory which cannot be spilled can exhaust it.
MOST_ROWS_SIDE_BY_SIDE = 1_000_000


class Build:
    """dbt's own files go to `work_dir`, never to the project. With `keeps_log`, an error says where the log is."""

    def __init__(
        self,
        database: Path,
        work_dir: Path,
        variables: dict[str, Any],
        keeps_log: bool = True,
        config: DuckDBConfig | None = None,
    ) -> None:
        self.database = database
        self.work_dir = work_dir
        self.variables = variables
        self.keeps_log = keeps_log
        self.config = config or Resources().config()
        paths.make_private(work_dir)
        for name in ("logs", "target"):
            paths.check_kind(work_dir / name, "folder")
        self.manifest = None
        self.manifest = self._parse()
        self.graph = Graph(nodes_of(self.manifest))
        self.built: set[str] = set()

    def keep_all_but(self, models: Collection[str]) -> None:
        """Takes the database as built, except for these models and what descends from them."""
        self.built = self.graph.nodes.keys() - self.graph.affected_by(self.graph.named(models))

    def check_contracts(self) -> None:
        """Raises every fault in the contracts and the small input tables. It reads no claim."""
        self._build(self.graph.needed_for(self.graph.named(["input_problems"])), lambda done, total, name: None)

    def finish(self, progress: Progress, *models: str) -> None:
        """Builds and tests these models, or everything, less what only the programs left out would need."""
        rows = 0
        with duckdb.connect(self.database) as connection:
            chosen = selection.select(self.graph, connection, self.variables.get("programs", []), models)
            if "input_schema" in self.variables:
                ((rows,),) = connection.execute(ROWS_READ).fetchall()
        self.variables = self.variables | {"left_out": chosen.left_out}
        self._build(chosen.needed, progress, one_at_a_time=rows > MOST_ROWS_SIDE_BY_SIDE)
        with duckdb.connect(self.database) as connection:
            selection.create_empty(connection, chosen.empty_marts)

    def _parse(self) -> Any:
        """dbt reuses its last parse only if the profile and variables are the same, so it is shown just those that
        shape the graph. Parsing opens no database."""
        variables = {name: value for name, value in self.variables.items() if name in GRAPH_VARIABLES}
        os.environ.update(P4P_DATABASE=self.database.name, P4P_DUCKDB_CONFIG="{}")
        # A parse holds the paths of the seeds, so two installations must not share one.
        key = hashlib.sha256(json.dumps([str(PROJECT_DIR), variables]).encode()).hexdigest()[:16]
        shared = cache_dir()
        try:
            return self._invoke(["parse"], variables, (shared or self.work_dir).resolve() / f"parse-{key}")
        except RanOut as error:
            if shared and failures.lack_in(error) is failures.Lack.DISK:
                raise UserError(
                    f"The disk of {CACHE} {shared}, or that of {self.work_dir}, is full. Free some space on it."
                ) from error
            raise

    def _build(self, needed: set[str], progress: Progress, one_at_a_time: bool = False) -> None:
        nodes = needed - self.built
        finished = 0
        stops: list[BaseException] = []

        def on_event(event: Any) -> None:
            nonlocal finished
            if event.info.name in ("LogSeedResult", "LogModelResult", "LogTestResult"):
                finished += 1
                try:
                    progress(finished, len(nodes), event.data.node_info.node_name)
                except (OSError, SystemExit) as failure:
                    # A closed pipe. Raised here, it would end one of dbt's threads, and dbt would wait for ever.
                    stops.append(failure)

        selector = f"tag:p4p_after_{len(self.built)}"
        for key in nodes:
            self.manifest.nodes[key].tags = [*self.manifest.nodes[key].tags, selector[4:]]
        os.environ.update(P4P_DATABASE=str(self.database), P4P_DUCKDB_CONFIG=json.dumps(self.config))
        command = ["build", "--fail-fast", "--indirect-selection", "empty", "--select", selector]
        command += ["--threads", "1"] if one_at_a_time else []
        self._invoke(command, self.variables, self.work_dir / "target", on_event)
        if stops:
            raise stops[0]
        self.built |= nodes

    def _invoke(
        self, command: list[str], variables: dict[str, Any], target: Path, *callbacks: Callable[[Any], None]
    ) -> Any:
        # Importing dbt takes seconds, which other commands should not pay.
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        # dbt makes millions of short-lived objects beside a large manifest, which each collection would walk again.
        gc.set_threshold(100_000, 20, 100)
        options = {
            "--project-dir": PROJECT_DIR,
            "--profiles-dir": PROJECT_DIR,
            "--target-path": target,
            "--log-path": self.work_dir / "logs",
            "--log-level": "none",
            "--log-level-file": "info",
            "--vars": json.dumps(variables),
        }
        arguments = [*command, "--no-write-json", *(str(part) for pair in options.items() for part in pair)]
        try:
            outcome: Any = dbtRunner(self.manifest, list(callbacks)).invoke(arguments)
        finally:
            DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        interrupts.raise_if_missed()
        if outcome.success:
            return outcome.result
        if isinstance(outcome.exception, KeyboardInterrupt | MemoryError):
            raise outcome.exception
        faults = [
            f"{result.node.name}: {result.message}"
            for result in outcome.result or []
            if result.status in ("error", "fail")
        ]
        details = "\n".join(faults) or str(outcome.exception)
        if failures.lack_in(details):
            raise RanOut(details)
        if words := failures.in_words(details):
            raise UserError(words)
        _raise_input_problems(self.database)
        log = f"\nThe log is {self.work_dir / 'logs' / 'dbt.log'}." if self.keeps_log else ""
        raise UserError(f"The build failed.\n{details}{log}")


def cache_dir() -> Path | None:
    """The folder in which every command keeps dbt's parse, if the user named one."""
    if not (name := os.environ.get(CACHE)):
        return None
    folder = Path(name)
    paths.check_kind(folder, "folder", CACHE)
    folder.mkdir(parents=True, exist_ok=True)
    paths.require_writable(folder, CACHE)
    return folder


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
