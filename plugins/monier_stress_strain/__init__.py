"""Stress-strain laws for concrete, after Wohlers."""

from monier.plugin import Method, hookimpl
from monier_stress_strain import fit, section


@hookimpl
def monier_methods() -> list[Method]:
    return [fit.METHOD, section.METHOD]
