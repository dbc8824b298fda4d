"""Multicomponent diffusion: the Stefan-Maxwell equations, with thermal diffusion.

With N_k = x_k V_k and R_k = Σ_l x_l W_kl, they read R_k N_k - x_k Σ_l W_kl N_l = force_k.
"""

import numpy as np

from ...arrays import Array
from ...gases.constants import GAS_CONSTANT
from .blocks import Block, dot
from .diffusion import Friction
from .heat import heat_flux, heat_system
from .solvers import System, solve

_HEAT_STEPS, _FLUX_STEPS = 6, 6


def _mass_fluxes(block: Block, friction: Friction, force: Array) -> Array:
    """ρ Y V [kg/(m s)] under forces by species that sum to zero, with Σ Y V = 0."""
    x, resistance = block.by_class, friction.times(block.by_class)
    free = force / block.by_species(resistance)  # if no other species moved
    # A common velocity meets no friction. Taking that mode out makes the system regular.
    common = resistance / dot(x, resistance)
    system = System(
        lambda r: x / resistance * r, lambda y: friction.times(y) - common * dot(resistance, y)
    )
    dragged = solve(system, system.couple(block.summed_by_class(free)), _FLUX_STEPS)
    flux = free + block.share_of_class * block.by_species(dragged)
    flux -= block.x * dot(flux, block.tables.masses) / block.mean_mass
    return flux * block.tables.masses * block.power / GAS_CONSTANT


def thermal_diffusion(block: Block) -> Array:
    """ρ Y v from DD v = DT a_T, in Cantera's sign [kg/(m s)]."""
    x, m = block.by_class, block.tables.class_masses
    y = np.hsplit(solve(heat_system(block), heat_flux(block), _HEAT_STEPS), 2)[0]  # x a_T
    force = x * m * block.product("coupling", y) - y * block.product("coupling", m * x)
    by_species = block.share_of_class * block.by_species(force)
    return _mass_fluxes(block, Friction(block, second_order=False), by_species)


def diffusion_fluxes(block: Block, grad_x: Array, grad_T: Array | None = None) -> Array:
    """Mass fluxes [kg/(m² s)] along one axis, from gradients in 1/m and K/m."""
    force = block.x * grad_x.sum(axis=1, keepdims=True) - grad_x
    fluxes = _mass_fluxes(block, Friction(block, block.tables.second_order), force)
    if grad_T is not None:
        fluxes -= thermal_diffusion(block) * grad_T / block.T
    return fluxes


def multi_diffusion(block: Block) -> Array:
    """Cantera's D_kj [m²/s], for which j_k = (ρ m_k/m̄²) Σ_j m_j D_kj ∇x_j and D_kk = 0."""
    tables, x = block.tables, block.by_class
    friction = Friction(block, tables.second_order).matrix()
    resistance = (friction @ x[..., None])[..., 0]
    own = resistance[:, None] * np.eye(x.shape[1])
    # Any constant taken from W fixes the frame and leaves the relative velocities alone.
    inverse = np.linalg.inv(own - x[..., None] * (friction - dot(x, resistance)[..., None]))
    dragged = inverse - np.eye(x.shape[1]) / resistance[:, None]
    # N_k under a unit force on j, and then in the frame of the mass.
    response = np.eye(tables.masses.size) / block.by_species(resistance)[:, None]
    response += block.share_of_class[..., None] * block.by_species(dragged[:, tables.class_of])
    response -= block.x[..., None] * (tables.masses @ response / block.mean_mass)[:, None]
    scale = block.diffusion_scale * block.mean_mass / tables.masses
    return (np.einsum("nkk->nk", response)[..., None] - response) * scale[:, None]
