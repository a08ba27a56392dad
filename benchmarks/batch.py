"""Speed and memory of large batches, each as a ratio within one run. For Linux and macOS.

    python benchmarks/batch.py [NAME...] [--cpu] [--scale 0.1]

Without names all are run. The exit code is 1 if a target is missed.
"""

import argparse
import filecmp
import json
import os
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from batch_cases import write_cases, write_project, write_rated_cases

MONIER = (sys.executable, "-m", "monier", "check")
TURN = 0.15  # seconds
LOAD = """
import sys, time, yaml
clock, processor = time.perf_counter(), time.process_time()
with open(sys.argv[1], "rb") as file:
    for case in yaml.load_all(file, yaml.CSafeLoader):
        pass
print([time.perf_counter() - clock, time.process_time() - processor])
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Figure(NamedTuple):
    what: str
    value: float
    target: float
    is_upper_limit: bool

    @property
    def is_met(self) -> bool:
        return self.value <= self.target if self.is_upper_limit else self.value >= self.target


class Bench(NamedTuple):
    folder: Path
    by_cpu: bool
    scale: float
    environment: dict[str, str]

    def cases(self, count: int, form: str = "documents") -> tuple[Path, int]:
        count = max(1, round(count * self.scale))
        suffix = form if form in ("json", "csv") else "yaml"
        return write_cases(self.folder / f"{form}-{count}.{suffix}", count, form), count

    def run(self, *command: object, out: str = "out") -> Cost:
        """A new process, start-up included."""
        start, process = time.perf_counter(), self._start(command, out)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        self._require_result(process, status, out)
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Cost(usage.ru_utime + usage.ru_stime if self.by_cpu else seconds, megabytes)

    def in_turns(
        self, commands: Sequence[Sequence[object]], shares: Sequence[float]
    ) -> list[float]:
        """The processor time of each command, start-up included.

        They take short turns, so a machine whose speed drifts treats all alike. A turn is in
        proportion to the command's share, so that they end at about the same time.
        """
        running, seconds = {}, [0.0] * len(commands)
        try:
            for index, command in enumerate(commands):
                running[index] = self._start(command, f"out-{index}")
                os.kill(running[index].pid, signal.SIGSTOP)
            while running:
                for index, process in list(running.items()):
                    os.kill(process.pid, signal.SIGCONT)
                    time.sleep(TURN * shares[index])
                    os.kill(process.pid, signal.SIGSTOP)
                    has_ended, status, usage = os.wait4(process.pid, os.WNOHANG)
                    if has_ended:
                        self._require_result(running.pop(index), status, f"out-{index}")
                        seconds[index] = usage.ru_utime + usage.ru_stime
        finally:
            for process in running.values():
                process.kill()
        return seconds

    def _start(self, command: Sequence[object], out: str) -> subprocess.Popen:
        with (self.folder / out).open("wb") as file:
            return subprocess.Popen(list(map(str, command)), stdout=file, env=self.environment)

    def _require_result(self, process: subprocess.Popen, status: int, out: str) -> None:
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1) or not (self.folder / out).stat().st_size:
            raise SystemExit(f"{process.args} ended with {process.returncode}")

    def timed_inside(self, *arguments: object) -> tuple[float, list]:
        """A script that times itself, so its start-up is not counted."""
        self.run(sys.executable, *arguments)
        clock, processor, *rest = json.loads((self.folder / "out").read_text())
        return processor if self.by_cpu else clock, rest

    def jsonl(self, file: Path, *options: object, out: str = "out") -> float:
        return self.run(*MONIER, file, "--format", "jsonl", *options, out=out).seconds


def one_process(form: str, options: list[str], bench: Bench) -> Figure:
    return against_loading(*bench.cases(50_000, form), options, 2, bench)


def rated(bench: Bench) -> Figure:
    count = max(1, round(20_000 * bench.scale))
    return against_loading(
        write_rated_cases(bench.folder / "rated.yaml", count), count, [], 4, bench
    )


def against_loading(
    file: Path, count: int, options: list[str], target: float, bench: Bench
) -> Figure:
    commands = (*MONIER, file, "--format", "jsonl", *options), (sys.executable, "-c", LOAD, file)
    runs = []
    for _ in range(3):
        ours, _ = bench.in_turns(commands, shares=(target, 1))
        runs.append((ours, json.loads((bench.folder / "out-1").read_text())[1]))
    ours, loading = sorted(runs, key=lambda run: run[0] / run[1])[1]
    what = f"{count} cases to jsonl in {ours:.2f} s; CSafeLoader streams them in {loading:.2f} s"
    return Figure(what, ours / loading, target, True)


def rows_of_forces(bench: Bench) -> Figure:
    members = max(1, round(1000 * bench.scale))
    project, (file, count) = write_project(bench.folder / "building", members), bench.cases(50_000)
    commands = [(*MONIER, each, "--format", "jsonl") for each in (project, file)]
    rows, cases = bench.in_turns(commands, shares=(2, 2))
    what = f"{100 * members} rows in {rows:.1f} s; {count} plain cases in {cases:.1f} s"
    return Figure(what, rows / cases, 1, True)


def memory_of_forces(bench: Bench) -> Figure:
    members = max(1, round(1000 * bench.scale))
    projects = (write_project(bench.folder / str(n), n) for n in (members, 10 * members))
    low, high = (bench.run(*MONIER, file, "--format", "jsonl").megabytes for file in projects)
    what = f"{1000 * members} rows peak at {high:.0f} MB, {100 * members} at {low:.0f}"
    return Figure(what, high / low, 1.5, True)


def repeated_calls(bench: Bench) -> Figure:
    seconds, (in_a_list,) = bench._replace(by_cpu=False).timed_inside(
        Path(__file__).with_name("batch_session.py"), max(1, round(5000 * bench.scale))
    )
    what = f"a call takes {seconds * 1e3:.3f} ms; a case in a list {in_a_list * 1e3:.3f} ms"
    return Figure(what, seconds / in_a_list, 2, True)


def peer(bench: Bench) -> Figure:
    file, count = bench.cases(20_000)
    ours, sample = bench.jsonl(file, out="ours") / count, min(count, 500)
    seconds, (stresses,) = bench.timed_inside(Path(__file__).with_name("batch_peer.py"), sample)
    with (bench.folder / "ours").open() as lines:
        for stress, line in zip(stresses, lines, strict=False):
            if abs(stress / json.loads(line)["values"]["steel_stress"]["value"] - 1) > 1e-4:
                raise SystemExit(f"structuralcodes finds {stress} MPa for {line}")
    theirs = seconds / sample
    what = f"a section takes {ours * 1e3:.3f} ms; in structuralcodes {theirs * 1e3:.2f} ms"
    return Figure(what, theirs / ours, 15, False)


def two_processes(bench: Bench) -> Figure:
    file, count = bench.cases(100_000)
    bench = bench._replace(by_cpu=False)  # processor time cannot show this
    one, two = bench.jsonl(file, out="one"), bench.jsonl(file, "--jobs", 2, out="two")
    if not filecmp.cmp(bench.folder / "one", bench.folder / "two", shallow=False):
        raise SystemExit("--jobs 2 gives another output")
    return Figure(
        f"{count} cases in {one:.1f} s; with --jobs 2 in {two:.1f} s", one / two, 1.6, False
    )


def cold_start(bench: Bench) -> Figure:
    file, _ = bench.cases(1)
    imports = (sys.executable, "-c", "import pint, yaml, jsonschema; print()")
    turns = [(bench.run(*MONIER, file).seconds, bench.run(*imports).seconds) for _ in range(11)]
    ours, theirs = map(median, zip(*turns, strict=True))
    what = f"one case in {ours:.2f} s; pint, yaml and jsonschema are imported in {theirs:.2f} s"
    return Figure(what, ours / theirs, 2, True)


def memory(form: str, output: str, bench: Bench) -> Figure:
    (few, few_count), (many, many_count) = bench.cases(20_000, form), bench.cases(200_000, form)
    low, high = (bench.run(*MONIER, file, "--format", output).megabytes for file in (few, many))
    what = f"{form} to {output}: {many_count} cases peak at {high:.0f} MB, {few_count} at {low:.0f}"
    return Figure(what, high / low, 1.5, True)


BENCHMARKS = {
    "speed": partial(one_process, "documents", []),
    "speed-list": partial(one_process, "list", []),
    "speed-pack": partial(one_process, "documents", ["--rules", "din-1045-1932"]),
    "speed-rated": rated,
    "forces": rows_of_forces,
    "session": repeated_calls,
    "peer": peer,
    "jobs": two_processes,
    "cold": cold_start,
    "memory-documents": partial(memory, "documents", "jsonl"),
    "memory-list": partial(memory, "list", "csv"),
    "memory-csv": partial(memory, "csv", "table"),
    "memory-forces": memory_of_forces,
    "memory-json": partial(memory, "json", "jsonl"),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine")
    parser.add_argument("--scale", type=float, default=1, help="times the number of cases")
    options = parser.parse_args()
    if unknown := set(options.names) - BENCHMARKS.keys():
        parser.error(f"there is no benchmark {', '.join(unknown)}")
    with TemporaryDirectory() as compiled:
        # An installed package is compiled once; a working copy may not be, so see to it here.
        environment = os.environ | {"PYTHONPYCACHEPREFIX": compiled, "PYTHONDONTWRITEBYTECODE": ""}
        bench = Bench(Path(compiled), options.cpu, options.scale, environment)
        bench.run(*MONIER, bench.cases(100)[0], "--jobs", 2)
        met = [report(name, bench) for name in options.names or BENCHMARKS]
    return 0 if all(met) else 1


def report(name: str, bench: Bench) -> bool:
    with TemporaryDirectory() as folder:
        ratio = BENCHMARKS[name](bench._replace(folder=Path(folder)))
    target = f"at {'most' if ratio.is_upper_limit else 'least'} {ratio.target}"
    verdict = "met" if ratio.is_met else "MISSED"
    print(f"{name}: {ratio.value:.2f} ({target}: {verdict})\n  {ratio.what}", flush=True)
    return ratio.is_met


if __name__ == "__main__":
    sys.exit(main())
