"""Unit spellings, looked up in a closed table by the kind of quantity expected.

pint never sees the user's text: it would read `kNm` as a yarn count.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from monier.units.dimensions import ANGLE, NAMED, RATIO, SYSTEMS, Dimension, Shape, System
from monier.units.errors import NotationError
from monier.units.numbers import without_full_width
from monier.units.registry import factor


class Unit(NamedTuple):
    code: str  # as pint spells it
    factor: float
    shape: Shape
    system: System | None  # None for metric lengths, which serve two systems


def _table(**spellings: str) -> dict[str, str]:
    return {word: code for code, words in spellings.items() for word in words.split()}


_FORCES = _table(
    N="N Н",
    daN="daN даН",
    kN="kN KN kn кН КН кн",
    MN="MN МН",
    kgf="kg kgf kp Kg KG Kgf kgs кг кгс кГ",
    tf="t T tf Mp tonne tonnes tonf Tonf TONF Mton MTon MTON т тс Т",
    lbf="lb lbs lbf LB LBS #",
    kip="k K kip kips Kip Kips KIP KIPS",
)
_LENGTHS = _table(
    mm="mm MM мм",
    cm="cm CM см",
    dm="dm дм",
    m="m M metre metres meter meters м",
    ft="ft FT foot feet '",
    **{"in": "in IN inch inches \" ''"},
)
_STRESSES = _table(
    mPa="mPa",
    Pa="Pa Па",
    kPa="kPa KPa kpa кПа",
    MPa="MPa Mpa MPA МПа Мпа",
    GPa="GPa Gpa GPA ГПа",
    psi="psi PSI",
    ksi="ksi KSI",
    **{"kgf/cm^2": "at ksc", "lbf/ft^2": "psf PSF", "kip/ft^2": "ksf KSF"},
)
_WHOLE_WORDS = {
    **{word: (code, Shape(1, 0, 2)) for word, code in _STRESSES.items()},
    "plf": ("lbf/ft", Shape(1, 0, 1)),
    "klf": ("kip/ft", Shape(1, 0, 1)),
    "pcf": ("lbf/ft^3", Shape(1, 0, 3)),
}
_RATIOS = {"": "", "%": "percent", "vH": "percent", "‰": "permille", "vT": "permille"}
_ANGLES = {"": "deg", "°": "deg", "deg": "deg", "degrees": "deg", "rad": "rad"}
_US = frozenset({"lbf", "kip", "in", "ft", "psi", "ksi"})

_REFUSED = (
    (r"(?i)\btons?(?![a-z])", "a ton may be metric, US or British; write t, kip or kN"),
    (r"^atm\b", "atm may mean 1 or 1.033 kg/cm²; write kg/cm²"),
    (r"^MP$", "MP may mean Mp or MPa; write one of those"),
    (r"/[qdg]em$", "this looks like a badly scanned kg/qcm"),
    (r"m\?$", "the ? looks like a badly scanned ²"),
    (r"[a-z] \d$", "the power has come apart from its unit; write cm2 or cm²"),
)
_POWERS = str.maketrans("²³⁴", "234")


def _normalised(text: str) -> str:
    text = re.sub(r"\^|\*\*", "", without_full_width(text).translate(_POWERS)).replace(" per ", "/")
    text = re.sub(r"\bsq\.? ?([a-z]+)\.?", r"\g<1>2", text)
    text = re.sub(r"\bq(mm|cm|dm|m)\b", r"\g<1>2", text).replace("cbm", "m3")
    text = re.sub(r"\b(mm|cm|dm|m)q\b", r"\g<1>2", re.sub(r"/mc\b", "/m3", text))  # Italian
    text = re.sub(r"\bкв\.? ?([см]?м)\b", r"\g<1>2", text)
    text = re.sub(r" */ *", "/", re.sub(r"\.(?![A-Za-zА-я])", "", text))
    return re.sub(r"[-·⋅∙•・･*×. ]+", "*", text.strip())


def _length_power(word: str) -> tuple[str, int] | None:
    if word in _LENGTHS:
        return _LENGTHS[word], 1
    if word[:-1] in _LENGTHS and word[-1] in "234":
        return f"{_LENGTHS[word[:-1]]}^{word[-1]}", int(word[-1])
    return None


def _products(word: str) -> Iterator[tuple[str, Shape]]:
    """A force times a length, in either order, with or without a sign between them."""
    fused = "*" not in word
    if fused and word in _FORCES:  # MN is no metre-newton
        return
    halves = [(word[:i], word[i:]) for i in range(1, len(word))] if fused else [word.split("*", 1)]
    for first, second in halves:
        for force_word, length_word in ((first, second), (second, first)):
            force, length = _FORCES.get(force_word), _length_power(length_word)
            if force is None or length is None:
                continue
            if fused and (force in _US) != (length[0][:2] in _US):  # km is no kip-metre
                continue
            yield f"{force}*{length[0]}", Shape(1, length[1], 0)


def _numerators(word: str) -> Iterator[tuple[str, Shape]]:
    if word in _WHOLE_WORDS:
        yield _WHOLE_WORDS[word]
    if length := _length_power(word):
        yield length[0], Shape(0, length[1], 0)
    if word in _FORCES:
        yield _FORCES[word], Shape(1, 0, 0)
    yield from _products(word)
    if word in ("mt", "MT"):  # a metre-tonne in a moment, a metric tonne in a force
        yield "tf", Shape(1, 0, 0)


def _system(code: str) -> System | None:
    words = set(re.findall(r"[A-Za-z]+", code))
    if words & _US:
        return "us"
    if words & {"kgf", "tf"}:
        return "technical"
    return None if words <= {"mm", "cm", "dm", "m"} else "si"


@lru_cache(maxsize=1024)
def readings(text: str) -> tuple[Unit, ...]:
    """Every unit that a spelling can stand for."""
    above, *below = _normalised(text).split("/")
    divisors = [power for word in below if (power := _length_power(word))]
    if len(divisors) != len(below) or len(below) > 2:
        return ()
    units = []
    for code, shape in _numerators(above):
        code = "/".join([code, *(divisor for divisor, _ in divisors)])
        shape = shape._replace(per_length=shape.per_length + sum(power for _, power in divisors))
        units.append(Unit(code, factor(code), shape, _system(code)))
    return tuple(units)


def is_unit(text: str) -> bool:
    """A ton counts, though no key takes it, so that the message can say why."""
    if not 0 < len(text) < 20 or text == "#":
        return False
    is_other = text in ("%", "°", "deg", "rad") or re.match(r"(?i)tons?\b", text) is not None
    return is_other or bool(readings(text) or readings(text.lower()))


def are_same_unit(one: str, other: str) -> bool:
    if one in _RATIOS or one in _ANGLES:
        return any(one in t and t[one] == t.get(other) for t in (_RATIOS, _ANGLES))
    first, second = ({u.code for u in readings(t) or readings(t.lower())} for t in (one, other))
    return one == other or bool(first & second)


def label(code: str) -> str:
    """A unit as engineers print it: `kgf/cm^2` is kg/cm²."""
    text = code.replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
    text = re.sub(r"\b(kg|t|lb)f(?![a-z])", r"\1", text)
    text = re.sub(r"^(k?N|MN|kg|t)\*(c?m|mm)(?![a-z])", r"\1\2", text)
    return {"deg": "°", "percent": "%", "permille": "‰"}.get(text, text.replace("*", "·"))


def examples(expected: Dimension) -> str:
    first, second, third = (label(expected.unit(system)) for system in SYSTEMS)
    return first if first == second else f"{first}, {second} or {third}"


def a_name(kind: Dimension) -> str:
    return f"an {kind.name}" if kind.name[0] in "aeiou" else f"a {kind.name}"


@lru_cache(maxsize=1024)
def find_unit(text: str, expected: Dimension, per_width: bool = False) -> Unit:
    """The unit that `text` names where `expected`, or on request that per width, is wanted."""
    if expected is RATIO or expected is ANGLE:
        code = (_RATIOS if expected is RATIO else _ANGLES).get(re.sub(r"[. ]", "", text))
        if code is None:
            raise NotationError(f"{a_name(expected)} is needed, and '{text}' does not fit one")
        return Unit(code, factor(code), expected.shape, None)
    wanted = f"{a_name(expected)} is needed, in {examples(expected)}"
    if not text:
        raise NotationError(f"the unit is missing; {wanted}")
    for pattern, cause in _REFUSED:
        if re.search(pattern, text):
            raise NotationError(cause)
    found = readings(text)
    for unit in found:
        if unit.shape == expected.shape or (per_width and unit.shape == expected.shape.per_width()):
            return unit
    if not found:
        raise NotationError(f"'{text}' is not a known unit; {wanted}")
    kinds = [a_name(kind) for kind in NAMED if kind.shape == found[0].shape]
    raise NotationError(f"'{text}' is {kinds[0] if kinds else 'another kind of unit'}; {wanted}")
