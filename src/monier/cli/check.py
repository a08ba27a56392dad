"""`monier check`."""

import os
from pathlib import Path
from typing import Any

import click

from monier.batch.job import Job, Output
from monier.calc.result import TitleBlock
from monier.cli.common import Refusal, case_options, catalogue, run_and_exit
from monier.cli.names import complete_formats
from monier.reports.format import format_for

_MOST_JOBS = 512


@click.command("check")
@case_options
@click.option(
    "--format",
    "format_name",
    default="table",
    metavar="FORMAT",
    shell_complete=complete_formats,
    help="On standard output: table (default), json, jsonl, csv or junit.",
)
@click.option(
    "-o",
    "--output",
    "files",
    multiple=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also write this file: .json .jsonl .csv .xml .xlsx .html or .pdf. May be repeated.",
)
@click.option(
    "--jobs",
    type=click.IntRange(0, _MOST_JOBS),
    default=1,
    metavar="N",
    help="Read and check in N processes; 0 is one for each processor.",
)
@click.option("--dask", metavar="ADDRESS", help="Read and check on the Dask cluster there.")
@click.option("--project", default="", help="The project, for the title block of HTML and PDF.")
@click.option("--prepared", default="", help="Who prepared the calculation, and when; likewise.")
@click.option("--checked", default="", help="Who checked it, and when; likewise.")
def command(format_name: str, files: tuple[Path, ...], jobs: int, **options: Any) -> None:
    """Check the cases in files, folders, or - for standard input.

    A file is YAML, JSON, CSV, TSV, or a workbook: xlsx, xlsb, xls or ods.
    """
    if jobs != 1 and options["dask"] is not None:
        raise Refusal("give either --jobs or --dask, not both")
    if options["dask"] == "":
        raise Refusal("--dask takes the address of a scheduler, as in tcp://127.0.0.1:8786")
    formats = catalogue(options["plugin_files"]).formats
    texts = [name for name, each in formats.items() if each.is_text]
    if format_name not in texts:
        raise Refusal(f"--format takes one of {', '.join(texts)}, not '{format_name}'")
    outputs = [Output(formats[format_name], None)]
    try:
        outputs += [Output(format_for(file, formats.values()), file) for file in files]
    except ValueError as error:
        raise Refusal(str(error)) from None
    title_block = TitleBlock(*map(options.pop, TitleBlock._fields))
    run_and_exit(
        Job(outputs=outputs, jobs=jobs or _processors(), title_block=title_block, **options)
    )


def _processors() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return usable or 1
