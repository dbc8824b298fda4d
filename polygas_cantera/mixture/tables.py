"""Species and pair properties on a fixed temperature grid: all that the mixture theory needs.

Species that collide alike, such as most isomers, share one *class*. The linear systems are
solved for classes, which is exact and makes large mechanisms much smaller.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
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


class Pairs(NamedTuple):
    """Rows of the class-by-class matrices at one node."""

    w: Array
    a: Array
    b: Array
    c: Array


class PairTable:
    """Every pair of classes: tabulated where we hold data, and otherwise from its potential."""

    def __init__(
        self, masses: Array, potentials: LennardJones, tabulated: dict[tuple[int, int], Array]
    ) -> None:
        """`tabulated` maps pairs to p D, A*, B* and C* at the nodes."""
        count = masses.size
        self._scale, self._log_depth, self._delta = np.empty((3, count, count))
        for rows in row_slices(count):
            pair = combine(LennardJones(*(field[rows, None] for field in potentials)), potentials)
            mass = kinetic.reduced_mass(masses[rows, None], masses)
            self._scale[rows] = 1 / kinetic.pressure_diffusion(1.0, mass, pair.area)
            self._log_depth[rows], self._delta[rows] = np.log(pair.well_depth), pair.delta
        both_ways = {**tabulated, **{pair[::-1]: values for pair, values in tabulated.items()}}
        order = sorted(both_ways)
        self._rows, self._columns = np.array(order).T
        self._values = np.stack([both_ways[pair] for pair in order], axis=-1)
        self._values[0] = NODES[:, None] ** EXPONENT / self._values[0]

    def at(self, node: int, rows: slice) -> Pairs:
        T = NODES[node]
        values = collision_integrals(math.log(T) - self._log_depth[rows], self._delta[rows])
        values[0] *= self._scale[rows] * T ** (EXPONENT - 1.5)
        held = slice(*np.searchsorted(self._rows, (rows.start, rows.stop)))
        values[:, self._rows[held] - rows.start, self._columns[held]] = self._values[:, node, held]
        return Pairs(*values)

    def like(self) -> Pairs:
        """The like pairs, each array of shape (nodes, classes)."""
        return Pairs(*self._values[..., self._rows == self._columns])

    def resistances(self, T: Array) -> Iterator[tuple[tuple[int, ...], Array]]:
        """The index of each temperature, with the whole matrix W there."""
        nodes, fractions = locate(T)
        slices = row_slices(len(self._scale))
        for node in np.unique(nodes):
            below, above = (
                np.vstack([self.at(n, rows).w for rows in slices]) for n in (node, node + 1)
            )
            for index in map(tuple, np.argwhere(nodes == node)):
                yield index, below + fractions[index] * (above - below)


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
    # By species
    masses: Array
    class_of: Array
    cp: Array
    c_vib: Array  # scaled where Istomin's factor applies
    second_order: bool
