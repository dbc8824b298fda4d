"""Noticing that a flame reads its gas, by a look at the caller's frame.

solve_flame leaves a gas adjusted to one flame, and Cantera gives no sign when another flame is
made on that gas or restored from a file. Without these two checks, a plain solve of the new flame
would use the old one's adjustment, and a restored flame would report other properties than it
was solved with, both in silence. The plugin adjusts nothing, and needs neither.
"""

from types import FrameType

import cantera
import numpy as np

from ...errors import warn
from ..stock import Solution
from .flames import flame_fingerprint
from .installation import Installation

_NEW_FLAME = cantera.FlameBase.__init__.__code__
_FLAME_PROFILE = cantera.FlameBase.thermal_conductivity.fget.__code__


def notice(reader: FrameType, gas: Solution, installation: Installation) -> None:
    """Reading P is all that a new flame does to its gas. A profile reads it point by point."""
    if reader.f_code is _NEW_FLAME and installation.adjusted_to:
        installation.write(gas)
    elif reader.f_code is _FLAME_PROFILE and reader.f_locals["i"] == 0:
        _warn_of_lost_adjustment(reader.f_locals["self"], installation)


def _warn_of_lost_adjustment(flame: cantera.FlameBase, installation: Installation) -> None:
    """A flame that this object has never solved was restored, and its file does not say how."""
    fingerprint = flame_fingerprint(flame.T)
    restored = not flame.grid_size_stats and np.ptp(flame.T) > 0  # a new flame is uniform
    if (
        restored or fingerprint in installation.solved_flames
    ) and fingerprint != installation.adjusted_to:
        warn(
            "the gas does not hold solve_flame's adjustment for this flame, so these values may "
            "differ by several percent from those that it was solved with; call "
            'solve_flame(flame) first, or use mixing="kinetic"'
        )
