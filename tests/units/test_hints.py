"""Units in other scripts; and whatever a message tells the user to write is itself accepted."""

import re

import pytest

import monier
from monier.reading.text import encoding_problem
from monier.units import dimensions as kinds
from monier.units.errors import NotationError
from monier.units.values import read_value
from support import check_text, said

KGF = 9.80665


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("9.42 cmq", kinds.AREA, 942),
        ("70 kg/cmq", kinds.STRESS, 0.7 * KGF),
        ("2400 kg/mc", kinds.UNIT_WEIGHT, 2400e-9 * KGF),
        ("2 tonf-m", kinds.MOMENT, 2e6 * KGF),
        ("30 кН", kinds.FORCE, 30e3),
        ("30 кН·м", kinds.MOMENT, 30e6),
        ("30 кНм", kinds.MOMENT, 30e6),
        ("3 тс.м", kinds.MOMENT, 3e6 * KGF),
        ("40 кгс/см²", kinds.STRESS, 0.4 * KGF),
        ("40 кг/кв. см", kinds.STRESS, 0.4 * KGF),
        ("7 МПа", kinds.STRESS, 7),
        ("６．６ｍ", kinds.LENGTH, 6600),
        ("－３０　ｋＮ・ｍ", kinds.MOMENT, -30e6),
        ("24.6㎠", kinds.AREA, 2460),
        ("1400 ㎏/㎠", kinds.STRESS, 14 * KGF),
    ],
)
def test_units_of_other_countries(text, kind, value):
    assert read_value(text, kind).value == pytest.approx(value)


def hints(text, kind):
    """What the refusal of a value offers instead."""
    with pytest.raises(NotationError) as refusal:
        read_value(text, kind)
    offer = re.split(
        r"as in |written as |write bars as |write legs and spacing: |write |needed, in ",
        str(refusal.value),
        maxsplit=1,
    )[1]
    return re.split(r", and in a slab as |, | or ", offer.partition(", with")[0])


def accepts(text, kind):
    return read_value(text, kind, per_width=True).value > 0


@pytest.mark.parametrize(
    "kind", [k for k in vars(kinds).values() if isinstance(k, kinds.Dimension) and any(k.powers)]
)
def test_the_units_that_are_offered(kind):
    assert all(
        accepts(f"5 {unit}", kind) for typed in ("5", "5 bananas") for unit in hints(typed, kind)
    )


@pytest.mark.parametrize(
    ("text", "kind", "form"),
    [
        ("5 tons", kinds.FORCE, "5 {}"),
        ("40 atm", kinds.STRESS, "40 {}"),
        ("5 cm 2", kinds.AREA, "5 {}"),
        ("1,500 m", kinds.LENGTH, "{} m"),
        ("1.200 kg/cm2", kinds.STRESS, "{} kg/cm2"),
        ("5'6", kinds.LENGTH, "{}"),
        ("5'-14\"", kinds.LENGTH, "{}"),
        ("4Ø20", kinds.AREA_PER_WIDTH, "{}"),
        ("Ø10/15 cm", kinds.AREA, "{}"),
        ("Ø10/15", kinds.AREA, "{}"),
        ("Ø20", kinds.AREA, "{}"),
        ("4Ø20Ø", kinds.AREA, "{}"),
    ],
)
def test_the_values_that_are_offered(text, kind, form):
    assert all(accepts(form.format(hint), kind) for hint in hints(text, kind))


CASE = """\
method: melan-slab
rules: melan-1905
actions: {moment: 1 tm}
section:
  effective_depth: 40 cm
"""


@pytest.mark.parametrize(
    ("lines", "typed", "offer"),
    [
        ("  width: 30 cm\n  steel_area: 3 #8\n", "3 #8", 'write (".*") in quotes'),
        ("  <<: {width: 1,5 m, steel_area: 4Ø20}\n", "1,5 m", 'write (".*") in quotes'),
        ("  <<: {width: 1 m, steel_area: 3 #8}\n", "3 #8", r"write (\S+),"),
        ("  steel_area: 4Ø20\n  width = 30 cm\n", "width = 30 cm", "as in `(.*)`"),
    ],
)
def test_the_yaml_that_is_offered(tmp_path, lines, typed, offer):
    (refused,) = check_text(tmp_path, CASE + lines)
    (mended,) = check_text(
        tmp_path, CASE + lines.replace(typed, re.search(offer, said(refused))[1])
    )
    assert (refused.verdict, mended.verdict) == ("invalid", "pass")


TABLE = "method,rules,width [cm],effective_depth [cm],steel_area,moment [tm]"
ROW = "melan-slab,melan-1905,30,40,4Ø20,1"


@pytest.mark.parametrize(
    ("heading", "offer"),
    [("V2", "as in `(.*?)`"), ("sapn [m]", r"mean (\S+)\?"), ("sheer", r"mean (\S+)\?")],
)
def test_the_headings_that_are_offered(tmp_path, heading, offer):
    cell = "2 m" if "sapn" in heading else "2 kN"
    (refused,) = check_text(tmp_path, f"{TABLE},{heading}\n{ROW},{cell}\n", "a.csv")
    offered = re.search(offer, said(refused))[1]
    (mended,) = check_text(tmp_path, f"{TABLE},{offered}\n{ROW},{cell}\n", "a.csv")
    assert mended.verdict != "invalid" and not mended.notes


@pytest.mark.parametrize("heading", ["V2", "Q, max [kN]", "せん断力（kN）", ""])
def test_the_project_entries_that_are_offered(tmp_path, heading):
    (tmp_path / "a.csv").write_text(f'{TABLE},"{heading}"\n{ROW},2\n', encoding="utf-8")
    project = "members:\n  file: a.csv\n"
    offers = re.findall("`(.*?)`", said(*check_text(tmp_path, project)))
    assert [check_text(tmp_path, f"{project}  {each}\n")[0].verdict for each in offers] == [
        "pass"
    ] * 2


def test_the_encodings_that_are_offered(tmp_path):
    offered = re.split(", | or ", encoding_problem("x").partition("such as ")[2])
    assert [encoding_problem(name) for name in offered] == [None] * 3
    (tmp_path / "a.csv").write_text(
        f"id,{TABLE}\nБалка,{ROW}\n".replace("Ø", "Ф"), encoding="cp1251"
    )
    name = re.search(r"--encoding (\w+)", said(*monier.check(tmp_path)))[1]
    assert monier.Session(encoding=name).check(tmp_path)[0].id == "Балка"
