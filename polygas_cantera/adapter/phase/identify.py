"""Which of a mechanism's species are gases that we know."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import cantera

from ...errors import InputError, unknown_name
from ...gases.constants import ANGSTROM, BOLTZMANN, DEBYE
from ...gases.published import catalogue
from ...gases.published.catalogue import Gas
from ...gases.theory.heat_capacity import thermo_species
from ...gases.theory.lennard_jones import LennardJones

SpeciesMap = Mapping[str, str | None]


def find_species(name: str, names: Sequence[str]) -> int:
    """The position of a species. Letter case counts only where it tells two apart."""
    if name in names:
        return names.index(name)
    matches = [i for i, other in enumerate(names) if other.lower() == str(name).lower()]
    if len(matches) != 1:
        raise unknown_name("species", name, names)
    return matches[0]


def own_parameters(species: Any) -> LennardJones | None:
    """The transport parameters that a cantera.Species carries."""
    data = species.transport
    if data is None:
        return None
    values = (
        data.diameter / ANGSTROM,
        data.well_depth / BOLTZMANN,
        data.dipole / DEBYE,
        data.polarizability / ANGSTROM**3,
        data.rotational_relaxation,
    )
    # Twelve digits undo the noise of Cantera's unit conversion.
    found = LennardJones(*(float(f"{value:.12g}") for value in values))
    if not (all(map(math.isfinite, found)) and found.diameter > 0 and found.well_depth > 0):
        raise InputError(f"species {species.name} needs a positive diameter and well-depth")
    return found


def gas_transport_data(geometry: str, parameters: LennardJones) -> Any:
    """The reverse of `own_parameters`, as a cantera.GasTransportData."""
    data = cantera.GasTransportData()
    data.set_customary_units(geometry, *parameters)
    return data


def is_charged(species: Any) -> bool:
    return bool(species.charge or species.composition.get("E"))


def _formula(composition: Mapping[str, float]) -> frozenset[tuple[str, float]]:
    return frozenset(
        (element.capitalize(), count) for element, count in composition.items() if count
    )


def _could_be(species: Any, gas: Gas) -> bool:
    """Composition, charge and mass agree. The mass tells an element redefined as an isotope."""
    if is_charged(species) or _formula(species.composition) != _formula(gas.composition):
        return False
    natural = thermo_species(*gas.thermo).molecular_weight
    return math.isclose(species.molecular_weight, natural, rel_tol=2e-3)


def recognise(species: Sequence[Any], stated: SpeciesMap | None = None) -> list[Gas | None]:
    """The known gas that each cantera.Species is, or None.

    A species needs the gas's composition, charge and mass. If mechanisms hold isomers of the gas,
    it needs one of its names too. Otherwise any name does, so OH* counts as OH, unless the
    mechanism gives it other parameters than the species that has the gas's own name.
    """
    by_formula = {_formula(gas.composition): gas for gas in catalogue.gases().values()}
    candidates = [by_formula.get(_formula(entry.composition)) for entry in species]
    pairs = [
        (s, g if g and _could_be(s, g) else None) for s, g in zip(species, candidates, strict=True)
    ]
    by_own_name = {gas.name: s for s, gas in pairs if gas and catalogue.named(s.name) is gas}

    def decide(entry: Any, gas: Gas | None) -> Gas | None:
        if gas is None or catalogue.named(entry.name) is gas:
            return gas
        ground = own_parameters(by_own_name.get(gas.name, entry))
        own = own_parameters(entry)
        distinct = own is not None and ground is not None and own[:3] != ground[:3]
        return None if gas.isomers or distinct else gas

    found = {entry.name: decide(entry, gas) for entry, gas in pairs}
    by_name = {entry.name: entry for entry in species}
    for name, target in (stated or {}).items():
        if name not in by_name:
            raise unknown_name("species", name, by_name, "species map: ")
        found[name] = None if target is None else _stated_gas(by_name[name], target)
    return list(found.values())


def _stated_gas(species: Any, target: str) -> Gas:
    gas = catalogue.named(str(target))
    if gas is None:
        raise unknown_name("gas", target, catalogue.all_names(), "species map: ")
    if not _could_be(species, gas):
        raise InputError(
            f"species map: {species.name} and {gas.name} differ in composition, charge or mass; "
            "map it to a gas with the same formula"
        )
    return gas
