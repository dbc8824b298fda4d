"""Mixture properties for a block of states that lie in one temperature band.

Vectors have species or classes first and states second. A single state has no second axis.
"""

from typing import Any

import numpy as np

from ..arrays import Array
from ..gases.constants import GAS_CONSTANT
from . import matrices, series
from .tables import EXPONENT, Tables

# Stands in for the other species in a pure gas, whose mixture-averaged coefficient is then
# its self-diffusion and not 0/0.
_TRACE = 1e-12
_VISCOSITY_PRODUCTS, _HEAT_PRODUCTS = 2, 3  # enough for 1e-4 or better
_SWEEPS = 16  # each cuts the error of the thermal diffusion coefficients by a factor of 3 or more


class Evaluator:
    """What all blocks of one mixture share."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.bands = matrices.Bands(tables)
        self.membership = np.equal.outer(np.arange(tables.class_masses.size), tables.class_of) * 1.0
        # The right-hand side carries the square root, because λ is quadratic in it.
        root = np.sqrt(tables.conductivity_factor)
        self.heat_flux = _by_band(np.concatenate([2.5 * root, tables.c_rot * root], axis=1))
        self.c_vib, self.cp = _by_band(tables.c_vib), _by_band(tables.cp)
        self.like = _by_band(tables.pairs.like().w)
        self.like_by_species = np.ascontiguousarray(self.like[:, tables.class_of])

    def __reduce__(self) -> Any:
        return Evaluator, (self.tables,)


def _by_band(table: Array) -> Array:
    """(nodes, n) as (bands, n, 2), ready to multiply by a block's two weights."""
    return np.stack([table[:-1], table[1:]], axis=-1)


class Block:
    """States between the same two nodes. `x` holds normalised mole fractions by species."""

    def __init__(
        self, evaluator: Evaluator, node: int, fraction: Any, T: Any, P: Any, x: Array
    ) -> None:
        self.evaluator, self.node, self.T, self.P, self.x = evaluator, node, T, P, x
        self.weights = np.array([1 - fraction, fraction])
        self.by_class = evaluator.membership.dot(x)
        self._spread_weights = self.weights[:, None]
        self._spread_shape = (-1, *x.shape[1:])

    def band(self, assemble: matrices.Assembler) -> Array:
        return self.evaluator.bands.get(assemble, self.node)

    def spread(self, vector: Array) -> Array:
        """`vector` weighted for the two nodes, so that a product with a band interpolates."""
        return (self._spread_weights * vector).reshape(self._spread_shape)

    def products(self, stack: Array, vector: Array) -> Array:
        """Each of several matrices times one class vector."""
        flat = stack.reshape(-1, stack.shape[-1]).dot(self.spread(vector))
        return flat.reshape(len(stack), *vector.shape)

    def at_temperature(self, table: Array) -> Array:
        return table[self.node].dot(self.weights)

    def by_species(self, vector: Array) -> Array:
        return vector.take(self.evaluator.tables.class_of, axis=0)

    def column(self, constants: Array) -> Array:
        return constants if self.x.ndim == 1 else constants[:, None]

    @property
    def mean_mass(self) -> Any:
        return self.evaluator.tables.masses.dot(self.x)

    @property
    def diffusion_scale(self) -> Any:
        """D W."""
        return self.T**EXPONENT / self.P


def viscosity(block: Block) -> Any:
    """η = x·H⁻¹x [Pa s]."""
    own, others = block.band(matrices.viscosity)
    inverse = block.by_class / own.dot(block.spread(block.by_class))
    form = series.quadratic_form(
        np.ones_like(inverse),
        lambda r: inverse * r,
        lambda y: others.dot(block.spread(y)),
        _VISCOSITY_PRODUCTS,
    )
    return form * block.T ** (EXPONENT - 1) / (2 * GAS_CONSTANT)


class _HeatSystem:
    """[TT TR; TRᵀ RR], with the translational unknowns stacked on the rotational ones."""

    def __init__(self, block: Block) -> None:
        self._block = block
        self._band = block.band(matrices.conductivity)
        self._count = count = len(block.by_class)
        sums = block.products(self._band[:4], block.by_class)
        self.resistance, rotational, translational, exchange = sums
        # The inverse of each class's own 2x2 block, times x.
        scale = block.by_class / (translational * rotational - exchange * exchange)
        self._diagonal = (sums[1:3] * scale).reshape(2 * count, *scale.shape[1:])
        self._cross = exchange * scale
        self.heat_flux = block.at_temperature(block.evaluator.heat_flux)

    def solve_own(self, residual: Array) -> Array:
        count = self._count
        result = self._diagonal * residual
        result[:count] += self._cross * residual[count:]
        result[count:] += self._cross * residual[:count]
        return result

    def couple(self, y: Array) -> Array:
        count, block = self._count, self._block
        to_rotation, to_translation = block.products(self._band[3:5], y[:count])
        to_translation += self._band[5].dot(block.spread(y[count:]))
        return np.concatenate((to_translation, to_rotation))


def conductivity(block: Block) -> Array:
    """λ_rr = (p/T) a·b, and Hellmann's λ_vib = Σ x C_vib ρ_m D_α [W/(m K)]."""
    system = _HeatSystem(block)
    rigid = series.quadratic_form(system.heat_flux, system.solve_own, system.couple, _HEAT_PRODUCTS)
    carried = block.at_temperature(block.evaluator.c_vib)
    carried *= block.x
    carried /= block.by_species(system.resistance)
    return np.array([rigid, carried.sum(axis=0)]) * block.T ** (EXPONENT - 1)


def heat_capacity(block: Block) -> Array:
    """Molar Cp/R, and the mean molar mass."""
    cp = (block.at_temperature(block.evaluator.cp) * block.x).sum(axis=0)
    return np.array([cp, block.mean_mass])


def intradiffusion(block: Block) -> Array:
    """Blanc's law, 1/D_α = Σ_β x_β/D_αβ with β = α included [m²/s]."""
    resistance = block.band(matrices.diffusion)[0].dot(block.spread(block.by_class))
    resistance += block.at_temperature(block.evaluator.like) * block.by_class
    return block.by_species(block.diffusion_scale / resistance)


class _Friction:
    """Sums of x_l/D_kl over the other species, with D in second order if the tables ask.

    The second order is 1/D_kl times 1 - Δ_kl, where Δ_kl comes from the heat flux that each
    partner carries as it drifts through the mixture. It is exact for a trace in a pure gas.
    """

    def __init__(self, block: Block) -> None:
        self._block = block
        self._band = block.band(matrices.diffusion)
        self._second_order = block.evaluator.tables.second_order
        sums = block.products(self._band[: 3 if self._second_order else 1], block.by_class)
        self.response = sums[1] / sums[2] if self._second_order else np.empty(0)
        unlike = self._unlike(sums, block.by_class)
        self._like = block.by_species(block.by_class)
        self._like -= block.x
        self._like += _TRACE
        self._like *= block.at_temperature(block.evaluator.like_by_species)
        self.others = unlike + self._like

    def weighted_by_mass(self) -> Array:
        block, tables = self._block, self._block.evaluator.tables
        weights = block.by_class * block.column(tables.class_masses)
        unlike = self._unlike(block.products(self._band[:2], weights), weights)
        return unlike + self._like * block.column(tables.masses)

    def _unlike(self, sums: Array, weights: Array) -> Array:
        total = sums[0]
        if self._second_order:
            total -= self.response * sums[1]
            total -= self._band[3].dot(self._block.spread(self.response * weights))
        return self._block.by_species(total)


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
    coupling = block.band(matrices.diffusion)[1].reshape(count, 2, count)
    half = _Friction(block).response[:, None] * np.einsum("s,ksl->kl", block.weights, coupling)
    return half + half.T


def thermal_diffusion(block: Block) -> Array:
    """ρ Y v from DD v = DT a with Σ Y v = 0, in Cantera's sign [kg/(m s)]."""
    system, x = _HeatSystem(block), block.by_class
    residual = system.heat_flux
    y = system.solve_own(residual)
    for _ in range(_SWEEPS):
        # Over-relaxation centres the eigenvalues of the iteration on zero.
        y += 1.3 * (system.solve_own(residual + system.couple(y)) - y)
    y = y[: len(x)]
    band = block.band(matrices.diffusion)
    resistance, coupling = block.products(band[:2], x)
    like = block.at_temperature(block.evaluator.like)
    resistance += like * x
    driven = (x * band[3].dot(block.spread(y)) - y * coupling) / resistance  # x v, at first
    flux = driven
    for _ in range(_SWEEPS):
        flux = driven + x * (band[0].dot(block.spread(flux)) + like * flux) / resistance
    masses = block.evaluator.tables.class_masses
    flux -= x * masses.dot(flux) / block.mean_mass
    share = block.x / block.by_species(np.maximum(x, np.finfo(float).tiny))
    scale = block.T ** (EXPONENT - 1) / GAS_CONSTANT
    return block.by_species(flux * block.column(masses)) * share * scale
