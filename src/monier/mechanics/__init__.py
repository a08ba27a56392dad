"""What section methods share: their keys, the cracked section, shear, strength, sizing. Public."""

from monier.calc.search import find_maximum, find_root
from monier.mechanics.balanced import Demand, Outline, PerStress, share_of_the_depth_in_tension
from monier.mechanics.bar_choice import BAR_VALUES, finish_sizing, suggest_bars
from monier.mechanics.condition import CONDITION_VALUES, Corrodible, loss_of
from monier.mechanics.facts import SECTION_FACTS
from monier.mechanics.flange import (
    Flange,
    FlangedSection,
    FlangeOptions,
    counts_the_web,
    effective_width,
)
from monier.mechanics.flange_shear import (
    FLANGE_SHEAR_VALUES,
    T_BEAM_CHAPTER,
    FlangeShearOptions,
    check_flange_shear,
    flange_shear_ratio,
)
from monier.mechanics.keys import Actions, BarOptions, Materials, Options
from monier.mechanics.limits import limit_for
from monier.mechanics.member import (
    SECTION_ASSUMPTIONS,
    SECTION_VALUES,
    check_section,
    check_stresses,
    moduli_with_compression_steel,
    note_regime,
)
from monier.mechanics.outline import (
    CrossSection,
    Forces,
    OutlineSection,
    OutlineState,
    Ties,
    is_slender,
    solve_outline,
)
from monier.mechanics.picture import section_drawing
from monier.mechanics.reinforcement import BarLayer, Rectangle, Reinforcement, Strip
from monier.mechanics.section import Bar, Layer, Moduli, NoEquilibriumError, Overhang, Section
from monier.mechanics.shear import SHEAR_VALUES, WebSteel, check_shear
from monier.mechanics.sizing import (
    SectionToSize,
    SizingOptions,
    demand_of,
    for_one_face,
    review_sizing,
    round_up,
)
from monier.mechanics.solver import State, solve
from monier.mechanics.strength.checks import (
    check_outline_strength,
    check_rectangle_strength,
    check_section_strength,
    strength_model,
)
from monier.mechanics.strength.nonlinear import solve_with_law
from monier.mechanics.strength.shear import SHEAR_STRENGTH_VALUES, check_shear_strength
from monier.mechanics.symbols import SECTION_SYMBOLS
from monier.members.beam import continuous_moments
from monier.members.cases import BeamCase, MemberCase
from monier.units.bars import StripArea

__all__ = [
    "BAR_VALUES",
    "CONDITION_VALUES",
    "FLANGE_SHEAR_VALUES",
    "SECTION_ASSUMPTIONS",
    "SECTION_FACTS",
    "SECTION_SYMBOLS",
    "SECTION_VALUES",
    "SHEAR_STRENGTH_VALUES",
    "SHEAR_VALUES",
    "T_BEAM_CHAPTER",
    "Actions",
    "Bar",
    "BarLayer",
    "BarOptions",
    "BeamCase",
    "Corrodible",
    "CrossSection",
    "Demand",
    "Flange",
    "FlangeOptions",
    "FlangeShearOptions",
    "FlangedSection",
    "Forces",
    "Layer",
    "Materials",
    "MemberCase",
    "Moduli",
    "NoEquilibriumError",
    "Options",
    "Outline",
    "OutlineSection",
    "OutlineState",
    "Overhang",
    "PerStress",
    "Rectangle",
    "Reinforcement",
    "Section",
    "SectionToSize",
    "SizingOptions",
    "State",
    "Strip",
    "StripArea",
    "Ties",
    "WebSteel",
    "check_flange_shear",
    "check_outline_strength",
    "check_rectangle_strength",
    "check_section",
    "check_section_strength",
    "check_shear",
    "check_shear_strength",
    "check_stresses",
    "continuous_moments",
    "counts_the_web",
    "demand_of",
    "effective_width",
    "find_maximum",
    "find_root",
    "finish_sizing",
    "flange_shear_ratio",
    "for_one_face",
    "is_slender",
    "limit_for",
    "loss_of",
    "moduli_with_compression_steel",
    "note_regime",
    "review_sizing",
    "round_up",
    "section_drawing",
    "share_of_the_depth_in_tension",
    "solve",
    "solve_outline",
    "solve_with_law",
    "strength_model",
    "suggest_bars",
]
