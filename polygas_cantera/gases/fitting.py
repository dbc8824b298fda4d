"""Polynomial fits by relative error."""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, Array, as_numbers
from ..errors import InputError


def check_fit_range(
    fit_range: Sequence[float] | None, default: tuple[float, float]
) -> tuple[float, float]:
    """Two temperatures far enough apart that powers of ln T can be told from each other."""
    if fit_range is None:
        return default
    ends = as_numbers(fit_range, "the fit range")
    if (
        ends.shape != (2,)
        or not LOWEST_TEMPERATURE <= ends[0] <= ends[1] / 1.5 <= HIGHEST_TEMPERATURE / 1.5
    ):
        raise InputError(
            f"the fit range {fit_range!r} must be two temperatures between {LOWEST_TEMPERATURE:g} "
            f"and {HIGHEST_TEMPERATURE:g} K, the second at least 1.5 times the first"
        )
    return float(ends[0]), float(ends[1])


def fit_points(low: float, high: float) -> Array:
    """Temperatures that crowd towards the ends, which evens out a fit's error."""
    return low * (high / low) ** (np.sin(np.linspace(0, np.pi / 2, 41)) ** 2)


def chebyshev_powers(low: float, high: float, terms: int) -> Array:
    """Row j holds the power coefficients of Chebyshev's T_j on the interval."""
    rows = np.eye(terms)
    times_t = (2 * np.eye(terms, k=1) - (low + high) * np.eye(terms)) / (high - low)  # t is -1 to 1
    for j in range(1, terms):
        rows[j] = rows[0] @ times_t if j == 1 else 2 * rows[j - 1] @ times_t - rows[j - 2]
    return rows


def fit_polynomials(x: Array, values: Array, terms: int, *, relative: bool = True) -> Array:
    """Coefficients (..., terms), lowest power first, for curves `values` (..., len(x))."""
    low, high = x.min(), x.max()
    basis = chebvander((2 * x - low - high) / (high - low), terms - 1)
    weights = values**-2.0 if relative else np.ones_like(values)
    normal = np.tensordot(weights, basis[:, :, None] * basis[:, None, :], axes=1)
    solution = np.linalg.solve(normal, ((weights * values) @ basis)[..., None])[..., 0]
    return solution @ chebyshev_powers(low, high, terms)


def evaluate_polynomials(x: Array, coefficients: Array) -> Array:
    """The inverse of `fit_polynomials`."""
    return coefficients @ np.vander(x, coefficients.shape[-1], increasing=True).T
