"""How far a mechanism's own transport data are from ours."""

from dataclasses import dataclass, field

import numpy as np

from ...arrays import Array
from ...gases.constants import ROTATIONAL_HEAT_CAPACITY
from ...gases.curves import span
from ...gases.models.gas_model import GasModel
from ...gases.models.pairs import PairModel
from ...gases.theory import kinetic
from ...gases.theory.lennard_jones import combine
from ..phase.identify import is_charged
from ..phase.inventory import Inventory, Member


@dataclass(frozen=True)
class Finding:
    kind: str  # "species" or "pair"
    name: str
    gas: str  # what it was recognised as
    source: str
    temperature_range: tuple[float, float] | None = None
    # mechanism/ours - 1 where it is largest, for viscosity, conductivity and diffusion
    deviations: dict[str, float] = field(default_factory=dict)
    note: str = ""

    @property
    def worst(self) -> float:
        """By ratio, so that half counts like double."""
        return max((abs(float(np.log1p(d))) for d in self.deviations.values()), default=-1.0)


def audit(inventory: Inventory, T: Array) -> list[Finding]:
    """The species, worst first, and then the pairs that we hold data for, worst first."""
    species = [
        _species(member, T, inventory.doubts.get(member.name)) for member in inventory.members
    ]
    pairs = [_pair(*entry, T) for entry in inventory.member_pairs()]
    return [f for group in (species, pairs) for f in sorted(group, key=lambda f: -f.worst)]


def _within(T: Array, ends: tuple[float, float]) -> Array:
    """Only where we hold data is a difference the mechanism's fault."""
    return T[(ends[0] <= T) & (ends[1] >= T)]


def _largest(mechanism: Array, ours: Array) -> float:
    ratio = mechanism / ours
    return float(ratio[np.abs(np.log(ratio)).argmax()] - 1)


def _species(member: Member, T: Array, doubt: str | None) -> Finding:
    model, gas = member.collider.model, member.gas.name if member.gas else ""
    if not model.datasets:
        note = "no data of ours" if gas else doubt or "not recognised"
        if is_charged(member.species):
            note = "charged: outside this theory"
        return Finding(
            "species", member.name, gas, "mechanism" if member.own else "none", note=note
        )
    ends = model.temperature_range()
    T = _within(T, ends)
    deviations = {}
    if member.own and T.size:
        c_rot = ROTATIONAL_HEAT_CAPACITY[member.geometry]
        own = GasModel(member.name, model.molar_mass, c_rot, member.own, member.cp_R)
        deviations = {
            "viscosity": _largest(own.viscosity(T), model.viscosity(T)),
            "conductivity": _largest(own.thermal_conductivity(T), member.thermal_conductivity(T)),
            "diffusion": _largest(own.self_diffusion(T), model.self_diffusion(T)),
        }
    note = "" if member.own else "the mechanism has no data"
    if member.replaced:
        note = "implausible: not used, even for its other pairs"
    return Finding("species", member.name, gas, model.source, ends, deviations, note)


def _pair(first: Member, second: Member, pair: PairModel, T: Array) -> Finding:
    ends = span(pair.sources)
    T = _within(T, ends)
    deviations = {}
    if first.own and second.own and T.size:
        mass = kinetic.reduced_mass(first.species.molecular_weight, second.species.molecular_weight)
        own = combine(first.own, second.own).pressure_diffusion(T, mass)
        deviations["diffusion"] = _largest(own, pair.diffusion(T))
    gases = "-".join(member.gas.name if member.gas else member.name for member in (first, second))
    return Finding(
        "pair",
        f"{first.name} - {second.name}",
        gases,
        ", ".join(s.label for s in pair.sources),
        ends,
        deviations,
    )
