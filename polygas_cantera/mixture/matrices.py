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


def _translational(tables: Tables, node: int, rows: slice, pairs: Pairs) -> tuple[Array, Array]:
    """TT = diag(first x) - second."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    relaxation = tables.c_rot[node] / tables.collision_number[node]
    ratio = mine / theirs
    weight = pairs.w * ratio / (1 + ratio) ** 2
    viscous = pairs.a * (4 + 20 / (3 * math.pi) * (relaxation[rows, None] + relaxation))
    own = weight * (7.5 * ratio + (6.25 - 3 * pairs.b) / ratio + viscous)
    return own, weight * (13.75 - 3 * pairs.b - viscous)


def conductivity(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """W, the diagonal sums of RR and TT, q, the rest of TT, and q transposed."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    c_rot = tables.c_rot[node, rows, None]
    relaxation = tables.c_rot[node] / tables.collision_number[node]
    inelastic = pairs.w * pairs.a / math.pi
    exchange = 4 * inelastic / (mine + theirs)
    rotational = c_rot * pairs.w
    rotational[_own_columns(rows)] /= tables.like_rotational_diffusion[node, rows]
    # An atom has no rotational unknown; a 1 on its diagonal makes that unknown zero.
    rotational += 2.4 * inelastic * (relaxation[rows, None] * mine / theirs) + (c_rot == 0)
    own, others = _translational(tables, node, rows, pairs)
    q, q_transposed = exchange * (relaxation[rows, None] * mine), exchange * (relaxation * theirs)
    return [pairs.w, rotational, own, q, others, q_transposed]


def diffusion(tables: Tables, node: int, rows: slice, pairs: Pairs) -> list[Array]:
    """W of unlike pairs, the coupling u m_l/M to the heat flux, TT's diagonal sum, and u m_k/M."""
    mine, theirs = tables.class_masses[rows, None], tables.class_masses
    unlike = pairs.w.copy()
    unlike[_own_columns(rows)] = 0
    coupling = unlike * (3 * pairs.c - 2.5) / (mine + theirs)
    return [
        unlike,
        coupling * theirs,
        _translational(tables, node, rows, pairs)[0],
        coupling * mine,
    ]


class Bands:
    """The matrices for each band between two nodes, built on first use.

    A band has shape (matrices, classes, 2 classes): the lower node's beside the upper one's.
    """

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._cache: OrderedDict[tuple[Assembler, int], Array] = OrderedDict()
        self._bytes = 0
        self._lock = threading.Lock()

    def __reduce__(self) -> Any:
        return Bands, (self._tables,)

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

    def _build(self, assemble: Assembler, node: int) -> Array:
        count = self._tables.class_masses.size
        band: Array = np.empty(0)
        for side, neighbour in ((0, node - 1), (1, node + 1)):
            shared = self._cache.get((assemble, neighbour))
            for rows in row_slices(count):
                if shared is None:
                    pairs = self._tables.pairs.at(node + side, rows)
                    matrices: Any = assemble(self._tables, node + side, rows, pairs)
                else:
                    matrices = shared.reshape(-1, count, 2, count)[:, rows, 1 - side]
                if not band.size:
                    band = np.empty((len(matrices), count, 2, count))
                for target, matrix in zip(band, matrices, strict=True):
                    target[rows, side] = matrix
        return band.reshape(-1, count, 2 * count)
