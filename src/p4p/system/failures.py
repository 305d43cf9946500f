"""Puts into words what the system or DuckDB refused. dbt passes such errors on as text, so text is what is read."""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from pathlib import Path

import duckdb

from p4p.errors import RanOut, UserError

REFUSALS = (OSError, MemoryError, duckdb.Error)
NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
FORBIDDEN = "This account may not use {path}. Check its permissions, and those of its folder."
WORDS = {
    errno.EACCES: FORBIDDEN,
    errno.EPERM: FORBIDDEN,
    errno.EROFS: "{path} is on a read-only disk. Choose another place.",
    errno.ENOENT: "{path} is not there, or is a link to something that is not.",
    errno.EEXIST: "{path} is in the way. Move it, or choose another place.",
    errno.ENOTDIR: "{path} should be a folder or be in one, and a file is in the way.",
    errno.EISDIR: "{path} is a folder, where a file should be. Move it away.",
    errno.ELOOP: "{path} is a link that cannot be followed. Remove it.",
    errno.ENAMETOOLONG: "The name of {path} is too long. Choose a shorter one.",
    errno.EMFILE: "Too many files are open. Raise the limit, as with `ulimit -n 4096`.",
    errno.EIO: "The disk failed on {path}. Check the disk, or the connection to it.",
}


class Lack(Enum):
    MEMORY = auto()
    SPILL_ROOM = auto()
    DISK = auto()


def lack_in(error: BaseException | str) -> Lack | None:
    """What ran out, if that is what the error means."""
    text, number = str(error), _errno(error)
    # DuckDB calls it out of memory too, when it is the disk that has no room for more.
    if "max_temp_directory_size" in text or (number in NO_ROOM and "duckdb_temp_" in text):
        return Lack.SPILL_ROOM
    if number in NO_ROOM:
        return Lack.DISK
    no_memory = "Out of Memory|(could not|failed to) (allocate|pin) (block|data)|Allocation failure|bad_alloc"
    if isinstance(error, MemoryError) or number == errno.ENOMEM or re.search(no_memory, text):
        return Lack.MEMORY
    return None


def in_words(error: BaseException | str) -> str | None:
    """What is wrong and what to do. None for an error that is no accident of the machine."""
    path = _path_in(error)
    match lack_in(error):
        case Lack.MEMORY:
            return "There is not enough memory. Close other programs, or use a larger machine."
        case Lack.DISK | Lack.SPILL_ROOM:
            return f"The disk is full{f', so {path} cannot be written' if path else ''}. Free some space on it."
    if is_damage(error):
        return "A warehouse is damaged. Delete p4p.duckdb from the output folder, and run `p4p run` again."
    if (number := _errno(error)) in WORDS:
        return WORDS[number].format(path=path or "a file that p4p needs")
    if isinstance(error, OSError):
        return f"{path or 'A file'} cannot be used: {error.strerror or error}."
    return None


@contextmanager
def writing_to(folder: Path) -> Iterator[None]:
    """Names the disk that is full, which a failed write does not."""
    try:
        yield
    except (*REFUSALS, RanOut) as error:
        if (lack := lack_in(error)) is Lack.MEMORY:
            raise UserError(in_words(error)) from error
        if lack:
            raise UserError(f"The disk of {folder} is full. Free some space, or use a folder on another.") from error
        raise


def is_damage(error: BaseException | str) -> bool:
    """Whether DuckDB found a database file cut short or changed."""
    return bool(re.search("Corrupt database|Could not read (all|enough) bytes|Serialization Error", str(error)))


def _path_in(error: BaseException | str) -> str | None:
    if isinstance(error, OSError) and error.filename:
        return str(error.filename2 or error.filename)
    quoted = re.search(r"""(?:file|directory) "([^"\n]+)"|\[Errno \d+\][^:\n]*: '([^\n]+)'""", str(error))
    return quoted and (quoted[1] or quoted[2])


def _errno(error: BaseException | str) -> int | None:
    if isinstance(error, OSError) and error.errno:
        return error.errno
    ending = r"(: |\] ){}\b".format
    return next((each for each in [*NO_ROOM, *WORDS] if re.search(ending(os.strerror(each)), str(error))), None)
