"""The keys that a header of two rows names, such as `permanent` above `moment` and `shear`."""

from collections.abc import Sequence

from monier.cases.tables.actions import heads_action, is_harmless, may_head_input
from monier.cases.tables.keys import ColumnHeading, Columns, unit_problem
from monier.reading.tables.headers import header_cells, unmerged


def joined_headings(
    upper: Sequence[str], lower: Sequence[str], columns: Columns, is_header: bool
) -> tuple[ColumnHeading, ...]:
    """`is_header` tells that the upper row names keys itself, and so is surely no title."""
    headings = []
    for own, group, cell in header_cells(upper, lower):
        above, below = columns.heading(own or group), columns.heading(cell)
        if not cell or cell == own:
            counts = own and (cell or is_header or _is_input(above, columns))
            headings.append(above if counts else below)
        elif key := _joined_key(above, below, columns, bool(own)):
            headings.append(key)
        elif below.name in columns.known:  # as `width` under `Section [cm]`
            dimension = columns.dimension(below.name)
            fits = dimension and not unit_problem(above.unit, dimension)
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


def _as_one(above: ColumnHeading, below: ColumnHeading) -> ColumnHeading:
    title = f"{above.title} {below.title}"
    return ColumnHeading(title, above.name + below.name, (), below.unit or above.unit)


def _joined_key(
    above: ColumnHeading, below: ColumnHeading, columns: Columns, is_sure: bool
) -> ColumnHeading | None:
    """The key that two headings name together. `is_sure`: the upper one stands over this column."""
    if not above.name or not below.name:
        return None
    if above.name == "stated" and not is_sure and below.name in columns.known:
        return None  # an action would become a figure to compare
    for first, second in ((above, below), (below, above)):
        if (name := first.name + second.name) in columns.known:
            title, indices = f"{above.title} {below.title}", first.indices + second.indices
            return ColumnHeading(title, name, indices, below.unit or above.unit)
    return None


def make_keys_together(upper: Sequence[str], lower: Sequence[str], columns: Columns) -> bool:
    """Whether a row below a header makes keys together with it."""
    return any(
        _joined_key(columns.heading(group), columns.heading(cell), columns, True)
        for (_, group, _), cell in zip(header_cells(upper, ()), lower, strict=False)
    )


def _is_input(heading: ColumnHeading, columns: Columns) -> bool:
    return heading.name in columns.known or heads_action(heading) or may_head_input(heading)
