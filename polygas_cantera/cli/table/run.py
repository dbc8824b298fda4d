"""polygas table"""

import sys
from argparse import Namespace
from contextlib import ExitStack
from pathlib import Path

from tqdm import tqdm

from ...adapter.evaluator.transport import MixtureTransport
from ...adapter.phase.inventory import Inventory
from ...arrays import pressures
from ...errors import InputError, listing, unknown_name
from ...formats.states import tables as state_tables
from ...formats.states.files import CsvStates, NpzStates
from ...gases.constants import ONE_ATM
from ...text.output import atomic_output, protect_inputs
from .. import inputs


def run(arguments: Namespace) -> None:
    source, path, output = (
        inputs.mechanism(arguments),
        Path(arguments.states),
        Path(arguments.output),
    )
    protect_inputs(output, [source.path, *inputs.side_files(arguments, source)])
    if not arguments.overwrite:
        protect_inputs(output, [path], ", or pass --overwrite")
    properties = list(dict.fromkeys(p for word in arguments.properties for p in word.split(",")))
    known = (*state_tables.PER_STATE, *state_tables.PER_SPECIES)
    for name in properties:
        if name not in known:
            raise unknown_name("property", name, known)
    pressure = float(pressures(ONE_ATM if arguments.P is None else arguments.P))
    model = MixtureTransport._of(
        Inventory(source.thermo(arguments.phase), inputs.data_choice(arguments))
    )
    names = model.species_names
    chosen = inputs.species_indices(arguments.species or names, names)
    write = state_tables.write_npz if output.suffix.lower() == ".npz" else state_tables.write_csv
    with ExitStack() as stack:
        stream = stack.enter_context(atomic_output(output))
        try:
            states: CsvStates | NpzStates
            if path.suffix.lower() == ".npz":
                states = NpzStates(path, names, arguments.basis, stack)
            else:
                states = CsvStates(path, names, arguments.basis, arguments.decimal, stack)
            _describe(states, arguments)
            bar = stack.enter_context(
                tqdm(total=states.size, unit=states.unit, unit_scale=True, delay=1)
            )
            results = state_tables.evaluate_batches(
                model, states, properties, chosen, pressure, bar.update
            )
            write(stream, states, results, names, [names[k] for k in chosen])
        except InputError as error:
            raise InputError(
                str(error) if str(path) in str(error) else f"{path}: {error}"
            ) from None


def _describe(states: CsvStates | NpzStates, arguments: Namespace) -> None:
    if states.gives_pressure and arguments.P is not None:
        raise InputError("it gives the pressure or the density itself; leave out -P")
    said = f"took {states.basis} fractions"
    if not states.basis_stated:
        said += " (the header does not say; --basis changes that)"
    if not states.gives_pressure:
        said += f" at {arguments.P or ONE_ATM:g} Pa (the file has no pressure; -P sets it)"
    if states.unused:
        said += f"; columns not used: {listing(states.unused)}"
    print(f"polygas: {said}", file=sys.stderr)
