"""A field of states, cut into blocks that each lie in one temperature band."""

import math
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from ..arrays import LOWEST_TEMPERATURE, Array
from ..errors import InputError
from .blocks import Block, Evaluator
from .tables import STEP, locate

CHUNK_VALUES = 2**21  # mole fractions held at once by one thread: 17 MB
_BLOCK_VALUES = 2**14  # a block's vectors then stay in the processor's cache
_MIN_BLOCK = 128
_LARGE_MATRIX = 300  # classes, from which BLAS's own threads pay

Kernel = Callable[[Block], Any]


class SingleState:
    """One state, without the cost of sorting and slicing."""

    def __init__(self, evaluator: Evaluator, T: float, P: float, x: Array) -> None:
        self.T, self.P = T, P
        position = math.log(T / LOWEST_TEMPERATURE) / STEP
        self.block = Block(evaluator, int(position), position - int(position), T, P, x)

    def compute(self, kernel: Kernel, width: tuple[int, ...]) -> Array:
        return np.asarray(kernel(self.block))


class Field:
    """States of any shape.

    A field that fits one chunk is copied. A larger one is read again from the caller's array
    for each property, so that the memory used does not grow with it.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        T: Array,
        P: Array,
        fractions: Array,
        mole_fractions: Callable[[Array], Array],
        threads: int,
    ) -> None:
        """The arrays are broadcast already. `mole_fractions` normalises a copy of some rows."""
        self.T, self.P = T, P
        self._evaluator, self._fractions, self._threads = evaluator, fractions, threads
        self._mole_fractions = mole_fractions
        size = max(_MIN_BLOCK, CHUNK_VALUES // fractions.shape[-1])
        self._chunks = [slice(i, min(i + size, T.size)) for i in range(0, T.size, size)]
        self._kept: list[tuple[Array, Block]] | None = None
        self._fingerprints: dict[int, float] = {}

    def inspect(self, check: Callable[[Array, Array], None]) -> None:
        """Read every state once, and pass its temperatures and mole fractions to `check`."""
        for chunk in self._chunks:
            T, P, x = self._read(chunk)
            check(T, x)
            if len(self._chunks) == 1:
                self._kept = list(self._blocks(chunk, T, P, x))

    def compute(self, kernel: Kernel, width: tuple[int, ...]) -> Array:
        """`kernel` for all states; `width` is the shape of one state's result."""
        result = np.empty((self.T.size, *width))

        def run(chunk: slice) -> None:
            for index, block in self._kept or self._blocks(chunk, *self._read(chunk)):
                result[index] = kernel(block).T

        workers = min(self._threads, len(self._chunks))
        large = self._evaluator.tables.class_masses.size > _LARGE_MATRIX
        if large:  # then the products take the time, and each worker would hold its own bands
            workers = 1
        with nullcontext() if large and self._threads > 1 else _one_blas_thread():
            if workers < 2:
                for chunk in self._chunks:
                    run(chunk)
            else:
                with ThreadPoolExecutor(workers) as pool:
                    list(pool.map(run, self._chunks))
        return result.reshape(*self.T.shape, *width)

    def _read(self, chunk: slice) -> tuple[Array, Array, Array]:
        index = np.unravel_index(np.arange(chunk.start, chunk.stop), self.T.shape)
        x = self._mole_fractions(self._fractions[index])
        if len(self._chunks) > 1:
            mean_mass = np.einsum("nk,k->n", x, self._evaluator.tables.masses)
            fingerprint = float(mean_mass.dot(np.linspace(1, 2, len(x))))
            first = self._fingerprints.setdefault(chunk.start, fingerprint)
            if not math.isclose(first, fingerprint, rel_tol=1e-13):
                raise InputError(
                    "the composition array changed after evaluate(); a large field is not "
                    "copied, so read the properties first or pass a copy"
                )
        return self.T[index], self.P[index], x

    def _blocks(self, chunk: slice, T: Array, P: Array, x: Array) -> Iterator[tuple[Array, Block]]:
        nodes, fractions = locate(T)
        order = np.argsort(nodes.astype(np.int16), kind="stable")
        size = max(_MIN_BLOCK, _BLOCK_VALUES // self._evaluator.tables.class_masses.size)
        for band in np.split(order, np.flatnonzero(np.diff(nodes[order])) + 1):
            for index in np.array_split(band, -(-band.size // size)):
                by_species = np.ascontiguousarray(x.take(index, axis=0).T)
                state = fractions[index], T[index], P[index], by_species
                yield index + chunk.start, Block(self._evaluator, int(nodes[index[0]]), *state)


@cache
def _blas() -> Any:
    return ThreadpoolController().select(user_api="blas")


def allowed_threads() -> int:
    """The cores that this process may use, within any limit set for BLAS (OMP_NUM_THREADS)."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min([cores or 1, *(library.num_threads for library in _blas().lib_controllers)])


_limit_lock = threading.Lock()


@contextmanager
def _one_blas_thread() -> Iterator[None]:
    """Holds BLAS to one thread.

    The limit is process-wide, so only the first of several concurrent callers sets and lifts it.
    """
    if not _limit_lock.acquire(blocking=False):
        yield
        return
    try:
        with _blas().limit(limits=1):
            yield
    finally:
        _limit_lock.release()
