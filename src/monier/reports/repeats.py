"""Gathers what many cases say alike, so that the terminal says it once, with a count."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

# A figure, but no part of a name such as V2, 'Case 3' or is-456-2000.
_FIGURE = re.compile(r"""('[^']*')|(?<![\w.-])-?\d[\d.,]*""")


def without_figures(text: str) -> str:
    return _FIGURE.sub(r"\1", text)


@dataclass
class Repeat:
    line: str  # as the first case has it
    count: int = 0
    cases: list[str] = field(default_factory=list)  # the first few
    varies: bool = False  # others have other figures

    def who(self, total: int) -> str:
        """`3 of 20: a, b, c`."""
        text = f"{self.count} of {total}"
        if self.count < total:
            more = self.count - len(self.cases)
            text += f": {', '.join(self.cases)}" + (f" and {more} more" if more else "")
        return f"{text}; the figures are those of the first" if self.varies else text


class Repeats:
    def __init__(self, most_named: int) -> None:
        self._most_named = most_named
        self._groups: dict[Hashable, tuple[str, Repeat]] = {}

    def add(self, key: Hashable, text: str, line: str, case: str) -> None:
        """Call it once for a case and key. `text` is the message, and `line` has its place too."""
        first, group = self._groups.get(key) or self._groups.setdefault(key, (text, Repeat(line)))
        group.count += 1
        group.varies |= text != first
        if len(group.cases) < self._most_named:
            group.cases.append(case)

    def count(self, key: Hashable) -> int:
        return self._groups[key][1].count

    def commonest_first(self) -> Iterator[tuple[Hashable, Repeat]]:
        groups = ((key, group) for key, (_, group) in self._groups.items())
        return iter(sorted(groups, key=lambda entry: -entry[1].count))
