"""`monier methods`."""

import shutil
import textwrap
from collections.abc import Iterable, Iterator

import click

from monier.calc.method import Method
from monier.calc.spec import spec_of
from monier.cli.common import catalogue, plugin_option
from monier.cli.names import complete_methods, method_named
from monier.reference.keys import key_rows, units
from monier.reports.terminal import console_on


@click.command("methods")
@click.argument("name", required=False, shell_complete=complete_methods)
@plugin_option
def command(name: str | None, plugin_files: tuple[str, ...]) -> None:
    """List the methods, or show the keys and values of one."""
    installed = catalogue(plugin_files)
    if name is None:
        titles = sorted((method.name, method.title) for method in installed.methods.values())
        advice = "`monier methods NAME` shows one; `monier new NAME` starts a case."
        lines = [*_columns(titles), "", advice]
    else:
        method, plugin = method_named(name, installed), installed.plugin_of[name]
        lines = list(_described(method, f"{plugin} {installed.versions[plugin]}"))
    console_on().print("\n".join(lines), soft_wrap=True)


def _described(method: Method, plugin: str) -> Iterator[str]:
    spec = spec_of(method)
    yield _wrapped(f"{method.name}: ", method.title)
    yield _wrapped("Source: ", method.source)
    yield _wrapped("Plugin: ", plugin)
    yield "\nKeys"
    for path, takes, default, description in key_rows(spec.own.keys.values()):
        need = default if default in ("", "required") else f"default {default}"
        yield f"  {path}: {'; '.join(filter(None, (takes, need))) or 'a group'}"
        yield _wrapped("      ", description)
    shared = [name for name in spec.root.keys if name not in spec.own.keys]
    yield "\n" + _wrapped("  ", f"Every case also takes {', '.join(shared)}.")
    if spec.rule_keys:
        yield _wrapped("  ", f"A rule pack may supply {', '.join(spec.rule_keys)}.")
    yield "\nValues"
    yield from _columns((f"  {name}", units(kind)) for name, kind in spec.values.items())
    if method.assumptions:
        yield "\nAssumptions"
        yield from (_wrapped("  - ", assumption) for assumption in method.assumptions)


def _columns(pairs: Iterable[tuple[str, str]]) -> Iterator[str]:
    texts = dict(pairs)
    width = max(map(len, texts), default=0) + 2
    return (_wrapped(name.ljust(width), text) for name, text in texts.items())


def _wrapped(start: str, text: str) -> str:
    width = max(shutil.get_terminal_size((100, 0)).columns - len(start), 20)
    lines = textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
    return start + f"\n{' ' * len(start)}".join(lines)
