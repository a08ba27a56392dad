"""A header of two rows, such as `permanent` above `moment` and `shear`, as one row of headings."""

from collections.abc import Sequence
from itertools import zip_longest

from monier.calc.spec import Number
from monier.cases.tables.actions import heads_action, is_harmless, may_head_input
from monier.cases.tables.keys import Columns, Heading, unit_problem
from monier.reading.tables.cells import groups_in, unmerged


def joined_headings(
    upper: Sequence[str], lower: Sequence[str], columns: Columns, is_header: bool
) -> tuple[Heading, ...]:
    """`is_header` tells that the upper row names keys itself, and so is surely no title."""
    headings = []
    for own, group, cell in zip_longest(unmerged(upper), groups_in(upper), unmerged(lower)):
        above, below = columns.heading(own or group or ""), columns.heading(cell or "")
        if not cell or cell == own:
            counts = own and (cell or is_header or _is_input(above, columns))
            headings.append(above if counts else below)
        elif key := joined_key(above, below, columns, bool(own)):
            headings.append(key)
        elif leaf := columns.known.get(below.name):  # as `width` under `Section [cm]`
            fits = isinstance(leaf.kind, Number) and not unit_problem(
                above.unit, leaf.kind.dimension
            )
            headings.append(below._replace(unit=below.unit or (above.unit if fits else "")))
        elif below.name == "pos" and (heads_action(above) or may_head_input(above)):  # positive
            headings.append(_as_one(above, below))
        elif is_harmless(below):
            headings.append(below)
        elif below.name and (own or above.unit) and _is_input(above, columns):
            is_symbol = own and above.name in columns.known and unmerged(upper).count(own) == 1
            whole = _as_one(above, below)
            headings.append(above._replace(unit=whole.unit) if is_symbol else whole)
        else:
            headings.append(below)
    return tuple(headings)


def _as_one(above: Heading, below: Heading) -> Heading:
    title = f"{above.title} {below.title}"
    return Heading(title, above.name + below.name, (), below.unit or above.unit)


def joined_key(above: Heading, below: Heading, columns: Columns, is_sure: bool) -> Heading | None:
    """The key that two headings name together. `is_sure`: the upper one stands over this column."""
    if not above.name or not below.name:
        return None
    if above.name == "stated" and not is_sure and below.name in columns.known:
        return None  # an action would become a figure to compare
    for first, second in ((above, below), (below, above)):
        if (name := first.name + second.name) in columns.known:
            title, indices = f"{above.title} {below.title}", first.indices + second.indices
            return Heading(title, name, indices, below.unit or above.unit)
    return None


def completes(upper: Sequence[str], lower: Sequence[str], columns: Columns) -> bool:
    """Whether a row below a header makes keys together with it."""
    return any(
        joined_key(columns.heading(group), columns.heading(cell), columns, True)
        for group, cell in zip(groups_in(upper), lower, strict=False)
    )


def _is_input(heading: Heading, columns: Columns) -> bool:
    return heading.name in columns.known or heads_action(heading) or may_head_input(heading)
