"""polygas export"""

from argparse import Namespace

from ...adapter.evaluator.transport import MixtureTransport
from ...adapter.evaluator.validity import warn_of_ions
from ...adapter.phase.inventory import Inventory
from ...adapter.phase.mechanism import Mechanism
from ...errors import InputError
from ...formats.exports import openfoam
from ...gases.fitting import check_fit_range
from ...text.output import write_bytes
from .. import inputs
from ..report import Column, report, text_column


def write(source: Mechanism, phase: str, arguments: Namespace) -> None:
    if (arguments.X is not None or arguments.Y is not None) != (arguments.T is not None):
        raise InputError("Lewis and Schmidt numbers need a state; give -T together with -X or -Y")
    source = inputs.with_estimates(source, phase, arguments)
    gas = source.thermo(phase)
    inventory = Inventory(gas, inputs.data_choice(arguments))
    model = MixtureTransport._of(inventory)
    warn_of_ions(model._tables.charged_names)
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
