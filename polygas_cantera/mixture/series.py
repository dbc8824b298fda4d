"""b·A⁻¹b for a symmetric positive definite A = D - O, without solving for A⁻¹b.

D is each species' own block and O the coupling between species. With N = D⁻¹O the result is the
sum of the moments μ_j = b·Nʲ D⁻¹b. Symmetry yields two moments for each product with O, and N
has few eigenvalues far from zero, so a handful of moments fixes the sum.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Array

# Bounds for the means below, which are 0/0 once the sum is exact (as for a pure gas).
_LOWEST_MEAN, _HIGHEST_MEAN = -0.5, 0.7


def quadratic_form(
    b: Array, solve_own: Callable[[Array], Array], couple: Callable[[Array], Array], products: int
) -> Any:
    """States are the last axis of `b`, unless it is a single vector.

    The work is the same for every state, so a result is smooth in its own state and
    independent of the others in the batch.
    """
    dot = _dot_single if b.ndim == 1 else _dot_batch
    solution = solve_own(b)
    moments = [dot(solution, b)]
    for _ in range(products):
        residual = couple(solution)
        moments.append(dot(solution, residual))
        solution = solve_own(residual)
        moments.append(dot(solution, residual))
    return _sum(moments, _clip_single if b.ndim == 1 else _clip_batch)


def _sum(moments: list[Any], clip: Callable[[Any], Any]) -> Any:
    """Uses 1/(1-t) = 1/(1-m) + (t-m)/(1-m)² + (t-m)²/((1-m)² (1-t)), with m the mean of t."""
    if len(moments) == 1:
        return moments[0]
    mean = clip(moments[1] / (abs(moments[0]) + 1e-300))
    once = [high - mean * low for low, high in zip(moments, moments[1:], strict=False)]
    twice = [high - mean * low for low, high in zip(once, once[1:], strict=False)]
    gain = 1 / (1 - mean)
    return gain * (moments[0] + gain * (once[0] + _sum(twice, clip)))


def _dot_single(first: Array, second: Array) -> float:
    return float(first.dot(second))


def _dot_batch(first: Array, second: Array) -> Array:
    return np.einsum("kn,kn->n", first, second)


def _clip_single(mean: float) -> float:
    return min(max(mean, _LOWEST_MEAN), _HIGHEST_MEAN)


def _clip_batch(mean: Array) -> Array:
    return np.minimum(np.maximum(mean, _LOWEST_MEAN), _HIGHEST_MEAN)
