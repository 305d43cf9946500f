"""Lists what an input folder holds, and what keeps any of it from being read."""

import errno
import stat
from collections.abc import Iterator
from pathlib import Path

from p4p.errors import UserError

# Hidden files, Spark's markers and Excel's locks.
HIDDEN = (".", "_", "~$", "Thumbs.db", "desktop.ini")
EMPTY_FOLDER = "is a folder with no file in it"
LOOP = "is a link that leads back to itself or to a folder that it is in; remove it"

Entry = tuple[Path, str | None]  # A file, or else whatever is in the place of one and why it cannot be read.


def entries(folder: Path) -> list[Entry]:
    """In order of their paths. Links are followed."""
    try:
        if not stat.S_ISDIR(folder.stat().st_mode):
            raise UserError(f"The input {folder} is a file; give the folder that holds the tables.")
        return list(_below(folder, []))
    except OSError as error:
        raise UserError(f"The input folder {folder} {_obstacle(folder, error)}.") from None


def _below(folder: Path, above: list[Path]) -> Iterator[Entry]:
    above = [*above, folder.resolve()]
    for path in sorted(folder.iterdir()):
        if not path.name.startswith(HIDDEN):
            try:
                yield from _at(path, above)
            except OSError as error:
                yield path, _obstacle(path, error)


def _at(path: Path, above: list[Path]) -> list[Entry]:
    mode = path.stat().st_mode
    # Python holds the bytes of such a name as surrogates, which SQL does not take.
    if any("\ud800" <= letter <= "\udfff" for letter in path.name):
        return [
            (path.with_name(path.name.encode(errors="replace").decode()), "has a name that is not UTF-8; rename it")
        ]
    if stat.S_ISDIR(mode):
        if any(folder.is_relative_to(path.resolve()) for folder in above):
            return [(path, LOOP)]
        return list(_below(path, above)) or [(path, EMPTY_FOLDER)]
    if not stat.S_ISREG(mode):
        return [(path, "is a pipe or a device, not a file; save its rows to a file")]
    with path.open("rb"):
        return [(path, None)]


def _obstacle(path: Path, error: OSError) -> str:
    if error.errno == errno.ELOOP:
        return LOOP
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "is a link to something that does not exist" if path.is_symlink() else "does not exist"
    if isinstance(error, PermissionError):
        return "cannot be read by this account; change its permissions"
    return f"cannot be read: {(error.strerror or 'the system gave no reason').lower()}"
