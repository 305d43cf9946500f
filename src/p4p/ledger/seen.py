"""The ledger as it was last seen. One that was deleted, or restored from too old a backup, is whole in itself.

There are two witnesses: the file OUT/.ledger-seen, and the warehouse, which knows the entries that it was built with.
"""

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from p4p import warehouse
from p4p.errors import UserError
from p4p.ledger import store
from p4p.system import paths
from p4p.warehouse.databases import Busy, Unreadable

FILE_NAME = ".ledger-seen"
FORMAT_VERSION = 1
ACCEPT = "--accept-lost-ledger"


@dataclass(frozen=True)
class Seen:
    entry_count: int
    last_sha256: str
    is_demo: bool
    closed: list[list[str]]  # Each a program and a period.

    @classmethod
    def of(cls, entries: Sequence[store.Entry]) -> "Seen":
        closes = [entry for entry in entries if entry["kind"] == "close"]
        closed = [[entry["program_id"], entry["period_id"]] for entry in closes]
        return cls(len(entries), entries[-1].sha256, any(entry["is_demo"] for entry in closes), closed)

    def is_in(self, entries: Sequence[store.Entry]) -> bool:
        """Each entry holds the hash of the one before, so the last vouches for them all."""
        return len(entries) >= self.entry_count and entries[self.entry_count - 1].sha256 == self.last_sha256


class Lost(UserError):
    """The ledger lacks entries that it had, or may."""


def read_ledger(out: Path, leaves_demo: bool = False) -> list[store.Entry]:
    """The entries, if all that were ever seen are among them. With `leaves_demo`, the demo's may be gone."""
    # The witnesses are asked first: they never run ahead of the ledger, even while another command appends to it.
    noted = _read_file(out)
    try:
        built_with = _read_warehouse(out)
    except Busy:
        if not noted:
            raise
        built_with = None
    entries = store.read(out)
    for seen in (noted, built_with):
        if seen and not seen.is_in(entries) and not (leaves_demo and seen.is_demo):
            raise Lost(_loss(out, seen, entries))
    return entries


def record(out: Path, entries: Sequence[store.Entry]) -> None:
    """Takes these entries as the ledger from now on. The caller holds the lock."""
    if not entries:
        (out / FILE_NAME).unlink(missing_ok=True)
    elif not _is_recorded(out, entries):
        paths.replace_bytes(out / FILE_NAME, _text(entries))


def record_if_free(out: Path, entries: Sequence[store.Entry]) -> None:
    """For a command that only reads, and so works on a read-only backup or beside a run."""
    if not _is_recorded(out, entries):
        with suppress(UserError, OSError), warehouse.locked(out):
            record(out, read_ledger(out))


def append(
    out: Path,
    entries: Sequence[store.Entry],
    fields: dict[str, Any],
    write_tables: Callable[[Path], dict[str, int]] = lambda folder: {},
) -> store.Entry:
    """As `store.append`, and the new entry counts as seen."""
    entry = store.append(out, entries, fields, write_tables)
    try:
        record(out, [*entries, entry])
    except OSError as error:
        raise store.recorded_but(entry["entry_number"], out / FILE_NAME, error) from error
    return entry


def _text(entries: Sequence[store.Entry]) -> bytes:
    return json.dumps({"format_version": FORMAT_VERSION, **asdict(Seen.of(entries))}).encode() + b"\n"


def _is_recorded(out: Path, entries: Sequence[store.Entry]) -> bool:
    return (out / FILE_NAME).exists() and (out / FILE_NAME).read_bytes() == _text(entries)


def _read_file(out: Path) -> Seen | None:
    path = out / FILE_NAME
    paths.check_kind(out, "folder", "--out")
    paths.check_kind(path, "file")
    if not path.exists():
        return None
    with suppress(ValueError, KeyError, TypeError):
        fields = json.loads(path.read_bytes())
        if fields["format_version"] > FORMAT_VERSION:
            raise UserError(f"{path} is in format {fields['format_version']}. Upgrade p4p to read it.")
        closed = [[str(program_id), str(period_id)] for program_id, period_id in fields["closed"]]
        seen = Seen(int(fields["entry_count"]), fields["last_sha256"], fields["is_demo"] is True, closed)
        if seen.entry_count > 0:
            return seen
    raise Lost(
        f"{path} is damaged, so p4p cannot tell whether the ledger has lost entries. Restore it from a backup. "
        f"To take the ledger as it is instead, use `p4p run {ACCEPT}`."
    )


def _read_warehouse(out: Path) -> Seen | None:
    # A run is the way to mend one that cannot be read.
    with suppress(Unreadable), warehouse.published(out) as connection:
        build = connection.execute("select entry_count, last_sha256, is_demo from ledger.build").fetchone()
        if build and build[0]:
            closed = connection.execute("select program_id, period_id from ledger.closes").fetchall()
            return Seen(build[0], build[1], build[2], [list(row) for row in closed])
    return None


def _loss(out: Path, seen: Seen, entries: Sequence[store.Entry]) -> str:
    if not entries:
        state = "is missing or empty"
    elif len(entries) < seen.entry_count:
        state = "is older than the one last seen, or is another"
    else:
        state = "is not the one last seen"
    still_closed = Seen.of(entries).closed if entries else []
    reopened = ", ".join(" ".join(period) for period in seen.closed if period not in still_closed)
    return (
        f"The ledger {out / store.FOLDER} {state}: it no longer holds entry {seen.entry_count}, whose hash is "
        f"{seen.last_sha256}.\n"
        + (f"Going on would reopen {reopened}.\n" if reopened else "")
        + f"Restore the ledger from a backup. To give up what it has lost instead, use `p4p run {ACCEPT}`."
    )
