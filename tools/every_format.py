"""Runs the demo into every format, and reads each kind of input. `make lowest` calls this.

Usage: python tools/every_format.py FOLDER
"""

import subprocess
import sys
import zipfile
from pathlib import Path

import monier
from monier.catalogue import load_catalogue
from monier.reports import pdf
from monier.reports.format import Run

ROOT = Path(__file__).parents[1]
TRIALS = ROOT / "tests/data/trials/files"
INPUTS = ("plain.xls", "merged-unit-across.xlsx", "enc-shift-jis.csv", "xlsx-rich-id.json")


def run(*arguments: object) -> None:
    """Ends this program unless every case passes."""
    command = [sys.executable, "-m", "monier", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        sys.exit(f"{' '.join(command)}\n{done.stdout[-2000:]}{done.stderr}")


def main(folder: Path) -> None:
    extensions = [each.extension for each in load_catalogue().formats.values() if each.extension]
    run("check", ROOT / "examples/demo", *(f"-o{folder}/demo{each}" for each in extensions))
    run("check", ROOT / "examples/building", "--jobs", 2)
    run("explain", ROOT / "examples/schedule.csv")
    run("diff", folder / "demo.json", folder / "demo.json")
    run("check", *(TRIALS / name for name in INPUTS), "-o", folder / "inputs.xlsx")
    sheet = zipfile.ZipFile(folder / "inputs.xlsx").read("xl/worksheets/sheet1.xml").decode()
    if "大梁 G1" not in sheet or "&lt;r&gt;B1 &amp; B2" not in sheet:
        sys.exit("an id was garbled on its way to inputs.xlsx")
    # Enough pages for a PDF that is set in parts.
    piece = pdf.render(monier.check(TRIALS / "plain.xls")[0], Run())
    with (folder / "parts.pdf").open("wb") as out:
        pdf.write([piece._replace(body=piece.body.ljust(600_000))] * 2, out, Run())
    print(f"Wrote {' '.join(extensions)} and read {len(INPUTS)} kinds of file.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
