"""A key that packs read in different ways, such as a strength of cubes or of cylinders.

A pack says which kind it `means`. A case may give each kind under a key of its own. Its general
figure serves only where nothing shows that it could be of another kind. The kinds of a key are
listed from the one with the lowest figures to the one with the highest.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from monier.calc.verdict import PASS_LIMIT, Message
from monier.rules.names import MethodNames
from monier.rules.pack import Pack


class _OtherKind(NamedTuple):
    """A sign that the general figure is not of the kind that the pack means."""

    reason: str
    kind: str | None = None  # where it is known


def doubts_about_kinds(
    names: MethodNames, pack: Pack, case: Any, rivals: Callable[[], Sequence[Sequence[Pack]]]
) -> Iterator[Message]:
    """`rivals` gives the case's own pack, then all of this run. The first to have a say decides."""
    spec, given = names.spec, names.getters
    for general, kind in pack.means.items():
        if general not in given or kind not in given or spec.repeated_names & {general, kind}:
            continue
        used = general if given[kind](case) is None else kind
        if given[used](case) is None:
            continue
        kinds = spec.leaves[general][1].options.kinds
        if used == general and (other := _other_kind(names, pack, case, general, rivals)):
            text = f"{pack.id} means {kind} by it, but {other.reason}; "
            is_lower = other.kind in kinds[: kinds.index(kind)]
            if is_lower and all(len(packs) <= 1 for packs in rivals()):
                text += f"it serves as a lower bound; give {spec.path(kind)} to use all of it"
                yield Message("warning", text, spec.path(general))
            else:
                text += f"give {spec.path(kind)}"
                yield Message("warning", text, spec.path(general), decisive=True)
                continue
        higher = kinds[kinds.index(kind) + 1 :]
        for name in (*higher, general) if used == kinds[0] else higher:
            figure = given[name](case) if name in given else None
            if figure is not None and figure * PASS_LIMIT < given[used](case):
                text = (
                    f"{pack.id} takes this as {kind}, which cannot be more than the {name} that "
                    "is given; correct one of them"
                )
                yield Message("warning", text, spec.path(used), decisive=True)


def _other_kind(
    names: MethodNames,
    pack: Pack,
    case: Any,
    general: str,
    rivals: Callable[[], Sequence[Sequence[Pack]]],
) -> _OtherKind | None:
    given, kind, options = names.getters, pack.means[general], names.spec.leaves[general][1].options
    flag, first = options.first_kind_if, options.kinds[0]
    is_first = given[flag](case) if flag in given else None
    if is_first is not None and flag in pack.meanings:
        return None
    if is_first:
        return None if kind == first else _OtherKind(f"{flag} says that it is {first}", first)
    if is_first is False and kind == first:
        return _OtherKind(f"{flag} says that it is not")
    for packs in rivals():
        signs = []
        for rival in packs:
            if (theirs := rival.means.get(general)) is None:
                if pack.is_strength and general in rival.meanings:
                    signs.append(_OtherKind(f"{rival.id} uses it too, and names no kind"))
            elif theirs in given and given[theirs](case) is None:
                signs.append(_OtherKind(f"{rival.id} means {theirs}", theirs))
        if signs:
            return next((each for each in signs if each.kind != kind), None)
    return None
