"""Soft repulsive walls, which combine into any pair of small species.

A 12-6 wall is too hard at flame temperatures. Against an exponential one, the distance of closest
approach falls linearly in ln T, and Boushehri's combining rule adds those distances:

    σ² Ω11* = (r_k + r_l)² [1 + (2 ε_kl/kT)²]^(1/6),    r = radius - softness ln(T/1000 K)

The bracket is the attraction. It makes Ω11 go as T^(-1/3) in the cold, as r⁻⁶ forces do.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .. import datafiles
from ..constants import ANGSTROM

REFERENCE_TEMPERATURE = 1000.0


class Wall(NamedTuple):
    radius: float  # Å
    softness: float  # Å


@cache
def walls() -> dict[str, Wall]:
    return {name: Wall(*row) for name, row in datafiles.load("walls")["walls"].items()}


def attraction(T: Array, well_depth: float) -> Array:
    """The factor on σ² Ω11*, for the pair's Lennard-Jones well depth [K]."""
    return (1 + (2 * well_depth / T) ** 2) ** (1 / 6)


def area(T: Array, first: Wall, second: Wall, well_depth: float) -> Array:
    """σ² Ω11* [m²]. The walls are fitted from 300 to 2500 K."""
    log_t = np.log(T / REFERENCE_TEMPERATURE)
    distance = first.radius + second.radius - (first.softness + second.softness) * log_t
    return (distance * ANGSTROM) ** 2 * attraction(T, well_depth)
