"""The matrices of Monchick, Pereira and Mason's linear systems (docs/model.md).

With the mole fractions taken out, each is a function of temperature alone, so every pair sum
over a batch of states is one matrix product. Rows are divided by x_k, which keeps the systems
regular for absent species.
"""

import math
import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Array
from .tables import Pairs, Tables, row_slices

CACHE_BYTES = 400_000_000
_FEW_CLASSES = 100  # all their rows fit one slice

Assembler = Callable[[Tables, int, slice, Pairs], list[Array]]


def _own_columns(rows: slice) -> tuple[Array, Array]:
    """Where the like pairs lie within a slice of rows."""
    return np.arange(rows.stop - rows.start), np.arange(rows.start, rows.stop)


def viscosity(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """H = diag(first x) - second."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    h = pairs.w / (mine + theirs)
    viscous = 0.6 * pairs.a * h
    return [h + viscous * (theirs / mine), h - viscous]


def _translational(tables: Tables, node: int, rows: slice, pairs: Pairs) -> tuple[Array, ...]:
    """What the two parts of TT have in common: m_k/m_l, w m_k m_l/M², and 4A + i."""
    relaxation = tables.c_rot[node] / tables.collision_number[node]
    ratio = tables.class_masses[rows, None] / tables.class_masses
    viscous = pairs.a * (4 + 20 / (3 * math.pi) * (relaxation[rows, None] + relaxation))
    return ratio, pairs.w * ratio / (1 + ratio) ** 2, viscous


def _unlike(rows: slice, pairs: Pairs) -> Array:
    w = pairs.w.copy()
    w[_own_columns(rows)] = 0
    return w


def shared(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """W of the unlike pairs, and the terms of TT's diagonal sum."""
    ratio, weight, viscous = _translational(tables, node, rows, pairs)
    return [_unlike(rows, pairs), weight * (7.5 * ratio + (6.25 - 3 * pairs.b) / ratio + viscous)]


def conductivity(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """q transposed, the rest of -TT, q, and the terms of RR's diagonal sum."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    c_rot = tables.c_rot[node, rows, None]
    relaxation = tables.c_rot[node] / tables.collision_number[node]
    ratio, weight, viscous = _translational(tables, node, rows, pairs)
    inelastic = pairs.w * pairs.a / math.pi
    exchange = 4 * inelastic / (mine + theirs)
    rotational = c_rot * pairs.w
    rotational[_own_columns(rows)] /= tables.like_rotational_diffusion[node, rows]
    # An atom has no rotational unknown; a 1 on its diagonal makes that unknown zero.
    rotational += 2.4 * relaxation[rows, None] * inelastic * ratio + (c_rot == 0)
    q, q_transposed = exchange * (relaxation[rows, None] * mine), exchange * (relaxation * theirs)
    return [q_transposed, weight * (13.75 - 3 * pairs.b - viscous), q, rotational]


def heat_coupling(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """u m_l/M and u m_k/M, which couple diffusion to the heat flux."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    coupling = _unlike(rows, pairs) * (3 * pairs.c - 2.5) / (mine + theirs)
    return [coupling * theirs, coupling * mine]


class Bands:
    """The matrices for each band between two nodes, built on first use.

    A band has shape (matrices, classes, 2 classes): the lower node's beside the upper one's.
    """

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._cache: OrderedDict[tuple[Assembler, int], Array] = OrderedDict()
        self._bytes = 0
        self._kept_pairs: dict[int, Pairs] = {}
        self._lock = threading.Lock()

    def get(self, assemble: Assembler, node: int) -> Array:
        band = self._cache.get((assemble, node))
        if band is not None:
            return band
        with self._lock:
            band = self._cache.get((assemble, node))
            if band is None:
                band = self._build(assemble, node)
                self._remember((assemble, node), band)
            return band

    def _remember(self, key: tuple[Assembler, int], band: Array) -> None:
        self._cache[key] = band
        self._bytes += band.nbytes
        while self._bytes > CACHE_BYTES:
            self._bytes -= self._cache.popitem(last=False)[1].nbytes

    def _pairs(self, node: int, rows: slice) -> Pairs:
        """A small mechanism's pairs are kept, because every kind of band starts from them."""
        if self._tables.class_masses.size > _FEW_CLASSES:
            return self._tables.pairs.at(node, rows)
        if node not in self._kept_pairs:
            self._kept_pairs[node] = self._tables.pairs.at(node, rows)
        return self._kept_pairs[node]

    def _build(self, assemble: Assembler, node: int) -> Array:
        count = self._tables.class_masses.size
        band: Array = np.empty(0)
        for side, neighbour in ((0, node - 1), (1, node + 1)):
            known = self._cache.get((assemble, neighbour))
            for rows in row_slices(count):
                if known is None:
                    pairs = self._pairs(node + side, rows)
                    matrices: Any = assemble(self._tables, node + side, rows, pairs)
                else:
                    matrices = known.reshape(-1, count, 2, count)[:, rows, 1 - side]
                if not band.size:
                    band = np.empty((len(matrices), count, 2, count))
                for target, matrix in zip(band, matrices, strict=True):
                    target[rows, side] = matrix
        return band.reshape(-1, count, 2 * count)
