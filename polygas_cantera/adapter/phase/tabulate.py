"""An inventory's curves, sampled onto the mixture layer's grid."""

import numpy as np

from ...arrays import Array
from ...gases.constants import GAS_CONSTANT
from ...gases.models.gas_model import GasModel
from ...gases.models.pairs import like_pair
from ...gases.theory import density
from ...gases.theory.lennard_jones import LennardJones
from ...mixture.tables import NODES, Factors, PairTable, Tables, resistance
from .dense import dense_weights
from .identify import is_charged
from .inventory import Inventory, Member


def tabulate(inventory: Inventory, second_order: bool, dense: bool) -> Tables:
    models, members = [collider.model for collider in inventory.colliders], inventory.members
    masses, class_of = np.array([model.molar_mass for model in models]), inventory.class_of
    c_rot, z, like, factor, excited = by_class = np.empty((5, NODES.size, masses.size))
    for k, model in enumerate(models):
        by_class[..., k] = _class_columns(model)
    cp = np.stack([member.cp_R(NODES) for member in members], axis=-1)
    compositions = [member.species.composition for member in members]
    elements = sorted(set().union(*compositions))
    return Tables(
        class_masses=masses,
        pairs=_pair_table(inventory, masses),
        c_rot=c_rot,
        collision_number=z,
        like_rotational_diffusion=like,
        conductivity_factor=factor,
        factors=Factors(np.ones_like(masses), np.ones_like(masses), np.ones_like(masses), {}),
        names=tuple(member.name for member in members),
        charged=np.array([is_charged(member.species) for member in members]),
        masses=np.array([member.species.molecular_weight for member in members]),
        class_of=class_of,
        cp=cp,
        c_vib=np.maximum(cp - 2.5 - c_rot[:, class_of], 0) * excited[:, class_of],
        atoms=np.array([[atoms.get(e, 0) for e in elements] for atoms in compositions]),
        enthalpy_anchors=np.array([_enthalpy_anchor(member) for member in members]).T,
        density_weights=np.array([density.weights(m.lennard_jones) for m in models])[class_of].T,
        dense_weights=dense_weights(inventory) if dense else None,
        second_order=second_order,
    )


def _pair_table(inventory: Inventory, masses: Array) -> PairTable:
    """Pairs that share a model, as those of a fuel's isomers do, share its curves."""
    colliders = inventory.colliders
    pairs = {(k, k): like_pair(c.model) for k, c in enumerate(colliders)} | inventory.pairs
    distinct = {id(model): model for model in pairs.values()}
    position = {identity: index for index, identity in enumerate(distinct)}
    curves = np.empty((NODES.size, len(distinct), 4))
    for index, model in enumerate(distinct.values()):
        diffusion, *ratios = model.properties(NODES)
        curves[:, index] = np.transpose([resistance(NODES, diffusion), *ratios])
    held = np.array([(*pair, position[id(model)]) for pair, model in pairs.items()])
    potentials = LennardJones(*np.array([c.lennard_jones for c in colliders]).T)
    return PairTable(masses, potentials, held, curves)


def _enthalpy_anchor(member: Member) -> tuple[int, float]:
    """The node nearest to the middle of its thermo data, or to 1000 K, and H/R there."""
    low, high = member.cp_R.temperature_range
    node = int(np.abs(NODES - (1000 if low < 900 < 1100 < high else (low + high) / 2)).argmin())
    return node, member.species.thermo.h(NODES[node]) / GAS_CONSTANT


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
