"""Cantera's own models at the states of polygas compare."""

from collections.abc import Sequence

import cantera
import numpy as np

from ...adapter.phase.complaints import cantera_reason
from ...adapter.phase.subsets import reduced_phase
from ...adapter.stock import DENSE_MODELS, Solution, is_cubic, keep_stock, set_transport
from ...arrays import Array
from ...errors import warn
from ...gases.curves import RANGE_SLACK
from .states import States

Results = dict[str, Array]  # by property; that of the species has all the phase's
_PROPERTIES = ("viscosity", "thermal_conductivity", "mix_diff_coeffs")


def stock_results(
    phase: cantera.ThermoPhase, indices: Sequence[int], states: States, multicomponent: bool
) -> tuple[dict[str, Results], list[str]]:
    """By model, and notes on them. `indices` are of the species that matter."""
    if states.T.min() < phase.min_temp / RANGE_SLACK or states.T.max() > phase.max_temp:
        warn(f"Cantera extrapolates its fits outside {phase.min_temp:g} to {phase.max_temp:g} K")
    species = [phase.species(k) for k in indices]
    gas = reduced_phase(phase, species)  # which spares a large mechanism's set-up
    found = {"cantera": _evaluate(gas, "mixture-averaged", _PROPERTIES, indices, states)}
    notes = ["cantera is its mixture-averaged model; diff is cantera/polygas - 1."]
    if multicomponent:
        model = "multicomponent"
        found[model] = _evaluate(gas, model, ["thermal_conductivity"], indices, states)
        notes.append("Cantera's multicomponent model has the mixture-averaged viscosity.")
    for model in DENSE_MODELS if is_cubic(phase.thermo_model) else ():
        try:
            gas = keep_stock(Solution(thermo=phase.thermo_model, species=species))
            found[model] = _evaluate(gas, model, _PROPERTIES, indices, states)
        except (cantera.CanteraError, NotImplementedError) as error:
            notes.append(f"Cantera's {model} model is left out: {cantera_reason(error)}")
    return found, notes


def _evaluate(
    gas: Solution, model: str, properties: Sequence[str], indices: Sequence[int], states: States
) -> Results:
    set_transport(gas, model)
    found = {name: np.full(states.T.shape, np.nan) for name in properties}
    if "mix_diff_coeffs" in found:
        found["mix_diff_coeffs"] = np.full(states.fractions.shape, np.nan)
    amounts = np.zeros(gas.n_species)
    for i, (T, P) in enumerate(zip(states.T, states.P, strict=True)):
        amounts[: len(indices)] = np.maximum(states.fractions[i, indices], 0)
        setattr(gas, f"TD{states.basis}", (T, 1e-3, amounts))  # a cubic's root follows the last
        gas.TP = T, P
        for name, values in found.items():
            if values.ndim == 1:
                values[i] = getattr(gas, name)
            else:
                values[i, indices] = getattr(gas, name)[: len(indices)]
    return found
