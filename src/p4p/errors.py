"""Failures that the user can mend, reported without a traceback."""

from collections.abc import Sequence
from dataclasses import dataclass

MOST_PROBLEMS_SHOWN = 20


class UserError(Exception):
    """Its message says what is wrong and what to do."""


class RanOut(UserError):
    """dbt ran out of memory or disk. It holds dbt's words, for `Resources` to put into the user's."""


@dataclass(frozen=True)
class Problem:
    """A fault in the input. Rows are numbered as a spreadsheet shows them; a Parquet file's first row is 1."""

    file: str
    row: int | None
    column: str | None
    cause: str

    def __str__(self) -> str:
        place = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        return f"{', '.join(str(part) for part in place if part)}: {self.cause}"


class InputError(UserError):
    """Lists the first problems of `total`, under the `verdict` that they led to."""

    def __init__(self, problems: Sequence[Problem], total: int | None = None, verdict: str | None = None) -> None:
        shown = [str(problem) for problem in problems[:MOST_PROBLEMS_SHOWN]]
        hidden = (total or len(problems)) - len(shown)
        super().__init__("\n".join(filter(None, [verdict, *shown, f"... and {hidden:,} more" if hidden else None])))
