"""File names for ids, which may be any text."""

import hashlib
import re

PLAIN = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,59}")


def file_name(text: str) -> str:
    """Safe in a path and a link, and different for different ids, even where the file system ignores case."""
    if PLAIN.fullmatch(text):
        return text
    words = "-".join(re.findall(r"[a-z0-9]+", text.lower()))[:40]
    # No plain name holds a tilde.
    return f"{words or 'id'}~{hashlib.sha256(text.encode()).hexdigest()[:12]}"
