"""A formula is written once, and runs on floats, on pint quantities and on symbols."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import count
from typing import Any, Generic, NamedTuple, ParamSpec, Protocol, get_args, get_origin
from typing import get_type_hints as hints

import numpy as np
import pint

from monier.calc.expression import Expr, lift, symbol
from monier.units.dimensions import Dimension, dimension_of
from monier.units.registry import quantity

P = ParamSpec("P")

# The value and dimension behind each symbol of an expression.
Bindings = dict[str, tuple[float, Dimension]]


class Printable(Protocol):
    """What a report needs from a formula, be it a plugin's or a rule pack's."""

    @property
    def symbol(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def source(self) -> str: ...
    @property
    def dimension(self) -> Dimension: ...
    def symbolic(self, arguments: Sequence[Any]) -> tuple[Expr, Bindings]: ...


class Parameter(NamedTuple):
    name: str
    dimension: Dimension
    is_series: bool  # declared as Sequence[...]; prints as A_1, A_2, ...


class FormulaError(TypeError):
    """A formula's dimensions do not hold."""


class Formula(Generic[P]):
    def __init__(self, function: Callable[P, float], symbol: str, source: str) -> None:
        self.function: Callable[..., float] = function
        self.symbol = symbol
        self.source = source
        self.name = function.__name__
        self.__module__ = function.__module__
        self.__doc__ = function.__doc__

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def __repr__(self) -> str:
        return f"<formula {self.__module__}.{self.name}>"

    def __reduce__(self) -> str:
        return self.name

    @property
    def title(self) -> str:
        return self.name.strip("_").replace("_", " ")

    @cached_property
    def dimension(self) -> Dimension:
        return dimension_of(hints(self.function, include_extras=True).get("return"))

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        declared = hints(self.function, include_extras=True)
        parameters = []
        for name in inspect.signature(self.function).parameters:
            kind = declared.get(name)
            is_series = get_origin(kind) is Sequence
            element = get_args(kind)[0] if is_series else kind
            parameters.append(Parameter(name, dimension_of(element), is_series))
        return tuple(parameters)

    def positional(self, args: Sequence[Any], kwargs: dict[str, Any]) -> tuple[Any, ...]:
        bound = inspect.signature(self.function).bind(*args, **kwargs)
        bound.apply_defaults()
        return tuple(bound.arguments.values())

    def symbolic(self, arguments: Sequence[Any]) -> tuple[Expr, Bindings]:
        bindings: Bindings = {}

        def bind(name: str, value: float, kind: Dimension) -> Expr:
            bindings[name] = (float(value), kind)
            return symbol(name)

        symbols: list[Any] = []
        for (name, kind, is_series), argument in zip(
            self.parameters, self.positional(arguments, {}), strict=True
        ):
            stem = name if "_" in name else f"{name}_"
            symbols.append(
                [bind(f"{stem}{i}", item, kind) for i, item in enumerate(argument, 1)]
                if is_series
                else bind(name, argument, kind)
            )
        function: Callable[..., Any] = self.function
        return lift(function(*symbols)), bindings

    def prove(self) -> None:
        """Run the formula on pint quantities; raise FormulaError unless its dimensions hold."""
        samples = _sample_magnitudes()

        def sample(kind: Dimension) -> Any:
            return quantity(np.float64(next(samples)), kind.base_unit)

        function: Callable[..., Any] = self.function
        try:
            arguments = [
                [sample(kind), sample(kind)] if is_series else sample(kind)
                for _, kind, is_series in self.parameters
            ]
            with np.errstate(all="ignore"):  # only the dimension counts, even of 1/0
                (function(*arguments) * quantity(1.0, "")).to(self.dimension.base_unit)
        except (pint.PintError, TypeError, ValueError) as error:
            raise FormulaError(f"the dimensions of {self!r} do not hold: {error}") from error


def _sample_magnitudes() -> Iterator[float]:
    """All different, so that no difference in a denominator is zero."""
    return (0.31 + 0.0713 * index**1.1 for index in count())


def formula(symbol: str, *, source: str) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Its parameter names are its printed symbols: `sigma_c`, `A_s`."""
    return lambda function: Formula(function, symbol, source)
