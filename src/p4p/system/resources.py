"""What DuckDB may use of the machine, and what to say when that is not enough."""

import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from p4p.errors import InputError, RanOut, UserError
from p4p.system import failures, paths

# Past this DuckDB spills to disk, which costs a run of a million members little and keeps a laptop usable.
DEFAULT_MEMORY_BYTES = 6_000_000_000
MEMORY_BYTES = (10**6, 10**15)
# Past some thousands the system refuses to start them, and DuckDB ends the process.
MOST_THREADS = 1024
DuckDBConfig = dict[str, str | bool | int | float | list[str]]


@dataclass(frozen=True)
class Resources:
    memory: str | None = None
    threads: int | None = None
    spill_dir: Path | None = None

    def __post_init__(self) -> None:
        if self.memory:
            size = re.fullmatch(r"([0-9]+(?:\.[0-9]+)?) ?([MG])i?B", self.memory, re.IGNORECASE | re.ASCII)
            least, most = MEMORY_BYTES
            if not size or not least <= Decimal(size[1]) * 10 ** (6 if size[2] in "Mm" else 9) <= most:
                raise UserError(f"--memory {self.memory!r} is not a size such as 2GB or 1500MB.")
        if self.threads is not None and not 1 <= self.threads <= MOST_THREADS:
            raise UserError(f"--threads {self.threads} is not from 1 to {MOST_THREADS}. One for each core is enough.")
        if self.spill_dir:
            paths.check_kind(self.spill_dir, "folder", "--spill-dir")
            if not self.spill_dir.is_dir():
                raise UserError(f"--spill-dir {self.spill_dir} is not a folder.")
            paths.require_writable(self.spill_dir, "--spill-dir")

    def config(self) -> DuckDBConfig:
        config: DuckDBConfig = {"autoinstall_known_extensions": False, "memory_limit": self.memory or _default_memory()}
        if self.threads:
            config["threads"] = self.threads
        return config

    @contextmanager
    def in_use(self, out: Path | None = None) -> Iterator[DuckDBConfig]:
        """DuckDB's settings, for a database in `out` or else in a temporary folder. What runs out is named."""
        config, spill = self.config(), None
        try:
            if self.spill_dir:
                # Spilled rows name members, and the folder may be everyone's.
                spill = config["temp_directory"] = tempfile.mkdtemp(prefix="p4p-", dir=self.spill_dir.resolve())
            yield config
        except (*failures.REFUSALS, RanOut, InputError) as error:
            # A file that could not be loaded for lack of room is not at fault.
            cause = error.__context__ if isinstance(error, InputError) else error
            if lack := cause and failures.lack_in(cause):
                raise UserError(self._remedy(lack, out)) from error
            raise
        finally:
            if spill:
                shutil.rmtree(spill, ignore_errors=True)

    def _remedy(self, lack: failures.Lack, out: Path | None) -> str:
        if lack is failures.Lack.MEMORY:
            limit = f"--memory {self.memory}" if self.memory else "the default --memory"
            return (
                f"Memory ran out, with {limit}. Give a larger --memory if the machine has it free, and a smaller one "
                "if it has not. Fewer --threads need less."
            )
        if self.spill_dir and (lack is failures.Lack.SPILL_ROOM or out is None):
            return f"The disk of --spill-dir {self.spill_dir} is full. Free some space, or give a folder on another."
        if out is None:
            return "The disk of the temporary folder is full. Free some space, or give --spill-dir a folder on another."
        spill = "" if self.spill_dir else " What does not fit in --memory goes there too, unless --spill-dir is given."
        return (
            f"The disk of the output folder {out} is full. Free some space, or give --out a folder on another.{spill}"
        )


def _default_memory() -> str:
    if not hasattr(os, "sysconf"):
        return f"{DEFAULT_MEMORY_BYTES}B"
    return f"{min(DEFAULT_MEMORY_BYTES, os.sysconf('SC_PHYS_PAGES') * os.sysconf('SC_PAGE_SIZE') * 6 // 10)}B"
