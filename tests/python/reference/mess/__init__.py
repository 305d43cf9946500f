"""Claims as they really come. Each function alters or adds to one member's rows, whatever story they tell."""

from . import encounters, providers, rows
from .record import Record

KINDS = [*encounters.KINDS, *providers.KINDS, *rows.KINDS]


def add_mess(tables, random):
    """Leave some members tidy, and give the others a few kinds of mess: first in the care, then in its rows."""
    chosen = random.sample(KINDS, random.choice([0, 2, 4, 6]))
    for kind in KINDS:
        if kind in chosen:
            kind(Record(tables, random))
