"""Species and pair properties on a fixed temperature grid: all that the mixture theory needs.

Species that collide alike, such as most isomers, share one *class*. The linear systems are
solved for classes, which is exact and makes large mechanisms much smaller.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, Array
from ..gases.theory import kinetic
from ..gases.theory.lennard_jones import LennardJones, combine
from ..gases.theory.stockmayer import collision_integrals

STEP = 0.05  # in ln T; linear interpolation between nodes is then good to about 2e-4
NODES = LOWEST_TEMPERATURE * np.exp(
    STEP * np.arange(int(math.log(HIGHEST_TEMPERATURE / LOWEST_TEMPERATURE) / STEP) + 2)
)
# The tables hold W = T^EXPONENT/(p D), which hardly changes with temperature.
EXPONENT = 1.7

NEGATIVE_TOLERANCE = 1e-4  # of the sum: above this, a negative fraction is solver noise
CHARGED_TOLERANCE = 1e-6  # electrons then carry about 0.1 % of the heat (an estimate)

CACHE_BYTES = 400_000_000  # of matrices that a model keeps, as in the compiled core

_ELEMENTS_PER_SLICE = 2**15


def locate(T: Array) -> tuple[Array, Array]:
    """The node below each temperature, and the fraction of the way to the next."""
    position = np.log(T / LOWEST_TEMPERATURE) / STEP
    node = position.astype(np.intp)
    return node, position - node


def interpolate(table: Array, T: Array) -> Array:
    """A table of shape (nodes, species) at temperatures of any shape."""
    node, fraction = locate(T)
    return table[node] + fraction[..., None] * (table[node + 1] - table[node])


def row_slices(count: int) -> list[slice]:
    """Slices of a count x count matrix, each small enough to work on in the processor's cache."""
    rows = max(1, _ELEMENTS_PER_SLICE // count)
    return [slice(start, min(start + rows, count)) for start in range(0, count, rows)]


def rounded(values: Array) -> Array:
    """To single precision, in which the compiled core stores its matrices.

    Both backends round alike, so they differ only by the order of their sums.
    """
    return values.astype(np.float32).astype(float)


class Pairs(NamedTuple):
    """Rows of the class-by-class matrices at one node: W, and the ratios A*, B* and C*."""

    w: Array
    a: Array
    b: Array
    c: Array


class PairTable:
    """Every pair of classes: tabulated where we hold data, and otherwise from its potential."""

    def __init__(
        self, masses: Array, potentials: LennardJones, tabulated: dict[tuple[int, int], Array]
    ) -> None:
        """`tabulated` maps pairs to p D, A*, B* and C* at the nodes; it has all like pairs."""
        self._arguments = masses, potentials, tabulated
        count = masses.size
        # From a potential, W = scale T^(EXPONENT - 3/2) Ω11*(ln T - log_depth, delta).
        self.scale, self.log_depth, self.delta = np.empty((3, count, count))
        for rows in row_slices(count):
            pair = combine(LennardJones(*(field[rows, None] for field in potentials)), potentials)
            mass = kinetic.reduced_mass(masses[rows, None], masses)
            self.scale[rows] = 1 / kinetic.pressure_diffusion(1.0, mass, pair.area)
            self.log_depth[rows], self.delta[rows] = np.log(pair.well_depth), pair.delta
        both_ways = {**tabulated, **{pair[::-1]: values for pair, values in tabulated.items()}}
        order = sorted(both_ways)
        self.held_rows, self.held_columns = np.array(order).T
        self.held = np.stack([both_ways[pair] for pair in order], axis=-1)  # (4, nodes, pairs)
        self.held[0] = rounded(NODES[:, None] ** EXPONENT / self.held[0])

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return PairTable, self._arguments

    def of_copies(self, origin: Array) -> "PairTable":
        """The table of new classes, each a copy of the old class that `origin` names."""
        masses, potentials, tabulated = self._arguments
        copies = [np.flatnonzero(origin == old).tolist() for old in range(masses.size)]
        copied = {
            pair: values
            for (first, second), values in tabulated.items()
            for pair in itertools.product(copies[first], copies[second])
        }
        return PairTable(masses[origin], LennardJones(*(f[origin] for f in potentials)), copied)

    def at(self, node: int, rows: slice) -> Pairs:
        T = NODES[node]
        values = collision_integrals(math.log(T) - self.log_depth[rows], self.delta[rows])
        values[0] = rounded(values[0] * self.scale[rows] * T ** (EXPONENT - 1.5))
        held = slice(*np.searchsorted(self.held_rows, (rows.start, rows.stop)))
        values[:, self.held_rows[held] - rows.start, self.held_columns[held]] = self.held[
            :, node, held
        ]
        return Pairs(*values)

    def like(self) -> Pairs:
        """The like pairs, each array of shape (nodes, classes)."""
        return Pairs(*self.held[..., self.held_rows == self.held_columns])


class Factors(NamedTuple):
    """What a user multiplies the classes' properties by. Each leaves the others as they are."""

    viscosity: Array
    conductivity: Array
    diffusion: Array | None  # class by class


@dataclass(frozen=True)
class Tables:
    """Arrays with a temperature axis have the nodes first. Heat capacities are over R."""

    # By class
    class_masses: Array
    pairs: PairTable
    c_rot: Array
    collision_number: Array
    like_rotational_diffusion: Array  # D_rot/D among like molecules; 1 against any other
    conductivity_factor: Array  # what first-order theory lacks of the pure gas's λ_rr
    factors: Factors
    # By species
    names: tuple[str, ...]
    masses: Array
    charged: Array
    class_of: Array
    cp: Array
    c_vib: Array  # scaled where Istomin's factor applies
    second_order: bool

    @property
    def node_bytes(self) -> int:
        """What the matrices of one node take: eight, or ten with scaled diffusion."""
        return (8 if self.factors.diffusion is None else 10) * 4 * self.class_masses.size**2

    @cached_property
    def charged_names(self) -> list[str]:
        return [self.names[k] for k in np.flatnonzero(self.charged)]

    @cached_property
    def relaxation(self) -> Array:
        """s = c_rot/Z_rot."""
        return self.c_rot / self.collision_number

    @cached_property
    def heat_flux_root(self) -> Array:
        """Multiplies the heat system's right-hand side, in which λ is quadratic."""
        return np.sqrt(self.conductivity_factor)

    @cached_property
    def like_resistance(self) -> Array:
        return self.pairs.like().w

    def resistances(self, T: Array) -> Iterator[tuple[tuple[int, ...], Array]]:
        """The index of each temperature, with the whole matrix W for diffusion there."""
        nodes, fractions = locate(T)
        slices = row_slices(self.class_masses.size)
        for node in np.unique(nodes):
            below, above = (
                np.vstack([self.pairs.at(n, rows).w for rows in slices]) for n in (node, node + 1)
            )
            if self.factors.diffusion is not None:
                below, above = below / self.factors.diffusion, above / self.factors.diffusion
            for index in map(tuple, np.argwhere(nodes == node)):
                yield index, below + fractions[index] * (above - below)
