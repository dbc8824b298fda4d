"""An inventory's curves, sampled onto the mixture layer's grid."""

import numpy as np

from ...arrays import Array
from ...gases.models.gas_model import GasModel
from ...gases.models.pairs import like_pair
from ...gases.theory.lennard_jones import LennardJones
from ...mixture.tables import NODES, Factors, PairTable, Tables
from .identify import is_charged
from .inventory import Inventory


def tabulate(inventory: Inventory, second_order: bool) -> Tables:
    models = [collider.model for collider in inventory.colliders]
    masses = np.array([model.molar_mass for model in models])
    potentials = LennardJones(*np.array([c.lennard_jones for c in inventory.colliders]).T)
    pairs = {(i, i): like_pair(model) for i, model in enumerate(models)} | inventory.pairs
    tabulated = {pair: np.array(model.properties(NODES)) for pair, model in pairs.items()}
    c_rot, z, like, factor, excited = np.stack([_class_columns(m) for m in models], axis=-1)
    class_of = inventory.class_of
    cp = np.stack([member.cp_R(NODES) for member in inventory.members], axis=-1)
    return Tables(
        class_masses=masses,
        pairs=PairTable(masses, potentials, tabulated),
        c_rot=c_rot,
        collision_number=z,
        like_rotational_diffusion=like,
        conductivity_factor=factor,
        factors=Factors(np.ones_like(masses), np.ones_like(masses), None),
        names=tuple(member.name for member in inventory.members),
        charged=np.array([is_charged(member.species) for member in inventory.members]),
        masses=np.array([member.species.molecular_weight for member in inventory.members]),
        class_of=class_of,
        cp=cp,
        c_vib=np.maximum(cp - 2.5 - c_rot[:, class_of], 0) * excited[:, class_of],
        second_order=second_order,
    )


def _class_columns(model: GasModel) -> Array:
    ordinary = model.diffusion_ratio(NODES)
    rotational, factor = model.rigid_rotor(NODES)
    return np.array(
        [
            model.internal_heat_capacities(model.cp_R(NODES))[0],
            model.collision_number(NODES),
            rotational / ordinary,
            factor,
            model.vibrational_factor(NODES) / ordinary,
        ]
    )
