"""Mixture properties for one block of states."""

from typing import Any

import numpy as np

from ..arrays import Array
from ..gases.constants import GAS_CONSTANT
from . import matrices, series
from .blocks import Block
from .tables import EXPONENT

# Stands in for the other species in a pure gas, whose mixture-averaged coefficient is then
# its self-diffusion and not 0/0.
_TRACE = 1e-14
_SWEEPS = 16  # each cuts the error of the thermal diffusion coefficients to about a third


def viscosity(block: Block) -> Any:
    """η = x·H⁻¹x [Pa s]."""
    band = block.band(matrices.viscosity)
    inverse = block.by_class / block.product(band[0], block.by_class)
    form = series.quadratic_form(
        np.ones(inverse.shape), inverse.__mul__, lambda y: block.product(band[1], y)
    )
    return form * block.T ** (EXPONENT - 1) / (2 * GAS_CONSTANT)


class _HeatSystem:
    """[TT TR; TRᵀ RR], with the translational unknowns stacked on the rotational ones."""

    def __init__(self, block: Block) -> None:
        self._block = block
        self._band = block.band(matrices.conductivity)
        self._count = len(block.by_class)
        translational = block.shared_sums()[1]
        sums = block.product(self._band[2:], block.by_class)
        exchange, rotational = sums[0], sums[1]
        # The inverse of each class's own 2x2 block, times x.
        scale = block.by_class / (translational * rotational - exchange * exchange)
        self._diagonal = np.concatenate((rotational * scale, translational * scale))
        self._cross = exchange * scale
        self.heat_flux = block.at_temperature(block.evaluator.heat_flux)

    def solve_own(self, residual: Array) -> Array:
        result = self._diagonal * residual
        upper, lower = result[: self._count], result[self._count :]
        upper += self._cross * residual[self._count :]
        lower += self._cross * residual[: self._count]
        return result

    def couple(self, y: Array) -> Array:
        result = self._block.product(self._band[1:3], y[: self._count]).reshape(y.shape)
        upper = result[: self._count]
        upper += self._block.product(self._band[0], y[self._count :])
        return result


def conductivity(block: Block) -> Array:
    """λ_rr = (p/T) a·b, and Hellmann's λ_vib = Σ x C_vib ρ_m D_α [W/(m K)]."""
    system = _HeatSystem(block)
    rigid = series.quadratic_form(system.heat_flux, system.solve_own, system.couple)
    carried = block.at_temperature(block.evaluator.c_vib)
    carried /= block.by_species(block.resistance())
    scale = block.T ** (EXPONENT - 1)
    return np.array([rigid * scale, series.dot(carried, block.x) * scale])


def heat_capacity(block: Block) -> Array:
    """Molar Cp/R, and the mean molar mass."""
    return np.array(
        [series.dot(block.at_temperature(block.evaluator.cp), block.x), block.mean_mass]
    )


def intradiffusion(block: Block) -> Array:
    """Blanc's law, 1/D_α = Σ_β x_β/D_αβ with β = α included [m²/s]."""
    return block.by_species(block.diffusion_scale / block.resistance())


class _Friction:
    """Sums of x_l/D_kl over the other species, with D in second order if the tables ask.

    The second order is 1/D_kl times 1 - Δ_kl, where Δ_kl comes from the heat flux that each
    partner carries as it drifts through the mixture. It is exact for a trace in a pure gas.
    """

    def __init__(self, block: Block) -> None:
        self._block = block
        sums = block.shared_sums()
        unlike = sums[0]
        if block.evaluator.tables.second_order:
            self._band = block.band(matrices.heat_coupling)
            coupling = block.product(self._band[0], block.by_class)
            self.response = coupling / sums[1]
            unlike = unlike - self._second_order(coupling, block.by_class)
        self._like = block.by_species(block.by_class)
        self._like -= block.x
        self._like += _TRACE
        self._like *= block.at_temperature(block.evaluator.like_by_species)
        self.others = block.by_species(unlike)
        self.others += self._like

    def weighted_by_mass(self) -> Array:
        block, tables = self._block, self._block.evaluator.tables
        weights = block.by_class * block.column(tables.class_masses)
        unlike = block.product(block.band(matrices.shared)[0], weights)
        if tables.second_order:
            unlike -= self._second_order(block.product(self._band[0], weights), weights)
        return block.by_species(unlike) + self._like * block.column(tables.masses)

    def _second_order(self, coupling: Array, weights: Array) -> Array:
        total = self._block.product(self._band[1], self.response * weights)
        total += self.response * coupling
        return total


def _mass_of_others(block: Block, mean_mass: Any) -> Array:
    """Σ_l≠k x_l m_l, with the trace."""
    masses = block.column(block.evaluator.tables.masses)
    others = mean_mass - block.x * masses
    others += _TRACE * masses
    return others


def mix_diffusion(block: Block) -> Array:
    """(1 - Y_k)/Σ_l≠k x_l/D_kl: mass fluxes from mole-fraction gradients [m²/s]."""
    mean_mass = block.mean_mass
    result = _mass_of_others(block, mean_mass)
    result /= _Friction(block).others
    result *= block.diffusion_scale / mean_mass
    return result


def mix_diffusion_mole(block: Block) -> Array:
    """(1 - x_k)/Σ_l≠k x_l/D_kl: molar fluxes from mole-fraction gradients [m²/s]."""
    return (1 - block.x + _TRACE) / _Friction(block).others * block.diffusion_scale


def mix_diffusion_mass(block: Block) -> Array:
    """Mass fluxes from mass-fraction gradients, as Cantera's mix_diff_coeffs_mass [m²/s]."""
    friction = _Friction(block)
    drag = block.x * friction.weighted_by_mass() / _mass_of_others(block, block.mean_mass)
    return block.diffusion_scale / (friction.others + drag)


def binary_second_order(block: Block) -> Array:
    """Δ_kl/D_kl in the units of W, for a single state."""
    count = len(block.by_class)
    coupling = block.band(matrices.heat_coupling)[0].reshape(count, 2, count)
    half = _Friction(block).response[:, None] * np.einsum("s,ksl->kl", block.weights, coupling)
    return half + half.T


def thermal_diffusion(block: Block) -> Array:
    """ρ Y v from DD v = DT a with Σ Y v = 0, in Cantera's sign [kg/(m s)]."""
    system, x = _HeatSystem(block), block.by_class
    y = system.solve_own(system.heat_flux)
    for _ in range(_SWEEPS):
        # Over-relaxation centres the eigenvalues of the iteration on zero.
        y += 1.3 * (system.solve_own(system.heat_flux + system.couple(y)) - y)
    y = y[: len(x)]
    coupling, unlike = block.band(matrices.heat_coupling), block.band(matrices.shared)[0]
    resistance, like = block.resistance(), block.at_temperature(block.evaluator.like)
    driven = (x * block.product(coupling[1], y) - y * block.product(coupling[0], x)) / resistance
    flux = driven  # x v
    for _ in range(_SWEEPS):
        flux = driven + x * (block.product(unlike, flux) + like * flux) / resistance
    masses = block.evaluator.tables.class_masses
    flux -= x * masses.dot(flux) / block.mean_mass
    share = block.x / block.by_species(np.maximum(x, np.finfo(float).tiny))
    scale = block.T ** (EXPONENT - 1) / GAS_CONSTANT
    return block.by_species(flux * block.column(masses)) * share * scale
