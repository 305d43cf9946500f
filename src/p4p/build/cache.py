"""A folder of what dbt has parsed and compiled. Its SQL is run, so it is used only if no one else can write to it."""

import hashlib
import os
import stat
import tempfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from p4p.system import paths

VARIABLE = "P4P_CACHE_DIR"
MOST_ENTRIES = 32
SEAL_BYTES = 32


@dataclass(frozen=True)
class Cache:
    """With no folder it keeps nothing. An entry that is damaged, or cannot be written, is as if absent."""

    folder: Path | None = None

    def get(self, key: str) -> bytes | None:
        if self.folder:
            with suppress(OSError):
                stored = (self.folder / key).read_bytes()
                if stored[:SEAL_BYTES] == _seal(key, stored[SEAL_BYTES:]):
                    os.utime(self.folder / key)
                    return zlib.decompress(stored[SEAL_BYTES:])
        return None

    def put(self, key: str, content: bytes) -> None:
        """Makes room by removing the entries that have gone longest unused."""
        if self.folder:
            packed = zlib.compress(content, 1)
            with suppress(OSError), tempfile.TemporaryDirectory(dir=self.folder) as draft:
                Path(draft, key).write_bytes(_seal(key, packed) + packed)
                Path(draft, key).replace(self.folder / key)
                entries = sorted(filter(Path.is_file, self.folder.iterdir()), key=os.path.getmtime)
                for path in entries[:-MOST_ENTRIES]:
                    path.unlink()


def open_cache(input_dir: Path | None = None) -> Cache:
    """This account's own folder in the one that the user named, or else among its other caches."""
    if named := os.environ.get(VARIABLE):
        home = Path(named)
        paths.check_kind(home, "folder", VARIABLE)
        home.mkdir(parents=True, exist_ok=True)
        paths.require_writable(home, VARIABLE)
    elif not (home := _usual_home()).is_absolute():
        return Cache()
    folder = home.resolve() / (f"p4p-{os.getuid()}" if os.name == "posix" else "p4p")
    if input_dir and folder.is_relative_to(input_dir.resolve()):
        return Cache()
    with suppress(OSError):
        folder.mkdir(paths.PRIVATE_FOLDER, parents=True, exist_ok=True)
        if _is_private(folder):
            return Cache(folder)
    return Cache()


def _usual_home() -> Path:
    """A relative path, if the account has no home."""
    named = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    return Path(named or os.path.expanduser("~/.cache"))  # noqa: PTH111


def _is_private(folder: Path) -> bool:
    found = folder.lstat()
    is_own = os.name != "posix" or (found.st_uid == os.getuid() and not found.st_mode & (stat.S_IWGRP | stat.S_IWOTH))
    return stat.S_ISDIR(found.st_mode) and is_own


def _seal(key: str, packed: bytes) -> bytes:
    return hashlib.sha256(key.encode() + packed).digest()
