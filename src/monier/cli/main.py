"""The `monier` command. Each subcommand is imported only when it is called."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any, NoReturn

import click

from monier.batch.outputs import silence_standard_output
from monier.version import __version__

COMMANDS = (
    "check",
    "explain",
    "map",
    "diff",
    "methods",
    "rules",
    "vehicles",
    "schema",
    "new",
    "new-plugin",
)

# As shells report them: 128 and the number of the signal. None of them can be taken for a verdict.
_SIGNALLED, _CLOSED_PIPE = 128, 141


class _Stopped(KeyboardInterrupt):
    """Asked to end by another signal than that of Ctrl-C."""


def _stop(number: int, frame: object) -> NoReturn:
    raise _Stopped(number)


@contextmanager
def _tidying_up_when_terminated() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, _stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            with _tidying_up_when_terminated():
                return super().invoke(ctx)
        except KeyboardInterrupt as error:
            click.echo("Interrupted.", err=True)
            number = error.args[0] if isinstance(error, _Stopped) else signal.SIGINT
            raise SystemExit(_SIGNALLED + number) from None
        except BrokenPipeError:
            silence_standard_output()
            raise SystemExit(_CLOSED_PIPE) from None

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"monier.cli.{cmd_name.replace('-', '_')}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="monier")
def main() -> None:
    """Check reinforced concrete by the classical allowable-stress methods.

    Exit code: 0 if every case passes; 1 if one fails or is incomplete; 2 if one is invalid or in
    error, if no case was found, or if the call is wrong.
    """
