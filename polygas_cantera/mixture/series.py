"""b·A⁻¹b for a symmetric positive definite A = D - O, without solving for A⁻¹b.

D is each species' own block and O the coupling between species. With N = D⁻¹O the result is the
sum of the moments μ_j = b·Nʲ D⁻¹b. Symmetry yields five of them from two products with O. They
give the result of two conjugate-gradient steps and the norm of the residual after them. What is
left lies where N is nearly zero, so adding that norm brings the error to 2e-4 or less.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Array

# For a mean eigenvalue that is 0/0 once the first step is exact, as it is for a pure gas.
_LOWEST_MEAN, _HIGHEST_MEAN = -0.5, 0.7


def quadratic_form(
    b: Array, solve_own: Callable[[Array], Array], couple: Callable[[Array], Array]
) -> Any:
    """States are the last axis of `b`, unless it is a single vector.

    The work is the same for every state, so a result is smooth in its own state and
    independent of the others in the batch.
    """
    y0 = solve_own(b)
    r1 = couple(y0)
    y1 = solve_own(r1)
    r2 = couple(y1)
    m0, m1, m2, m3, m4 = dot(y0, b), dot(y0, r1), dot(y1, r1), dot(y1, r2), dot(solve_own(r2), r2)
    # Lanczos's recurrence, from the moments of (t - first)² over N's eigenvalues t.
    first = m1 / m0
    n0 = m2 - first * m1
    n1 = m3 - first * (2 * m2 - first * m1)
    n2 = m4 - first * (2 * m3 - first * m2)
    second = n1 / (abs(n0) + 1e-300)
    if b.ndim == 1:
        second = min(max(second, _LOWEST_MEAN), _HIGHEST_MEAN)
    else:
        second = np.minimum(np.maximum(second, _LOWEST_MEAN), _HIGHEST_MEAN)
    link = n0 / m0
    determinant = (1 - first) * (1 - second) - link
    residual = n2 - second * (2 * n1 - second * n0) - link * n0
    return (m0 * (1 - second) + residual / determinant) / determinant


def dot(first: Array, second: Array) -> Any:
    """The scalar product for each state."""
    return float(first.dot(second)) if first.ndim == 1 else np.einsum("kn,kn->n", first, second)
