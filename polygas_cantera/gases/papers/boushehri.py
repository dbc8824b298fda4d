"""Boushehri et al. (1987): corresponding states for eleven polyatomic gases, for T* >= 1."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...arrays import Array
from .. import datafiles
from ..constants import ANGSTROM
from ..curves import log_derivatives
from ..theory import kinetic

WALL_T_STAR = 10.0  # from here up, the exponential wall decides

_OMEGA22 = (0.46641, -0.56991, 0.19591, -0.03879, 0.00259)  # Eq. (B1a)
_OMEGA11 = (0.295402, -0.510069, 0.189395, -0.045427, 0.0037928)  # Eq. (B2a)


@dataclass(frozen=True)
class Scaling:
    """σ [Å], ε/k [K], and ρ* and V0* of the wall. These are not Lennard-Jones parameters."""

    sigma: float
    epsilon: float
    wall: tuple[float, float] | None

    @property
    def area(self) -> float:
        return (self.sigma * ANGSTROM) ** 2


@cache
def scalings() -> dict[str, Scaling]:
    return {
        name: Scaling(row["sigma"], row["epsilon"], tuple(row["wall"]) if "wall" in row else None)
        for name, row in datafiles.load("boushehri1987")["gases"].items()
    }


def temperature_range(gas: Scaling) -> tuple[float, float]:
    highest = datafiles.load("boushehri1987")["highest-temperature"]
    return gas.epsilon, highest if gas.wall else WALL_T_STAR * gas.epsilon


def combine(first: Scaling, second: Scaling) -> Scaling:
    """An unlike pair: σ arithmetic and ε geometric; of the wall, ρ and ρ ln(V0/ρ) arithmetic."""
    sigma, epsilon = (first.sigma + second.sigma) / 2, math.sqrt(first.epsilon * second.epsilon)
    if not (first.wall and second.wall):
        return Scaling(sigma, epsilon, None)
    rho = np.array([first.wall[0] * first.sigma, second.wall[0] * second.sigma])
    height = np.array([first.wall[1] * first.epsilon, second.wall[1] * second.epsilon])
    mixed = rho.mean() * math.exp(np.average(np.log(height / rho), weights=rho))
    return Scaling(sigma, epsilon, (rho.mean() / sigma, mixed / epsilon))


def omega22(t_star: Array, gas: Scaling) -> Array:
    """Ω(2,2)*, Eqs. (B1a) and (B1b)."""
    middle = np.exp(polyval(np.log(t_star), _OMEGA22))
    if not gas.wall:
        return middle
    hot, prefactor, a10, scale = _wall_terms(t_star, gas.wall)
    a2 = -33.0838 + scale * (20.0862 + 72.1059 / a10 + (8.27648 / a10) ** 2)
    a3 = 101.571 - scale * (56.4472 + 286.393 / a10 + (17.7610 / a10) ** 2)
    a4 = -87.7036 + scale * (46.3130 + 277.146 / a10 + (19.0573 / a10) ** 2)
    return _join(t_star, middle, prefactor * polyval(1 / np.log(hot), (1.04, 0, a2, a3, a4)))


def omega11(t_star: Array, gas: Scaling) -> Array:
    """Ω(1,1)*, Eqs. (B2a) and (B2b)."""
    middle = np.exp(polyval(np.log(t_star), _OMEGA11))
    if not gas.wall:
        return middle
    hot, prefactor, a10, scale = _wall_terms(t_star, gas.wall)
    b2 = -267.00 + scale * (201.570 + 174.672 / a10 + (7.36916 / a10) ** 2)
    b4 = 26700 - scale * (19.2265 + 27.6938 / a10 + (3.29559 / a10) ** 2) * 1e3
    b6 = -8.90e5 + scale * (6.31013 + 10.2266 / a10 + (2.33033 / a10) ** 2) * 1e5
    return _join(t_star, middle, prefactor * polyval(hot**-2, (0.89, b2, b4, b6)))


def _wall_terms(t_star: Array, wall: tuple[float, float]) -> tuple[Array, Array, float, float]:
    """T* from 10 up, (ρ* α)², α10 and (α10 ρ*)⁻², where α = ln(V0*/T*)."""
    rho, height = wall
    hot, a10 = np.maximum(t_star, WALL_T_STAR), math.log(height / WALL_T_STAR)
    return hot, (rho * np.log(height / hot)) ** 2, a10, (a10 * rho) ** -2


def _join(t_star: Array, middle: Array, hot: Array) -> Array:
    return np.where(t_star > WALL_T_STAR, hot, middle)


# Wide enough that the rounding of the printed constants at T* = 10 leaves no mark.
_STEP = 0.02


def _slope22(t_star: Array, gas: Scaling) -> Array:
    return log_derivatives(lambda t: omega22(t, gas), t_star, _STEP)[0]


def ratios(T: Array, gas: Scaling) -> tuple[Array, Array, Array]:
    """A*, B* and C*, Eqs. (C6)-(C8)."""
    t_star = T / gas.epsilon
    derivatives = log_derivatives(lambda t: omega11(t, gas), t_star, _STEP)
    return omega22(t_star, gas) / omega11(t_star, gas), *kinetic.b_and_c_star(*derivatives)


def viscosity(T: Array, gas: Scaling, molar_mass: float) -> Array:
    """η [Pa s], Eqs. (C1) and (C2)."""
    t_star = T / gas.epsilon
    first_order = kinetic.viscosity(T, molar_mass, gas.area * omega22(t_star, gas))
    return first_order * kinetic.viscosity_correction(_slope22(t_star, gas))


def pressure_diffusion(T: Array, gas: Scaling, reduced_mass: float) -> Array:
    """First-order p D [Pa m²/s], Eq. (C3) without f_D."""
    return kinetic.pressure_diffusion(T, reduced_mass, gas.area * omega11(T / gas.epsilon, gas))


def self_diffusion(T: Array, gas: Scaling, molar_mass: float) -> Array:
    """p D [Pa m²/s], Eqs. (C3) and (C4)."""
    a_star, _, c_star = ratios(T, gas)
    correction = kinetic.self_diffusion_correction(a_star, c_star)
    return pressure_diffusion(T, gas, molar_mass / 2) * correction


def thermal_diffusion_factor(T: Array, gas: Scaling) -> Array:
    """α0, Eqs. (C5), (C5a), (C10) and (C11)."""
    a, b, c = ratios(T, gas)
    t_star = T / gas.epsilon
    e = -1 - 2 * _slope22(t_star, gas)  # 7 - 8E*
    f = 0.9543 + 0.00124 * t_star
    g = 6 * c - 5
    # κ0 is multiplied through by 6C* - 5, because H* is infinite where that vanishes.
    gh = 3 * b + 6 * c - 35 / 4
    inner = (a * e - 7 * g) * (35 / 8 + 28 * a - 6 * f) / (42 * a * (2 * a + 5))
    first = 2 * a / (35 / 4 + 7 * a + 4 * f) * (gh + g * inner)
    second = 5 / 7 * (gh + g * (7 * g / (5 * (2 * a + 5)) - 0.3 * e))
    return kinetic.isotopic_thermal_diffusion(a, b, c + e / 54 * (first - second))
