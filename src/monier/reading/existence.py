"""Asks whether a file exists, for a reader that is about to open it."""

import os
import sys
from pathlib import Path


def is_file_to_read(path: Path) -> bool:
    """Raises PermissionError where the file may not be opened, whether or not it exists.

    The page limits what a case can read by an audit hook, and Python tells it of no mere look.
    """
    name = os.fspath(path)
    if "\0" in name:
        return False
    sys.audit("open", name, "r", os.O_RDONLY)
    return os.path.isfile(name)
