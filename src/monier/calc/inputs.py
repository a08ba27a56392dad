"""How a method declares its input: frozen dataclasses with dimensions, bounds and descriptions."""

from dataclasses import MISSING, dataclass, field
from typing import Any, Literal, TypeVar, dataclass_transform

T = TypeVar("T")
Sign = Literal["positive", "non-negative", "any"]

# A key, relative to the group that reports it, and what is wrong with it.
Problem = tuple[str, str]


@dataclass(frozen=True)
class KeyOptions:
    description: str = ""
    sign: Sign = "positive"
    minimum: float | str | None = None
    maximum: float | str | None = None
    usual: tuple[float | str, float | str] | None = None
    rule: bool = False
    strip: bool = False
    is_upper_limit: bool = False
    signless: bool = False
    legs: bool = False
    one_bar: bool = False
    is_lower_limit: bool = False
    kinds: tuple[str, ...] = ()
    first_kind_if: str = ""


def key(
    description: str,
    *,
    default: Any = MISSING,
    sign: Sign = "positive",
    minimum: float | str | None = None,
    maximum: float | str | None = None,
    usual: tuple[float | str, float | str] | None = None,
    rule: bool = False,
    strip: bool = False,
    is_upper_limit: bool = False,
    signless: bool = False,
    legs: bool = False,
    is_lower_limit: bool = False,
    kinds: tuple[str, ...] = (),
    first_kind_if: str = "",
    one_bar: bool = False,
) -> Any:
    """Describe one key. Bounds are written like values, as in `minimum="30 deg"`.

    A value outside `usual` gets a warning. `rule` lets a rule pack supply the key, as it may any
    optional key under `materials` or `options`. `strip` marks the width of a slab strip: values
    per width are multiplied by it, and it is 1 m where they are used without it.

    Three marks guard against a wrong pass. `is_upper_limit` warns where a case gives more than its
    pack, as every key `allowable_...` does. `signless` marks an action whose sign does not matter,
    and warns where its parts cancel. `legs` marks the area of one set of stirrups, which is never
    read per width. `one_bar` marks an area that may be written without a count, as in Ø8.
    `is_lower_limit` warns where a case gives less than its pack.

    `kinds` names the keys of which a pack may mean any one by this key. `first_kind_if` names a
    flag by which a case says whether it is the first of them.
    """
    options = KeyOptions(
        description,
        sign,
        minimum,
        maximum,
        usual,
        rule,
        strip,
        is_upper_limit,
        signless,
        legs,
        one_bar,
        is_lower_limit,
        kinds,
        first_kind_if,
    )
    return field(default=default, metadata={"monier": options})


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(key,))
def inputs(group: type[T]) -> type[T]:
    """Declare a group of keys.

    The class may define `problems()` and `doubts()`, which yield (key, text) for what is
    impossible and for what is only implausible. A number that could not be read is NaN there,
    so write the test for the fault (`web_width > width`), not for the good case. `doubts()`
    may also yield a `NotChecked`, for what the result cannot cover with such input.
    """
    return dataclass(frozen=True, kw_only=True, repr=True, eq=False)(group)
