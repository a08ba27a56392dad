"""What section methods share: their keys, the cracked section, shear and sizing. Public."""

from monier.calc.search import find_maximum, find_root
from monier.mechanics.balanced import Demand, Outline, PerStress, share_of_the_depth_in_tension
from monier.mechanics.facts import SECTION_FACTS
from monier.mechanics.flange import Flange, FlangedSection, FlangeOptions, effective_width
from monier.mechanics.keys import Actions, Materials, Options
from monier.mechanics.limits import limit_for
from monier.mechanics.member import SECTION_ASSUMPTIONS, SECTION_VALUES, check_section
from monier.mechanics.picture import section_drawing
from monier.mechanics.reinforcement import BarLayer, Rectangle, Reinforcement
from monier.mechanics.section import Bar, Layer, Moduli, NoEquilibriumError, Overhang, Section
from monier.mechanics.shear import SHEAR_VALUES, WebSteel, check_shear
from monier.mechanics.sizing import (
    BAR_VALUES,
    SectionToSize,
    SizingOptions,
    demand_of,
    review_sizing,
    round_up,
    suggest_bars,
)
from monier.mechanics.solver import State, solve
from monier.members.beam import continuous_moments
from monier.members.cases import BeamCase, MemberCase

__all__ = [
    "BAR_VALUES",
    "SECTION_ASSUMPTIONS",
    "SECTION_FACTS",
    "SECTION_VALUES",
    "SHEAR_VALUES",
    "Actions",
    "Bar",
    "BarLayer",
    "BeamCase",
    "Demand",
    "Flange",
    "FlangeOptions",
    "FlangedSection",
    "Layer",
    "Materials",
    "MemberCase",
    "Moduli",
    "NoEquilibriumError",
    "Options",
    "Outline",
    "Overhang",
    "PerStress",
    "Rectangle",
    "Reinforcement",
    "Section",
    "SectionToSize",
    "SizingOptions",
    "State",
    "WebSteel",
    "check_section",
    "check_shear",
    "continuous_moments",
    "demand_of",
    "effective_width",
    "find_maximum",
    "find_root",
    "limit_for",
    "review_sizing",
    "round_up",
    "section_drawing",
    "share_of_the_depth_in_tension",
    "solve",
    "suggest_bars",
]
