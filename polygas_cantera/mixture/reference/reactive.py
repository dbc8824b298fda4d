"""The heat that a gas in chemical equilibrium carries by diffusing and reacting."""

import numpy as np

from ...arrays import Array
from .blocks import Block
from .diffusion import Friction

_ROUNDING = 1e-9  # of a number of atoms


def reactive_conductivity(block: Block) -> Array:
    """Butler and Brokaw's λ = (p/T) ΔH·A⁻¹ΔH [W/(m K)], with each reaction's ΔH over R T.

    A = ν F νᵀ, where F_kl = δ_kl Σ_j x_j/(x_k D_kj) - 1/D_kl is the Stefan-Maxwell friction.
    """
    block, tables = block.unfaded(), block.tables
    enthalpies = tables.enthalpies(block.T[:, 0])
    friction = Friction(block, tables.second_order).columns()[..., block.columns]
    position = np.searchsorted(block.columns, tables.class_of)
    forms = np.zeros((len(block.x), 1))
    for i, fractions in enumerate(block.x):
        order = np.argsort(-fractions, kind="stable")[: np.count_nonzero(fractions)]
        x, w = fractions[order], friction[i][np.ix_(position[order], position[order])]
        formed, reactions = _formation_reactions(tables.atoms[order])
        # In these units every term is of order one, however rare a species is.
        root = np.sqrt(x)
        scaled = reactions * root[formed, None] / root
        system = scaled @ (np.diag(w @ x) - root[:, None] * w * root) @ scaled.T
        heats = root[formed] * (reactions @ enthalpies[i, order])
        forms[i] = heats @ np.linalg.solve(system, heats) if formed.size else 0
    return forms * block.power * block.dense_factor


def _formation_reactions(atoms: Array) -> tuple[Array, Array]:
    """The species that can be formed from earlier ones, and a row of ν for each.

    With the most abundant first, no reaction needs a species that is rarer than its product.
    """
    components, left = [], atoms.astype(float)
    while (independent := np.flatnonzero(np.abs(left).max(axis=1) > _ROUNDING)).size:
        components.append(independent[0])
        direction = left[independent[0]] / np.linalg.norm(left[independent[0]])
        left = left - np.outer(left @ direction, direction)
    formed = np.setdiff1d(np.arange(len(atoms)), components)
    amounts = np.linalg.lstsq(atoms[components].T, atoms[formed].T, rcond=None)[0].T
    reactions = np.zeros((formed.size, len(atoms)))
    reactions[np.arange(formed.size), formed] = 1
    reactions[:, components] = np.where(np.abs(amounts) > _ROUNDING, -amounts, 0)
    return formed, reactions
