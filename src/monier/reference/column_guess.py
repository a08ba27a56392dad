"""What `monier map` guesses for columns, which have two moments and bars all round."""

import re
from collections.abc import Callable, Sequence

from monier.cases.projects.header import TableColumn

Keys = dict[str, list[TableColumn]]

# By how a program names its axes: the headings for these keys, in their order.
_TWO_AXES = ("moment_x", "moment_y", "shear_y", "shear_x")
_AXIS_NAMES = (
    ("m33?", "m22?", "v22?", "v33?"),
    ("m(?:om)?z", "m(?:om)?y", "[vfq]y|sheary", "[vfq]z|shearz"),
    ("mx", "my", "[vq]y", "[vq]x"),
)
_SCHEDULE = {
    "effective_length": "l|length|effectivelength|knicklänge|lunghezza",
    "edge_distance": "edge|edgedistance|randabstand",
}


def two_axes(columns: Sequence[TableColumn], is_used: Callable[[TableColumn], bool]) -> Keys:
    """Empty unless there are moments about both axes, and one of each is not zero."""
    for patterns in _AXIS_NAMES:
        found = {
            key: list(filter(is_used, _named(columns, f"(?:max|min)?(?:{pattern})(?:max|min|ed)?")))
            for key, pattern in zip(_TWO_AXES, patterns, strict=True)
        }
        if found["moment_x"] and found["moment_y"]:
            return {key: own for key, own in found.items() if own}
    return {}


def as_column(keys: Keys, columns: Sequence[TableColumn], axes: Keys) -> Keys:
    """The keys guessed for a beam, changed to those of the method `column`."""
    own = {key: found for key, found in keys.items() if key not in ("moment", "shear", "span")}
    if "steel_area" in own:
        own["perimeter_bars"] = own.pop("steel_area")
    if "width" in own:
        for key, pattern in _SCHEDULE.items():
            if found := _named(columns, pattern):
                own[key] = found
    return own | axes


def _named(columns: Sequence[TableColumn], pattern: str) -> list[TableColumn]:
    return [
        column
        for column in columns
        if any(
            re.fullmatch(pattern, re.sub(r"[\W_]", "", name.casefold()))
            for name in (column.name, *column.parts)
        )
    ]
