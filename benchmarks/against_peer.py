"""Times Monier and structuralcodes in turns, for `outline.py` and `strength.py`."""

import gc
import math
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import monier

PEER_CASES, REPEATS = 15, 3

Sizes = tuple[int, ...]  # of one case


def is_fast_enough(
    path: Path,
    own_cases: Callable[[int], str],
    peer: Callable[[Sizes], object],
    peer_cases: Sequence[Sizes],
    least_speed_up: float,
) -> bool:
    """Prints both times. `own_cases` gives a YAML text for a seed, which is written to `path`."""
    gc.freeze()  # so that neither program pays for sweeping the other's modules
    own_time = peer_time = math.inf
    for seed in range(1, REPEATS + 1):
        path.write_text(own_cases(seed), encoding="utf-8")
        start = time.process_time()
        utilisations = [each.utilisation for each in monier.check(path)]
        middle = time.process_time()
        for case in peer_cases:
            peer(case)
        peer_time = min(peer_time, (time.process_time() - middle) / len(peer_cases))
        own_time = min(own_time, (middle - start) / len(utilisations))
        assert all(utilisations)
    print(f"Monier           {own_time * 1e3:7.3f} ms for a section, from file to result")
    print(f"structuralcodes  {peer_time * 1e3:7.3f} ms")
    print(f"{peer_time / own_time:.0f} times as fast; the target is {least_speed_up}")
    return peer_time / own_time >= least_speed_up
