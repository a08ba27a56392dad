"""A report is handed on, so it names files from the folder of its run, not from the root."""

import os
import re
from functools import lru_cache
from pathlib import PurePath


def with_relative_paths(text: str, folder: str) -> str:
    """A path that shares only the root with `folder` stays as it is."""
    if os.sep not in text:
        return text
    pattern, ways_up = _folders_above(folder)
    return pattern.sub(lambda match: ways_up[match[0]], text) if ways_up else text


@lru_cache(maxsize=8)
def _folders_above(folder: str) -> tuple[re.Pattern[str], dict[str, str]]:
    start = PurePath(os.path.abspath(folder))
    folders = [start, *start.parents][:-1]
    ways_up = {f"{each}{os.sep}": f"..{os.sep}" * steps for steps, each in enumerate(folders)}
    return re.compile(rf"(?<![\w./\\])(?:{'|'.join(map(re.escape, ways_up))})"), ways_up
