"""polygas export"""

from argparse import Namespace

from ..adapter.evaluator.properties import warn_of_ions
from ..adapter.evaluator.transport import MixtureTransport
from ..adapter.parameters.refit import FIT_RANGE
from ..adapter.phase.inventory import Inventory
from ..adapter.phase.mechanism import Mechanism
from ..errors import InputError
from ..formats.exports import openfoam
from ..formats.mechanisms import chemkin
from ..formats.mechanisms.convert import Conversion, convert
from ..gases.fitting import check_fit_range
from ..text.output import check_writable, protect_inputs, write_bytes
from . import inputs
from .convert import report_refits
from .report import Column, report, text_column


def run(arguments: Namespace) -> None:
    source = inputs.mechanism(arguments)
    check_writable(arguments.output)
    protect_inputs(arguments.output, [source.path, *inputs.side_files(arguments, source)])
    has_state = arguments.X is not None or arguments.Y is not None
    if arguments.to == "chemkin" and (has_state or arguments.model or arguments.T is not None):
        raise InputError("--model, -X, -Y and -T are for OpenFOAM; leave them out")
    if arguments.to == "openfoam" and arguments.pairs:
        raise InputError("--pairs is for CHEMKIN; leave it out")
    if has_state != (arguments.T is not None):
        raise InputError("Lewis and Schmidt numbers need a state; give -T together with -X or -Y")
    phase = source.choose_phase(arguments.phase)
    (_chemkin if arguments.to == "chemkin" else _openfoam)(source, phase, arguments)


def _convert(source: Mechanism, phase: str, arguments: Namespace) -> Conversion:
    choice = inputs.data_choice(arguments)
    return convert(
        source,
        source.path,
        choice,
        phase=phase,
        fit_range=arguments.fit_range,
        estimate=arguments.estimate,
    )


def _chemkin(source: Mechanism, phase: str, arguments: Namespace) -> None:
    conversion = _convert(source, phase, arguments)
    text = chemkin.transport_file(conversion.converted.thermo(phase).species(), conversion.refits)
    if arguments.pairs:
        inventory = Inventory(
            conversion.original.thermo(phase), inputs.data_choice(arguments), complete=False
        )
        text += chemkin.pair_block(inventory, check_fit_range(arguments.fit_range, FIT_RANGE))
    write_bytes(arguments.output, text.encode())
    report_refits(conversion.refits, arguments)


def _openfoam(source: Mechanism, phase: str, arguments: Namespace) -> None:
    if arguments.estimate:
        source = _convert(source, phase, arguments).converted
    gas = source.thermo(phase)
    inventory = Inventory(gas, inputs.data_choice(arguments))
    model = MixtureTransport._of(inventory)
    warn_of_ions(model._charged)
    fit_range = check_fit_range(arguments.fit_range, openfoam.FIT_RANGE)
    numbers, state = {}, ""
    if arguments.T is not None:
        result = model.evaluate(arguments.T, arguments.P, arguments.X, arguments.Y)
        numbers = {
            "LewisNumbers": result.lewis_numbers,
            "SchmidtNumbers": result.lewis_numbers * result.prandtl_number,
        }
        state = f"{arguments.T:g} K, {arguments.P:g} Pa, " + (
            f"X = {arguments.X}" if arguments.Y is None else f"Y = {arguments.Y}"
        )
    models = list(dict.fromkeys(arguments.model or openfoam.MODELS))
    text, errors = openfoam.dictionary(inventory.members, models, fit_range, numbers, state)
    write_bytes(arguments.output, text.encode())
    columns = [text_column("species", model.species_names)]
    for name in models:
        for i, title in enumerate(("mu", "kappa")):
            values = [100 * row[2:][i] for row in errors if row[1] == name]
            columns.append(Column(f"{name}_{title}", title, values, "%", ".2f", name))
    notes = [
        f"Wrote {arguments.output}. Largest fit errors, {fit_range[0]:g} to {fit_range[1]:g} K:"
    ]
    if not numbers:
        notes.insert(0, "Give -T and -X to add Lewis and Schmidt numbers.")
    report(columns, arguments.format, notes)
