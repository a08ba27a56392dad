"""Sections of any outline, and columns."""

from monier.plugin import Method, hookimpl


@hookimpl
def monier_methods() -> list[Method]:
    return []
