"""The `monier` command. Each subcommand is imported only when it is called."""

import os
import signal
import sqlite3
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any, NoReturn

import click

from monier.batch.job import NO_MEMORY
from monier.batch.outputs import silence
from monier.batch.progress import notify
from monier.version import __version__
from monier.wording import Notice

COMMANDS = (
    "check",
    "explain",
    "map",
    "serve",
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


@contextmanager
def _printing_notices() -> Iterator[None]:
    with warnings.catch_warnings():
        show_other = warnings.showwarning

        def show(message: Warning | str, *details: Any, **named: Any) -> None:
            if isinstance(message, Notice):
                notify(str(message))
            else:
                show_other(message, *details, **named)

        warnings.showwarning = show
        warnings.simplefilter("default", Notice)
        yield


def _end(line: str, code: int) -> NoReturn:
    """Python flushes both streams as it ends, and would change the exit code if that failed."""
    for stream, text in ((sys.stdout, ""), (sys.stderr, f"{line}\n")):
        try:
            stream.write(text)
            stream.flush()
        except (OSError, ValueError, AttributeError):
            silence(stream)
    raise SystemExit(code) from None


@contextmanager
def _ending_in_one_line() -> Iterator[None]:
    """For what can befall any command. Exit code 1 would be taken for a verdict."""
    if sys.stdout is None or sys.stdout.closed:
        _end("Error: standard output is closed", 2)
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt as error:
        number = error.args[0] if isinstance(error, _Stopped) else signal.SIGINT
        _end("Interrupted.", _SIGNALLED + number)
    except BrokenPipeError:
        silence(sys.stdout)
        raise SystemExit(_CLOSED_PIPE) from None
    except MemoryError:
        _end(f"Error: {NO_MEMORY}", 2)
    except OSError as error:
        place = error.filename or "a file or stream cannot be used"
        _end(f"Error: {place}: {error.strerror or error}", 2)
    except sqlite3.OperationalError as error:
        _end(f"Error: a project's temporary file cannot be written: {error}", 2)


class _Commands(click.Group):
    def main(self, *arguments: Any, **options: Any) -> Any:
        if sys.stderr is None:  # closed; print would send warnings to standard output instead
            sys.stderr = open(os.devnull, "w")  # noqa: SIM115
        try:
            return super().main(*arguments, **{"windows_expand_args": False, **options})
        except OSError as error:  # from printing an error
            _end(f"Error: {error.strerror or error}", 2)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _ending_in_one_line():  # --help and --version print here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _ending_in_one_line(), _tidying_up_when_terminated(), _printing_notices():
            return super().invoke(ctx)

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
    """Check reinforced concrete by the classical allowable-stress methods, or by strength.

    Exit code: 0 if every case passes; 1 if one fails or is incomplete; 2 if one is invalid or in
    error, if no case was found, or if the call is wrong.
    """
