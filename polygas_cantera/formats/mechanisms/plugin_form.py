"""The edits by which a mechanism asks for the plugin: the extension, and a phase's key."""

import cantera

from ...adapter.phase.mechanism import Mechanism
from ...adapter.phase.options import EXTENSION, Options
from ...adapter.stock import KEY, model_name
from ...errors import InputError
from ...text.editing import Edit, apply_edits, line_end
from ...text.yaml_tree import Node
from ...text.yaml_writer import flow
from . import records


def add_extension(mechanism: Mechanism) -> list[Edit]:
    """Ahead of `phases`, since Cantera keeps only what stands there for pickles and write_yaml."""
    text, root = mechanism.text, mechanism.root
    if mechanism.our_extension():
        return []
    listed = root.get("extensions")
    if listed is None:
        position = [key.text for key, _ in root.entries()].index("phases")
        return [records.insert(text, root, {"extensions": [EXTENSION]}, position)]
    if not listed.items():
        raise InputError(f"{mechanism.path}, line {listed.line}: extensions lists none; remove it")
    start = listed.children[0].start
    dash = text[max(text.rfind("\n", 0, start), text.rfind("\r", 0, start)) + 1 : start]
    return [Edit(start, start, flow(EXTENSION) + (", " if listed.flow else line_end(text) + dash))]


def without_extension(mechanism: Mechanism) -> Mechanism:
    edits = records.remove_extension(mechanism)
    return mechanism.rewritten(apply_edits(mechanism.text, edits)) if edits else mechanism


def ask_for_model(
    mechanism: Mechanism, phase: Node, options: Options, gas: cantera.ThermoPhase, added: bool
) -> list[Edit]:
    """`added` says whether the extension is new, which the phase's record then notes.

    A transport model that tells a flame how to compute its fluxes stays, as the key is enough.
    """
    named = phase.text_at("transport")
    is_plain = model_name(named) in ("none", "mixture-averaged")
    options.require_model("polygas" if is_plain else named, gas.thermo_model)
    key, changes = options.as_key(gas.species_names), dict[str, object]()
    if is_plain and named != "polygas":
        changes["transport"] = "polygas"
    if (present := phase.get(KEY)) is None:
        changes[KEY] = key
    elif present.kind != "map" or mechanism.options(gas.name).as_key(gas.species_names) != key:
        raise InputError(
            f"{mechanism.path}, line {present.line}: {KEY} was written by hand, and differs from "
            "these options; change it there, or remove it"
        )
    if not (changes or added):
        return []
    return records.revise(mechanism.text, phase, changes, extension="added" if added else [])
