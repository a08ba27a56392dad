"""An output file is never one of the inputs."""

import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, TextIO

from monier.batch.job import Job, RunError
from monier.cases.sources import content_of
from monier.reading.folders import RESULTS, RULE_PACK, STANDARD_INPUT, YAML_SUFFIXES, CaseFile

_Identity = tuple[int, int] | str


def _identity(file: str | Path | IO[Any]) -> _Identity | None:
    """The same for all names of one file; None for what is no ordinary file."""
    try:
        # Resolved as a draft resolves it: `none/../in.csv` is in.csv, even without that folder.
        target = os.path.realpath(file) if isinstance(file, str | Path) else file.fileno()
        status = os.stat(target)
    except (OSError, ValueError, AttributeError):
        return None
    if not stat.S_ISREG(status.st_mode):
        return None
    if status.st_ino:
        return status.st_dev, status.st_ino
    # Some network drives report inode 0 for every file.
    return os.path.normcase(target) if isinstance(target, str) else None


def inputs_of(job: Job, files: Iterable[CaseFile]) -> list[CaseFile]:
    """The files without the run's own. Raises RunError if an output would replace an input."""
    paths = [output.path for output in job.outputs if output.path]
    if len({os.path.realpath(path) for path in paths}) < len(paths):
        raise RunError("two outputs are the same file")
    outputs = {identity: path for path in paths if (identity := _identity(path))}
    beside: list[Any] = [*job.rules, *job.plugin_files, *filter(None, [job.defaults])]
    if STANDARD_INPUT in job.paths:
        beside.append(sys.stdin)
    others = set(filter(None, map(_identity, beside)))
    for identity, path in outputs.items():
        may_be_pack = path.suffix.lower() in YAML_SUFFIXES  # which a case may name
        if identity in others or (may_be_pack and content_of(os.path.realpath(path)) == RULE_PACK):
            raise _is_input(path)
    others |= set(filter(None, map(_identity, [sys.stdout, sys.stderr])))
    inputs = []
    for file in files:
        found = _identity(file.path)
        if found in outputs:
            if file.is_named or (os.path.getsize(file.path) and content_of(file.path) != RESULTS):
                raise _is_input(outputs[found])
        elif file.is_named or found not in others:
            inputs.append(file)
    return inputs


def refuse_as_output(job: Job, table: str) -> None:
    """Raises RunError if an output would replace this table, which a project reads."""
    for _, path in job.outputs:
        if path and (_identity(path) or os.path.realpath(path)) in (
            _identity(table),
            os.path.realpath(table),
        ):
            raise _is_input(path)


def _is_input(path: Path) -> RunError:
    return RunError(f"{path} is an input, and is not overwritten; give the output another name")


def silence(stream: TextIO) -> None:
    """After its pipe has closed; or Python would complain as it ends."""
    with suppress(OSError, ValueError, AttributeError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
