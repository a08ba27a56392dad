"""Where the value of a name in a pack comes from: the sheet, the case, or the pack itself."""

import math
from collections.abc import Callable
from typing import Any

from msgspec import Struct

from monier.rules.names import MethodNames
from monier.rules.pack import Pack, Rule
from monier.rules.vocabulary import are_compatible
from monier.units.dimensions import Dimension

# A name, with the function that reads it from a case; None for one on the sheet.
ValueReader = tuple[str, Callable[[Any], Any] | None]


class NameOrigin(Struct, frozen=True):
    """Where the value of one name is looked for, in this order."""

    on_sheet: ValueReader | None
    exact_kind: ValueReader | None  # the key that the pack means by this one
    in_case: ValueReader | None
    rule: Rule | None
    is_rule: bool  # of this pack or of the method, so that a result lists it
    dimension: Dimension | None  # as the pack has it
    is_misread: bool  # the method means something else by this name
    valid_range: tuple[float, float]


class NameOrigins(dict[str, NameOrigin]):
    """Of each name, for one method under one pack."""

    def __init__(self, names: MethodNames, pack: Pack) -> None:
        self.names, self.pack = names, pack

    def __missing__(self, name: str) -> NameOrigin:
        names, pack = self.names, self.pack
        meaning, own = pack.meanings.get(name), names.meanings.get(name)
        kind, rule = pack.means.get(name, ""), pack.values.get(name)
        may_be_on_sheet = name in names.on_sheet or not (name in names.getters or rule)
        self[name] = origin = NameOrigin(
            on_sheet=(name, None) if may_be_on_sheet else None,
            exact_kind=(kind, names.getters[kind]) if kind in names.getters else None,
            in_case=(name, names.getters[name]) if name in names.getters else None,
            rule=rule,
            is_rule=rule is not None or name in names.spec.rule_keys,
            dimension=meaning if isinstance(meaning, Dimension) else None,
            is_misread=bool(
                own and meaning and own is not meaning and not are_compatible(own, meaning)
            ),
            valid_range=names.valid_ranges.get(name, (-math.inf, math.inf)),
        )
        return origin
