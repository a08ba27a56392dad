"""What a drawing leaves open: the sizes behind `#8` and `D22`, stirrups, values per width."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from monier.calc.spec import CaseSpec
from monier.calc.trace import Input
from monier.calc.verdict import Message
from monier.units.bars import looks_like_bars, read_stirrups
from monier.units.dimensions import AREA, LENGTH
from monier.units.errors import NotationError
from monier.units.numbers import DecimalMark, tidy
from monier.units.values import Reading, read_value

BAR_SIZES = "bar_sizes"


class PackSizes(NamedTuple):
    """What a rule pack says of bar sizes. Without a `value`, it asks the case for them."""

    pack: str
    value: str | None


def bar_sizes_of(data: dict[str, Any], spec: CaseSpec, pack: PackSizes | None) -> str | None:
    if leaf := spec.leaves.get(BAR_SIZES):
        holder = data.get(leaf[0]) if leaf[0] else data
        if isinstance(holder, dict) and isinstance(own := holder.get(BAR_SIZES), str):
            return own
    return pack.value if pack else None


def doubts_about_sizes(
    signs: dict[str, str], inputs: Sequence[Input], spec: CaseSpec, pack: PackSizes | None
) -> Iterator[Message]:
    """`signs` has each sign that is in doubt, with the first key that has it."""
    key = spec.path(BAR_SIZES)
    if path := signs.get("#"):
        cure = f"give {key}: us or mm" if key else "write the diameter, as in 4Ø8 or 4Ø1 in"
        if pack and pack.value is None:
            text = f"under {pack.pack}, # may stand for a US size or for millimetres; {cure}"
            yield Message("error", text, path)
        elif any(i.dimension is LENGTH and i.unit and i.unit.system != "us" for i in inputs):
            text = f"# is read as a US size (#8 is 25.4 mm), though the case is metric; {cure}"
            yield Message("warning", text, path)
    if path := signs.get("D"):
        cure = f"give {key}: jis or mm" if key else "write 4Ø22 or 4 JIS D22"
        text = f"D may be a diameter or a Japanese size, so the smaller area is taken; {cure}"
        yield Message("warning", text, path)


def read_web_steel(text: str, decimal_mark: Callable[[], DecimalMark]) -> Reading:
    """The area of one set. A spacing in it runs along the member, never across a strip."""
    if looks_like_bars(tidy(text)):
        return Reading(read_stirrups(text), None)
    reading = read_value(text, AREA, True, decimal_mark)
    if reading.per_width:
        raise NotationError("web steel is never per width; give one set and its spacing: 2Ø8/20 cm")
    return reading


def per_width_problem(case: Any, spec: CaseSpec) -> str | None:
    """Why this member can take no values per width, if the group with its strip says so."""
    assert spec.strip is not None
    holder = getattr(case, spec.strip[0]) if spec.strip[0] else case
    ask = getattr(holder, "per_width_problem", None)
    return ask(case) if ask else None
