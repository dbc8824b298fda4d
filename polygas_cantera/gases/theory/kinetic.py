"""Chapman-Enskog formulas for a dilute gas, whatever its potential. SI units, with kmol."""

import math
from typing import Any

import numpy as np

from ...arrays import Array, Curve
from ..constants import AVOGADRO, BOLTZMANN, GAS_CONSTANT
from ..curves import log_derivatives


def viscosity(T: Array, molar_mass: Any, area22: Any) -> Array:
    """η = (5/16) √(m k T/π) / (σ² Ω22*) [Pa s], first order. Boushehri's Eq. (C1)."""
    return 5 / 16 * np.sqrt(molar_mass / AVOGADRO * BOLTZMANN * T / math.pi) / area22


def pressure_diffusion(T: Any, reduced_mass: Any, area11: Any) -> Array:
    """p D = (3/16) √(2 k³ T³/(π μ)) / (σ² Ω11*) [Pa m²/s], first order; μ in kg/kmol."""
    return 3 / 16 * np.sqrt(2 * AVOGADRO * (BOLTZMANN * T) ** 3 / (math.pi * reduced_mass)) / area11


def reduced_mass(first: Any, second: Any) -> Any:
    return first * second / (first + second)


def viscosity_correction(slope22: Array) -> Array:
    """f_η of Boushehri's Eqs. (C2) and (C9), from d ln Ω22 / d ln T."""
    return 1 + 3 / 196 * (1 + 2 * slope22) ** 2


def self_diffusion_correction(a_star: Array, c_star: Array) -> Array:
    """f_D of Boushehri's Eq. (C4)."""
    return 1 + (6 * c_star - 5) ** 2 / (8 * (2 * a_star + 5))


def b_and_c_star(slope11: Array, curvature11: Array) -> tuple[Array, Array]:
    """B* and C* from the derivatives of ln Ω11 in ln T. Boushehri's Eqs. (C7) and (C8)."""
    c_star = 1 + slope11 / 3
    return 4 * c_star - 3 * c_star**2 - curvature11 / 3, c_star


def ratios_from_diffusion(pressure_diffusion: Curve, T: Array) -> tuple[Array, Array]:
    """B* and C* that agree with a curve p D(T).

    The wide stencil averages over the rounding of tables and the joints between sources.
    The bounds enclose Monchick and Mason's table, so they act only on unphysical curves.
    """
    slope, curvature = log_derivatives(pressure_diffusion, T, 0.25)
    b_star, c_star = b_and_c_star(np.clip(1.5 - slope, -0.75, 0), -curvature)
    return np.clip(b_star, 1, 1.4), c_star


def isotopic_thermal_diffusion(a_star: Array, b_star: Array, c_star: Array) -> Array:
    """α0 of Boushehri's Eq. (C5), without its higher-order factor."""
    return 7.5 * (6 * c_star - 5) * (2 * a_star + 5) / (a_star * (16 * a_star - 12 * b_star + 55))


def binary_diffusion_correction(
    T: Array,
    first_fraction: float,
    masses: tuple[float, float],
    viscosities: tuple[Array, Array],
    pair: tuple[Array, Array, Array, Array],
) -> Array:
    """Δ in D = D(first order)/(1 - Δ), for a binary mixture with elastic collisions.

    `pair` is p D, A*, B* and C*. This eliminates the translational heat fluxes from the
    mixture's linear system (docs/model.md), which is Chapman and Cowling's second order.
    """
    diffusion, a, b, c = pair
    fractions = first_fraction, 1 - first_fraction
    total = sum(masses)
    own = []
    for k, other in ((0, 1), (1, 0)):
        mine, theirs = masses[k] / total, masses[other] / total
        unlike = 7.5 * mine**2 + (6.25 - 3 * b) * theirs**2 + 4 * a * mine * theirs
        like = 5 / 3 * masses[k] * diffusion / (GAS_CONSTANT * T * viscosities[k])
        own.append(fractions[other] * unlike + fractions[k] * like)
    share = masses[0] / total, masses[1] / total
    cross = share[0] * share[1] * (13.75 - 3 * b - 4 * a)
    both = fractions[0] * fractions[1]
    response = (
        fractions[1] * share[1] ** 2 * own[1]
        + fractions[0] * share[0] ** 2 * own[0]
        - 2 * both * share[0] * share[1] * cross
    )
    return (3 * c - 2.5) ** 2 * response / (own[0] * own[1] - both * cross**2)
