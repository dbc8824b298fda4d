"""polygas convert"""

from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path

from ...adapter.parameters.refit import ESTIMATED, FIT_RANGE, Refit
from ...errors import InputError
from ...formats.mechanisms import fragments, records
from ...formats.mechanisms.convert import convert
from ...gases import datafiles
from ...text.output import check_writable, protect_inputs, write_bytes
from .. import inputs
from ..report import Column, report, text_column

_PROPERTIES = {
    "viscosity": "viscosity",
    "conductivity": "conductivity",
    "diffusion": "diffusion in N2",
}
_BEYOND_REPAIR = 0.05


def run(arguments: Namespace) -> None:
    source, output = inputs.mechanism(arguments), Path(arguments.output)
    check_writable(output)
    protect_inputs(output, inputs.side_files(arguments, source))
    if arguments.form != "full" or not source.as_stored:
        protect_inputs(output, [source.path])
    elif not arguments.overwrite:
        protect_inputs(output, [source.path], ", or pass --overwrite")
    if arguments.restore:
        original = records.restore(source)
        if original is source:
            raise InputError(
                f"{source.path} holds no record of a conversion; give a converted file"
            )
        write_bytes(output, original.encoding.encode(original.text))
        return
    conversion = convert(
        source,
        output,
        inputs.data_choice(arguments),
        phase=arguments.phase,
        fit_range=arguments.fit_range,
        estimate=arguments.estimate,
    )
    text = fragments.render(conversion, arguments.form, arguments.phase, output)
    write_bytes(output, source.encoding.encode(text) if arguments.form == "full" else text.encode())
    report_refits(conversion.refits, arguments)


def report_refits(refits: Mapping[str, Refit], arguments: Namespace) -> None:
    low, high = arguments.fit_range or FIT_RANGE
    fitted = {name: found for name, found in refits.items() if found.after is not None}
    estimated = [name for name, found in refits.items() if found.source == ESTIMATED]
    notes = [f"Wrote {arguments.output}: {sum(f.changed for f in fitted.values())} species fitted."]
    if estimated:
        error = datafiles.load("estimator")["viscosity-error"]
        notes.append(
            f"{len(estimated)} species are estimated from their composition. On "
            f"{error['held-out']:g} compounds outside its fit, the estimator's viscosity is off "
            f"by {error['mean']:g} % on average and {error['worst']:g} % at worst."
        )
    stubborn = [
        f"{name} {title} ({error:.0%})"
        for name, found in fitted.items()
        for i, title in enumerate(_PROPERTIES.values())
        if found.after is not None and (error := found.after[i]) > _BEYOND_REPAIR
    ]
    if stubborn:
        notes.append(
            f"Lennard-Jones parameters cannot mend: {', '.join(stubborn)}. "
            "polygas_cantera.Solution carries the data themselves."
        )
    if fitted:
        notes.append(f"Mean error of stock Cantera against our data, {low:g} to {high:g} K:")
    columns = [text_column("species", fitted)]
    for i, (key, title) in enumerate(_PROPERTIES.items()):
        for when in ("before", "after"):
            errors = [getattr(found, when) for found in fitted.values()]
            columns.append(
                Column(
                    f"{key}_{when}",
                    when,
                    [None if e is None else 100 * e[i] for e in errors],
                    "%",
                    ".1f",
                    title,
                )
            )
    for key, title, unit in (
        ("diameter", "diameter", "A"),
        ("well_depth", "well depth", "K"),
        ("z_rot", "Z_rot", ""),
    ):
        values = [getattr(found.parameters, key) for found in fitted.values()]
        columns.append(Column(key, title, values, unit, "g", "parameters"))
    report(columns, arguments.format, notes, {"estimated": estimated})
