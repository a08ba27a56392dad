"""What a drawing leaves open: the sizes behind `#8` and `D22`, stirrups, values per width."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from monier.calc.spec import CaseSpec
from monier.calc.trace import Input
from monier.calc.verdict import Message
from monier.units.bars import Stirrups, looks_like_bars, read_stirrups
from monier.units.dimensions import AREA, LENGTH
from monier.units.errors import NotationError
from monier.units.numbers import DecimalMark, tidy
from monier.units.values import Reading, read_value

BAR_SIZES = "bar_sizes"
_MOST_LEGS = 4
_UNKNOWN_BARS = re.compile(r"\d+ ?[-x×]? ?(?:[A-Za-z.]+ ?(?:[5-9]|\d\d)|\d+M)")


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


def with_count(bar: str) -> str:
    text = tidy(bar)
    return f"1{text}" if looks_like_bars(text) and not text[:1].isdigit() else bar


def read_web_steel(text: str, decimal_mark: Callable[[], DecimalMark]) -> Reading:
    """The area of one set. A spacing in it runs along the member, never across a strip."""
    if looks_like_bars(tidy(text)):
        return Reading(read_stirrups(text), None)
    reading = read_value(text, AREA, True, decimal_mark)
    if reading.per_width:
        raise NotationError("web steel is never per width; give one set and its spacing: 2Ø8/20 cm")
    return reading


@lru_cache(maxsize=1024)
def doubt_about_the_count(text: str, is_web_steel: bool) -> str | None:
    """On many drawings, `12T10-200 mm` are twelve bars in all, and not twelve every 200 mm.

    Raises NotationError where that is the likelier meaning.
    """
    count = 0
    for part in text.split("+"):
        with suppress(NotationError):  # as for 5Ø10/m, which leaves no doubt
            bars = read_stirrups(part)
            if isinstance(bars, Stirrups) and bars.is_counted:
                count = max(count, int(bars.groups[0].number))
    if is_web_steel:
        cure = "if it is the number of stirrups, give the legs of one instead: 2Ø8/20 cm"
        if count > _MOST_LEGS:
            raise NotationError(
                f"{count} may count stirrups or legs; {cure}. If they are legs, give the spacing "
                "under its own key"
            )
        return f"it is read as {count} legs in each set; {cure}" if count > 2 else None
    cure = "if it is the number of all bars, leave it out: Ø10/15 cm"
    if count > 2:
        raise NotationError(
            f"{count} may count all bars or those of a bundle; {cure}. Add up bundles: "
            "Ø10/15 cm + Ø10/15 cm"
        )
    return f"it is read as a pair of bars at each spacing; {cure}" if count == 2 else None


def forms_of_bars(text: str) -> str:
    """A hint for an area that was refused and has the look of bars, such as `4HA20`."""
    if _UNKNOWN_BARS.fullmatch(text) and not looks_like_bars(text):
        return "; write bars as 4Ø20, 3-DB20 or 3-#8"
    return ""


def per_width_problem(case: Any, spec: CaseSpec) -> str | None:
    """Why this member can take no values per width, if the group with its strip says so."""
    assert spec.strip is not None
    holder = getattr(case, spec.strip[0]) if spec.strip[0] else case
    ask = getattr(holder, "per_width_problem", None)
    return ask(case) if ask else None
