"""`monier diff`."""

from pathlib import Path

import click

from monier.cli.common import Refusal
from monier.reports.comparison import change_in
from monier.reports.phrases import printable
from monier.reports.stored import NO_RESULTS, ResultFileError, paired_cases
from monier.reports.terminal import console_on


@click.command("diff")
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
def command(old: Path, new: Path) -> None:
    """Compare two JSON results.

    Exits 1 if a verdict got worse or a case went missing, and 2 if it cannot compare them.
    """
    try:
        worse = _print_changes(old, new)
    except (OSError, MemoryError):
        raise
    except ResultFileError as error:
        raise Refusal(error) from error
    except Exception as error:  # exit code 1 would be taken for a finding
        raise Refusal(f"the comparison broke: {type(error).__name__}: {error}") from error
    raise SystemExit(1 if worse else 0)


def _print_changes(old: Path, new: Path) -> int:
    console, total, changed, worse = console_on(), 0, 0, 0
    for total, pair in enumerate(paired_cases(old, new), 1):  # noqa: B007
        try:
            change = change_in(pair)
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            raise ResultFileError(f"{old} or {new}, case {pair.name}: {NO_RESULTS}") from error
        if change:
            changed, worse = changed + 1, worse + change.is_worse
            style = "bold red" if change.is_worse else "bold"
            console.print(printable(f"{pair.name}: {change.summary}"), style=style, soft_wrap=True)
            details = [printable(f"  {detail}") for detail in change.details]
            if details:
                console.out("\n".join(details))
    if changed:
        console.print(f"\n{changed} changed, of which {worse} worse or missing")
    else:
        console.print(f"No change in {total} {'case' if total == 1 else 'cases'}")
    return worse
