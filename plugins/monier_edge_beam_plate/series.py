"""Gilg's coupled plate and plane-stress series, for all harmonics at once.

With α = mπ/l, a harmonic's deflection is U·sin(αy)/(Dα⁴) and its Airy function G·sin(αy)/(hα⁴).
U and G are sums of terms that decay from the two edges, so nothing overflows. A state is U and G,
each with its first three derivatives by αx.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from monier_edge_beam_plate.deck import Deck, Footprints

Array = NDArray[np.float64]
Coordinates = tuple[float, ...]

_BATCH, _LEAST_BATCH = 100_000, 32  # terms and harmonics at a time, to bound the memory
_OUTWARD = np.array([[-1.0], [1.0]])
# Row k gives the k-th derivative from the four terms that `_from_the_edges` forms.
_DERIVATIVES = np.array([[(-1) ** k, -k * (-1) ** k, 1, -k] for k in range(4)], dtype=float)
_UNIT_CONSTANTS = np.eye(4)[:, :, None, None]


class _Displacements(NamedTuple):
    U: Array  # by derivative, place, profile and harmonic
    G: Array
    alpha: Array
    deck: Deck
    n: Array  # -1 in the left half, 1 in the right

    def of_beam(self, name: str) -> Array:
        left, right = (getattr(edge, name) for edge in (self.deck.left, self.deck.right))
        return np.asarray(np.where(self.n < 0, left, right))

    def beam_moment(self) -> Array:
        return np.asarray(self.of_beam("bending") / self.deck.rigidity * self.U[0])

    def beam_force(self) -> Array:
        return np.asarray(-self.n / self.deck.thickness * self.G[1] / self.alpha)

    def beam_shear(self) -> Array:
        """With the force that the slab's twisting moment puts on the edge."""
        twist: Array = self.n * (1 - self.deck.poisson) * self.U[1] / self.alpha
        return self.beam_moment() + self.of_beam("eccentricity") * self.beam_force() + twist


class _Harmonics(NamedTuple):
    """Each harmonic adds amplitude / α^power, times sin αy or cos αy."""

    power: int
    is_cosine: bool
    amplitude: Callable[[_Displacements], Array]


_EFFECTS = {
    "deflection": _Harmonics(4, False, lambda s: s.U[0] / s.deck.rigidity),
    "mx": _Harmonics(2, False, lambda s: s.deck.poisson * s.U[0] - s.U[2]),
    "my": _Harmonics(2, False, lambda s: s.U[0] - s.deck.poisson * s.U[2]),
    "mxy": _Harmonics(2, True, lambda s: (s.deck.poisson - 1) * s.U[1]),
    "qx": _Harmonics(1, False, lambda s: s.U[1] - s.U[3]),
    "qy": _Harmonics(1, True, lambda s: s.U[0] - s.U[2]),
    "nx": _Harmonics(2, False, lambda s: s.G[0] / -s.deck.thickness),
    "ny": _Harmonics(2, False, lambda s: s.G[2] / s.deck.thickness),
    "nxy": _Harmonics(2, True, lambda s: s.G[1] / -s.deck.thickness),
    # These hold on the edges only.
    "beam_moment": _Harmonics(2, False, _Displacements.beam_moment),
    "beam_force": _Harmonics(2, False, _Displacements.beam_force),
    "beam_shear": _Harmonics(1, True, _Displacements.beam_shear),
    "shear_flow": _Harmonics(2, True, lambda s: s.beam_force() * s.alpha),
    "beam_torque": _Harmonics(2, True, lambda s: s.of_beam("torsion") / s.deck.rigidity * s.U[1]),
    "beam_lateral_moment": _Harmonics(
        2, False, lambda s: s.n * s.G[0] / (s.deck.thickness * s.alpha**2)
    ),
}


class Plate:
    """A deck whose edge conditions are solved once, for any load."""

    def __init__(self, deck: Deck, harmonics: int, mid_span_only: bool = False) -> None:
        """At mid-span the even harmonics add nothing to deflections, moments and normal forces."""
        self.deck = deck
        self.alpha = np.arange(1.0, harmonics + 1, 2 if mid_span_only else 1) * np.pi / deck.span
        self.constants = _solve_edge_conditions(deck, self.alpha)

    def effects(
        self,
        names: Sequence[str],
        layout: Footprints,
        x: ArrayLike,
        y: ArrayLike,
        across: ArrayLike = 0.0,
        along: ArrayLike = 0.0,
    ) -> Array:
        """By name, x and y. For x[i] the load is moved by across[i], and for y[j] by along[j]."""
        x, y = np.atleast_1d(np.asarray(x, float)), np.atleast_1d(np.asarray(y, float))
        results = np.zeros((len(names), len(x), len(y)))
        if not layout:
            return results
        terms = Terms(self, layout)
        count = max(_LEAST_BATCH, _BATCH // terms.size(len(x), len(y)))
        batches = [slice(first, first + count) for first in range(0, len(self.alpha), count)]
        for batch, waves in zip(batches, terms.waves(names, y, along, batches), strict=True):
            amplitudes = terms.amplitudes(names, x, across, batch)
            for result, amplitude, wave in zip(results, amplitudes, waves, strict=True):
                result += amplitude @ wave.T
        return results


class Terms:
    """Under one layout, an effect is a sum of terms: an amplitude at x, times a wave at y.

    There is a term for each harmonic and each profile: the way in which a load varies along the
    span. Strips with the same profile, like the two lines of a lorry's wheels, share their terms.
    """

    def __init__(self, plate: Plate, layout: Footprints) -> None:
        strips = list(dict.fromkeys(each[:2] for each in layout))
        lengths = list(dict.fromkeys(each[2:4] for each in layout))
        intensities = {strip: dict.fromkeys(lengths, 0.0) for strip in strips}
        for each in layout:
            intensities[each[:2]][each[2:4]] += each.intensity
        shares: dict[tuple[float, ...], list[float]] = {}  # of each strip, by profile
        for index, row in enumerate(intensities.values()):
            size = max(row.values(), key=abs) or 1.0
            profile = tuple(each / size for each in row.values())
            shares.setdefault(profile, [0.0] * len(strips))[index] = size
        self._plate = plate
        self._profiles, self._shares = np.array(list(shares)), np.array(list(shares.values()))
        self._sides = np.array(strips).T[:, None, :, None]
        self._ends = np.array(lengths).T[:, None, :, None]
        self._wide = np.flatnonzero([left < right for left, right in strips])
        self.count = len(shares) * len(plate.alpha)

    def size(self, across: int, along: int) -> int:
        """About how many numbers one harmonic needs, for so many places in each direction."""
        return int(self._sides.shape[2] * across + self._ends.shape[2] * along)

    def amplitudes(
        self, names: Sequence[str], x: Array, across: ArrayLike, harmonics: slice
    ) -> list[Array]:
        """By name, x and term."""
        deck, alpha, x = self._plate.deck, self._plate.alpha[harmonics], x[:, None, None]
        shifts, of_x = distinct(across)
        sides = self._sides + _column(shifts)
        if any(shifts):
            constants = self._constants(sides, harmonics)[:, :, of_x]
        else:
            constants = self._constants_at_rest[..., harmonics]
        both = _from_the_edges(constants, alpha * x, alpha * (deck.width - x))
        endless = self._of_endless_slab(alpha, x, sides[:, of_x])
        state = _Displacements(
            both[:, 0] + endless, both[:, 1], alpha, deck, np.sign(x - deck.width / 2)
        )
        return [_EFFECTS[name].amplitude(state).reshape(len(x), -1) for name in names]

    def waves(
        self, names: Sequence[str], y: Array, along: ArrayLike, batches: Sequence[slice]
    ) -> Iterator[list[Array]]:
        """By name, y and term, for each of the batches in which the harmonics are taken."""
        span, profiles = self._plate.deck.span, self._profiles
        (shifts, shift_of_y), (places, place_of_y) = distinct(along), distinct(y)
        ends = np.minimum(np.maximum(self._ends + _column(shifts), 0.0), span)
        start, end = ends[..., 0][:, shift_of_y]
        moment, shear = simple_beam(span, start, end, y[:, None])
        # What is left of a simple beam's moment and shear after the harmonics so far.
        rests = {(2, False): moment @ profiles.T, (1, True): shear @ profiles.T}
        kinds = [_EFFECTS[name][:2] for name in names]
        for batch in batches:
            alpha, waves = self._plate.alpha[batch], {}
            at_start, at_end = np.cos(alpha * ends)
            load = (profiles @ (at_start - at_end) * (2 / span / alpha))[shift_of_y]
            angles = alpha * _column(places)
            shapes = np.sin(angles), np.cos(angles)
            for kind in dict.fromkeys(kinds):
                power, is_cosine = kind
                wave = load * (shapes[is_cosine] / alpha**power)[place_of_y]
                if kind in rests:
                    rests[kind] -= wave.sum(axis=2)
                    if batch is batches[-1]:  # beyond it, the amplitude hardly changes any more
                        wave[..., -1] += rests[kind]
                waves[kind] = wave.reshape(len(y), -1)
            yield [waves[kind] for kind in kinds]

    def _of_endless_slab(self, alpha: Array, x: Array, sides: Array) -> Array:
        """U under the strips that have a width, by derivative, x, profile and harmonic."""
        by_strip = _loaded_strip(alpha, x, sides[..., self._wide, :])
        return np.asarray(self._shares[:, self._wide] @ by_strip)

    @cached_property
    def _constants_at_rest(self) -> Array:
        return self._constants(self._sides, slice(None))

    def _constants(self, sides: Array, harmonics: slice) -> Array:
        """Of what decays from the edges: by constant, U or G, shift, profile and harmonic."""
        alpha, (left, right) = self._plate.alpha[harmonics], sides
        edges = np.array([0.0, self._plate.deck.width])[:, None, None, None]
        shape = len(left), len(self._shares), len(alpha)
        causes = np.empty((10, *shape))
        causes[:8] = self._of_endless_slab(alpha, edges, sides).swapaxes(0, 1).reshape(8, *shape)
        causes[8:] = self._shares @ ((left == right) & np.array([left == 0, left > 0]))
        by_harmonic = np.ascontiguousarray(causes.reshape(10, -1, len(alpha)).transpose(2, 0, 1))
        constants = (self._plate.constants[harmonics] @ by_harmonic).transpose(1, 2, 0)
        return np.ascontiguousarray(constants.reshape(2, 4, *shape).swapaxes(0, 1))


def distinct(places: ArrayLike) -> tuple[Coordinates, NDArray[np.intp] | slice]:
    """Each place once, and the index that gets them all back."""
    row = places if isinstance(places, tuple) else tuple(np.ravel(places).tolist())
    numbers = {place: number for number, place in enumerate(dict.fromkeys(row))}
    if len(numbers) == len(row):
        return row, slice(None)
    return tuple(numbers), np.fromiter(map(numbers.__getitem__, row), np.intp, len(row))


def _column(places: Coordinates) -> Array:
    return np.array(places)[:, None, None]


def simple_beam(span: float, start: Array, end: Array, y: Array) -> tuple[Array, Array]:
    """Moment and shear at y under a unit load from `start` to `end`."""
    reaction = (end - start) * (1 - (start + end) / (2 * span))
    passed = np.minimum(np.maximum(y, start), end) - start
    return reaction * y - passed * (y - start - passed / 2), reaction - passed


def _from_the_edges(c: Array, xi: Array, eta: Array) -> Array:
    """(c₀ + c₁ξ)·exp(−ξ) + (c₂ + c₃η)·exp(−η), by derivative."""
    left, right = np.exp(-xi), np.exp(-eta)
    terms = np.array(
        [(c[0] + c[1] * xi) * left, c[1] * left, (c[2] + c[3] * eta) * right, c[3] * right]
    )
    derivatives: Array = _DERIVATIVES @ terms.reshape(4, -1)
    return derivatives.reshape(terms.shape)


def _loaded_strip(alpha: Array, x: Array, sides: Array) -> Array:
    """U of an endlessly wide slab under a unit pressure between two sides, by derivative."""
    t = np.array([alpha * (x - sides[0]), alpha * (x - sides[1])])
    size = np.abs(t)
    decay = np.exp(-size) / 4
    steps = np.array(
        [
            np.sign(t) * (0.5 - (2 + size) * decay),
            (1 + size) * decay,
            -t * decay,
            (size - 1) * decay,
        ]
    )
    difference: Array = steps[:, 0] - steps[:, 1]
    return difference


def _edge_conditions(deck: Deck, alpha: Array) -> Array:
    """By edge, harmonic and condition: the factors on the state."""
    n, nu, D, Eh = _OUTWARD, deck.poisson, deck.rigidity, deck.modulus * deck.thickness
    EA, EI, e, GJ, EIz = np.array([deck.left, deck.right]).T[:, :, None]
    offset = e / deck.thickness
    fibre = 12 * (1 - nu**2) * offset
    axial, lateral = EA / Eh * alpha, EIz / Eh * alpha**3
    conditions = np.zeros((4, 8, 2, len(alpha)))
    moment, sideways, vertical, strain = conditions
    U, U1, U2, U3, G, G1, G2, G3 = range(8)
    # The edge moment twists the beam, as does the sideways force on its offset axis.
    moment[U], moment[U1], moment[U2], moment[G] = nu, -n * GJ / D * alpha, -1, offset
    # The sideways force bends the beam to follow the edge.
    sideways[G], sideways[G3] = n, -lateral
    sideways[G1], sideways[U1] = (2 + nu) * lateral, fibre * lateral
    # The beam carries the edge's shear and its own line load.
    vertical[U], vertical[G1] = EI / D * alpha, -n * offset
    vertical[U1], vertical[U3] = n * (2 - nu), -n
    # Beam and slab stretch alike where they meet.
    strain[G1], strain[G2], strain[G], strain[U] = n, axial, nu * axial, fibre * axial
    return conditions.transpose(2, 3, 0, 1)


def _solve_edge_conditions(deck: Deck, alpha: Array) -> Array:
    """By harmonic: the 8 constants that each of 10 causes calls for.

    The causes are the load's own U at the left and at the right edge, by derivative, and a line
    load on either beam.
    """
    conditions = _edge_conditions(deck, alpha)
    xi = np.array([[0.0], [deck.width]]) * alpha
    terms = _from_the_edges(_UNIT_CONSTANTS, xi, xi[::-1]).transpose(2, 3, 0, 1)
    rows = (conditions.reshape(2, -1, 8, 4) @ terms).reshape(2, -1, 4, 8)
    system = np.concatenate(rows, axis=1)
    causes = np.zeros((len(alpha), 8, 10))
    causes[:, :4, :4], causes[:, 4:, 4:8] = -conditions[..., :4]
    causes[:, 2, 8] = causes[:, 6, 9] = alpha
    scale = np.abs(system).max(axis=2, keepdims=True)
    return np.linalg.solve(system / scale, causes / scale).astype(np.float64, copy=False)
