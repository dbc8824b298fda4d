"""Species and pair properties on a fixed temperature grid: all that the mixture theory needs.

Species that collide alike, such as most isomers, share one *class*. The linear systems are
solved for classes, which is exact and makes large mechanisms much smaller.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, Array
from ..gases.theory import kinetic
from ..gases.theory.lennard_jones import LennardJones, combine

STEP = 0.05  # in ln T; linear interpolation between nodes is then good to about 2e-4
NODES = LOWEST_TEMPERATURE * np.exp(
    STEP * np.arange(int(math.log(HIGHEST_TEMPERATURE / LOWEST_TEMPERATURE) / STEP) + 2)
)
# The tables hold W = T^EXPONENT/(p D), which hardly changes with temperature.
EXPONENT = 1.7

NEGATIVE_TOLERANCE = 1e-4  # of the sum: above this, a negative fraction is solver noise
CHARGED_TOLERANCE = 1e-6  # electrons then carry about 0.1 % of the heat (an estimate)
PARTNER_THRESHOLD, PARTNER_CROWD = 1.5e-5, 10.0  # see reference/partners.py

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


def resistance(T: Any, pressure_diffusion: Array) -> Array:
    """W, rounded to the single precision in which the compiled core stores its matrices.

    Both backends round alike, so they differ only by the order of their sums.
    """
    return (T**EXPONENT / pressure_diffusion).astype(np.float32).astype(float)


class Pairs(NamedTuple):
    """Rows of the class-by-class matrices at one node: W, and the ratios A*, B* and C*."""

    w: Array
    a: Array
    b: Array
    c: Array


@dataclass(frozen=True)
class PairTable:
    """Every pair of classes: tabulated where we hold data, and otherwise from its potential."""

    masses: Array
    potentials: LennardJones
    held: Array  # rows of two classes and their curve; each pair once, and all like pairs
    curves: Array  # W, A*, B* and C*, of shape (nodes, curves, 4)

    def of_copies(self, origin: Array) -> "PairTable":
        """The table of new classes, each a copy of the old class that `origin` names."""
        copies: list[list[int]] = [[] for _ in self.masses]
        for new, old in enumerate(origin.tolist()):
            copies[old].append(new)
        held = {
            (min(pair), max(pair), curve)
            for first, second, curve in self.held.tolist()
            for pair in itertools.product(copies[first], copies[second])
        }
        potentials = LennardJones(*(field[origin] for field in self.potentials))
        return PairTable(self.masses[origin], potentials, np.array(sorted(held)), self.curves)

    def at(self, node: int, classes: Array) -> Pairs:
        """The pairs of these classes with all, in a row for each."""
        T, potentials = NODES[node], self.potentials
        pair = combine(LennardJones(*(field[classes, None] for field in potentials)), potentials)
        mass = kinetic.reduced_mass(self.masses[classes, None], self.masses)
        values = pair.integrals(T)
        values[0] = resistance(T, kinetic.pressure_diffusion(T, mass, pair.area * values[0]))
        row_of = np.full(self.masses.size, -1)
        row_of[classes] = np.arange(classes.size)
        first, second, curves = self.held.T
        for own, other in ((first, second), (second, first)):
            wanted = row_of[own] >= 0
            values[:, row_of[own[wanted]], other[wanted]] = self.curves[node, curves[wanted]].T
        return Pairs(*values)

    def like(self, quantity: int) -> Array:
        """One of W, A*, B* and C* for the like pairs, of shape (nodes, classes)."""
        like = self.held[self.held[:, 0] == self.held[:, 1]]
        return self.curves[:, like[np.argsort(like[:, 0]), 2], quantity]


class Factors(NamedTuple):
    """What a user multiplies the classes' properties by. Each leaves the others as they are."""

    viscosity: Array
    conductivity: Array
    diffusion: Array  # on every pair that the class is in, once
    pair_diffusion: dict[tuple[int, int], float]

    @property
    def scale_diffusion(self) -> bool:
        return bool(self.pair_diffusion) or bool((self.diffusion != 1).any())

    @property
    def self_diffusion(self) -> Array:
        listed = [self.pair_diffusion.get((k, k), 1) for k in range(self.diffusion.size)]
        return self.diffusion * listed

    def on_pairs(self, classes: Array) -> Array:
        """On the diffusion of these classes with all, in a row for each."""
        factors = self.diffusion[classes, None] * self.diffusion
        factors[np.arange(classes.size), classes] = self.diffusion[classes]
        for pair, factor in self.pair_diffusion.items():
            for own, other in {pair, pair[::-1]}:
                factors[classes == own, other] *= factor
        return factors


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
    atoms: Array  # of each element
    enthalpy_anchors: Array  # a node within each species' thermo data, and H/R there [K]
    density_weights: Array  # of the estimate behind the warning of a dense gas
    dense_weights: Array | None  # of the correction for it, if the model has that
    second_order: bool

    @property
    def node_bytes(self) -> int:
        """What the matrices of one node take, if every class is present."""
        count = 8 + 2 * self.second_order + 2 * self.factors.scale_diffusion
        return count * 4 * self.class_masses.size**2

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
        return self.pairs.like(0)

    @cached_property
    def _enthalpy(self) -> Array:
        """H/R at the nodes [K]."""
        steps = (self.cp[1:] + self.cp[:-1]) / 2 * np.diff(NODES)[:, None]
        integral = np.cumsum(np.vstack([0 * steps[0], steps]), axis=0)
        node, value = self.enthalpy_anchors
        return integral + value - integral[node.astype(np.intp), np.arange(node.size)]

    def enthalpies(self, T: Array) -> Array:
        """H/(R T) of each species."""
        node = locate(T)[0]
        rise = (self.cp[node] + interpolate(self.cp, T)) / 2 * (T - NODES[node])[..., None]
        return (self._enthalpy[node] + rise) / T[..., None]

    def resistances(self, T: Array) -> Iterator[tuple[tuple[int, ...], Array]]:
        """The index of each temperature, with the whole matrix W for diffusion there."""
        nodes, fractions = locate(T)
        classes = np.arange(self.class_masses.size)
        parts = [classes[rows] for rows in row_slices(classes.size)]
        for node in np.unique(nodes):
            below, above = (
                np.vstack(
                    [self.pairs.at(n, part).w / self.factors.on_pairs(part) for part in parts]
                )
                for n in (node, node + 1)
            )
            for index in map(tuple, np.argwhere(nodes == node)):
                yield index, below + fractions[index] * (above - below)
