"""The page's answer to a changed field, beside a cold `monier check` of the same case.

    python benchmarks/page.py [METHOD or FILE of examples/ ...]

The answer is timed over HTTP, from the request to the last byte: check, drawing and calculation.
Each request changes a number, so no answer repeats another. The target is a ratio of at most 0.1.
"""

import json
import re
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

import yaml

MONIER = [sys.executable, "-m", "monier"]
EXAMPLES = Path(__file__).parents[1] / "examples"
CASES = ["melan-slab", "t-beam", "column", "three-span-girder.yaml", "edge-beam-plate"]
ANSWERS, COLD_RUNS, TARGET = 15, 3, 0.1
FIRST_LENGTH = re.compile(r'"(\d+) (cm|mm|m|in)"')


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


def measure(address: str, name: str, folder: Path) -> tuple[float, float]:
    ask = partial(post, HTTPConnection(urlsplit(address).netloc), address)
    if name.endswith(".yaml"):
        case = json.loads(ask("member/read", yaml.safe_load((EXAMPLES / name).read_bytes())))
    else:
        case = {"method": name, **json.loads(ask("form", {"method": name}))["example"]}
    answers = []
    for step in range(1, ANSWERS + 1):
        changed = json.loads(FIRST_LENGTH.sub(rf'"\1.{step:04} \2"', json.dumps(case), count=1))
        assert changed != case
        answers.append(seconds(partial(ask, "member", {"case": changed})))
    assert json.loads(ask("member", {"case": changed}))["verdict"] in ("pass", "fail")
    file = folder / "case.yaml"
    file.write_bytes(ask("member/file", {"case": case, "format": "yaml"}))
    check = partial(subprocess.run, [*MONIER, "check", str(file)], capture_output=True, check=True)
    return median(answers), median(seconds(check) for _ in range(COLD_RUNS))


def main() -> None:
    with (
        TemporaryDirectory() as folder,
        subprocess.Popen([*MONIER, "serve", folder], stdout=subprocess.PIPE, text=True) as server,
    ):
        try:
            assert server.stdout is not None
            server.stdout.readline()
            address = server.stdout.readline().strip()
            print(f"{'case':24}{'answer':>10}{'cold check':>13}{'ratio':>8}")
            for name in sys.argv[1:] or CASES:
                answer, cold = measure(address, name, Path(folder))
                remark = "" if answer / cold <= TARGET else "  over the target"
                times = f"{answer * 1000:7.0f} ms{cold * 1000:10.0f} ms"
                print(f"{name:24}{times}{answer / cold:8.3f}{remark}")
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
