"""The folders and files that p4p writes: that each is of the right kind, and who may read it."""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal

from p4p.errors import UserError

PRIVATE_FOLDER = 0o700
PRIVATE_FILE = 0o600


def check_kind(path: Path, kind: Literal["folder", "file"], option: str | None = None) -> None:
    """Refuses a path that neither is of this kind nor could be made so. `option` is what the user gave it as."""
    remedy = f"Give {option} another path." if option else "Move it away."
    if not _is_text(str(path.absolute())):
        raise UserError(f"The path {path.absolute()} is not valid UTF-8 text. Rename it.")
    for each, wanted in [*((parent, "folder") for parent in reversed(path.parents)), (path, kind)]:
        if each.is_symlink() and not each.exists():
            raise UserError(f"{each} is a link to {each.readlink()}, which is not there. Mend the link, or remove it.")
        if each.exists() and not (each.is_dir() if wanted == "folder" else each.is_file()):
            raise UserError(f"{each} is {'a folder, ' * each.is_dir()}not a {wanted}. {remedy}")


def make_private(folder: Path, option: str | None = None) -> None:
    """A new folder is its owner's alone. One that exists keeps its mode."""
    check_kind(folder, "folder", option)
    folder.mkdir(PRIVATE_FOLDER, parents=True, exist_ok=True)


def require_writable(folder: Path, option: str) -> None:
    if not os.access(folder, os.R_OK | os.W_OK | os.X_OK):
        raise UserError(f"This account may not write to {folder}. Change its permissions, or give {option} another.")


def clear(folder: Path) -> None:
    """Removes a working folder of p4p's own, which a killed command may have left."""
    check_kind(folder, "folder")
    if folder.is_symlink():
        raise UserError(f"{folder} is a link, where p4p makes a working folder of its own. Remove the link.")
    if folder.exists():
        shutil.rmtree(folder)


@contextmanager
def scratch(folder: Path) -> Iterator[Path]:
    """An empty private folder, for as long as the block lasts."""
    clear(folder)
    try:
        folder.mkdir(PRIVATE_FOLDER)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def copy_access(old: Path, new: Path) -> None:
    """Gives a replacement the mode and group of what it replaces, so that it is open to no one new."""
    was = old.stat()
    mode = stat.S_IMODE(was.st_mode)
    if was.st_gid != new.stat().st_gid:
        try:
            os.chown(new, -1, was.st_gid)
        except OSError:
            mode &= ~stat.S_IRWXG
    with suppress(PermissionError):  # A file system with no modes.
        new.chmod(mode)


def is_open_to_all(path: Path) -> bool:
    """Whether every account may reach and read this file."""
    reachable = all(folder.stat().st_mode & stat.S_IXOTH for folder in path.resolve().parents)
    return os.name == "posix" and reachable and bool(path.stat().st_mode & stat.S_IROTH)


def flush(path: Path) -> None:
    if path.is_dir() and os.name == "nt":
        return  # Windows cannot open a folder.
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def replace_bytes(path: Path, content: bytes) -> None:
    """Whatever happens, the file holds either what it did or `content`."""
    draft = path.with_name(f".{path.name}" if path.name[0] != "." else f"{path.name}.draft")
    draft.write_bytes(content)
    flush(draft)
    draft.replace(path)
    flush(path.parent)


def _is_text(name: str) -> bool:
    return name.encode(errors="replace").decode() == name
