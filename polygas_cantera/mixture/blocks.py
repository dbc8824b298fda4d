"""States that lie in one temperature band, and the products that interpolate within it.

Vectors have species or classes first and states second. A single state has no second axis.
"""

from typing import Any

import numpy as np

from ..arrays import Array
from . import matrices
from .tables import EXPONENT, Tables


class Evaluator:
    """What all blocks of one mixture share."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.bands = matrices.Bands(tables)
        self.membership = np.equal.outer(np.arange(tables.class_masses.size), tables.class_of) * 1.0
        # The right-hand side carries the square root, because λ is quadratic in it.
        root = np.sqrt(tables.conductivity_factor)
        self.heat_flux = _by_band(np.concatenate([2.5 * root, tables.c_rot * root], axis=1))
        self.c_vib, self.cp = _by_band(tables.c_vib), _by_band(tables.cp)
        self.like = _by_band(tables.pairs.like().w)
        self.like_by_species = np.ascontiguousarray(self.like[:, tables.class_of])

    def __reduce__(self) -> Any:
        return Evaluator, (self.tables,)


def _by_band(table: Array) -> Array:
    """(nodes, n) as (bands, n, 2), ready to multiply by a block's two weights."""
    return np.stack([table[:-1], table[1:]], axis=-1)


class Block:
    """States between the same two nodes. `x` holds normalised mole fractions by species."""

    def __init__(
        self, evaluator: Evaluator, node: int, fraction: Any, T: Any, P: Any, x: Array
    ) -> None:
        self.evaluator, self.node, self.T, self.P, self.x = evaluator, node, T, P, x
        self.weights = np.array([1 - fraction, fraction])
        self.by_class = evaluator.membership.dot(x)
        self._shared_sums: Array | None = None

    def band(self, assemble: matrices.Assembler) -> Array:
        return self.evaluator.bands.get(assemble, self.node)

    def product(self, band: Array, vector: Array) -> Array:
        """One matrix of a band, or a stack of them, times a class vector."""
        count = len(vector)
        if vector.ndim == 1:
            flat = band.reshape(-1, count).dot(vector).reshape(-1, 2).dot(self.weights)
        else:  # weighting the vector first makes the whole of it one matrix product
            weighted = (self.weights[:, None] * vector).reshape(2 * count, -1)
            flat = band.reshape(-1, 2 * count).dot(weighted)
        return flat if band.ndim == 2 else flat.reshape(-1, *vector.shape)

    def shared_sums(self) -> Array:
        """Σ x W over unlike classes, and TT's diagonal: conductivity and diffusion need both."""
        if self._shared_sums is None:
            self._shared_sums = self.product(self.band(matrices.shared), self.by_class)
        return self._shared_sums

    def resistance(self) -> Array:
        """Σ x W over all classes."""
        total = self.at_temperature(self.evaluator.like)
        total *= self.by_class
        total += self.shared_sums()[0]
        return total

    def at_temperature(self, table: Array) -> Array:
        return table[self.node].dot(self.weights)

    def by_species(self, vector: Array) -> Array:
        return vector.take(self.evaluator.tables.class_of, axis=0)

    def column(self, constants: Array) -> Array:
        return constants if self.x.ndim == 1 else constants[:, None]

    @property
    def mean_mass(self) -> Any:
        return self.evaluator.tables.masses.dot(self.x)

    @property
    def diffusion_scale(self) -> Any:
        """D W."""
        return self.T**EXPONENT / self.P
