"""Hellmann and Bich (2015): first-order conductivity from generalized cross sections."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array, as_numbers, common_shape, positive, temperatures
from ...errors import InputError, unknown_name
from ..constants import AVOGADRO, BOLTZMANN


class CrossSections(NamedTuple):
    """Generalized cross sections of a gas of rigid rotors [m²]."""

    translational: Any  # S(1010)
    coupling: Any  # S(1010; 1001), which is negative
    rotational: Any  # S(1001)
    self_diffusion: Any  # σ'(1000)


def _mean_speed(T: Array, molar_mass: Any) -> Array:
    return 4 * np.sqrt(BOLTZMANN * T * AVOGADRO / (math.pi * molar_mass))


def conductivity_from_cross_sections(
    T: ArrayLike,
    molecular_weight: ArrayLike,
    cross_sections: CrossSections,
    *,
    c_rot_R: ArrayLike,
    c_vib_R: ArrayLike = 0.0,
    scheme: str = "hellmann",
) -> Any:
    """First-order conductivity [W/(m K)] of a dilute gas; heat capacities are over R.

    "hellmann" adds self-diffusion of vibrational energy to the rigid rotor, Eqs. (19) and (42).
    "bich" lumps rotation and vibration into one mode, Eqs. (19) and (22)-(25).
    """
    if scheme not in ("hellmann", "bich"):
        raise unknown_name("scheme", scheme, ("hellmann", "bich"))
    T, mass = temperatures(T), positive(molecular_weight, "molecular_weight")
    translational = positive(cross_sections.translational, "the translational cross section")
    rotational = positive(cross_sections.rotational, "the rotational cross section")
    diffusion = positive(cross_sections.self_diffusion, "the self-diffusion cross section")
    coupling = as_numbers(cross_sections.coupling, "the coupling cross section")
    c_rot, c_vib = as_numbers(c_rot_R, "c_rot_R"), as_numbers(c_vib_R, "c_vib_R")
    arguments = T, mass, translational, coupling, rotational, diffusion, c_rot, c_vib
    names = "T", "molecular_weight", *CrossSections._fields, "c_rot_R", "c_vib_R"
    common_shape(**{name: value.shape for name, value in zip(names, arguments, strict=True)})
    if not np.all((c_rot >= 0) & (c_vib >= 0) & np.isfinite(c_rot + c_vib)):
        raise InputError("c_rot_R and c_vib_R must be finite and not negative")
    if not np.all(coupling**2 < translational * rotational):
        raise InputError("the coupling cross section must be below √(translational rotational)")
    if scheme == "bich":
        share = 1 - c_vib / np.maximum(c_rot + c_vib, 1e-300)
        coupling, rotational = (
            np.sqrt(share) * coupling,
            share * rotational + (1 - share) * diffusion,
        )
        c_rot, c_vib = c_rot + c_vib, 0 * c_vib
    r = np.sqrt(0.4 * c_rot)
    rigid = (rotational - 2 * r * coupling + r**2 * translational) / (
        translational * rotational - coupling**2
    )
    unit = BOLTZMANN**2 * T * AVOGADRO / (mass * _mean_speed(T, mass))
    return (unit * (2.5 * rigid + c_vib / diffusion))[()]


def cross_sections(
    T: Array, molar_mass: float, viscosity: Array, c_rot: Array, z: Array, d_rot: Array, d: Array
) -> CrossSections:
    """The cross sections with which Eq. (19) equals the formulas of rotor.py.

    d_rot and d are ρ D_rot/η and ρ D/η, and z is the rotational collision number.
    """
    viscous = BOLTZMANN * T / (_mean_speed(T, molar_mass) * viscosity)
    relaxation = 4 * viscous / (math.pi * z)
    return CrossSections(
        2 / 3 * viscous + 5 / 9 * c_rot * relaxation,
        -5 / 6 * np.sqrt(0.4 * c_rot) * relaxation,
        viscous / d_rot + relaxation / 2,
        viscous / d,
    )
