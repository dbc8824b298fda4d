"""Friction between species, and the mixture-averaged diffusion coefficients [m²/s]."""

import numpy as np

from ...arrays import Array
from .blocks import Block

# Stands in for the other species in a pure gas, whose mixture-averaged coefficient is then
# its self-diffusion and not 0/0.
_TRACE = 1e-14


class Friction:
    """W_kl (1 - Δ_kl) between classes, where Δ is the second order, or else zero.

    Δ_kl comes from the heat flux that each partner carries as it drifts through the mixture.
    It is exact for a trace in a pure gas.
    """

    def __init__(self, block: Block, second_order: bool) -> None:
        self._block, tables = block, block.tables
        self._masses = tables.class_masses
        self.like = block.at_temperature(tables.like_resistance)
        if tables.factors.diffusion is not None:
            self.like = self.like / tables.factors.diffusion.diagonal()
        self._response = None  # g of docs/model.md
        if second_order:
            coupled = block.product("coupling", self._masses * block.by_class)
            self._response = coupled / block.pair_sum("heat_own")

    def unlike(self, vector: Array) -> Array:
        """Σ_l≠k W_kl (1 - Δ_kl) v_l."""
        block, m, g = self._block, self._masses, self._response
        total = block.product("friction", vector)
        if g is not None:
            total -= g * block.product("drift", m * vector) + m * block.product("drift", g * vector)
        return total

    def times(self, vector: Array) -> Array:
        """The same with l = k included."""
        return self.unlike(vector) + self.like * vector

    def matrix(self) -> Array:
        block, m, g = self._block, self._masses, self._response
        whole = block.matrix("friction") + self.like[:, None] * np.eye(m.size)
        if g is not None:
            half = g[..., None] * m
            whole -= block.matrix("drift") * (half + half.transpose(0, 2, 1))
        return whole


def intradiffusion(block: Block) -> Array:
    """Blanc's law, 1/D_α = Σ_β x_β/D_αβ with β = α included."""
    resistance = Friction(block, second_order=False).times(block.by_class)
    return block.by_species(block.diffusion_scale / resistance)


class MixtureAveraged:
    """Cantera's three coefficients, which all sum over the species other than k."""

    def __init__(self, block: Block) -> None:
        self._block = block
        self._friction = Friction(block, block.tables.second_order)
        # Total minus own would lose all digits for a nearly pure gas, so its share is kept apart.
        self._main = np.where(block.x > 0.75, block.x, 0)
        self._rest = block.x - self._main
        companions = _TRACE
        for part in (self._main, self._rest):
            companions = companions + (block.by_species(block.summed_by_class(part)) - part)
        self._like = block.by_species(self._friction.like) * companions
        self._resistance = block.by_species(self._friction.unlike(block.by_class)) + self._like

    def _of_others(self, weights: Array | float) -> Array:
        """Σ_l≠k x_l weights_l, with the trace."""
        main, rest = self._main * weights, self._rest * weights
        others = (main.sum(1, keepdims=True) - main) + (rest.sum(1, keepdims=True) - rest)
        return others + _TRACE * weights

    def coefficients(self) -> Array:
        """(1 - Y_k)/Σ_l≠k x_l/D_kl: mass fluxes from mole-fraction gradients."""
        others = self._of_others(self._block.tables.masses) / self._block.mean_mass
        return self._block.diffusion_scale * others / self._resistance

    def by_mole(self) -> Array:
        """(1 - x_k)/Σ_l≠k x_l/D_kl: molar fluxes from mole-fraction gradients."""
        return self._block.diffusion_scale * self._of_others(1.0) / self._resistance

    def by_mass(self) -> Array:
        """1/[Σ_l≠k x_l/D_kl + x_k/(1 - Y_k) Σ_l≠k Y_l/D_kl]: from mass-fraction gradients."""
        block, tables = self._block, self._block.tables
        unlike = self._friction.unlike(block.by_class * tables.class_masses)
        weighted = block.by_species(unlike) + self._like * tables.masses
        drag = block.x * weighted / self._of_others(tables.masses)
        return block.diffusion_scale / (self._resistance + drag)
