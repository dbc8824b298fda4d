"""An estimate of how far density takes viscosity or conductivity from its dilute value.

    error = 1.5 n b0 (ε/kT)^0.72 (1 + 2.5 δ²),    b0 = 2π σ³/3

It is Enskog's first order in density n, with a factor for attraction. The constants are estimates,
set against CoolProp near an error of 5 %; the pressure at which that is reached is then right to
about a factor of two. Dipoles act between polar partners, so in a mixture that part goes as x².
"""

import math
from typing import Any

from ..constants import ANGSTROM, BOLTZMANN
from .lennard_jones import LennardJones, combine

LIMIT = 0.05
POWER = 0.72
_SHALLOWEST = 40.0  # K: below this the hard core decides, as for helium


def weights(gas: LennardJones) -> tuple[float, float]:
    """A species' two weights, whose mole-fraction means `error` takes."""
    volume = 2 / 3 * math.pi * (gas.diameter * ANGSTROM) ** 3
    plain = 1.5 * volume / BOLTZMANN * max(gas.well_depth, _SHALLOWEST) ** POWER
    return plain, math.sqrt(2.5 * plain) * float(combine(gas, gas).delta)


def error(T: Any, P: Any, plain: Any, polar: Any) -> Any:
    return P * (plain + polar * polar) / T ** (1 + POWER)
