"""A mechanism with refitted transport entries, and every other byte as it was."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import cantera

from ...adapter.parameters.refit import ESTIMATED, FIT_RANGE, Refit, refit
from ...adapter.phase.identify import own_parameters
from ...adapter.phase.inventory import DataChoice
from ...adapter.phase.mechanism import Mechanism
from ...errors import InputError
from ...gases.fitting import check_fit_range
from ...text.editing import Edit, apply_edits
from ...text.yaml_tree import Node
from ...text.yaml_writer import Verbatim, flow
from . import imports, records

_KEYS = ("diameter", "well-depth", "dipole", "polarizability", "rotational-relaxation")


@dataclass(frozen=True)
class Conversion:
    original: Mechanism
    converted: Mechanism
    refits: dict[str, Refit]


def convert(
    mechanism: Mechanism,
    destination: Path,
    choice: DataChoice,
    *,
    phase: str | None = None,
    fit_range: Sequence[float] | None = None,
    estimate: bool = False,
) -> Conversion:
    """Refit one phase, or by default every ideal-gas phase.

    The fit always starts from the recorded originals, so a second conversion changes nothing.
    """
    ends = check_fit_range(fit_range, FIT_RANGE)
    original = records.restore(mechanism)
    # Estimates that an earlier conversion was allowed to make stay allowed.
    estimate = estimate or (original is not mechanism and records.holds_estimates(mechanism.root))
    names = [original.choose_phase(phase)] if phase else original.gas_phases()
    phases = {name: original.thermo(name) for name in names}
    base = imports.self_contained(original, destination)
    edits: dict[Node, list[Edit]] = {}
    refits: dict[str, Refit] = {}
    expected: dict[Node, tuple[str, str, Refit]] = {}
    for node in base.phases:
        name = node.text_at("name")
        if name not in phases:
            continue
        gas = phases[name]
        entries = {
            n: e.node for n, e in imports.species_entries(base, node, gas.species_names).items()
        }
        if not set(entries.values()) <= edits.keys():
            found = refit(gas, _for_phase(choice, gas, phases), ends, estimate)
            for species, entry in entries.items():
                if entry not in edits:
                    edits[entry] = _entry_edits(
                        base.text, entry, found.get(species), gas.species(species), ends
                    )
                    if species in found:
                        refits.setdefault(species, found[species])
                        expected[entry] = name, species, found[species]
        if node.get("transport") is None and any(s.transport is None for s in gas.species()):
            edits[node] = records.revise(base.text, node, {"transport": "mixture-averaged"})
    text = apply_edits(base.text, [edit for group in edits.values() for edit in group])
    converted = base.rewritten(text)
    _verify(converted, original, list(expected.values()))
    return Conversion(original, converted, refits)


def _for_phase(
    choice: DataChoice, gas: cantera.ThermoPhase, phases: dict[str, cantera.ThermoPhase]
) -> DataChoice:
    """`choice` without the mapped species that belong to other phases."""
    elsewhere = {n for other in phases.values() for n in other.species_names} - set(
        gas.species_names
    )
    mapping = {
        name: target for name, target in (choice.species_map or {}).items() if name not in elsewhere
    }
    return DataChoice(choice.data, mapping, choice.user_data)


def _entry_edits(
    text: str, entry: Node, new: Refit | None, species: cantera.Species, ends: tuple[float, float]
) -> list[Edit]:
    if new is None or not new.changed:
        return []
    source = new.source if new.source == ESTIMATED else f"{new.source}; {ends[0]:g}-{ends[1]:g} K"
    old = own_parameters(species)
    if old is None:
        values = {key: value for key, value in zip(_KEYS, new.parameters, strict=True) if value}
        record = Verbatim(flow(records.new_record(source=source, original="none")))
        transport = {"model": "gas", "geometry": new.geometry, **values, records.RECORD: record}
        return [records.insert(text, entry, {"transport": transport}, before=2)]
    changes = {
        key: value
        for key, value, was in zip(_KEYS, new.parameters, old, strict=True)
        if value != was
    }
    mapping = next(value for key, value in entry.entries() if key.text == "transport")
    return records.revise(text, mapping, changes, source=source)


def _verify(
    converted: Mechanism, original: Mechanism, expected: list[tuple[str, str, Refit]]
) -> None:
    """Cantera must read the values that we meant, and the original must come back."""
    phases = {name: converted.thermo(name) for name in {phase for phase, _, _ in expected}}
    wrong = [
        name
        for phase, name, new in expected
        if own_parameters(phases[phase].species(name)) != new.parameters
    ]
    if wrong or records.restore(converted).text != original.text:
        raise InputError(
            f"the layout of {original.path} cannot be edited safely"
            + (f" at species {wrong[0]}" if wrong else "")
            + "; rewrite it with Cantera's write_yaml and convert that"
        )
