"""The pint registry that holds every unit definition.

Force is a base dimension, so `kg`, `t` and `lb` are forces. There are no prefixes: they would
turn `mt` into a thousandth of a tonne.
"""

import re
from functools import cache
from typing import Any, TypeAlias

import pint

Quantity: TypeAlias = "pint.Quantity[Any]"

_DEFINITIONS = """
millimeter = [length] = mm = millimetre
newton = [force] = N
radian = [] = rad
[area] = [length] ** 2
[volume] = [length] ** 3
[pressure] = [force] / [area]
[torque] = [force] * [length]
degree = 0.017453292519943295 * radian = deg
percent = 0.01 = %
permille = 0.001
centimeter = 10 * mm = cm = centimetre
decimeter = 100 * mm = dm = decimetre
meter = 1000 * mm = m = metre
inch = 25.4 * mm = in = inches
foot = 12 * inch = ft = feet
decanewton = 10 * N = daN
kilonewton = 1e3 * N = kN
meganewton = 1e6 * N = MN
kilogram_force = 9.80665 * N = kgf = kg = kp = force_kilogram
tonne_force = 1000 * kgf = tf = t = Mp = metric_ton_force = force_metric_ton
pound_force = 4.4482216152605 * N = lbf = lb = force_pound
kip = 1000 * lbf
megapascal = N / mm ** 2 = MPa
millipascal = 1e-9 * MPa = mPa
pascal = 1e-6 * MPa = Pa
kilopascal = 1e-3 * MPa = kPa
gigapascal = 1e3 * MPa = GPa
psi = lbf / inch ** 2
ksi = kip / inch ** 2
kilonewton_meter = kN * m = kNm
tonne_force_meter = tf * m = tm
kilogram_force_centimeter = kgf * cm = kgcm
"""


_JOINED = {
    "Nmm": "N*mm",
    "Nm": "N*m",
    "kNcm": "kN*cm",
    "MNm": "MN*m",
    "kgm": "kgf*m",
    "tcm": "tf*cm",
    "ksc": "kgf/cm**2",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
}


def _as_pint_spells(text: str) -> str:
    """So that a caller's `.to("kg/cm2")` or `.to("kip-ft")` works."""
    text = re.sub(r"\b([mcd]?m|in|ft)([234])\b", r"\1**\2", text)
    text = re.sub(r"(?<=[A-Za-z])-(?=[A-Za-z])", "*", text)
    return re.sub(
        r"\w+", lambda word: f"({_JOINED[word[0]]})" if word[0] in _JOINED else word[0], text
    )


@cache
def registry() -> "pint.UnitRegistry[Any]":
    units: pint.UnitRegistry[Any] = pint.UnitRegistry(None, preprocessors=[_as_pint_spells])
    units.load_definitions(_DEFINITIONS.strip().splitlines())
    return units


def quantity(magnitude: float, unit: str) -> Quantity:
    return registry().Quantity(magnitude, unit)


@cache
def factor(unit: str) -> float:
    """The size of a unit in N and mm."""
    return float(quantity(1.0, unit).to_root_units().magnitude)
