"""`stress-strain-fit`: four laws fitted to the readings of a prism, and the best of them."""

from collections.abc import Iterator, Mapping

from monier.plugin import (
    Axis,
    Chart,
    Method,
    Modulus,
    Problem,
    Ratio,
    Series,
    Sheet,
    Stress,
    inputs,
    key,
)
from monier_stress_strain import wohlers
from monier_stress_strain.laws import LAWS, Curve, LawToFit, Readings, note_sums
from monier_stress_strain.symbols import SYMBOLS

_FEWEST_READINGS = 3  # one more than a law has constants, or it would fit anything
_USUAL_MODULUS = (1e3, 1e5)  # MPa
_CURVE_POINTS = 60


@inputs
class PrismReading:
    stress: Stress = key("Size of the stress, in compression or tension", sign="non-negative")
    strain: Ratio = key("Size of the recoverable strain", sign="non-negative", maximum="5 %")

    def problems(self) -> Iterator[Problem]:
        for name, own, other in (
            ("stress", self.stress, self.strain),
            ("strain", self.strain, self.stress),
        ):
            if own == 0 and other > 0:
                yield name, "every law passes through the origin, so both are zero or neither"


@inputs
class FitOptions:
    tolerance: Ratio = key(
        "Greatest error of the best law, over the greatest stress; default 1 %",
        default=0.01,
        maximum="50 %",
    )


@inputs
class FitCase:
    readings: tuple[PrismReading, ...] = key("The readings of one test, in any order")
    options: FitOptions

    @property
    def loaded(self) -> Readings:
        """Without the origin, which every law meets anyway."""
        loaded = [each for each in self.readings if each.strain]
        return Readings([each.stress for each in loaded], [each.strain for each in loaded])

    def problems(self) -> Iterator[Problem]:
        if min(len(set(column)) for column in self.loaded) < _FEWEST_READINGS:
            text = f"a fit needs at least {_FEWEST_READINGS} readings under load"
            yield "readings", f"{text}, with different stresses and strains"


def fit_laws(case: FitCase, sheet: Sheet) -> None:
    readings = case.loaded
    sheet.heading("Sums over the readings")
    note_sums(sheet, readings)
    curves = {law.name: curve for law in LAWS if (curve := _fit(sheet, law, readings))}
    values, greatest = sheet.values, max(readings.stresses)
    if not _USUAL_MODULUS[0] <= values["linear_modulus"] <= _USUAL_MODULUS[1]:
        modulus = sheet.show(values["linear_modulus"], Modulus)
        sheet.warn(f"a modulus of {modulus} is unusual for concrete; check the units", "readings")
    errors = {name: values[f"{name}_error"] for name in curves}
    # Of laws that differ by rounding alone, the first is the simplest.
    best = min(errors, key=lambda name: round(errors[name] / greatest, 7))
    sheet.note(f"the {best} law fits best")
    sheet.heading(f"The best law: {best}")
    error = sheet.value("fit_error", wohlers.relative_error, errors[best], greatest)
    sheet.compare(
        "fit_error", error, case.options.tolerance, Ratio, source="options.tolerance", rests_on=()
    )
    _peak(sheet, errors, readings)
    sheet.draw(lambda: _chart(readings, curves))


def _fit(sheet: Sheet, law: LawToFit, readings: Readings) -> Curve | None:
    """A trial comes first, so that constants without a meaning are never reported."""
    try:
        curve = law.fit(sheet.scratch(), readings)
        error = readings.error(curve) if curve else None
    except ArithmeticError:
        error = None
    if error is None or not error < max(readings.stresses):
        sheet.warn(f"the article's formulas give no {law.name} law for these readings", "readings")
        return None
    sheet.heading(f"{law.name.capitalize()} law, {law.equation}")
    curve = law.fit(sheet, readings)
    how = "the root mean square of the law's stress less the stress that was read"
    sheet.solved("Delta", error, Stress, how=how, source="the readings", name=f"{law.name}_error")
    return curve


def _peak(sheet: Sheet, errors: Mapping[str, float], readings: Readings) -> None:
    if "parabolic" not in errors:
        return
    E, a = sheet.values["parabolic_modulus"], sheet.values["parabolic_coefficient"]
    if a <= 0:
        sheet.note("the parabola does not bend over, so it has no peak")
    elif errors["parabolic"] > errors["linear"]:
        sheet.note("the parabola fits worse than a straight line, so its peak is not given")
    else:
        sheet.heading("Peak of the parabola")
        strain = sheet.value("peak_strain", wohlers.peak_strain, a)
        sheet.value("peak_stress", wohlers.peak_stress, E, a)
        if strain > max(readings.strains):
            sheet.note("the peak lies beyond the readings: it is an extrapolation, not a strength")


def _chart(readings: Readings, curves: Mapping[str, Curve]) -> Chart:
    strains = [max(readings.strains) * step / _CURVE_POINTS for step in range(_CURVE_POINTS + 1)]
    lines = [Series(name, [(e, curve(e)) for e in strains]) for name, curve in curves.items()]
    points = sorted(zip(readings.strains, readings.stresses, strict=True))
    series = [*lines, Series("readings", points, "markers")]
    return Chart("Readings and fitted laws", Axis("strain", Ratio), Axis("stress", Stress), series)


METHOD = Method(
    name="stress-strain-fit",
    title="Stress-strain laws fitted to the readings of a prism",
    source=wohlers.ARTICLE,
    case=FitCase,
    run=fit_laws,
    symbols=SYMBOLS,
    values={
        "linear_modulus": Modulus,
        "power_modulus": Modulus,
        "power_exponent": Ratio,
        "parabolic_modulus": Modulus,
        "parabolic_coefficient": Ratio,
        "hyperbolic_modulus": Modulus,
        "hyperbolic_coefficient": Ratio,
        **{f"{law.name}_error": Stress for law in LAWS},
        "fit_error": Ratio,
        "peak_stress": Stress,
        "peak_strain": Ratio,
    },
    assumptions=(
        "The readings are of one concrete under short-term load, and the strains are recoverable.",
        "A law holds only as far as the readings go.",
        "A pass says that a law fits the readings, not that a member is safe.",
    ),
    example={
        "readings": [
            {"stress": "24.3 kg/cm2", "strain": 0.000086},
            {"stress": "48.7 kg/cm2", "strain": 0.000183},
            {"stress": "73.1 kg/cm2", "strain": 0.000288},
            {"stress": "97.5 kg/cm2", "strain": 0.000407},
            {"stress": "146.2 kg/cm2", "strain": 0.000706},
        ],
    },
)
