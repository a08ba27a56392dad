"""What a plugin is written with. Public."""

from monier.calc.case_sheet import CaseSheet
from monier.calc.drawings import (
    Axis,
    Block,
    Chart,
    Contours,
    Patch,
    Plan,
    SectionDrawing,
    Series,
    SteelLayer,
)
from monier.calc.formula import formula
from monier.calc.functions import ceil, cos, exp, ln, maximum, minimum, sin, sqrt
from monier.calc.inputs import Problem, inputs, key
from monier.calc.lookup import Lookup
from monier.calc.method import Method
from monier.calc.outline_drawing import OutlineDrawing
from monier.calc.record import Record
from monier.calc.sheet import Sheet, Stop
from monier.calc.situation import Scenario, Situation
from monier.hookspecs import hookimpl
from monier.members.patterns import Vehicle
from monier.members.traffic import Traffic
from monier.members.vehicles import vehicles_with_impact
from monier.reports.format import ReportFormat
from monier.units.dimensions import (
    Angle,
    Area,
    AreaPerWidth,
    FirstMoment,
    Force,
    Length,
    LineLoad,
    Modulus,
    Moment,
    MomentPerWidth,
    Pressure,
    Ratio,
    SecondMoment,
    Stress,
    UnitWeight,
    dimension,
)

__all__ = [
    "Angle",
    "Area",
    "AreaPerWidth",
    "Axis",
    "Block",
    "CaseSheet",
    "Chart",
    "Contours",
    "FirstMoment",
    "Force",
    "Length",
    "LineLoad",
    "Lookup",
    "Method",
    "Modulus",
    "Moment",
    "MomentPerWidth",
    "OutlineDrawing",
    "Patch",
    "Plan",
    "Pressure",
    "Problem",
    "Ratio",
    "Record",
    "ReportFormat",
    "Scenario",
    "SecondMoment",
    "SectionDrawing",
    "Series",
    "Sheet",
    "Situation",
    "SteelLayer",
    "Stop",
    "Stress",
    "Traffic",
    "UnitWeight",
    "Vehicle",
    "ceil",
    "cos",
    "dimension",
    "exp",
    "formula",
    "hookimpl",
    "inputs",
    "key",
    "ln",
    "maximum",
    "minimum",
    "sin",
    "sqrt",
    "vehicles_with_impact",
]
