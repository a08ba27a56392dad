"""A key that packs read in different ways, such as a strength of cubes or of cylinders.

A pack says which kind it `means`. A case may give each kind under a key of its own. Its general
figure serves only where nothing shows that it could be of another kind.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from monier.calc.verdict import Message
from monier.rules.names import MethodNames
from monier.rules.pack import Pack


def doubts_about_kinds(
    names: MethodNames, pack: Pack, case: Any, rivals: Callable[[], Sequence[Sequence[Pack]]]
) -> Iterator[Message]:
    """`rivals` gives the case's own pack, then all of this run. The first to have a say decides."""
    spec, given = names.spec, names.getters
    for general, kind in pack.means.items():
        if general not in given or kind not in given or spec.repeated_names & {general, kind}:
            continue
        if given[general](case) is None or given[kind](case) is not None:
            continue
        options = spec.leaves[general][1].options
        flag = options.first_kind_if
        is_first = given[flag](case) if flag in given else None
        if is_first is not None and (flag in pack.meanings or is_first):
            is_settled = flag in pack.meanings or kind == options.kinds[0]
            reason = None if is_settled else f"{flag} says that it is {options.kinds[0]}"
        elif is_first is False and kind == options.kinds[0]:
            reason = f"{flag} says that it is not"
        else:
            reason = _other_reading(names, case, general, kind, rivals())
        if reason:
            text = f"{pack.id} means {kind} by it, but {reason}; give {spec.path(kind)}"
            yield Message("warning", text, spec.path(general), decisive=True)


def _other_reading(
    names: MethodNames, case: Any, general: str, kind: str, rivals: Sequence[Sequence[Pack]]
) -> str | None:
    for packs in rivals:
        readers = [
            (pack.id, theirs)
            for pack in packs
            if (theirs := pack.means.get(general, "")) in names.getters
            and names.getters[theirs](case) is None
        ]
        if readers:
            return next((f"{name} means {other}" for name, other in readers if other != kind), None)
    return None
