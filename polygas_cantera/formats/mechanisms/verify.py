"""The check before writing: a conversion changes nothing but transport."""

import warnings
from collections.abc import Iterator
from typing import Any

import cantera
import numpy as np

from ...adapter.phase.complaints import caught_warnings
from ...adapter.phase.mechanism import Mechanism
from ...adapter.stock import Solution
from ...errors import InputError, warn

Facts = dict[str, Any]  # by what they describe, such as "the thermo data of H2"


def require_same_chemistry(original: Mechanism, written: Mechanism, phase: str | None) -> None:
    """Of one phase, or of all. A file with no phase must hold the species of that one."""
    for name in [phase] if phase else [node.text_at("name") for node in original.phases]:
        kind = Solution if written.phases else cantera.ThermoPhase
        try:
            before = _facts(original, name, kind)
        except InputError as fault:  # its reactions, or the whole of another phase, never loaded
            try:
                kind = cantera.ThermoPhase
                before = _facts(original, name, kind)
            except InputError:
                continue
            if name in original.gas_phases(every=True):
                warn(f"its reactions are left as they are, and need mending: {fault}")
        try:
            after = _facts(written, name, kind)
        except InputError as error:
            raise _unsafe(original, f"stop it loading ({error})") from None
        for subject in before if written.phases else after:
            if not _same(before.get(subject), after.get(subject)):
                raise _unsafe(original, f"change {subject}")


def _unsafe(original: Mechanism, effect: str) -> InputError:
    return InputError(
        f"converting {original.path} would {effect}, so nothing was written; rewrite it with "
        "Cantera's write_yaml and convert that"
    )


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, np.ndarray):
        alike = np.shape(second) == first.shape
        return alike and np.allclose(first, second, rtol=1e-10, atol=0, equal_nan=True)
    return bool(first == second)


def _facts(mechanism: Mechanism, phase: str, kind: type) -> Facts:
    with mechanism.loadable(reactions=kind is Solution) as path, caught_warnings():
        warnings.simplefilter("ignore")  # Cantera's remarks on the file were made when it was read
        if not mechanism.phases:
            return dict(_species_facts(cantera.Species.list_from_file(path)))
        try:
            gas = kind(path, phase, transport_model=None)
        except TypeError:  # Cantera has its own class for a surface
            gas = cantera.Interface(path, phase, transport_model=None)
        facts = dict(_species_facts(gas.species()))
        facts["the molar masses"] = gas.molecular_weights
        facts["the initial state"] = np.array([gas.T, gas.density, *gas.X])
        if kind is Solution:
            facts |= _reaction_facts(gas)
    return facts


def _species_facts(species: list[cantera.Species]) -> Iterator[tuple[str, Any]]:
    yield "the list of species", [entry.name for entry in species]
    for entry in species:
        yield f"the composition of {entry.name}", entry.composition
        if thermo := entry.thermo:
            temperatures = np.clip([300, 900, 1700], thermo.min_temp, thermo.max_temp)
            values = [f(T) for f in (thermo.cp, thermo.h, thermo.s) for T in temperatures]
            limits = thermo.min_temp, thermo.max_temp, thermo.reference_pressure
            yield f"the thermo data of {entry.name}", np.array([*values, *limits])


def _reaction_facts(gas: Solution) -> Facts:
    """Rates tell what parameters mean, in whatever units a file gives them."""
    facts: Facts = {"the reactions": gas.reaction_equations() if gas.n_reactions else []}
    for T, P in ((800, 1e4), (1800, 3e6)) if gas.n_reactions else ():
        if gas.thermo_model == "ideal-gas":
            gas.TPX = T, P, np.arange(1.0, gas.n_species + 1)
        facts[f"the reaction rates at {T} K"] = gas.forward_rates_of_progress
    return facts
