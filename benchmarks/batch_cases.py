"""Seeded T-beam cases, all different, in each form that a file may take."""

import json
import random
from collections.abc import Iterator
from pathlib import Path

MATERIALS = {
    "modular_ratio": 15,
    "allowable_concrete": "40 kg/cm2",
    "allowable_steel": "1200 kg/cm2",
}


def t_beams(count: int) -> Iterator[dict]:
    """In some the neutral axis lies in the flange, in some in the web; some fail."""
    rng = random.Random(1932)
    for number in range(count):
        depth, steel = rng.uniform(35, 70), rng.uniform(10, 50)
        moment = steel * 1200 * 0.9 * depth / 1e5 * rng.uniform(0.5, 1.1)
        yield {
            "id": f"B{number}",
            "method": "t-beam",
            "section": {
                "width": f"{rng.randint(100, 250)} cm",
                "web_width": f"{rng.randint(20, 40)} cm",
                "flange_thickness": f"{rng.randint(8, 14)} cm",
                "effective_depth": f"{depth:.1f} cm",
                "steel_area": f"{steel:.2f} cm2",
            },
            "materials": MATERIALS,
            "actions": {"moment": f"{moment:.2f} tm"},
        }


def _lines(data: dict) -> Iterator[str]:
    for name, value in data.items():
        if isinstance(value, dict):
            yield f"{name}:\n"
            yield from (f"  {line}" for line in _lines(value))
        else:
            yield f"{name}: {value}\n"


def _flat(case: dict) -> dict:
    groups = (value if isinstance(value, dict) else {name: value} for name, value in case.items())
    return {name: value for group in groups for name, value in group.items()}


def write_cases(path: Path, count: int, form: str) -> Path:
    """`form` is documents, list, json or csv. The list has its defaults last, the harder way."""
    with path.open("w", encoding="utf-8") as out:
        for number, case in enumerate(t_beams(count)):
            if form == "documents":
                out.write("---\n" + "".join(_lines(case)))
            elif form == "list":
                del case["materials"]
                out.write(("  - " if number else "cases:\n  - ") + "    ".join(_lines(case)))
            elif form == "json":
                out.write((",\n" if number else '{"cases": [\n') + json.dumps(case))
            else:
                row = _flat(case)
                if number == 0:
                    out.write(",".join(row) + "\n")
                out.write(",".join(map(str, row.values())) + "\n")
        if form == "list":
            out.writelines(_lines({"defaults": {"materials": MATERIALS}}))
        elif form == "json":
            out.write("\n]}\n")
    return path


def write_rated_cases(path: Path, count: int) -> Path:
    """As users write them: bars as drawn, stirrups, grades, and a variable part to rate."""
    rng = random.Random(456)
    with path.open("w", encoding="utf-8") as out:
        for number in range(count):
            bars, size, depth = rng.randint(3, 6), rng.choice((16, 20, 25)), rng.uniform(400, 700)
            moment = bars * size**2 * 0.785 * 230 * 0.9 * depth / 1e6 * rng.uniform(0.5, 1.1)
            shear, share = moment * rng.uniform(0.4, 0.7), rng.uniform(0.4, 0.7)
            parts = {
                name: {"moment": f"{moment * part:.1f} kNm", "shear": f"{shear * part:.1f} kN"}
                for name, part in (("permanent", share), ("variable", 1 - share))
            }
            case = {
                "id": f"B{number}",
                "method": "t-beam",
                "rules": "is-456-2000",
                "span": f"{rng.uniform(4, 9):.2f} m",
                "section": {
                    "width": f"{rng.randint(100, 250)}0 mm",
                    "web_width": f"{rng.choice((230, 250, 300, 350))} mm",
                    "flange_thickness": f"{rng.randint(10, 15)}0 mm",
                    "effective_depth": f"{depth:.0f} mm",
                    "steel_area": f"{bars}Ø{size}",
                    "web_steel": f"[{{area: 2Ø8, spacing: {rng.randint(10, 25)}0 mm}}]",
                },
                "materials": {"concrete": rng.choice(("M20", "M25")), "steel": "Fe415"},
                "actions": parts,
            }
            out.write("---\n" + "".join(_lines(case)))
    return path


PROJECT = """\
defaults:
  method: double-reinforcement
  rules: is-456-2000
  materials: {concrete: M25, steel: Fe415}
members:
  - file: schedule.csv
    keys:
      id: "{Mark}"
      width: "{b}"
      height: "{h}"
      bars[0].area: "{Top}"
      bars[0].depth: 45 mm
      bars[1].area: "{Bottom}"
      bars[1].depth: "{d}"
      web_steel[0].area: 2Ø8
      web_steel[0].spacing: "{s}"
forces:
  - file: export.csv
    keys: {id: "{Label}", name: "{Output Case}", moment: "{M3}", shear: "{V2}"}
"""


def write_project(folder: Path, members: int) -> Path:
    """Ten stations in ten combinations for each member, sorted by combination."""
    rng = random.Random(2000)
    folder.mkdir()
    with (folder / "schedule.csv").open("w", encoding="utf-8") as out:
        out.write("Mark,b,h,d,Top,Bottom,s\n,mm,mm,mm,,,mm\n")
        for number in range(members):
            width, height = rng.choice((250, 300, 350)), rng.randrange(450, 750, 10)
            top, bottom = (f"{rng.randint(3, 5)}Ø{rng.choice((16, 20))}" for _ in range(2))
            out.write(f"B{number},{width},{height},{height - 45},{top},{bottom},150\n")
    with (folder / "export.csv").open("w", encoding="utf-8") as out:
        out.write(
            "TABLE: Element Forces\nLabel,Output Case,Station,P,V2,T,M3\n,,m,kN,kN,kN-m,kN-m\n"
        )
        for combination in range(10):
            for number in range(members):
                load = rng.uniform(8, 28)
                for x in (station * 0.6 for station in range(10)):
                    shear, moment = load * (2.7 - x), load * (x * (5.4 - x) / 2 - 2.43)
                    out.write(f"B{number},SLS{combination},{x:.1f},0,{shear:.4f},0,{moment:.4f}\n")
    (folder / "project.yaml").write_text(PROJECT, encoding="utf-8")
    return folder / "project.yaml"
