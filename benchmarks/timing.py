"""Processor times that are taken in turns, so that a busy machine slows all alike."""

import time
from collections.abc import Callable


def least_times(*runs: tuple[Callable[[], object], int], repeats: int) -> list[float]:
    """Seconds for one call of each; a run is a function and how often to call it in a row."""
    times = [[] for _ in runs]
    for _ in range(repeats):
        for (function, count), own in zip(runs, times, strict=True):
            start = time.process_time()
            for _ in range(count):
                function()
            own.append((time.process_time() - start) / count)
    return [min(own) for own in times]
