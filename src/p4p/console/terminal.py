"""Output. Markup is off, so that a user's text is printed as it is."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

results = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
messages = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=True)


def notice(message: str) -> None:
    messages.print(message)


@contextmanager
def build_progress() -> Iterator[Callable[[int, int, str], None]]:
    """A bar on a terminal; in a log, a line for each fifth of the work."""
    columns = [BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)]
    with Progress(*columns, console=messages, transient=True, disable=not messages.is_terminal) as bar:
        task = bar.add_task("starting", total=None)

        def report(done: int, total: int, name: str) -> None:
            bar.update(task, completed=done, total=total, description=name)
            if not messages.is_terminal and done * 5 // total > (done - 1) * 5 // total:
                notice(f"Built {done} of {total} models and tests.")

        yield report
