"""Shapes and compositions of Dask arrays. Imported only when one is passed."""

from collections.abc import Sequence
from typing import Any

import dask.array as da
import numpy as np

from ...arrays import Array, common_shape
from ...errors import InputError


def stacked(amounts: dict[int, Any], count: int) -> da.Array:
    """Amounts by species index, some of them lazy, as one lazy array with species last."""
    columns = {k: da.asarray(amount) for k, amount in amounts.items()}
    axes = axis_names({f"species {k}": column.shape for k, column in columns.items()})
    return da.blockwise(
        _stack_chunk,
        (*axes, "species"),
        *(item for column in columns.values() for item in (column, last_axes(axes, column.ndim))),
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


def axis_names(shapes: dict[str, tuple[Any, ...]]) -> tuple[str, ...]:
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


def last_axes(axes: tuple[str, ...], count: int) -> tuple[str, ...]:
    return axes[len(axes) - count :]
