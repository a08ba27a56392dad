"""The effects of one layout at a few places at a time, as a climb asks for them.

A climb often moves in one direction only, and other climbs pass the same way. So the amplitudes
across and the waves along are remembered apart, and mostly only their product is new.
"""

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np

from monier_edge_beam_plate.deck import Footprints
from monier_edge_beam_plate.series import Array, Coordinates, Plate, Terms

_MOST_TERMS = 3000  # with more, so much memory is needed that the harmonics are taken in batches
_TERMS_REMEMBERED = 20_000  # in each direction, for each effect and place
_ALL = slice(None)


class NearbyEffects:
    def __init__(self, plate: Plate, names: Sequence[str], layout: Footprints) -> None:
        self._in_batches = partial(plate.effects, names, layout)
        terms = Terms(plate, layout)
        self._count = terms.count
        remembered = lru_cache(_TERMS_REMEMBERED // self._count)
        self._amplitudes = remembered(partial(_amplitudes, terms, names))
        self._waves = remembered(partial(_waves, terms, names))

    def __call__(
        self,
        x: Coordinates,
        y: Coordinates,
        across: Coordinates = (0.0,),
        along: Coordinates = (0.0,),
    ) -> Array:
        """As `Plate.effects` gives them."""
        if self._count > _MOST_TERMS:
            return self._in_batches(x, y, across, along)
        return self._amplitudes(x, across) @ self._waves(y, along)


def _amplitudes(terms: Terms, names: Sequence[str], x: Coordinates, across: Coordinates) -> Array:
    return np.array(terms.amplitudes(names, np.array(x), across, _ALL))


def _waves(terms: Terms, names: Sequence[str], y: Coordinates, along: Coordinates) -> Array:
    return np.array(next(terms.waves(names, np.array(y), along, [_ALL]))).transpose(0, 2, 1)
