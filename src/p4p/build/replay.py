"""Runs again the SQL that dbt wrote, which spares importing dbt, loading its parse and rendering Jinja."""

import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from graphlib import TopologicalSorter

import duckdb

from p4p.build.graph import Graph, Node
from p4p.build.steps import Step
from p4p.system import failures


class Failed(Exception):
    """A statement raised an error, and was rolled back, or a data test found rows."""


def replay(
    connection: duckdb.DuckDBPyConnection,
    graph: Graph,
    steps: Mapping[str, Sequence[Step]],
    threads: int,
    on_done: Callable[[str, float], None],
) -> None:
    """Builds each node of `steps` that has one to fit the database, once its parents among them are built."""
    for schema in {node.schema for key in steps if (node := graph.nodes[key]).relation and not node.is_test}:
        connection.execute(f'create schema if not exists "{schema}"')
    order = TopologicalSorter({key: graph.parents(key) & steps.keys() for key in sorted(steps)})
    order.prepare()
    ready: list[str] = []
    running: dict[Future[float | None], tuple[str, duckdb.DuckDBPyConnection]] = {}
    with ThreadPoolExecutor(threads) as pool:
        try:
            # A test goes first, so that a fault is found before much is built on it.
            while (ready := sorted([*ready, *order.get_ready()], key=lambda key: graph.nodes[key].is_test)) or running:
                while ready and len(running) < threads:
                    key, cursor = ready.pop(), connection.cursor()
                    running[pool.submit(_run, cursor, graph.nodes[key], steps[key])] = key, cursor
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    key, _ = running.pop(future)
                    if (seconds := future.result()) is not None:
                        order.done(key)
                        on_done(key, seconds)
        finally:
            for _, cursor in running.values():
                with suppress(duckdb.Error):
                    cursor.interrupt()


def _run(cursor: duckdb.DuckDBPyConnection, node: Node, steps: Sequence[Step]) -> float | None:
    """The seconds that it took, or None if no step fits."""
    started = time.perf_counter()
    try:
        with cursor:
            if not (step := next((step for step in steps if step.fits(cursor)), None)):
                return None
            cursor.begin()
            for statement in step.statements:
                rows = cursor.execute(statement).fetchall()
                if node.is_test and [tuple(row[1:]) for row in rows] != [(False, False)]:
                    raise Failed
            cursor.commit()
    except duckdb.Error as error:
        if failures.in_words(error):
            raise
        raise Failed from error
    return time.perf_counter() - started
