"""Keeps a pack's helper values apart from keys of the same name.

Monier gains keys with time, and a stored pack may have a helper that is named like one. Such a
helper gets a name of its own, in its file and in the files that extend it.
"""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from monier.calc.expression import Expr, symbol
from monier.rules.files import PackFile
from monier.rules.language import GIVEN_PREFIX
from monier.rules.vocabulary import Vocabulary

Renamed = Mapping[str, str]  # by the name in the file

# Packs have always been able to set these, so none has a helper of such a name.
_FIRST_KEYS = """
    allowable_axial allowable_bond allowable_clinker allowable_compression_steel
    allowable_concrete allowable_concrete_tension allowable_flange_shear_ratio
    allowable_interface_shear allowable_profile allowable_profile_shear allowable_shear
    allowable_shear_with_web_steel allowable_steel allowable_steel_shear allowable_web_steel
    check_bond compression_steel concrete concrete_shares_shear concrete_strength depth_step
    effective_width hooked_bars member min_flange_thickness modular_ratio shear_depth steel
    steel_yield web_compression year_built zero_moment_distance
"""
FIRST_KEYS = frozenset(_FIRST_KEYS.split())


def renamed_helpers(
    files: Sequence[PackFile], vocabulary: Vocabulary, misfits: Collection[str]
) -> dict[Path, Renamed]:
    """For each file. `misfits` are values that do not fit the key of their name."""
    taken = {name for file in files for name in file.data.get("values", {})} | set(vocabulary.names)
    clashing = vocabulary.reserved - vocabulary.settable.keys() - {"method"} | set(misfits)
    renamed: dict[str, str] = {}
    for file in files:
        for name in file.data.get("values", {}):
            if name in clashing and name not in renamed:
                own = f"own_{name}"
                while own in taken:
                    own = f"own_{own}"
                renamed[name] = own
    return {
        file.path: {
            name: renamed[name]
            for each in file.with_bases
            for name in each.data.get("values", {})
            if name in renamed
        }
        for file in files
    }


def with_own_names(expr: Expr, renamed: Renamed) -> Expr:
    def leaf(each: Expr) -> Expr:
        name = each.text.removeprefix(GIVEN_PREFIX)
        if each.op != "symbol" or name not in renamed:
            return each
        return symbol(each.text.removesuffix(name) + renamed[name])

    return expr.replace(leaf) if renamed else expr


def note_on(renamed: Renamed) -> list[str]:
    return [
        f"Its {name} is a helper value, not the key or value of that name; rename it in the pack."
        for name in renamed
    ]
