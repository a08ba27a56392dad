"""Sections of any outline: their keys, exact integration, and the cracked elastic state."""

from monier.mechanics.outline.elastic import Forces, OutlineState, solve_outline
from monier.mechanics.outline.keys import OutlineSection, Ties
from monier.mechanics.outline.section import CrossSection
from monier.mechanics.outline.slenderness import is_slender

__all__ = [
    "CrossSection",
    "Forces",
    "OutlineSection",
    "OutlineState",
    "Ties",
    "is_slender",
    "solve_outline",
]
