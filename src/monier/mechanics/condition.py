"""Corroded steel: the area that is left of it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Self, TypeVar

from monier.calc.inputs import Problem, inputs, key
from monier.calc.situation import Margin
from monier.calc.verdict import NotChecked
from monier.units.bars import Bars, Stirrups, StripArea
from monier.units.dimensions import Ratio

T = TypeVar("T")

# For the `values` of a Method whose section has `with_loss`.
CONDITION_VALUES: dict[str, object] = {"tolerable_steel_loss": Ratio}
_GREATEST_LOSS = 0.95
_OMITTED = (
    NotChecked("bond", "the bond and anchorage of corroded bars, and the cover that they split"),
    NotChecked("ductility", "the ductility of corroded bars, which pits lower more than the area"),
)


class _Remaining(float):
    """A plain area that can remember what it was."""


def loss_key(what: str = "all bars without a loss of their own") -> Any:
    text = f"Share of {what} that is lost to corrosion, at the worst place and not as a mean"
    return key(text, default=None, sign="non-negative", maximum=f"{_GREATEST_LOSS:.0%}")


def sound_area(area: float) -> float:
    return getattr(area, "sound", area)


def loss_of(area: float) -> float:
    """The share that corrosion has taken from this area of steel, for a drawing."""
    return 1 - area / sound_area(area) if area else 0.0


def after_loss(area: float, loss: float | None) -> float:
    """Always from the sound area, so no loss is taken twice. Bars keep their nominal diameter."""
    sound = sound_area(area)
    if not (loss and sound and 0 < loss < 1) or math.isnan(sound):
        return sound
    left: float
    if isinstance(sound, Bars):
        groups = (each._replace(area_each=each.area_each * (1 - loss)) for each in sound.groups)
        left = type(sound)(groups, sound.is_spread)
        if isinstance(sound, Stirrups):
            vars(left).update(spacing=sound.spacing, is_counted=sound.is_counted)
    else:
        left = (StripArea if isinstance(sound, StripArea) else _Remaining)(sound * (1 - loss))
    vars(left)["sound"] = sound
    return left


def remarks_on_loss(name: str, loss: float | None) -> Iterator[Problem]:
    if loss:
        yield name, "this must be the loss at the worst place; a mean loss would be unsafe"
        yield from _OMITTED


@inputs
class Corrodible:
    """The base of an entry of steel whose `area` may have a `loss`."""

    loss: Ratio | None = loss_key("its area")

    def __post_init__(self) -> None:
        if self.loss is not None:
            steel: Any = self
            object.__setattr__(self, "area", after_loss(steel.area, self.loss))

    def doubts(self) -> Iterator[Problem]:
        return remarks_on_loss("loss", self.loss)

    def with_loss(self, loss: float) -> Self:
        """With at least this loss."""
        return with_at_least(self, loss)


def with_at_least(item: T, loss: float) -> T:
    """Steel that has lost this share, or its own if that is more."""
    own: Any = item
    changed: T = replace(own, loss=max(own.loss or 0.0, loss))
    return changed


def tolerable_loss(case: Any) -> Margin:
    return Margin(
        "tolerable_steel_loss",
        "eta_s",
        "the even loss of all bars and web steel, from their sound area, at which the first check "
        "fails; bond and ductility of corroded bars are not checked",
        _GREATEST_LOSS,
        lambda loss: replace(case, section=case.section.with_loss(loss)),
        "options.find_tolerable_loss",
    )
