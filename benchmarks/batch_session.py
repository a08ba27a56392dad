"""Times one case a call of `Session.check`, and the same cases in one list."""

import sys
import time
from statistics import median

from batch_cases import t_beams

import monier

PACK = "din-1045-1932"


def seconds_a_case(session: monier.Session, sources: list, count: int) -> float:
    start = time.perf_counter()
    results = [session.check(source, PACK) for source in sources]
    seconds = time.perf_counter() - start
    assert sum(map(len, results)) == count
    return seconds / count


def main(count: int) -> None:
    session, cases = monier.Session(), list(t_beams(count))
    session.check(cases[0], PACK)
    turns = [[seconds_a_case(session, each, count) for each in (cases, [cases])] for _ in range(3)]
    one_by_one, in_a_list = map(median, zip(*turns, strict=True))
    print([one_by_one, one_by_one, in_a_list])


if __name__ == "__main__":
    main(int(sys.argv[1]))
