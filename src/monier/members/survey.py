"""Finds, for each cross-section of a member, the greatest moments and shears that it gets.

The envelope is exact at every station. Stations are added where a peak may lie between two, and
are kept for the next load factors.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from monier.members.envelope import (
    HOGGING,
    NEGATIVE_SHEAR,
    POSITIVE_SHEAR,
    SAGGING,
    BeamEnvelope,
    Factors,
)
from monier.members.polynomials import Array, Indices, Mask

# Stations to a span: at first, around a peak, and where the moment changes its sign.
_COARSE, _FINE, _FINEST = 20, 150, 1200
_SPLIT = np.arange(1, 8) / 8
_RIVAL = 0.03  # how far below the best station another peak may still win
_MOST_ROUNDS = 8
_NEGLIGIBLE, _SAME, _NO_GAIN = 1e-9, 1e-10, 1e-12
_MIRRORED = 1e-8  # by how much the two sides of a support, or of a symmetric beam, may differ


class Segment(NamedTuple):
    """A length in which no support, load or steel starts or ends. It may be a single station."""

    start: float
    end: float
    section: int  # the same number for all segments that the method cannot tell apart
    shear_from: float = math.nan  # the end of another segment, whose shear counts for this one


class SectionDemand(NamedTuple):
    """The greatest moment of one sign on a section, and the greatest shear where it may act."""

    section: int
    moment: float
    moment_at: float
    shear: float
    shear_at: float


def _without_rounding(sizes: Sequence[float]) -> dict[float, float]:
    """For each value, the greatest from which it differs only by rounding."""
    greatest, last = {}, math.nan
    for size in sorted(sizes, key=abs, reverse=True):
        last = greatest[size] = last if math.isclose(size, last, rel_tol=_MIRRORED) else size
    return greatest


def _with_equal_mirror_images(demands: Sequence[SectionDemand]) -> list[SectionDemand]:
    """Of equal utilisations the first governs, so mirror images must not differ by rounding."""
    moments = _without_rounding([demand.moment for demand in demands])
    shears = _without_rounding([demand.shear for demand in demands])
    return [
        each._replace(moment=moments[each.moment], shear=shears[each.shear]) for each in demands
    ]


class _Shears(NamedTuple):
    """Where a moment of one sign can act: at stations, and where it ends between two."""

    sections: Indices
    places: Array
    sizes: Array


class Survey:
    def __init__(self, envelope: BeamEnvelope, segments: Sequence[Segment]) -> None:
        self.envelope, beam = envelope, envelope.beam
        starts, ends, sections, self._shear_from = map(np.array, zip(*segments, strict=True))
        self._starts, self._section_of, self._count = starts, sections, int(sections.max()) + 1
        self._demands: dict[Factors, list[SectionDemand]] = {}
        spans = beam.spans[beam.span_at(starts)]
        steps = np.where(
            ends > starts, np.maximum(np.ceil((ends - starts) / spans * _COARSE), 4), 0
        )
        self._add_stations(
            np.concatenate([*map(np.linspace, starts, ends, steps.astype(int) + 1)]), None
        )

    def _add_stations(self, new: Array, known: Array | None) -> None:
        x, parts, beam = new, self.envelope.parts(new), self.envelope.beam
        if known is not None:
            x, parts = np.concatenate([self.x, new]), np.concatenate([known, parts], axis=2)
        order = x.argsort()
        self.x: Array = x[order]
        self._parts: Array = parts[:, :, order]
        segment = np.searchsorted(self._starts, self.x, side="right") - 1
        self.sections: Indices = self._section_of[segment]
        # These three are about the intervals between the stations.
        self._is_inner: Mask = segment[1:] == segment[:-1]
        self._widths: Array = np.diff(self.x)
        self._density: Array = beam.spans[beam.span_at(self.x[1:])] / self._widths
        elsewhere = self._shear_from[segment]
        self._shear_places: Array = np.where(np.isnan(elsewhere), self.x, elsewhere)
        self._shear_stations: Indices = np.searchsorted(self.x, self._shear_places)

    def curves(self, factors: Factors) -> Array:
        return factors.applied_to(self._parts)

    def noise(self, curves: Array) -> float:
        """Up to this size a moment counts as none."""
        moment, shear = np.abs(curves).reshape(2, 2, -1).max(axis=(0, 2))
        return float(_NEGLIGIBLE * (moment + shear * self.envelope.beam.length))

    def lifting_supports(self, factors: Factors) -> list[tuple[float, float]]:
        """The pinned supports that may have to hold the beam down, each with a bound on the force.

        The shears on the two sides are each at their worst. The survey must cover the whole beam.
        """
        beam, curves = self.envelope.beam, self.curves(factors)
        after = np.searchsorted(self.x, beam.nodes)
        pulls = np.zeros(len(beam.nodes))
        pulls[:-1] += curves[NEGATIVE_SHEAR, after[:-1]]
        pulls[1:] += curves[POSITIVE_SHEAR, after[1:] - 1]
        least = self.noise(curves) / beam.spans.min()
        supports = zip(beam.supports, beam.nodes.tolist(), pulls.tolist(), strict=True)
        return [
            (place, pull) for kind, place, pull in supports if kind == "pinned" and pull > least
        ]

    def demands(self, factors: Factors) -> list[SectionDemand]:
        if factors not in self._demands:
            self._demands[factors] = _with_equal_mirror_images(self._find_demands(factors))
        return self._demands[factors]

    def _find_demands(self, factors: Factors) -> list[SectionDemand]:
        for _ in range(_MOST_ROUNDS):
            if not len(new := self._next_stations(self.curves(factors))):
                break
            self._add_stations(new, self._parts)
        curves = self.curves(factors)
        shear, noise, found = self._shear(curves), self.noise(curves), []
        for curve, sign in ((SAGGING, 1), (HOGGING, -1)):
            moments = self._greatest(self.sections, self.x, curves[curve])
            shears = self._greatest(*self._shears(curves[curve], shear, noise))
            found += [
                SectionDemand(section, sign * moment, place, *shears[section])
                for section, (moment, place) in moments.items()
                if moment > noise
            ]
        bent = {demand.section for demand in found}
        for section, (size, place) in self._greatest(
            self.sections, self._shear_places, shear
        ).items():
            if section not in bent and (size * self.envelope.beam.length > noise or not found):
                found.append(SectionDemand(section, 0.0, place, size, place))
        return found

    def _shear(self, curves: Array) -> Array:
        sizes = np.maximum(curves[POSITIVE_SHEAR], curves[NEGATIVE_SHEAR])
        return np.asarray(sizes[self._shear_stations])

    def _maxima(self, sections: Indices, sizes: Array) -> Array:
        best = np.full(self._count, -np.inf)
        np.maximum.at(best, sections, sizes)
        return best

    def _greatest(
        self, sections: Indices, places: Array, sizes: Array
    ) -> dict[int, tuple[float, float]]:
        """The size and the place in each section; of equals, the one furthest left."""
        best = self._maxima(sections, sizes)
        is_best = sizes >= best[sections] - _SAME * np.abs(best[sections])
        first = -self._maxima(sections[is_best], -places[is_best])
        pairs = enumerate(zip(best.tolist(), first.tolist(), strict=True))
        return {section: pair for section, pair in pairs if math.isfinite(pair[0])}

    def _sign_changes(self, moments: Array, noise: float) -> tuple[Indices, Indices]:
        """Pairs of neighbours: the station that has such a moment, and the one that has none."""
        acts = moments > noise
        left = np.flatnonzero(self._is_inner & (acts[:-1] != acts[1:]))
        return left + ~acts[left], left + acts[left]

    def _shears(self, moments: Array, shear: Array, noise: float) -> _Shears:
        acts, (inside, outside) = moments > noise, self._sign_changes(moments, noise)
        share = moments[inside] / (moments[inside] - moments[outside])
        share[moments[outside] >= -noise] = 1.0

        def with_the_ends(values: Array) -> Array:
            ends = values[inside] + share * (values[outside] - values[inside])
            return np.concatenate([values[acts], ends])

        sections = np.concatenate([self.sections[acts], self.sections[inside]])
        return _Shears(sections, with_the_ends(self._shear_places), with_the_ends(shear))

    def _next_stations(self, curves: Array) -> Array:
        if not self._is_inner.any():
            return np.zeros(0)
        shear, noise, sections = self._shear(curves), self.noise(curves), self.sections
        near_a_peak = np.zeros(len(self.x), dtype=bool)
        near_a_peak[1:-1] = self._is_inner[:-1] & self._is_inner[1:]
        near_a_peak[1:-1] &= shear[1:-1] > np.maximum(shear[:-2], shear[2:]) * (1 + _NEGLIGIBLE)
        is_split, vertices = np.zeros(len(self._widths), dtype=bool), []
        for moments in curves[[SAGGING, HOGGING]]:
            best = np.maximum(self._maxima(sections, moments), 0)[sections]
            scale = self._maxima(sections, np.abs(moments))[sections]
            near_a_peak |= (moments > best - _RIVAL * scale) & (np.abs(moments) > noise)
            vertices.append(self._vertices(moments, best + _NO_GAIN * scale + noise * 1e-3))
            inside, outside = self._sign_changes(moments, noise)
            acts = moments > noise
            matters = shear[outside] > self._maxima(sections[acts], shear[acts])[sections[inside]]
            matters &= (moments[outside] < -noise) | (outside % (len(self.x) - 1) > 0)
            is_split[np.minimum(inside, outside)[matters]] = True
        is_split &= self._density < _FINEST
        is_coarse = (near_a_peak[:-1] | near_a_peak[1:]) & self._is_inner & (self._density < _FINE)
        is_split |= is_coarse
        if is_coarse.any():  # the next round has better parabolas
            vertices = []
        between = self.x[:-1][is_split, None] + self._widths[is_split, None] * _SPLIT
        return self._new_stations_among(np.concatenate([between.ravel(), *vertices]))

    def _vertices(self, moments: Array, to_beat: Array) -> Array:
        """The tops of the parabolas through three neighbours, where they promise more."""
        slopes, (left, right) = (
            np.diff(moments) / self._widths,
            (self._widths[:-1], self._widths[1:]),
        )
        bend = np.diff(slopes) / (left + right)
        arches = np.flatnonzero(self._is_inner[:-1] & self._is_inner[1:] & (bend < 0))
        slope = slopes[arches] + bend[arches] * left[arches]
        step = -slope / (2 * bend[arches])
        gains = moments[arches + 1] + slope * step / 2 > to_beat[arches + 1]
        gains &= (-left[arches] < step) & (step < right[arches])
        return np.asarray((self.x[arches + 1] + step)[gains])

    def _new_stations_among(self, places: Array) -> Array:
        """Without those that lie next to a known station, or to each other."""
        least, places = 1000 * self.envelope.beam.gap, np.sort(places)
        after = np.searchsorted(self.x, places)
        room = np.minimum(self.x[after] - places, places - self.x[after - 1])
        return places[(room > least) & (np.diff(places, prepend=-np.inf) > least)]
