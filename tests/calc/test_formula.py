import math
import pickle
from collections.abc import Sequence

import pytest

from monier.calc.formula import FormulaError
from monier.calc.sheet import Sheet
from monier.calc.worked import as_text, show_utilisation, work
from monier.mechanics.section_formulas import face_stress
from monier.plugin import Area, Length, Ratio, formula, ln, maximum, sqrt
from monier.units.display import Display, show_number


@formula("r", source="geometry")
def awkward(a: Length, b_0: Length, alpha: Ratio) -> Length:
    return (a - (b_0 - a)) / (2 * alpha) - sqrt((a**2) ** 2 / (math.pi * b_0**2)) * -alpha


@formula("A", source="geometry")
def strips(b: Sequence[Length], t: Sequence[Length]) -> Area:
    return sum(b_i * t_i for b_i, t_i in zip(b, t, strict=True))


@formula("d", source="geometry")
def difference(a: Length, b: Length) -> Length:
    return a - b


def worked(*args, **kwargs):
    sheet = Sheet.blank()
    sheet.step(*args, **kwargs)
    return work(sheet.record().steps[0], Display("technical"))


def test_the_printed_formula_keeps_the_brackets_that_matter():
    step = worked(awkward, 10.0, alpha=0.5, b_0=-30.0)
    assert as_text(step.formula) == "(a − (b_0 − a)) / (2 · α) − √((a²)² / (π · b_0²)) · (−α)"
    assert as_text(step.substituted).startswith(
        "(1 cm − (-3 cm − 1 cm)) / (2 · 0.5) − √(((1 cm)²)²"
    )


def test_a_series_is_printed_term_by_term():
    step = worked(strips, [100.0, 200.0], [10.0, 20.0])
    assert (as_text(step.formula), as_text(step.result)) == ("b_1 · t_1 + b_2 · t_2", "50 cm²")


def test_digits_are_added_where_a_difference_cancels_them():
    assert as_text(worked(difference, 1000.0123, 1000.0).substituted) == "100.00123 cm − 100 cm"


def sum_of_unlikes(a: Length, A: Area) -> Length:
    return a + A


def wrong_result(a: Length) -> Area:
    return 2 * a


def hidden_unit(a: Length) -> Length:
    return maximum(a, 20)


def log_of_a_length(a: Length) -> Ratio:
    return ln(a)


def no_dimension(a: float) -> Length:
    return a


@pytest.mark.parametrize(
    "function", [sum_of_unlikes, wrong_result, hidden_unit, log_of_a_length, no_dimension]
)
def test_pint_refutes_wrong_dimensions(function):
    with pytest.raises(FormulaError, match=function.__name__):
        formula("x", source="a slip")(function).prove()


def test_a_formula_may_not_branch():
    @formula("x", source="a slip")
    def branching(a: Length, b: Length) -> Length:
        return a if a > b else b

    with pytest.raises(TypeError, match="cannot branch"):
        branching.symbolic((1.0, 2.0))


def test_a_formula_travels_to_another_process_by_name():
    assert pickle.loads(pickle.dumps(face_stress)) is face_stress


@pytest.mark.parametrize(
    ("utilisation", "text"),
    [(0.98503, "0.985"), (1 + 1e-12, "1.000"), (1.0002, "1.0002"), (1.00000004, "1.00000004")],
)
def test_a_utilisation_over_one_shows_it(utilisation, text):
    assert show_utilisation(utilisation) == text


@pytest.mark.parametrize(
    ("number", "text"),
    [(12.94932, "12.949"), (1551825, "1551825"), (6.15624e9, "6.1562e9"), (-0.000042, "-0.000042")],
)
def test_sensible_digits(number, text):
    assert show_number(number) == text
