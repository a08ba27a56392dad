"""`monier new-plugin`."""

import shlex
from importlib.util import find_spec
from pathlib import Path

import click

from monier.cli.common import Refusal, catalogue
from monier.scaffold.project import NAME, package_name, write_project


@click.command("new-plugin")
@click.argument("folder", metavar="NAME", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Write an installable plugin project into the folder NAME, with the method NAME."""
    name, installed = folder.name, catalogue()
    if not NAME.fullmatch(name):
        raise Refusal(f"'{name}' cannot name a method; write it like short-column")
    if name in installed.methods or name in installed.versions or find_spec(package_name(name)):
        raise Refusal(f"the name {name} is taken by an installed method or plugin")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise Refusal(f"{folder} is already there; nothing was written")
        files = write_project(folder)
    except OSError as error:
        raise Refusal(f"{folder} cannot be written: {error.strerror}") from error
    click.echo("\n".join(f"Wrote {file}" for file in files))
    steps = (
        f"cd {shlex.quote(str(folder))}",
        'pip install -e ".[test]"',
        "pytest",
        "monier explain examples",
    )
    click.echo("\nNext:\n" + "\n".join(f"    {step}" for step in steps))
