"""Which key a column stands for, however its heading is spelt."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, cached_property
from typing import NamedTuple

from monier.calc.groups import Group, Items, Kind, LoadCases, Number, Plain, Variants
from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, spec_of
from monier.reading.places import KeyPath, path_text
from monier.units.dimensions import Dimension
from monier.units.errors import NotationError
from monier.units.numbers import without_full_width
from monier.units.spellings import find_unit

_INDEX = re.compile(r"\[\s*(\d{1,4})\s*\]")
UNIT_IN_BRACKETS = re.compile(r"(?i)(.+?) ?[\[(] ?(?:in )?(?!\d+ ?\])([^\[\]()]*?) ?[\])]")
BEFORE_UNIT = re.compile(r"(?i) in |, ?| ?/ ?|[ _]")
_LONGEST_HEADING = 120
_SIMILARITY = 0.8  # `widht` is this near to `width`; `comment` is farther from `moment`


class Leaf(NamedTuple):
    """A key that takes one value. Its path has 0 for every index."""

    path: KeyPath
    kind: Number | Plain


class ColumnHeading(NamedTuple):
    title: str  # as typed
    name: str  # without case, separators, indices and unit
    indices: tuple[int, ...]
    unit: str


def normalised(text: str) -> str:
    return re.sub(r"[^\w\[\]]|_", "", _INDEX.sub("[]", text).casefold())


def column_unit(unit: str, kind: Number | Plain) -> str:
    """A heading's unit, as the cells under this key take it. Raises NotationError."""
    if not unit or not isinstance(kind, Number):
        return unit
    if why := unit_problem(unit, kind.dimension):
        raise NotationError(f"the column's unit is '{unit}': {why}")
    return _in_its_case(unit, kind.dimension)


def _in_its_case(unit: str, expected: Dimension) -> str:
    """A heading's unit may have changed case with the rest of it, as in `Moment [Knm]`."""
    is_recased = unit in (unit.lower(), unit.upper(), unit.title())
    others = [unit.lower(), unit.upper()] if is_recased else []
    return next((each for each in (unit, *others) if not _problem(each, expected)), unit)


def unit_problem(unit: str, expected: Dimension) -> str | None:
    return _problem(_in_its_case(unit, expected), expected)


def _problem(unit: str, expected: Dimension) -> str | None:
    try:
        find_unit(unit, expected, True)
    except NotationError as error:
        return str(error)
    return None


def leaves_of(kind: Kind, path: KeyPath) -> Iterator[Leaf]:
    match kind:
        case Number() | Plain():
            yield Leaf(path, kind)
        case Group():
            for name, key in kind.keys.items():
                yield from leaves_of(key.kind, (*path, name))
        case Items():
            if kind.takes_one:
                yield from leaves_of(kind.item, path)
            yield from leaves_of(kind.item, (*path, 0))
        case Variants():
            yield Leaf((*path, "type"), Plain(str, tuple(kind.groups)))
            for group in kind.groups.values():
                yield from leaves_of(group, path)
        case LoadCases():
            yield from leaves_of(kind.load_case, path)
            yield from leaves_of(kind.load_case, (*path, 0))


@cache
def leaves_by_name(method: Method) -> dict[str, Leaf]:
    """Each key by its whole path, and without its first group where that leaves no doubt."""
    whole: dict[str, Leaf] = {}
    for leaf in leaves_of(spec_of(method).root, ()):
        whole.setdefault(normalised(path_text(leaf.path)), leaf)
    short: dict[str, list[Leaf]] = {}
    for leaf in whole.values():
        group, *rest = leaf.path
        # `name` is more often the member's than a load case's.
        if rest and isinstance(rest[0], str) and group != "stated" and rest != ["name"]:
            short.setdefault(normalised(path_text(tuple(rest))), []).append(leaf)
    return {name: found[0] for name, found in short.items() if len(found) == 1} | whole


class Columns:
    """The columns that the installed methods take."""

    def __init__(self, methods: Mapping[str, Method], default_method: object = None) -> None:
        self.methods = methods
        self.default_method = default_method if isinstance(default_method, str) else None
        self._near_misses: dict[str, str | None] = {}

    @cached_property
    def known(self) -> dict[str, Leaf]:
        known = {name: Leaf((name,), Plain(str)) for name in COMMON_KEYS}
        for method in self.methods.values():
            known |= leaves_by_name(method)
        return known

    def heading(self, cell: str) -> ColumnHeading:
        title = " ".join(without_full_width(cell[:_LONGEST_HEADING]).split())
        name, unit = self._name_and_unit(title)
        indices = tuple(map(int, _INDEX.findall(name)))
        is_no_key = title.startswith("#") or title.endswith(":")  # a note; a label in a title
        return ColumnHeading(title, "" if is_no_key else normalised(name), indices, unit)

    def dimension(self, name: str) -> Dimension | None:
        """None unless this is the name of a key that takes a number."""
        leaf = self.known.get(name)
        return leaf.kind.dimension if leaf and isinstance(leaf.kind, Number) else None

    def member_keys(self, names: set[str]) -> set[str]:
        """Those of the names that are keys, but not one that a title block may have too."""
        return (names & self.known.keys()) - {"id", "title", "rules"}

    def first_key(self, titles: Sequence[str], keys: Container[str]) -> ColumnHeading:
        """The first of a column's titles that is one of these keys; or else its first."""
        headings = list(map(self.heading, titles))
        return next((heading for heading in headings if heading.name in keys), headings[0])

    def _name_and_unit(self, title: str) -> tuple[str, str]:
        if match := UNIT_IN_BRACKETS.fullmatch(title):
            return match[1], match[2]
        if normalised(title) not in self.known:
            for gap in BEFORE_UNIT.finditer(title):
                name, unit = title[: gap.start()], title[gap.end() :]
                dimension = self.dimension(normalised(name))
                if dimension and not unit_problem(unit, dimension):
                    return name, unit
        return title, ""

    @cached_property
    def _meanings(self) -> dict[str, str]:
        """What a heading may have been meant for: keys, and keys with a part left out."""
        meanings: dict[str, str] = {}
        for name, (path, _) in self.known.items():
            meanings.setdefault(name.replace("[]", ""), path_text(path))
            if 0 in path and path[0] != "actions" and path[-1] not in ("from", "to", "loss"):
                meanings.setdefault(normalised(str(path[path.index(0) - 1])), path_text(path))
            if len(path) == 2 and path[-1] not in ("name", 0):
                meanings.setdefault(normalised(str(path[-1])), path_text(path))
        return meanings | {name: path_text(leaf.path) for name, leaf in self.known.items()}

    def near_miss(self, name: str) -> str | None:
        """The key that an unknown heading is close to."""
        if name not in self._near_misses:
            meanings = self._meanings if len(name) > 2 else {}
            near = get_close_matches(name, meanings, n=1, cutoff=_SIMILARITY)
            near += [each for each in meanings if len(each) > 3 and _one_slip_apart(name, each)]
            self._near_misses[name] = meanings[near[0]] if near else None
        return self._near_misses[name]


def _one_slip_apart(typed: str, known: str) -> bool:
    """One letter wrong, or two swapped. In short words the similarity misses these."""
    wrong = [i for i, (a, b) in enumerate(zip(typed, known, strict=False)) if a != b]
    is_swap = len(wrong) == 2 and wrong[1] == wrong[0] + 1 and sorted(typed) == sorted(known)
    return len(typed) == len(known) and (len(wrong) == 1 or is_swap)
