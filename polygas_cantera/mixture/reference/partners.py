"""Which classes count as partners, so that a state costs what its species need.

A trace keeps its row in every system, and so its own coefficients. As a partner of the others it
fades out, smoothly, between one and four times a threshold on the mean of its mole and mass
fractions. The threshold falls with the gas's impurity, because a nearly pure gas diffuses against
its traces alone; and with the amount that would fade, so that many traces never add up.
"""

import numpy as np

from ...arrays import Array
from ..tables import PARTNER_CROWD, PARTNER_THRESHOLD

_LEAST_THRESHOLD = 1e-22


def as_partners(x: Array, relative_masses: Array) -> Array:
    """Mole fractions by class with the traces faded out. Masses are over the mixture's."""
    impurity = (x * (1 - x) ** 2).sum(axis=1, keepdims=True)
    amount = x * (1 + relative_masses) / 2 / (PARTNER_THRESHOLD * impurity + _LEAST_THRESHOLD)
    faint = np.minimum(amount, np.maximum(4 - amount, 0) / 3)
    crowding = faint.sum(axis=1, keepdims=True) / PARTNER_CROWD
    t = np.clip((amount * (1 + crowding**4) - 1) / 3, 0, 1)
    return x * t**2 * (3 - 2 * t)
