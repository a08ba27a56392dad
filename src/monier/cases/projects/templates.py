"""Templates such as "{b} mm" or "-{P}", which make a key's value from the cells of a row."""

import re
from collections.abc import Callable, Sequence

from monier.cases.projects.header import TableColumn
from monier.cases.tables.values import unit_clash
from monier.reading.decimal_mark import IN_DOUBT, beyond_doubt
from monier.reading.tables.cells import BLANKS, Broken, Date, Numeric, WithUnit, as_shown
from monier.reading.tables.headers import different_units
from monier.units.numbers import without_full_width
from monier.units.spellings import are_same_unit, is_unit

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_WHOLE = re.compile(r"^(\d+)\.0$")  # a count of bars, as pandas writes it
_FIRST_WORD = re.compile(r"\s*([^\s+@]*)")


class TemplateError(Exception):
    pass


def column_names_in(template: str) -> list[str]:
    return _PLACEHOLDER.findall(template)


def label_of(cell: str) -> str:
    """A cell as a name: a number as it is shown, and full-width letters as plain ones."""
    return cell if type(cell) is str else without_full_width(as_shown(cell))


class Template:
    """Raises TemplateError."""

    def __init__(self, text: str, is_number: bool, column: Callable[[str], TableColumn]) -> None:
        parts = _PLACEHOLDER.split(text.strip())
        self._texts, self.columns = parts[::2], list(map(column, parts[1::2]))
        if any(brace in part for part in self._texts for brace in "{}"):
            raise TemplateError('a brace is not closed; write a column as in "{b} mm"')
        self._is_number = is_number
        self.warnings: list[str] = []
        self.negates = is_number and bool(self.columns) and self._texts[0] in ("-", "−")
        if self.negates:
            self._texts[0] = ""
        self.is_lone = self._texts == ["", ""]
        # Of a lone column, for its bare numbers. Other templates have their units in their texts.
        self.unit = self.columns[0].unit if self.is_lone and is_number else ""
        self._units = [self.unit] * len(self.columns)  # that each column is read in
        if is_number:
            self._settle_units()

    def _settle_units(self) -> None:
        if IN_DOUBT.match(self._texts[0]):
            raise TemplateError("this mark may group thousands; leave it out, or add or drop a 0")
        for index, column in enumerate(self.columns, 1):
            if column.other_unit:
                units = f"{column.other_unit} and {column.unit}"
                raise TemplateError(f"{different_units(column.title)}: {units}")
            after = self._texts[index]
            word = _FIRST_WORD.findall(after)[0]
            written = [unit for unit in (after.strip(), word, word.split("/")[0]) if is_unit(unit)]
            if not self.is_lone:
                self._units[index - 1] = next(iter(written), column.unit)
            if self.is_lone or not is_unit(column.unit):
                if column.unit and written:
                    self.warnings.append(
                        f"the table gives {column.name} in '{column.unit}', which is no known "
                        f"unit; it is read as {written[0]}, as the template says"
                    )
            elif not written:
                self._texts[index] = f" {column.unit}{after}"
            elif not any(are_same_unit(unit, column.unit) for unit in written):
                raise TemplateError(
                    f"the template says {written[0]}, but the table gives '{column.name}' in "
                    f"{column.unit}; leave the unit out of the template"
                )

    def fill(self, cells: Sequence[str]) -> str:
        """Nothing if all of its cells are empty. A lone cell keeps its type, and gets no unit."""
        if self.is_lone:
            cell = cells[self.columns[0].position]
            if type(cell) is WithUnit and (clash := unit_clash(cell, self.unit)):
                return Broken(clash)
            return "" if cell in BLANKS else _negated(cell) if self.negates else cell
        own = [cells[column.position] for column in self.columns]
        if own and all(cell in BLANKS for cell in own):
            return ""
        for column, cell in zip(self.columns, own, strict=True):
            if type(cell) is Broken:
                return cell
            if cell in BLANKS:
                return Broken(
                    f"the cell under '{column.title}' is empty, and its template needs it"
                )
            if type(cell) is Date and self._is_number:
                return cell
        if self.negates:
            own[0] = _negated(own[0])
        if not self._is_number:
            own = list(map(label_of, own))
        elif clash := next(filter(None, map(unit_clash, own, self._units)), None):
            return Broken(clash)
        else:
            own = list(map(_as_number, own, self._units))
        return "".join(map("".join, zip(self._texts, [*own, ""], strict=True)))


def _as_number(cell: str, unit: str) -> str:
    """`unit` is the one that follows in the template."""
    if type(cell) is WithUnit:
        number, _, shown_unit = cell.partition(" ")
        return number if unit or not is_unit(shown_unit) else cell
    return beyond_doubt(cell) if type(cell) is Numeric else _WHOLE.sub(r"\1", cell)


def _negated(cell: str) -> str:
    if type(cell) in (Broken, Date):
        return cell
    return type(cell)(cell[1:].lstrip() if cell[0] in "-−–" else f"-{cell.removeprefix('+')}")
