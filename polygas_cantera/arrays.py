"""Array types, and the checks that every numeric argument passes."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import InputError

Array = NDArray[Any]
Curve = Callable[[Array], Array]  # a function of temperature [K]

LOWEST_TEMPERATURE = 10.0
HIGHEST_TEMPERATURE = 100_000.0


def as_numbers(values: ArrayLike, name: str) -> Array:
    """`values` as a real array, without a copy if it is one already."""
    try:
        array = np.asarray(values)
        if array.dtype.kind in "fiu":
            return array
        if array.dtype.kind != "c" and values is not None:
            return array.astype(float)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} must be a real number or a rectangular array of them")


def extremes(array: Array) -> tuple[float, float]:
    """Smallest and largest value of a non-empty array; NaN if it holds one."""
    if array.ndim == 0:
        return float(array), float(array)
    return float(array.min()), float(array.max())


def positive(values: ArrayLike, name: str, unit: str = "") -> Array:
    """A float copy of `values`, all finite and above zero."""
    array = as_numbers(values, name).astype(float)
    if array.size:
        lowest, highest = extremes(array)
        if not (lowest > 0 and highest < np.inf):
            bad = f"{highest if lowest > 0 else lowest:g}".replace("nan", "NaN")
            raise InputError(f"{name} must be positive and finite{unit}, not {bad}")
    return array


def temperatures(values: ArrayLike) -> Array:
    """A checked float copy of temperatures [K]."""
    array = positive(values, "temperature", " (in K)")
    for value in extremes(array) if array.size else ():
        if not LOWEST_TEMPERATURE <= value <= HIGHEST_TEMPERATURE:
            raise InputError(
                f"temperature {value:g} K is outside the model's limits of "
                f"{LOWEST_TEMPERATURE:g} to {HIGHEST_TEMPERATURE:g} K; give it in kelvin"
            )
    return array


def pressures(values: ArrayLike) -> Array:
    """A checked float copy of pressures [Pa]."""
    return positive(values, "pressure", " (in Pa)")


def common_shape(**shapes: tuple[int, ...]) -> tuple[int, ...]:
    """The shape that the named arguments broadcast to."""
    if not any(shapes.values()):
        return ()
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        given = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"these shapes do not broadcast together: {given}") from None
