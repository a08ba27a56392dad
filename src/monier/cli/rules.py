"""`monier rules`."""

import textwrap
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from monier.cli.common import Refusal, catalogue, plugin_option
from monier.cli.names import complete_packs
from monier.reports.phrases import printable
from monier.reports.terminal import console_on
from monier.rules.files import PackError
from monier.rules.library import PackLibrary
from monier.rules.listing import ListedLine, listing
from monier.rules.pack import Gap

if TYPE_CHECKING:
    from rich.console import Console

_STYLES = {
    "heading": "bold",
    "name": "bold",
    "confirmed": "green",
    "single-source": "yellow",
    "inferred": "magenta",
    "gap": "red",
    "note": "dim",
}


@click.command("rules")
@click.argument("name", required=False, metavar="[ID|FILE]", shell_complete=complete_packs)
@plugin_option
def command(name: str | None, plugin_files: tuple[str, ...]) -> None:
    """List the rule packs, or show one with its sources and gaps."""
    installed = catalogue(plugin_files)
    library = PackLibrary(installed.packs, installed.vocabularies)
    refusals: list[PackError] = []
    try:
        _print(
            console_on(),
            _all_packs(library, refusals) if name is None else listing(library.get(name)),
        )
    except PackError as error:
        refusals.append(error)
    if refusals:
        raise Refusal("\n".join(map(str, refusals)))


def _all_packs(library: PackLibrary, refusals: list[PackError]) -> Iterator[ListedLine]:
    """One broken pack does not hide the others."""
    for name in sorted(library.installed):
        try:
            pack = library.get(name)
        except PackError as error:
            refusals.append(error)
            continue
        yield ListedLine(0, name, "name")
        yield ListedLine(1, pack.title)
        if gaps := [value for value, rule in pack.values.items() if isinstance(rule, Gap)]:
            yield ListedLine(1, f"gaps: {', '.join(gaps)}", "note")
    yield ListedLine(0, "")
    yield ListedLine(0, "`monier rules ID` shows one, with its sources.")


def _print(console: "Console", lines: Iterator[ListedLine]) -> None:
    for depth, text, kind in lines:
        indent = "  " * depth
        room = max(min(console.width, 120) - len(indent) - 2, 20)
        parts = textwrap.wrap(printable(text), room, break_on_hyphens=False) or [""]
        wrapped = indent + f"\n{indent}{'  ' if depth else ''}".join(parts)
        console.print(wrapped, style=_STYLES.get(kind), soft_wrap=True)
