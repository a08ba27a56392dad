"""`monier map`."""

import click

from monier.cases.tables.keys import Columns
from monier.cli.common import Refusal, catalogue, encoding_option, expanded_paths, plugin_option
from monier.reading.text import UnreadableError
from monier.reference.project_guess import guessed_project


@click.command("map")
@click.argument("tables", nargs=-1, required=True, metavar="TABLE...", callback=expanded_paths)
@encoding_option
@plugin_option
def command(tables: tuple[str, ...], encoding: str | None, plugin_files: tuple[str, ...]) -> None:
    """Print a project file for your own tables, with its guesses marked."""
    try:
        project = guessed_project(tables, Columns(catalogue(plugin_files).methods), encoding)
    except UnreadableError as error:
        raise Refusal(error) from error
    # As bytes, so that a redirected file is UTF-8 whatever the terminal's encoding.
    click.echo(project.encode(errors="replace"), nl=False)
