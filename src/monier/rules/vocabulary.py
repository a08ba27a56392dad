"""The names that rule packs may use, gathered from what the methods declare."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from monier.calc.groups import Key, Number, Plain
from monier.calc.spec import CaseSpec
from monier.units.dimensions import RATIO, Dimension, dimension_of

# What a name stands for: a quantity, a flag, any text, or one of some words.
Meaning = Dimension | type[bool] | type[str] | tuple[str, ...]


@dataclass(eq=False)
class Vocabulary:
    names: dict[str, Meaning] = field(default_factory=lambda: {"method": str})
    settable: dict[str, Key] = field(default_factory=dict)  # the keys that a pack may supply
    reserved: set[str] = field(default_factory=lambda: {"method"})  # of the methods themselves


def meaning_of(key: Key) -> Meaning:
    if isinstance(key.kind, Number):
        return key.kind.dimension
    assert isinstance(key.kind, Plain)
    if key.kind.type is int:
        return RATIO
    return key.kind.words or (bool if key.kind.type is bool else str)


def is_same_meaning(one: Meaning, other: Meaning) -> bool:
    if isinstance(one, Dimension) and isinstance(other, Dimension):
        return one.powers == other.powers
    return one == other


def are_compatible(one: Meaning, other: Meaning) -> bool:
    """Texts fit each other, whatever choices they have."""
    are_texts = all(each is str or isinstance(each, tuple) for each in (one, other))
    return are_texts or is_same_meaning(one, other)


def names_of(spec: CaseSpec) -> dict[str, Meaning]:
    keys = spec.leaves | spec.rule_keys
    names: dict[str, Meaning] = {name: meaning_of(key) for name, (_, key) in keys.items()}
    for name, kind in spec.facts.items():
        names[name] = bool if kind is bool else str if kind is str else dimension_of(kind)
    return {"method": str, **names, **spec.values}


def vocabulary_of(own: Iterable[CaseSpec], others: Iterable[CaseSpec] = ()) -> Vocabulary:
    """Where two methods differ on a name, the first holds.

    A pack may use the names of `others` too, but it stays free to define its own under them.
    """
    vocabulary = Vocabulary()
    for specs, is_own in ((own, True), (others, False)):
        for spec in specs:
            new = {n: meaning for n, meaning in names_of(spec).items() if n not in vocabulary.names}
            rules = {n: key for n, (_, key) in spec.rule_keys.items() if is_own or n in new}
            vocabulary.names |= new
            vocabulary.settable = rules | vocabulary.settable
            vocabulary.reserved.update(new if is_own else ())
    return vocabulary
