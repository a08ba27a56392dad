"""Spreads chunks over a `concurrent.futures.Executor`, and keeps their order."""

import gc
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import NamedTuple

from monier.batch.job import RunError
from monier.batch.worker import Rendered, Setup, check_chunks
from monier.cases.chunks import Chunk
from monier.rules.files import PackError

_TASK_SIZE = 1 << 14  # characters; smaller chunks, such as small files, travel together
_CONNECT_SECONDS, _POLL_SECONDS, _SECONDS_WITHOUT_WORKERS = 10, 5, 120
_DIED = "a worker process died, perhaps for lack of memory or in a plugin; no file was replaced"


class Pool(NamedTuple):
    executor: Executor
    width: int  # how many tasks it runs at a time
    has_workers: Callable[[], bool] = lambda: True


def outcomes_from(
    pool: Pool, setup: Setup, chunks: Iterable[Chunk]
) -> Iterator[tuple[int, list[Rendered]]]:
    """The outcomes in order, with the size of what they came from. Only a few tasks run ahead."""
    pickled_setup = pickle.dumps(setup)
    running: deque[tuple[int, Future[bytes]]] = deque()
    try:
        for size, task in _tasks(chunks):
            running.append((size, pool.executor.submit(check_chunks, pickled_setup, task)))
            if len(running) > 3 * pool.width:
                yield _finished(pool, *running.popleft())
        while running:
            yield _finished(pool, *running.popleft())
    except BrokenExecutor as error:
        raise RunError(_DIED) from error


def _tasks(chunks: Iterable[Chunk]) -> Iterator[tuple[int, bytes]]:
    size, task = 0, []
    for chunk in chunks:
        task.append(pickle.dumps(chunk))  # now, while its file is open
        size += chunk.size
        if size >= _TASK_SIZE or not chunk.size:
            yield size, pickle.dumps(task)
            size, task = 0, []
    if task:
        yield size, pickle.dumps(task)


def _finished(pool: Pool, size: int, future: Future[bytes]) -> tuple[int, list[Rendered]]:
    last_seen = time.monotonic()
    while not wait([future], _POLL_SECONDS).done:
        if pool.has_workers():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > _SECONDS_WITHOUT_WORKERS:
            raise RunError(f"the cluster has had no worker for {_SECONDS_WITHOUT_WORKERS} s")
    try:
        return size, pickle.loads(future.result())
    except (RunError, PackError, BrokenExecutor):
        raise
    except Exception as error:
        if type(error).__name__ == "KilledWorker":  # Dask's word for it
            raise RunError(_DIED) from error
        raise RunError(f"a worker failed: {type(error).__name__}: {error}") from error


@contextmanager
def processes(count: int) -> Iterator[Pool]:
    count = min(count, 61) if os.name == "nt" else count  # Windows can wait for no more
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(count, initializer=_start_process) as executor:
        try:
            yield Pool(executor, count)
        except BaseException:
            for process in set(multiprocessing.active_children()) - others:
                process.kill()  # its task may be long, and nobody wants the result
            # One may have been killed halfway through sending a result. The executor would wait
            # for the rest for ever, unless it sees the end of the pipe.
            with suppress(AttributeError):
                executor._result_queue._writer.close()  # type: ignore[attr-defined]  # noqa: SLF001
                if sys.version_info < (3, 11, 5):  # these also wait to send a task
                    executor._call_queue._reader.close()  # type: ignore[attr-defined]  # noqa: SLF001
            raise


def _start_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def dask_cluster(address: str) -> Iterator[Pool]:
    try:
        connect = import_module("distributed").Client
    except ImportError as error:
        raise RunError('--dask needs Dask: pip install "dask[distributed]"') from error
    try:
        client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise RunError(f"no Dask scheduler answers at {address}: {error}") from error

    def threads() -> int:
        try:
            return int(sum(client.nthreads().values()))
        except (OSError, RuntimeError) as error:
            raise RunError(f"the Dask scheduler at {address} is lost") from error

    with client:
        yield Pool(client.get_executor(pure=False), max(threads(), 2), lambda: threads() > 0)
