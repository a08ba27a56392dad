"""Checks the cases of some paths in order, and streams the results to the reports."""

import os
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from functools import partial
from itertools import chain
from typing import Any, BinaryIO

from monier.batch.job import NO_MEMORY, Job, RunError
from monier.batch.outputs import inputs_of, refuse_as_output, silence
from monier.batch.progress import Progress, notify
from monier.batch.worker import Rendered, Setup, Worker, selects, versions_in
from monier.cases.chunks import Chunk, Listener
from monier.cases.defaults import DefaultsError
from monier.cases.sources import file_chunks, without_project_tables
from monier.reading.folders import case_files
from monier.reports.drafts import drafts_for
from monier.reports.format import ReportFormat, Run
from monier.rules.files import PackError
from monier.session import Session
from monier.spool import Spool

_RenderedChunks = Iterable[
    tuple[int, Iterable[Rendered]]
]  # each with the size of what it came from


def run_job(job: Job) -> Run:
    """The first output is standard output. Raises RunError, PackError or BrokenPipeError."""
    try:
        session = Session(job.plugin_files, job.defaults, encoding=job.encoding)
    except DefaultsError as error:
        raise RunError(error) from error
    setup = _setup(job, session)
    formats = [output.format for output in job.outputs]
    worker = Worker(setup, session, formats)
    files = without_project_tables(inputs_of(job, case_files(job.paths, notify, job.encoding)))
    # Results that scroll by on the same terminal are progress enough.
    is_quiet = formats[0].name not in ("jsonl", "explain") or not sys.stdout.isatty()
    run, progress = worker.run, Progress(files, worker.run.counts, is_quiet)
    with ExitStack() as stack:
        stack.callback(progress.clear)
        drafts = stack.enter_context(
            drafts_for([path for _, path in job.outputs if path], RunError)
        )
        spools = [stack.enter_context(Spool[Any]()) for _ in drafts]
        listener = Listener(progress.notify, partial(refuse_as_output, job))
        chunks = (each for f in files for each in file_chunks(f, session.columns, listener))
        with ExitStack() as workers:
            by_chunk = _rendered_chunks(
                job, setup, worker, workers.enter_context(closing(chunks)), workers
            )
            pieces = _first_pieces(by_chunk, spools, run, progress, job.select)
            _print(formats[0], pieces, run, goes_on=bool(drafts))
            deque(pieces, maxlen=0)  # the verdicts count even if the format did not take them all
        failures = []
        waiting = zip(formats[1:], drafts, spools, strict=True)
        # A PDF takes longest, so the other files are complete if it is interrupted.
        for each, draft, spool in sorted(waiting, key=lambda output: output[0].name == "pdf"):
            try:
                if run.counts:
                    with draft.written() as out:
                        _write(each, spool, out, run)
            except RunError as error:  # the other files are still of use
                failures.append(str(error))
    if failures:
        raise RunError("; ".join(failures))
    return run


def _setup(job: Job, session: Session) -> Setup:
    return Setup(
        run_id=os.urandom(8),
        folder=os.getcwd(),
        versions=versions_in(session.catalogue),
        plugin_files=job.plugin_files,
        formats=[output.format.name for output in job.outputs],
        rules=job.rules,
        units=job.units,
        select=job.select,
        defaults=session.defaults,
        title_block=job.title_block,
    )


def _rendered_chunks(
    job: Job, setup: Setup, worker: Worker, chunks: Iterable[Chunk], stack: ExitStack
) -> _RenderedChunks:
    if job.jobs == 1 and job.dask is None:
        return ((chunk.size, worker.outcomes(chunk)) for chunk in chunks)
    from monier.batch import pools  # noqa: PLC0415

    pool = pools.processes(job.jobs) if job.dask is None else pools.dask_cluster(job.dask)
    return pools.outcomes_from(stack.enter_context(pool), setup, chunks)


def _first_pieces(
    by_chunk: _RenderedChunks,
    spools: Sequence[Spool[Any]],
    run: Run,
    progress: Progress,
    select: Sequence[str],
) -> Iterator[Any]:
    """The pieces for standard output. Those for the files wait on disk."""
    counts, unmatched = run.counts, select
    for size, outcomes in by_chunk:
        for name, verdict, pieces in outcomes:
            counts[verdict] += 1
            if unmatched:
                unmatched = [glob for glob in unmatched if not selects(glob, name)]
            for index, spool in enumerate(spools, 1):
                spool.add(pieces[index])
            yield pieces[0]
        progress.advance(size)
    progress.clear()
    if counts:  # a run without any case is refused
        for glob in unmatched:
            notify(f"--select {glob} matches no case")


def _print(report: ReportFormat, pieces: Iterator[Any], run: Run, goes_on: bool) -> None:
    """If the reader of standard output leaves, the run `goes_on` only for the sake of files."""
    try:
        # In a chain, so that a format that stops early cannot close the generator.
        _write(report, chain(pieces), sys.stdout.buffer, run)
        sys.stdout.flush()
    except BrokenPipeError:
        silence(sys.stdout)
        if not goes_on:
            raise
    except OSError as error:
        silence(sys.stdout)
        raise RunError(f"the results cannot be written: {error.strerror or error}") from error


def _write(report: ReportFormat, pieces: Iterable[Any], out: BinaryIO, run: Run) -> None:
    try:
        report.write(iter(pieces), out, run)
    except (OSError, RunError, PackError):
        raise
    except MemoryError as error:
        raise RunError(f"the {report.name} report cannot be written: {NO_MEMORY}") from error
    except (Exception, SystemExit) as error:
        if isinstance(error.__context__, BrokenPipeError):  # rich exits on it
            raise error.__context__ from None
        cause = error if type(error) is RuntimeError else f"{type(error).__name__}: {error}"
        raise RunError(f"the {report.name} report cannot be written: {cause}") from error
