"""The ledger's files. An entry is a folder, written aside and renamed into place, and never touched again."""

import glob
import hashlib
import json
import re
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import duckdb

from p4p.errors import UserError
from p4p.system import failures, paths
from p4p.warehouse.sql import literal

FOLDER = "ledger"
FORMAT_VERSION = 1
MANIFEST = "manifest.json"
SEAL = "manifest.sha256"
HEAD = "HEAD"


@dataclass(frozen=True)
class Entry:
    folder: Path
    sha256: str
    manifest: dict[str, Any]

    def __getitem__(self, key: str) -> Any:
        return self.manifest[key]

    def is_about(self, program_id: str, period_id: str) -> bool:
        return (self["program_id"], self["period_id"]) == (program_id, period_id)


class Damaged(UserError):
    def __init__(self, path: Path, fault: str) -> None:
        super().__init__(f"The ledger is damaged: {path} {fault}. Restore the ledger from a backup.")


def read(out: Path) -> list[Entry]:
    """Every entry, in order, after checking each file against its hash and each entry against the one before."""
    ledger = out / FOLDER
    paths.check_kind(ledger / HEAD, "file")
    # HEAD is read first: it never runs ahead of the entries, even while another command appends one.
    head = _read_head(ledger / HEAD)
    names = [path.name for path in ledger.iterdir()] if ledger.exists() else []
    numbers = [int(name) for name in names if re.fullmatch(r"[0-9]{6}", name)]
    if head is None:
        if numbers:
            raise Damaged(ledger / HEAD, "is missing")
        return []
    count, last_sha256 = head
    entries: list[Entry] = []
    for number in range(1, max([count, *numbers]) + 1):
        entry = _read_entry(ledger / f"{number:06}")
        if entry["entry_number"] != number or entry["previous_sha256"] != (entries[-1].sha256 if entries else None):
            raise Damaged(entry.folder, "does not follow the entry before it, so one of the two was replaced")
        entries.append(entry)
    if count and entries[count - 1].sha256 != last_sha256:
        raise Damaged(entries[count - 1].folder, f"is not the entry that {HEAD} records")
    return entries


def append(
    out: Path,
    entries: Sequence[Entry],
    fields: dict[str, Any],
    write_tables: Callable[[Path], dict[str, int]] = lambda folder: {},
) -> Entry:
    """Adds an entry after `entries`. The caller holds the lock. `write_tables` returns the rows of each file."""
    ledger, draft, number = out / FOLDER, out / FOLDER / ".draft", len(entries) + 1
    previous = entries[-1].sha256 if entries else None
    folder = ledger / f"{number:06}"
    try:
        paths.make_private(ledger)
        paths.clear(draft)
        draft.mkdir()
        paths.flush(out)
        _write_head(ledger, number - 1, previous)
        files = {name: {"rows": rows, "sha256": _sha256(draft / name)} for name, rows in write_tables(draft).items()}
        manifest = {
            "format_version": FORMAT_VERSION,
            "entry_number": number,
            "previous_sha256": previous,
            "recorded_at": datetime.now().astimezone().isoformat(timespec="seconds"),
            **fields,
            "files": files,
        }
        (draft / MANIFEST).write_bytes(json.dumps(manifest, indent=2).encode() + b"\n")
        sha256 = _sha256(draft / MANIFEST)
        (draft / SEAL).write_bytes(f"{sha256}  {MANIFEST}\n".encode())
        for path in [*draft.iterdir(), draft]:
            paths.flush(path)
        draft.rename(folder)
    except (OSError, duckdb.IOException) as error:
        if not (words := failures.in_words(error)):
            raise
        raise UserError(f"Nothing was recorded, since {ledger} could not be written. {words}") from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    try:
        paths.flush(ledger)
        _write_head(ledger, number, sha256)
    except OSError as error:
        raise recorded_but(number, ledger / HEAD, error) from error
    return Entry(folder, sha256, manifest)


def recorded_but(number: int, path: Path, error: OSError) -> UserError:
    return UserError(
        f"Entry {number} was recorded, so do not repeat it. But {path} could not be updated. {failures.in_words(error)}"
    )


def parquet(files: Sequence[Path]) -> str:
    """SQL that reads these very files, whatever the folders are called, with columns matched by name."""
    names = ", ".join(literal(glob.escape(str(path.absolute()))) for path in files)
    return f"read_parquet([{names}], union_by_name = true, hive_partitioning = false)"


def _read_head(path: Path) -> tuple[int, str] | None:
    if not path.exists():
        return None
    if not (head := re.fullmatch(rb"([0-9]{6}) ([0-9a-f]{64}|-)\s*", path.read_bytes())):
        raise Damaged(path, "cannot be read")
    return int(head[1]), head[2].decode()


def _write_head(ledger: Path, count: int, sha256: str | None) -> None:
    paths.replace_bytes(ledger / HEAD, f"{count:06} {sha256 or '-'}\n".encode())


def _read_entry(folder: Path) -> Entry:
    for path in (folder, folder / MANIFEST, folder / SEAL):
        if not path.exists():
            raise Damaged(path, "is missing")
    text = (folder / MANIFEST).read_bytes()
    sha256 = hashlib.sha256(text).hexdigest()
    if (folder / SEAL).read_bytes().split() != [sha256.encode(), MANIFEST.encode()]:
        raise Damaged(folder / MANIFEST, f"does not match {SEAL}")
    try:
        manifest = json.loads(text)
        is_newer = manifest["format_version"] > FORMAT_VERSION
    except (ValueError, KeyError, TypeError):
        raise Damaged(folder / MANIFEST, "is not a manifest") from None
    if is_newer:
        raise UserError(f"{folder} is in ledger format {manifest['format_version']}. Upgrade p4p to read it.")
    for name, file in manifest["files"].items():
        if not (folder / name).is_file():
            raise Damaged(folder / name, "is missing")
        if _sha256(folder / name) != file["sha256"]:
            raise Damaged(folder / name, "has changed since it was written")
    return Entry(folder, sha256, manifest)


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
