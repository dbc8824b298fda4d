"""States that lie in one temperature band, and the products that interpolate within it.

Every array has the states first. What is one number for each state is a column.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...gases.theory.dense import Fluid
from ..tables import EXPONENT, Tables
from .matrices import Matrices
from .partners import as_partners


def dot(first: Array, second: Array) -> Array:
    """The scalar product for each state."""
    return np.einsum("...k,...k->...", first, second)[..., None]


@dataclass
class Block:
    tables: Tables
    matrices: Matrices
    node: int
    fraction: Array  # of the way to the next node
    T: Array
    P: Array
    x: Array  # normalised mole fractions, by species
    fades: bool = True
    absent_columns: Array | bool = False  # by class: those that products must cover all the same
    _sums: dict[str, Array] = field(default_factory=dict, init=False)

    def unfaded(self, absent_columns: Array | bool = False) -> "Block":
        return replace(self, fades=False, absent_columns=absent_columns)

    @cached_property
    def by_class(self) -> Array:
        return self.summed_by_class(self.x)

    @cached_property
    def partners(self) -> Array:
        """`by_class`, with the traces faded out."""
        if not self.fades:
            return self.by_class
        return as_partners(self.by_class, self.tables.class_masses / self.mean_mass)

    @cached_property
    def columns(self) -> Array:
        """The classes that products sum over."""
        return np.flatnonzero(self.partners.any(axis=0) | self.absent_columns)

    @cached_property
    def _around(self) -> tuple[Mapping[str, Array], ...]:
        return tuple(self.matrices.columns(n, self.columns) for n in (self.node, self.node + 1))

    @cached_property
    def mean_mass(self) -> Array:
        return dot(self.x, self.tables.masses)

    @cached_property
    def power(self) -> Array:
        """T^(EXPONENT - 1), by which every property exceeds what the tables give."""
        return self.T ** (EXPONENT - 1)

    @cached_property
    def fluid(self) -> Fluid | None:
        """None, unless the model corrects for a dense gas."""
        if self.tables.dense_weights is None:
            return None
        means = self.tables.dense_weights @ self.x.T
        return Fluid(self.T, self.P, self.mean_mass, means[..., None])

    @property
    def dense_factor(self) -> Array | float:
        return self.fluid.diffusion_factor if self.fluid else 1.0

    @property
    def diffusion_scale(self) -> Array:
        """A diffusion coefficient is this over its resistance W."""
        return self.power * self.dense_factor * self.T / self.P

    def product(self, name: str, vector: Array) -> Array:
        """A matrix at each state's temperature, times a class vector that is zero off `columns`."""
        factors = vector[:, self.columns]
        return self._between(*(factors @ matrices[name] for matrices in self._around))

    def pair_sum(self, name: str) -> Array:
        """Σ_l x_l M_kl."""
        if name not in self._sums:
            self._sums[name] = self.product(name, self.partners)
        return self._sums[name]

    def matrix_columns(self, name: str) -> Array:
        """Of shape (states, columns, classes), for the results that are matrices themselves."""
        weight, (below, above) = self.fraction[..., None], self._around
        return (1 - weight) * below[name] + weight * above[name]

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
