"""What the commands share: options, the catalogue, and the exit code."""

import gc
import glob
import os
from collections.abc import Callable
from typing import Any, NoReturn, TypeVar

import click

from monier.batch.job import Job, RunError
from monier.batch.run import run_job
from monier.calc.verdict import Verdict
from monier.catalogue import Catalogue, load_catalogue
from monier.cli.names import complete_packs, complete_paths
from monier.reading.text import encoding_problem
from monier.reports.phrases import printable
from monier.rules.files import PackError
from monier.units.dimensions import SYSTEMS

F = TypeVar("F", bound=Callable[..., Any])


class Refusal(click.ClickException):
    exit_code = 2

    def __init__(self, text: object) -> None:
        super().__init__("\n".join(map(printable, str(text).splitlines())))


def catalogue(plugin_files: tuple[str, ...] = ()) -> Catalogue:
    """The installed plugins, after naming those that had to be left out."""
    loaded = load_catalogue(plugin_files)
    for problem in loaded.problems:
        click.echo(f"Warning: {printable(problem)}", err=True)
    return loaded


plugin_option = click.option(
    "--plugin",
    "plugin_files",
    multiple=True,
    metavar="FILE.py",
    type=click.Path(exists=True, dir_okay=False, resolve_path=True),
    help="Load a plugin from this file, without installing it.",
)


def _known_encoding(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    if name is not None and (problem := encoding_problem(name)):
        raise click.BadParameter(problem)
    return name


encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The encoding of text files that are not Unicode, as in cp1250 or shift-jis.",
)

SHELL_EXPANDS = os.name != "nt"


def expanded_paths(_: click.Context, __: click.Parameter, paths: tuple[str, ...]) -> list[str]:
    """Windows leaves `*.yaml` to the program. Only paths are expanded, never `--select`."""
    if SHELL_EXPANDS:
        return list(paths)
    expanded = []
    for path in paths:
        matches = [] if os.path.exists(path) else glob.glob(path, recursive=True)
        expanded += sorted(matches) or [path]
    return expanded


def case_options(command: F) -> F:
    for option in (
        plugin_option,
        encoding_option,
        click.option("--select", multiple=True, metavar="GLOB", help="Only cases with such an id."),
        click.option("--units", type=click.Choice(SYSTEMS), help="Units of the results."),
        click.option(
            "--defaults",
            metavar="FILE",
            type=click.Path(exists=True, dir_okay=False),
            help="A YAML file with the keys that the cases leave out.",
        ),
        click.option(
            "--rules",
            multiple=True,
            metavar="ID|FILE",
            shell_complete=complete_packs,
            help="A rule pack instead of each case's own; repeat it for one result per pack.",
        ),
        click.argument(
            "paths",
            nargs=-1,
            required=True,
            metavar="PATH...",
            callback=expanded_paths,
            shell_complete=complete_paths,
        ),
    ):
        command = option(command)
    return command


def run_and_exit(job: Job) -> NoReturn:
    gc.freeze()  # the libraries stay loaded, so the collector need not walk them again and again
    gc.enable()
    try:
        counts = run_job(job).counts
    except (PackError, RunError) as error:
        raise Refusal(error) from error
    finally:
        gc.unfreeze()
    if not counts:
        wanted = f" with the id {' or '.join(job.select)}" if job.select else ""
        raise Refusal(f"no case was found{wanted}")
    if counts[Verdict.INVALID] or counts[Verdict.ERROR]:
        raise SystemExit(2)
    raise SystemExit(1 if counts[Verdict.FAIL] or counts[Verdict.INCOMPLETE] else 0)
