"""The name, symbol and kind of everything that the method reports."""

from typing import NamedTuple

from monier.plugin import Force, Length, LineLoad, Moment, MomentPerWidth, Ratio, Stress
from monier_edge_beam_plate.deck import SIDES


class Effect(NamedTuple):
    symbol: str
    kind: object


SLAB_EFFECTS = {
    "deflection": Effect("w", Length),
    "mx": Effect("m_x", MomentPerWidth),
    "my": Effect("m_y", MomentPerWidth),
    "mxy": Effect("m_xy", MomentPerWidth),
    "qx": Effect("q_x", LineLoad),
    "qy": Effect("q_y", LineLoad),
    "nx": Effect("n_x", LineLoad),
    "ny": Effect("n_y", LineLoad),
    "nxy": Effect("n_xy", LineLoad),
}
BEAM_EFFECTS = {
    "beam_moment": Effect("M_R", Moment),
    "beam_force": Effect("N_R", Force),
    "beam_shear": Effect("V_R", Force),
    "shear_flow": Effect("t_R", LineLoad),
    "beam_torque": Effect("T", Moment),
    "beam_lateral_moment": Effect("M_z", Moment),
}
EFFECTS = {**SLAB_EFFECTS, **BEAM_EFFECTS, "slab_shear": Effect("q", LineLoad)}

PLACES = ("left", "centre", "right")
_AT_THE_EDGES = ("my", "ny", "deflection", "beam_moment", "beam_force")
# Each value at mid-span, with its effect and its place.
MID_SPAN = {
    **{f"{name}_centre": (name, "centre") for name in ("my", "mx", "ny", "nx", "deflection")},
    **{f"{name}_{side}": (name, side) for side in SIDES for name in _AT_THE_EDGES},
}
# Each extreme over the slab, with its effect and the sign that is sought; 0 is either.
SLAB_EXTREMES = {
    "max_deflection": ("deflection", 0),
    **{
        f"{end}_{name}": (name, sign)
        for name in ("my", "mx", "ny", "nx")
        for end, sign in (("max", 1), ("min", -1))
    },
    "max_mxy": ("mxy", 0),
    "max_slab_shear": ("slab_shear", 1),
}

_CONCRETE_MEMBERS = ("slab_x", "slab_y", "left_beam", "right_beam")
_PLACE: dict[str, object] = {"x": Length, "y": Length}
_BENDING = (
    "concrete_stress",
    "sagging_steel_stress",
    "hogging_steel_stress",
    "compression_steel_stress",
    "top_tension",
    "bottom_tension",
    "uncracked_concrete_stress",
)
_SHEAR: dict[str, object] = {"shear_stress": Stress, "bond_stress": Stress}


def _prefixed(prefix: str, values: dict[str, object]) -> dict[str, object]:
    return {f"{prefix}_{name}": kind for name, kind in values.items()}


def _values() -> dict[str, object]:
    values: dict[str, object] = {"harmonics": Ratio, "statics_residual": Ratio}
    values |= {name: EFFECTS[effect].kind for name, (effect, _) in MID_SPAN.items()}
    for name, (effect, _) in SLAB_EXTREMES.items():
        values |= {name: EFFECTS[effect].kind, **_prefixed(name, _PLACE)}
    for side in SIDES:
        for name, (_, kind) in BEAM_EFFECTS.items():
            values |= {f"max_{name}_{side}": kind, f"max_{name}_{side}_y": Length}
    # Further points count on: point_2_mx and so on.
    values |= _prefixed("point_1", {name: kind for name, (_, kind) in SLAB_EFFECTS.items()})
    for member in _CONCRETE_MEMBERS:
        web = {} if member.startswith("slab") else {"shear_resistance": Force}
        values |= _prefixed(member, dict.fromkeys(_BENDING, Stress))
        for sense in ("sagging", "hogging"):
            values |= _prefixed(f"{member}_{sense}", _SHEAR | web)
    for side in SIDES:
        values |= _prefixed(f"{side}_beam", {"normal_stress": Stress, "shear_stress": Stress})
    values |= {"substitute_span": Length, "support_factor": Ratio}
    for name, (effect, _) in MID_SPAN.items():
        if effect != "deflection":
            values[f"support_{name}"] = EFFECTS[effect].kind
    return values


VALUES = _values()
EXTREMES = [name for name in VALUES if name.startswith(("max_", "min_"))]  # with their places
