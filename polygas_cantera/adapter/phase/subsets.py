"""Stock Solutions made from some of another phase's species."""

from collections.abc import Sequence

import cantera

from ...errors import InputError
from ...text.yaml_writer import flow
from ..stock import Solution, keep_stock
from .complaints import cantera_reason


def bare_phase(elements: cantera.ThermoPhase, species: Sequence[cantera.Species]) -> Solution:
    """A stock Solution without reactions or transport, with another phase's own atomic weights."""
    weights = dict(zip(elements.element_names, elements.atomic_weights.tolist(), strict=True))
    defined = [{"symbol": symbol, "atomic-weight": weight} for symbol, weight in weights.items()]
    # Elements can be defined only in YAML, and a phase there needs a species to start with.
    first, *rest = species
    entry = {
        "name": first.name,
        "composition": first.composition,
        "thermo": first.thermo.input_data,
    }
    entry["transport"] = first.transport.input_data
    phase = {"name": "gas", "thermo": "ideal-gas", "elements": list(weights | first.composition)}
    gas = Solution(yaml=flow({"elements": defined, "phases": [phase], "species": [entry]}))
    gas.modify_species(0, first)
    for other in rest:
        gas.add_species(other)
    return keep_stock(gas)


def reduced_phase(whole: cantera.ThermoPhase, species: Sequence[cantera.Species]) -> Solution:
    """A stock mixture-averaged Solution of a few species, and then one that is only a stand-in.

    Cantera fits its transport polynomials over the range that all species share. The stand-in
    carries the whole phase's range, so the results are the whole phase's without its set-up time.
    """
    temperature_range = whole.min_temp, whole.max_temp
    stand_in = cantera.Species("stand-in", {"Ar": 1})
    stand_in.thermo = cantera.ConstantCp(
        *temperature_range, cantera.one_atm, [300, 0, 0, 2.5 * cantera.gas_constant]
    )
    stand_in.transport = cantera.GasTransportData()
    stand_in.transport.set_customary_units("atom", 3.0, 100.0)
    try:
        gas = bare_phase(whole, [*species, stand_in])
        gas.transport_model = "mixture-averaged"
        return gas
    except cantera.CanteraError as error:
        low, high = temperature_range
        if not 0 < low < high:
            raise InputError(
                "Cantera fits transport over the range that all species' thermo data share, here "
                f"{low:g} to {high:g} K; make their ranges overlap, and give constant-cp species "
                "a T-min and a T-max"
            ) from None
        raise InputError(f"Cantera rejects these species: {cantera_reason(error)}") from None
