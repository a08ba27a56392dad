"""The console that the terminal reports and the commands print on."""

import codecs
import io
import sys
from typing import TYPE_CHECKING, Any, BinaryIO

from monier.calc.verdict import Verdict

if TYPE_CHECKING:
    from rich.console import Console

VERDICT_STYLES = {
    Verdict.PASS: "green",
    Verdict.INCOMPLETE: "yellow",
    Verdict.FAIL: "bold red",
    Verdict.INVALID: "bold magenta",
    Verdict.ERROR: "bold white on red",
}
LEVEL_STYLES = {"error": "red", "warning": "yellow", "info": "dim", "also": "red"}
_UNWRAPPED = 200


def console_on(out: BinaryIO | None = None) -> "Console":
    """On standard output unless told otherwise. Markup is off, so users' text stays text."""
    from rich.console import Console  # noqa: PLC0415

    stream: Any = sys.stdout
    if out is not None and out is not getattr(stream, "buffer", None):
        stream = codecs.getwriter("utf-8")(out)
    elif isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="replace", encoding=None if stream.isatty() else "utf-8")
    width = None if stream.isatty() else _UNWRAPPED
    return Console(file=stream, markup=False, emoji=False, highlight=False, width=width)
