"""The second virial coefficient of Boushehri et al. (1987), for T* >= 1."""

import math
from functools import cache

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.polynomial.polynomial import polyval

from ...arrays import Array
from .. import datafiles
from ..constants import ANGSTROM, AVOGADRO
from . import boushehri


def second_virial(T: Array, name: str) -> Array:
    """B [m³/kmol], Eqs. (B3) and (C12).

    The paper's tables drop the nonspherical part above T* = 10. We keep it, so B has no jump.
    Where the fits end, the spherical part follows the Lennard-Jones potential's own B*.
    """
    gas = boushehri.scalings()[name]
    t_star = T / gas.epsilon
    fitted = np.clip(t_star, 1, np.inf if gas.wall else boushehri.WALL_T_STAR)
    continuation = _lennard_jones(t_star) - _lennard_jones(fitted)
    reduced = _spherical(fitted, name) + continuation + _nonspherical(t_star, name)
    return 2 / 3 * math.pi * AVOGADRO * (gas.sigma * ANGSTROM) ** 3 * reduced


def _spherical(t_star: Array, name: str) -> Array:
    """B0*, Eqs. (B4a) and (B4b)."""
    row = datafiles.load("boushehri1987")["gases"][name]
    middle = -np.sqrt(t_star) * np.exp(1 / t_star) * polyval(np.log(t_star), row["virial"])
    if "wall" not in row:
        return middle
    rho, height = row["wall"]
    hot = np.maximum(t_star, boushehri.WALL_T_STAR)
    shifted = np.log(height / np.append(hot, boushehri.WALL_T_STAR)) + np.euler_gamma
    beta = rho**3 * (shifted**3 + math.pi**2 / 2 * shifted + 2.40411)
    a10, beta10 = shifted[-1], beta[-1]
    slope, curvature = (
        rho**3 / beta10**2,
        (rho**2 / beta10) ** 3 * (3 * a10**2 + math.pi**2 / 2) ** 2,
    )
    terms = [1, 1 / beta10, slope * a10**2, slope * a10, slope, curvature]
    d2, d4, d6 = np.dot(
        [
            [-15.9057, 9.85958, 25.6607, -9.73766, 42.2102, 3.24589],
            [84.3304, -61.9124, -227.258, 103.256, -373.824, -34.4187],
            [-149.037, 119.937, 483.571, -273.727, 795.442, 91.2423],
        ],
        terms,
    )
    wall = beta[:-1] * polyval(np.log(hot) ** -2, (1, d2, d4, d6))
    return np.where(t_star > boushehri.WALL_T_STAR, wall, middle)


_CORE = 0.4  # inside this r*, the Boltzmann factor is zero at any temperature


@cache
def _radial_quadrature() -> tuple[Array, Array, Array]:
    """Points r*, weights for ∫ ... r*² dr* from the core outwards, and the 12-6 potential."""
    points, weights = leggauss(120)
    r = 2 * _CORE / (points + 1)
    return r, weights / (2 * _CORE) * r**4, 4 * (r**-12 - r**-6)


def _lennard_jones(t_star: Array) -> Array:
    _, weights, potential = _radial_quadrature()
    return _CORE**3 - 3 * np.expm1(-potential / t_star[:, None]) @ weights


def _nonspherical(t_star: Array, name: str) -> Array:
    """B_ns* = -3 ∫ exp(-u0/T*) <u_a²>/(2 T*²) r*² dr*, the second-order perturbation."""
    _, weights, potential = _radial_quadrature()
    return -1.5 / t_star**2 * (np.exp(-potential / t_star[:, None]) @ (weights * _variance(name)))


@cache
def _variance(name: str) -> Array:
    """<u_a²> over the orientations of two linear molecules, at each radius.

    u_a holds the dipole and quadrupole energies and the anisotropy of dispersion.
    The quadrature is exact for these trigonometric polynomials.
    """
    gas = datafiles.load("boushehri1987")["gases"][name]["anisotropy"]
    dipole, quadrupole, kappa = gas["dipole"], gas["quadrupole"], gas["kappa"]
    cosines, weights = leggauss(5)
    c1, c2, phi = np.meshgrid(cosines, cosines, np.arange(5) * 2 * math.pi / 5, indexing="ij")
    across = np.sqrt((1 - c1**2) * (1 - c2**2)) * np.cos(phi)
    along, squares = c1 * c2, c1**2 + c2**2
    by_power = {
        3: dipole**2 * (across - 2 * along),
        4: 1.5 * dipole * quadrupole * (c1 - c2) * (1 + 3 * along - 2 * across),
        5: 0.75 * quadrupole**2 * (1 - 5 * squares - 15 * along**2 + 2 * (across - 4 * along) ** 2),
        6: gas["c6"]
        * kappa
        * (1 - 1.5 * ((1 - kappa) * squares + kappa * (across - 2 * along) ** 2)),
    }
    r = _radial_quadrature()[0]
    energy = sum(angular[..., None] / r**power for power, angular in by_power.items())
    return np.einsum("i,j,ijkr->r", weights, weights, np.square(energy)) / 20
