"""Expected sizes come from the definitions of the units, written out here apart from pint."""

import math
import random

import pytest

from monier.units.dimensions import (
    ANGLE,
    AREA,
    AREA_PER_WIDTH,
    FIRST_MOMENT,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    MOMENT_PER_WIDTH,
    NAMED,
    PRESSURE,
    RATIO,
    SECOND_MOMENT,
    STRESS,
    SYSTEMS,
)
from monier.units.display import Display
from monier.units.errors import NotationError
from monier.units.values import read_value

KG, LB, INCH = 9.80665, 0.45359237 * 9.80665, 25.4
TONNE, KIP, FOOT, AT, PSI = 1000 * KG, 1000 * LB, 12 * INCH, KG / 100, LB / INCH**2


def circle(diameter):
    return math.pi * diameter**2 / 4


UNITS = [
    (STRESS, AT, "kg/qcm|kg/cm²|kg/cm2|kg/cm^2|kgf/cm²|kp/cm²|ksc|at|kg / cm2|kgf/cm**2"),
    (STRESS, KG, "kg/qmm"),
    (STRESS, 1000 * AT, "t/cm²"),
    (PRESSURE, TONNE / 1e6, "t/m²|t/qm|Mp/m²"),
    (PRESSURE, KG / 1e6, "kg/m²"),
    (PRESSURE, LB / FOOT**2, "psf"),
    (STRESS, 1, "N/mm2|N/mm²|N/sq.mm|Mpa|MPa|MN/m2"),
    (STRESS, 0.1, "daN/cm²"),
    (STRESS, 1000 * PSI, "ksi"),
    (STRESS, PSI, "psi|PSI|lb/in²|lb/in.2|lb. per sq. in."),
    (LINE_LOAD, KIP / FOOT, "klf|k/ft"),
    (LINE_LOAD, TONNE / 1000, "t/m"),
    (FORCE, KG, "kg|kp"),
    (FORCE, TONNE, "Mp|t|T|tf|MT"),
    (FORCE, 1000, "kN|KN|kn"),
    (FORCE, KIP, "k|K|kips"),
    (FORCE, LB, "lb|#"),
    (MOMENT, TONNE * 1000, "mt|tm|Tm|t·m|Mpm|MT|tf*m"),
    (MOMENT, KG * 1000, "mkg|kgm|kpm"),
    (MOMENT, KG * 10, "cmkg|kgcm|kg cm"),
    (MOMENT, TONNE * 10, "tcm|cmt"),
    (MOMENT, 1000, "Nm"),
    (MOMENT, 1e6, "kNm|KNm|kN-m|kN.m|kN·m|kN m|kN*m"),
    (MOMENT, 1e9, "MNm"),
    (MOMENT, 1, "Nmm|N-mm"),
    (MOMENT, 1e4, "kNcm"),
    (MOMENT_PER_WIDTH, 1000, "kNm/m"),
    (MOMENT, KIP * FOOT, "k-ft|ft-k|kip-ft|kft|'k|kip*ft"),
    (MOMENT, LB * INCH, "in-lb|in.-lb"),
    (MOMENT, KIP * INCH, "in-k"),
    (AREA, 100, "qcm|cm2|cm²"),
    (AREA, 1e6, "qm"),
    (AREA, 1, "sq mm"),
    (AREA, INCH**2, "sq. in.|in.²"),
    (FIRST_MOMENT, 1e9, "cbm"),
    (SECOND_MOMENT, 1e4, "cm4"),
    (LENGTH, 1, "MM"),
    (LENGTH, 1000, "M"),
    (LENGTH, INCH, '"|in.|″'),
    (ANGLE, math.pi / 180, "°|deg"),
]


@pytest.mark.parametrize(
    ("kind", "size", "unit"), [(k, s, unit) for k, s, units in UNITS for unit in units.split("|")]
)
def test_unit_spellings(kind, size, unit):
    for text in (f"5 {unit}", f"5{unit}"):
        assert read_value(text, kind).value == pytest.approx(5 * size, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("1,5 m", LENGTH, 1500),
        ("0,30 m", LENGTH, 300),
        ("0,125 m", LENGTH, 125),
        ("4,5 kg/cm²", STRESS, 4.5 * AT),
        ("20,000 psi", STRESS, 20000 * PSI),
        ("1.234,5 kg", FORCE, 1234.5 * KG),
        ("1,234.5 kg", FORCE, 1234.5 * KG),
        ("1.551.825 kgcm", MOMENT, 15518250 * KG),
        ("1 200 kg/cm²", STRESS, 1200 * AT),
        ("1\u202f200\u00a0kg/cm²", STRESS, 1200 * AT),
        ("2 150 000 kg/cm²", STRESS, 2150000 * AT),
        ("1'200 kg", FORCE, 1200 * KG),
        ("1,00,000 N", FORCE, 1e5),
        ("1·5 m", LENGTH, 1500),
        ("2.1e6 kg/cm2", STRESS, 2.1e6 * AT),
        ("−13 tm", MOMENT, -13000 * TONNE),
        ("6.667 cm2", AREA, 666.7),
        ("33 1/3", RATIO, 100 / 3),
        ("33⅓ kg/cm2", STRESS, 100 / 3 * AT),
        ("1 1/2 in", LENGTH, 1.5 * INCH),
        ("2 1/2 in", LENGTH, 2.5 * INCH),
        ("1½ in", LENGTH, 1.5 * INCH),
        ("1-1/2 in", LENGTH, 1.5 * INCH),
        ("3/4 in", LENGTH, 0.75 * INCH),
        ("3/4", RATIO, 0.75),
        ("1,2 v. H.", RATIO, 0.012),
        ("5'-6\"", LENGTH, 66 * INCH),
        ("5' 6\"", LENGTH, 66 * INCH),
        ("5’-6 1/2”", LENGTH, 66.5 * INCH),
        ("-5'-6\"", LENGTH, -66 * INCH),
        ("5 ft 6 in", LENGTH, 66 * INCH),
        ("5 ft-6 in", LENGTH, 66 * INCH),
        ("4Ø20", AREA, 4 * circle(20)),
        ("4 φ 20", AREA, 4 * circle(20)),
        ("4⌀20", AREA, 4 * circle(20)),
        ("4-20 mm", AREA, 4 * circle(20)),
        ("4T20", AREA, 4 * circle(20)),
        ("4 Ø 3,6 cm", AREA, 4 * circle(36)),
        ("2Ø20+3Ø16", AREA, 2 * circle(20) + 3 * circle(16)),
        ("3-#8", AREA, 3 * 0.79 * INCH**2),
        ("3 #8", AREA, 3 * 0.79 * INCH**2),
        ("4Ø3/4 in", AREA, 4 * circle(0.75 * INCH)),
        ("4Ø1 1/8 in", AREA, 4 * circle(1.125 * INCH)),
        ("Ø10/15 cm", AREA_PER_WIDTH, circle(10) / 150),
        ("Ø10/12,5 cm", AREA_PER_WIDTH, circle(10) / 125),
        ("Ø1/2 in @ 6 in", AREA_PER_WIDTH, circle(INCH / 2) / (6 * INCH)),
        ("#4@12 in", AREA_PER_WIDTH, 0.2 * INCH / 12),
        ("#4 @ 7 1/2 in", AREA_PER_WIDTH, 0.2 * INCH / 7.5),
    ],
)
def test_numbers_and_bars(text, kind, expected):
    assert read_value(text, kind).value == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("1,500 mm", LENGTH, "thousands"),
        ("1.500 mm", LENGTH, "thousands"),
        ("1.234 kg", FORCE, "thousands"),
        ("137.180 kgcm", MOMENT, "thousands"),
        ("1.200 kg/cm2", STRESS, "thousands"),
        ("5 ton", FORCE, "metric, US or British"),
        ("5 ton_force", FORCE, "metric, US or British"),
        ("8 ton/in²", STRESS, "metric, US or British"),
        ("40 atm", STRESS, "1.033"),
        ("5 MP", FORCE, "Mp or MPa"),
        ("40 kg/qem", STRESS, "scanned"),
        ("12 cm?", AREA, "scanned"),
        ("12 cm 2", AREA, "power"),
        ("30/50 cm", LENGTH, "two sizes"),
        ("40/1200 kg/cm2", STRESS, "two sizes"),
        ("30×50 cm", LENGTH, "more than one number"),
        ("1:2:4", RATIO, "more than one number"),
        ("5'6", LENGTH, "both marks"),
        ("4 20 mm", LENGTH, "grouped"),
        ("Ø10/15", AREA_PER_WIDTH, "spacing needs its unit"),
        ("#4@12", AREA_PER_WIDTH, "spacing needs its unit"),
        ("Ø10/15 cm", AREA, "slab"),
        ("Ø20", AREA, "number of bars"),
        ("3-#13", AREA, "not a US bar size"),
        ("4Ø2", AREA, "no bar of 2 mm"),
        ("40", STRESS, "unit is missing"),
        ("40 kg/cm", STRESS, "force per length"),
        ("5 kN", MOMENT, "is a force"),
        ("5 MN", MOMENT, "is a force"),
        ("5 km", MOMENT, "not a known unit"),
        ("5 kNm/m", FORCE, "moment per width"),
        ("15 cm", RATIO, "pure number"),
        ("nan cm", LENGTH, "finite"),
        ("inf cm", LENGTH, "finite"),
        ("1e999 cm", LENGTH, "outside the range"),
    ],
)
def test_refusals_name_their_cause(text, kind, cause):
    with pytest.raises(NotationError, match=cause):
        read_value(text, kind)


@pytest.mark.parametrize(
    ("text", "kind", "mark", "expected"),
    [
        ("1,500 mm", LENGTH, "point", 1500),
        ("1,500 mm", LENGTH, "comma", 1.5),
        ("137.180 kgcm", MOMENT, "comma", 1371800 * KG),
        ("137.180 kgcm", MOMENT, "point", 1371.8 * KG),
        ("137.180 kgcm", MOMENT, "mixed", None),
        ("6.667 cm2", AREA, "comma", None),
    ],
)
def test_the_file_settles_a_doubtful_mark(text, kind, mark, expected):
    if expected is None:
        with pytest.raises(NotationError, match="thousands"):
            read_value(text, kind, False, lambda: mark)
    else:
        assert read_value(text, kind, False, lambda: mark).value == pytest.approx(expected)


def test_millipascal_gets_a_warning():
    assert "MPa" in read_value("7 mPa", STRESS).warning


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("kind", NAMED, ids=lambda kind: kind.name)
def test_what_is_printed_reads_back(kind, system):
    printed = Display(system).show(1234.5, kind, 12)
    assert read_value(printed, kind, False, lambda: "point").value == pytest.approx(1234.5)


def test_fuzzed_text_is_read_as_a_finite_number_or_refused():
    pieces = [
        *"0123456789012345..,,  --//+'\"#@Øφ·×x:e²½⅓%°\n\0٣",
        *[
            "mm",
            "cm",
            "m",
            "kg",
            "t",
            "kN",
            "in",
            "ft",
            "k",
            "psi",
            "sq",
            " per ",
            "^",
            "T",
            "1e308",
        ],
    ]
    rng, read = random.Random(1), 0
    for _ in range(40_000):
        text = "".join(rng.choices(pieces, k=rng.randint(0, 7)))
        try:
            reading = read_value(text, rng.choice((*NAMED, AREA, AREA)), rng.random() < 0.5)
        except NotationError:
            continue
        assert math.isfinite(reading.value), text
        read += 1
    assert read > 200
