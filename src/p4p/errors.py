"""Failures that the user can mend, reported without a traceback."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

MOST_PROBLEMS_SHOWN = 20
MOST_NAMES_LISTED = 12
YAML_SUFFIXES = (".yml", ".yaml")


class UserError(Exception):
    """Its message says what is wrong and what to do."""


class RanOut(UserError):
    """dbt ran out of memory or disk. It holds dbt's words, for `Resources` to put into the user's."""


@dataclass(frozen=True)
class Problem:
    """A fault in the input. Rows are numbered as a spreadsheet shows them; a Parquet file's first row is 1.

    In a contract file, `row` is a line, and `column` one of the table that the line makes a row of.
    """

    file: str
    row: int | None
    column: str | None
    cause: str

    def __str__(self) -> str:
        place = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        if self.file.lower().endswith(YAML_SUFFIXES):
            place = [self.file, self.row and f"line {self.row}", self.column]
        return f"{', '.join(str(part) for part in place if part)}: {self.cause}"


class InputError(UserError):
    """Lists the first problems of `total`, under the `verdict` that they led to."""

    def __init__(self, problems: Sequence[Problem], total: int | None = None, verdict: str | None = None) -> None:
        self.problems = problems
        shown = [str(problem) for problem in problems[:MOST_PROBLEMS_SHOWN]]
        hidden = (total or len(problems)) - len(shown)
        super().__init__("\n".join(filter(None, [verdict, *shown, f"... and {hidden:,} more" if hidden else None])))


def nearest(name: str, names: Collection[str]) -> str:
    """The end of a message about an unknown name: the likeliest that was meant, or else all of a few."""
    letters = sorted(name[:80].lower())
    swapped = [each for each in names if len(each) == len(letters) and sorted(each) == letters]
    if close := get_close_matches(name[:80].lower(), swapped or list(names), 1):
        return f"; did you mean {close[0]}?"
    return f"; expected one of {', '.join(names)}" if 0 < len(names) <= MOST_NAMES_LISTED else ""
