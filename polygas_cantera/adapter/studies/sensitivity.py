"""Whose transport decides a flame's speed, by the adjoint method."""

from collections.abc import Sequence
from dataclasses import dataclass

import cantera
import numpy as np

from ...arrays import Array
from ..phase.inventory import Inventory
from ..solvers.carriers import carrier_of

_STEP = 0.02  # in ln(factor); far above the tables' rounding
# A species counts from this peak mole fraction: for its diffusion, and for its conductivity or
# as a partner. Viscosity has no part in a free flame's equations.
_PRESENT, _MAJOR = 1e-7, 1e-3
_LEADERS = 8  # species whose diffusion is split into its pairs

Subject = tuple[int, ...]  # a species, or a pair


@dataclass(frozen=True)
class Sensitivity:
    name: str  # of a species, or of two with " - " between
    property: str  # "diffusion" or "conductivity"
    value: float  # d ln(speed) / d ln(property)
    source: str


def speed_sensitivities(flame: cantera.FreeFlame) -> list[Sensitivity]:
    """Largest first. The flame must be solved, and its gas is left without any adjustment."""
    peak = flame.X.max(axis=1)
    present, major = (np.flatnonzero(peak > least).tolist() for least in (_PRESENT, _MAJOR))
    cases: list[tuple[Subject, str]] = [((k,), "diffusion") for k in present]
    cases += [((k,), "conductivity") for k in major]
    values = _adjoint(flame, cases)
    leaders = [present[i] for i in np.argsort(-np.abs(values[: len(present)]))[:_LEADERS]]
    pairs = sorted({tuple(sorted((k, other))) for k in leaders for other in major if other != k})
    pair_cases = [(pair, "diffusion") for pair in pairs]
    values = np.concatenate([values, _adjoint(flame, pair_cases)])
    names, inventory = flame.gas.species_names, carrier_of(flame.gas).inventory(flame.gas)
    found = [
        Sensitivity(
            " - ".join(names[k] for k in subject),
            kind,
            float(value),
            _source(inventory, subject, kind, int(peak.argmax())),
        )
        for (subject, kind), value in zip([*cases, *pair_cases], values, strict=True)
    ]
    return sorted(found, key=lambda entry: -abs(entry.value))


def _adjoint(flame: cantera.FreeFlame, cases: Sequence[tuple[Subject, str]]) -> Array:
    gas, carrier = flame.gas, carrier_of(flame.gas)
    options = carrier.options(gas)

    def perturb(_: cantera.FreeFlame, i: int, step: float) -> None:
        if step:
            subject, kind = cases[i]
            names = tuple(gas.species_name(k) for k in subject)
            scale = {names if len(names) == 2 else names[0]: {kind: np.exp(step)}}
            carrier.perturb(gas, options, scale)

    gradient = np.zeros(sum(domain.n_components * domain.n_points for domain in flame.domains))
    gradient[flame.inlet.n_components + flame.flame.component_index("velocity")] = 1
    speed = flame.velocity[0]
    try:
        return flame.solve_adjoint(perturb, len(cases), gradient, dp=_STEP) / speed
    finally:
        carrier.perturb(gas, options, {})


def _source(inventory: Inventory, subject: Subject, kind: str, bath: int) -> str:
    """A species' diffusion has a source for each partner; that of the most abundant is named."""
    first = inventory.members[subject[0]]
    if kind == "conductivity":
        return ", ".join(s.label for s in first.collider.model.sources["thermal_conductivity"])
    second = inventory.members[subject[1] if len(subject) == 2 else bath]
    labels = ", ".join(source.label for source in inventory.pair_sources(first, second))
    return labels if len(subject) == 2 else f"with {second.name}: {labels}"
