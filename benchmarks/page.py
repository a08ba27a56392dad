"""The page's answer to a changed field, beside a cold `monier check` of the same case.

    python benchmarks/page.py [CASE ...]

The page answers in two stages. The first brings the verdict, all checks and the first drawing, and
its target is a ratio of at most 0.1. The second starts after a pause in the typing, and brings the
whole calculation with the rating and all drawings. It has no target.

Each stage is timed over HTTP, from the request to the last byte. Each change is to a new number, so
no answer repeats another. Cold checks and answers take turns, so that both meet the same machine.
The slow cases are tried in two fields, since some work is kept from one change to the next.
"""

import json
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import urlsplit

import yaml

MONIER = [sys.executable, "-m", "monier"]
EXAMPLES = Path(__file__).parents[1] / "examples"
CASES = [
    ("melan-slab", "section.width"),
    ("t-beam", "section.width"),
    ("column", "effective_length"),
    ("three-span-girder.yaml", "section.width"),
    ("three-span-girder.yaml", "spans.0"),
    ("edge-beam-plate", "span"),
    ("edge-beam-plate", "section.thickness"),
]
STAGES = ("member/preview", "member")
ROUNDS, ANSWERS_IN_A_ROUND, TARGET = 5, 3, 0.1


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def post(connection: HTTPConnection, address: str, path: str, question: object) -> bytes:
    url = urlsplit(address)
    headers = {"Origin": f"http://{url.netloc}"}
    connection.request("POST", url.path + path, json.dumps(question).encode(), headers)
    response = connection.getresponse()
    content = response.read()
    assert response.status == 200, content
    return content


def with_decimals(data: Any, path: list[str], step: int) -> Any:
    """With the whole number at that path made a little greater."""
    if not path:
        number, unit = data.split()
        return f"{number}.{step:04} {unit}"
    changed, key = data.copy(), int(path[0]) if isinstance(data, list) else path[0]
    changed[key] = with_decimals(data[key], path[1:], step)
    return changed


def measure(address: str, name: str, field: str, folder: Path) -> list[float]:
    """The first stage, the second stage and the cold check."""

    def ask(path: str, question: object) -> bytes:
        with closing(HTTPConnection(urlsplit(address).netloc)) as connection:
            return post(connection, address, path, question)

    if name.endswith(".yaml"):
        case = json.loads(ask("member/read", yaml.safe_load((EXAMPLES / name).read_bytes())))
    else:
        case = {"method": name, **json.loads(ask("form", {"method": name}))["example"]}
    first, whole = (json.loads(ask(path, {"case": case})) for path in STAGES)
    assert first["verdict"] == whole["verdict"] in ("pass", "fail")
    assert first["utilisation"] == whole["utilisation"]
    file = folder / "case.yaml"
    file.write_bytes(ask("member/file", {"case": case, "format": "yaml"}))
    check = partial(subprocess.run, [*MONIER, "check", str(file)], capture_output=True, check=True)
    stages, cold = [], []
    for step in range(1, ROUNDS * ANSWERS_IN_A_ROUND + 1):
        question = {"case": with_decimals(case, field.split("."), step)}
        stages.append([seconds(partial(ask, path, question)) for path in STAGES])
        if step % ANSWERS_IN_A_ROUND == 0:
            cold.append(seconds(check))
    return [*map(median, zip(*stages, strict=True)), median(cold)]


def main() -> None:
    with (
        TemporaryDirectory() as folder,
        subprocess.Popen([*MONIER, "serve", folder], stdout=subprocess.PIPE, text=True) as server,
    ):
        try:
            assert server.stdout is not None
            server.stdout.readline()
            address = server.stdout.readline().strip()
            titles = f"{'cold check':>11}{'first stage':>17}{'second stage':>17}"
            print(f"{'case':24}{'changed field':18}{titles}")
            for name, field in CASES:
                if name in sys.argv[1:] or not sys.argv[1:]:
                    first, second, cold = measure(address, name, field, Path(folder))
                    stages = "".join(f"{s * 1000:7.0f} ms{s / cold:7.3f}" for s in (first, second))
                    remark = "" if first / cold <= TARGET else "  first stage over the target"
                    print(f"{name:24}{field:18}{cold * 1000:8.0f} ms{stages}{remark}")
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
