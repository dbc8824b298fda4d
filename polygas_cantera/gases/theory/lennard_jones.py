"""A mechanism's transport parameters, and the rules that combine them for a pair."""

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ..constants import ANGSTROM, BOLTZMANN, COULOMB, DEBYE
from . import kinetic
from .stockmayer import DELTA_STEP, collision_integrals


class LennardJones(NamedTuple):
    """In the units of Cantera's and CHEMKIN's files. Fields may be arrays that broadcast."""

    diameter: Any  # Å
    well_depth: Any  # K
    dipole: Any = 0.0  # debye
    polarizability: Any = 0.0  # Å³
    z_rot: Any = 1.0  # at 298 K

    def viscosity(self, T: Array, molar_mass: float) -> Array:
        """First-order viscosity [Pa s]."""
        potential = combine(self, self)
        omega11, a_star = potential.integrals(T)[:2]
        return kinetic.viscosity(T, molar_mass, potential.area * omega11 * a_star)


class PairPotential(NamedTuple):
    """The Stockmayer potential of a pair."""

    diameter: Any  # Å
    well_depth: Any  # K
    delta: Any = 0.0

    @property
    def area(self) -> Any:
        return (self.diameter * ANGSTROM) ** 2

    def integrals(self, T: Array) -> Array:
        """Ω(1,1)*, A*, B* and C*."""
        log_t_star = np.log(T / self.well_depth)
        if np.ndim(self.delta):
            log_t_star = log_t_star + np.zeros_like(self.delta)
        return collision_integrals(log_t_star, self.delta)

    def pressure_diffusion(self, T: Array, reduced_mass: Any) -> Array:
        """First-order p D [Pa m²/s]."""
        return kinetic.pressure_diffusion(T, reduced_mass, self.area * self.integrals(T)[0])


def _dipole_energy(dipole_squared: Any, diameter: Any, well_depth: Any) -> Any:
    """μ²/(4π ε0 ε σ³), dimensionless."""
    unit = COULOMB * DEBYE**2 / (BOLTZMANN * ANGSTROM**3)
    return unit * dipole_squared / (well_depth * diameter**3)


def combine(first: LennardJones, second: LennardJones) -> PairPotential:
    """Cantera's rule: arithmetic σ and geometric ε, with induction if just one is polar."""
    diameter = (first.diameter + second.diameter) / 2
    well_depth = np.sqrt(first.well_depth * second.well_depth)
    delta = _dipole_energy(first.dipole * second.dipole, diameter, well_depth) / 2
    induction = 1 + _induction(first, second) + _induction(second, first)
    return PairPotential(diameter * induction ** (-1 / 6), well_depth * induction**2, delta)


def _induction(polar: LennardJones, other: LennardJones) -> Any:
    polarizability = (other.dipole == 0) * other.polarizability / other.diameter**3
    energy = _dipole_energy(polar.dipole**2, polar.diameter, polar.well_depth)
    return polarizability * energy * np.sqrt(polar.well_depth / other.well_depth) / 4


def combining_terms(gases: LennardJones) -> Array:
    """Five rows by gas, from which the compiled core forms what `combine` gives for a pair.

    With these as R, E, D, P and Q, and ξ = 1 + P_k Q_l + P_l Q_k: ln ε = E_k + E_l + 2 ln ξ;
    T^(3/2)/(p D Ω11*) = (R_k + R_l)² √μ/ξ^(1/3); and δ = D_k D_l/(R_k + R_l)³ in lattice steps.
    """
    size = kinetic.pressure_diffusion(1.0, 1.0, ANGSTROM**2) ** -0.5
    diameter, depth, dipole = gases.diameter, gases.well_depth, gases.dipole
    energy = _dipole_energy(dipole**2, diameter, depth)
    return np.array(
        [
            size * diameter / 2,
            np.log(depth) / 2,
            np.sqrt(energy * (size * diameter) ** 3 / (2 * DELTA_STEP)),
            energy * np.sqrt(depth) / 4,
            (dipole == 0) * gases.polarizability / diameter**3 / np.sqrt(depth),
        ]
    )


def combine_sixth_power(first: LennardJones, second: LennardJones) -> PairPotential:
    """The rule that Waldman and Hagler drew from unlike noble gases; no dipole terms.

    J. Comput. Chem. 14, 1077 (1993): σ⁶ is the arithmetic mean, and ε σ⁶ the geometric one.
    """
    sixth = (first.diameter**6 + second.diameter**6) / 2
    dispersion = (
        np.sqrt(first.well_depth * second.well_depth) * (first.diameter * second.diameter) ** 3
    )
    return PairPotential(sixth ** (1 / 6), dispersion / sixth)


def fit_to_viscosity(
    T: Array, viscosity: Array, molar_mass: float, depths: tuple[float, float] | None = None
) -> LennardJones:
    """The nonpolar σ and ε (within `depths`, or 10 to 1500 K) that best give these viscosities."""
    shallowest, deepest = depths or (10.0, 1500.0)
    well_depths = np.geomspace(shallowest, deepest, 200)
    excess = np.log(LennardJones(1.0, well_depths[:, None]).viscosity(T, molar_mass) / viscosity)
    best = excess.std(axis=1).argmin()
    return LennardJones(float(np.exp(excess[best].mean() / 2)), float(well_depths[best]))
