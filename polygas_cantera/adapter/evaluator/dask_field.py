"""Lazy evaluation of Dask arrays. Imported only when one is passed."""

import uuid
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import dask
import dask.array as da
import numpy as np

from ...arrays import Array, common_shape
from ...errors import InputError
from ...mixture.states import RANKS

if TYPE_CHECKING:
    from .transport import MixtureTransport


def stacked(amounts: dict[int, Any], count: int) -> da.Array:
    """Amounts by species index, some of them lazy, as one lazy array with species last."""
    columns = {k: da.asarray(amount) for k, amount in amounts.items()}
    axes = _axes({f"species {k}": column.shape for k, column in columns.items()})
    return da.blockwise(
        _stack_chunk,
        (*axes, "species"),
        *(item for column in columns.values() for item in (column, _last(axes, column.ndim))),
        new_axes={"species": count},
        meta=np.empty((0,) * (len(axes) + 1)),
        positions=list(columns),
        count=count,
    )


def _stack_chunk(*columns: Array, positions: Sequence[int], count: int) -> Array:
    fractions = np.zeros((*np.broadcast_shapes(*map(np.shape, columns)), count))
    for k, column in zip(positions, columns, strict=True):
        fractions[..., k] = column
    return fractions


def _axes(shapes: dict[str, tuple[Any, ...]]) -> tuple[str, ...]:
    """Names for the axes that the shapes broadcast to. A length that Dask does not know is NaN."""
    known = {n: tuple(1 if np.isnan(size) else size for size in s) for n, s in shapes.items()}
    count = len(common_shape(**known))
    for axis in range(-count, 0):
        sizes = [shape[axis] for shape in shapes.values() if len(shape) >= -axis]
        if np.isnan(sizes).any() and any(size > 1 for size in sizes):
            raise InputError(
                "some of these arrays have chunks of unknown size, so they cannot be matched "
                "with the others; call compute_chunk_sizes() on them first"
            )
    return tuple(f"axis {i}" for i in range(count))


def _last(axes: tuple[str, ...], count: int) -> tuple[str, ...]:
    return axes[len(axes) - count :]


class DaskField:
    """States held as Dask arrays. Each chunk is checked and evaluated where it is computed."""

    def __init__(
        self, model: "MixtureTransport", T: Any, P: Any, fractions: Any, by_mass: bool
    ) -> None:
        self.T, self.P, self._fractions = da.asarray(T), da.asarray(P), _whole_rows(fractions)
        self._by_mass, self._width = by_mass, len(model.species_names)
        # One key in the graph, so a worker receives the model once and keeps its matrices.
        self._model = dask.delayed(model, name=f"polygas-model-{model._token}", traverse=False)
        self._shapes = {"T": self.T.shape, "P": self.P.shape}
        self._shapes["composition"] = self._fractions.shape[:-1]
        _axes(self._shapes)

    def compute(self, name: str) -> dict[str, da.Array]:
        return {name: self._blockwise(name, RANKS[name], _axes(self._shapes))}

    def mole_fractions(self) -> da.Array:
        return self._blockwise("mole_fractions", 1, _axes(self._shapes))

    def fluxes(self, grad_X: Any, grad_T: Any) -> da.Array:
        grad_X, grad_T = _whole_rows(grad_X), da.asarray(grad_T)
        axes = _axes(self._shapes | {"grad_X": grad_X.shape[:-1], "grad_T": grad_T.shape})
        by_species = (*_last(axes, grad_X.ndim - 1), "species")
        return self._blockwise(
            "fluxes", 1, axes, grad_X, by_species, grad_T, _last(axes, grad_T.ndim)
        )

    def _blockwise(self, name: str, rank: int, axes: tuple[str, ...], *gradients: Any) -> da.Array:
        new_axes = {f"result {i}": self._width for i in range(rank)}
        try:
            return da.blockwise(
                _compute_chunk,
                (*axes, *new_axes),
                *(self._model, None),
                *(self.T, _last(axes, self.T.ndim)),
                *(self.P, _last(axes, self.P.ndim)),
                *(self._fractions, (*_last(axes, self._fractions.ndim - 1), "species")),
                *gradients,
                name=f"{name}-{uuid.uuid4().hex}",
                new_axes=new_axes,
                concatenate=True,
                meta=np.empty((0,) * (len(axes) + rank)),
                request=(self._by_mass, name),
            )
        except ValueError:
            raise InputError(
                "the chunks of these arrays cannot be matched; call compute_chunk_sizes() on any "
                "whose sizes are unknown"
            ) from None


def _whole_rows(array: Any) -> da.Array:
    array = da.asarray(array)
    return array if array.numblocks[-1] == 1 else array.rechunk({array.ndim - 1: -1})


def _compute_chunk(
    model: "MixtureTransport",
    T: Array,
    P: Array,
    fractions: Array,
    *gradients: Array,
    request: tuple[bool, str],
) -> Array:
    by_mass, name = request
    states = model._states(T, P, fractions, by_mass, threads=1)
    if name == "mole_fractions":
        return states.mole_fractions()
    if gradients and not all(np.isfinite(gradient).all() for gradient in gradients):
        raise InputError("a gradient holds NaN or infinity; give finite gradients")
    return states.fluxes(*map(np.asarray, gradients)) if gradients else states.compute(name)[name]
