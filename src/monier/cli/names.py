"""The names of methods, packs and formats on the command line: looked up, and completed."""

from collections.abc import Iterable

import click
from click.shell_completion import CompletionItem

from monier.calc.method import Method
from monier.catalogue import Catalogue, load_catalogue
from monier.wording import did_you_mean


def method_named(name: str, catalogue: Catalogue) -> Method:
    if name not in catalogue.methods:
        hint = did_you_mean(name, catalogue.methods) or "; `monier methods` lists them"
        raise click.UsageError(f"there is no method {name!r}{hint}")
    return catalogue.methods[name]


def _starting(names: Iterable[str], typed: str) -> list[CompletionItem]:
    return [CompletionItem(name) for name in sorted(names) if name.startswith(typed)]


# Completion offers what is installed. It leaves --plugin alone: a key press must run no file.


def complete_methods(_: click.Context, __: click.Parameter, typed: str) -> list[CompletionItem]:
    return _starting(load_catalogue().methods, typed)


def complete_packs(_: click.Context, __: click.Parameter, typed: str) -> list[CompletionItem]:
    return _starting(load_catalogue().packs, typed) or [CompletionItem(typed, type="file")]


def complete_formats(_: click.Context, __: click.Parameter, typed: str) -> list[CompletionItem]:
    formats = load_catalogue().formats
    return _starting((name for name, each in formats.items() if each.is_text), typed)


def complete_paths(_: click.Context, __: click.Parameter, typed: str) -> list[CompletionItem]:
    return [CompletionItem(typed, type="file")]
