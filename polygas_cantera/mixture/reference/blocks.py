"""States that lie in one temperature band, and the products that interpolate within it.

Every array has the states first. What is one number for each state is a column.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...arrays import Array
from ..tables import EXPONENT, Tables


def dot(first: Array, second: Array) -> Array:
    """The scalar product for each state."""
    return np.einsum("...k,...k->...", first, second)[..., None]


@dataclass
class Block:
    tables: Tables
    node: int
    below: Mapping[str, Array]  # the matrices at the node
    above: Mapping[str, Array]  # and at the next one
    fraction: Array  # of the way between them
    T: Array
    P: Array
    x: Array  # normalised mole fractions, by species
    _sums: dict[str, Array] = field(default_factory=dict)

    @cached_property
    def by_class(self) -> Array:
        return self.summed_by_class(self.x)

    @cached_property
    def mean_mass(self) -> Array:
        return dot(self.x, self.tables.masses)

    @cached_property
    def share_of_class(self) -> Array:
        return self.x / self.by_species(np.maximum(self.by_class, np.finfo(float).tiny))

    @cached_property
    def power(self) -> Array:
        """T^(EXPONENT - 1), by which every property exceeds what the tables give."""
        return self.T ** (EXPONENT - 1)

    @property
    def diffusion_scale(self) -> Array:
        """A diffusion coefficient is this over its resistance W."""
        return self.power * self.T / self.P

    def product(self, name: str, vector: Array) -> Array:
        """A matrix at each state's temperature, times that state's class vector."""
        return self._between(vector @ self.below[name].T, vector @ self.above[name].T)

    def pair_sum(self, name: str) -> Array:
        """Σ_l x_l M_kl."""
        if name not in self._sums:
            self._sums[name] = self.product(name, self.by_class)
        return self._sums[name]

    def matrix(self, name: str) -> Array:
        """The whole matrix for each state, for the results that are matrices themselves."""
        weight = self.fraction[..., None]
        return (1 - weight) * self.below[name] + weight * self.above[name]

    def at_temperature(self, table: Array) -> Array:
        return self._between(table[self.node], table[self.node + 1])

    def by_species(self, vector: Array) -> Array:
        return vector[..., self.tables.class_of]

    def summed_by_class(self, vector: Array) -> Array:
        count = self.tables.class_masses.size
        cells = self.tables.class_of + count * np.arange(len(vector))[:, None]
        return np.bincount(cells.ravel(), vector.ravel()).reshape(-1, count)

    def _between(self, below: Array, above: Array) -> Array:
        return below + self.fraction * (above - below)
