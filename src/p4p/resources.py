"""What DuckDB may use of the machine."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from p4p.errors import UserError

# Past this DuckDB spills to disk, which costs a run of a million members little and keeps a laptop usable.
DEFAULT_MEMORY_BYTES = 6_000_000_000
DuckDBConfig = dict[str, str | bool | int | float | list[str]]


@dataclass(frozen=True)
class Resources:
    memory: str | None = None
    threads: int | None = None
    spill_dir: Path | None = None

    def __post_init__(self) -> None:
        if self.memory and not re.fullmatch(r"\d+(\.\d+)? ?[MG]i?B", self.memory, re.IGNORECASE):
            raise UserError(f"--memory {self.memory!r} is not a size such as 2GB or 1500MB.")
        if self.spill_dir and not self.spill_dir.is_dir():
            raise UserError(f"--spill-dir {self.spill_dir} is not a folder.")

    def config(self) -> DuckDBConfig:
        config: DuckDBConfig = {"autoinstall_known_extensions": False, "memory_limit": self.memory or _default_memory()}
        if self.threads:
            config["threads"] = self.threads
        if self.spill_dir:
            # A folder of this run's own, which DuckDB makes and removes.
            config["temp_directory"] = str(self.spill_dir.resolve() / f"p4p-{os.getpid()}")
        return config


def _default_memory() -> str:
    if not hasattr(os, "sysconf"):
        return f"{DEFAULT_MEMORY_BYTES}B"
    return f"{min(DEFAULT_MEMORY_BYTES, os.sysconf('SC_PHYS_PAGES') * os.sysconf('SC_PAGE_SIZE') * 6 // 10)}B"
