"""Sections of any outline, and columns."""

from monier.plugin import Method, hookimpl
from monier_column import column, general


@hookimpl
def monier_methods() -> list[Method]:
    return [general.METHOD, column.METHOD]
