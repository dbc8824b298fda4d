"""Lazy evaluation of Dask arrays. Imported only when one is passed."""

import uuid
from typing import Any

import dask
import dask.array as da
import numpy as np

from ...arrays import Array, common_shape
from ...mixture.states import Kernel


class DaskField:
    """States held as Dask arrays. Each chunk is checked and evaluated where it is computed."""

    def __init__(self, model: Any, T: Any, P: Any, fractions: Any, by_mass: bool) -> None:
        T, P, fractions = map(da.asarray, (T, P, fractions))
        shape = common_shape(T=T.shape, P=P.shape, composition=fractions.shape[:-1])
        self._axes = tuple(f"axis {i}" for i in range(len(shape)))
        self._by_mass = by_mass
        # One key in the graph, so a worker receives the model once and keeps its matrices.
        self._model = dask.delayed(model, name=f"polygas-model-{model._token}", traverse=False)
        self.T, self.P, self._fractions = T, P, fractions.rechunk({fractions.ndim - 1: -1})

    def compute(self, kernel: Kernel, width: tuple[int, ...]) -> Any:
        def trailing(count: int) -> tuple[Any, ...]:
            return self._axes[len(self._axes) - count :]

        return da.blockwise(
            _compute_chunk,
            (*self._axes, *(["result"] if width else [])),
            *(self.T, trailing(self.T.ndim)),
            *(self.P, trailing(self.P.ndim)),
            *(self._fractions, (*trailing(self._fractions.ndim - 1), "species")),
            *(self._model, None),
            name=f"{kernel.__name__}-{uuid.uuid4().hex}",
            new_axes={"result": width[0]} if width else None,
            concatenate=True,
            meta=np.empty((0,) * (len(self._axes) + len(width))),
            request=(self._by_mass, kernel, width),
        )


def _compute_chunk(T: Array, P: Array, fractions: Array, model: Any, request: Any) -> Array:
    by_mass, kernel, width = request
    return model._states(T, P, fractions, by_mass, threads=1).compute(kernel, width)
