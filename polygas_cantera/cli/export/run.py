"""polygas export"""

from argparse import Namespace

from ...errors import InputError
from ...text.output import check_writable, protect_inputs
from .. import inputs
from . import chemkin, native, openfoam

_TARGETS = {"c": native, "cantera-cpp": native, "chemkin": chemkin, "openfoam": openfoam}
_FOR_OPENFOAM = ("model", "X", "Y", "T", "case", "species", "diffusion", "diffusion_for", "soret")
_ONLY_FOR = {
    **dict.fromkeys(_FOR_OPENFOAM, ("openfoam",)),
    "pairs": ("chemkin",),
    "fit_range": ("c", "chemkin", "openfoam"),
}
_TITLES = {"c": "C", "chemkin": "CHEMKIN", "openfoam": "OpenFOAM"}


def run(arguments: Namespace) -> None:
    for name, targets in _ONLY_FOR.items():
        value = getattr(arguments, name)
        if value is not None and value is not False and arguments.to not in targets:
            option = f"-{name}" if len(name) == 1 else f"--{name.replace('_', '-')}"
            raise InputError(
                f"{option} is for {', '.join(_TITLES[t] for t in targets)}; leave it out"
            )
    source = inputs.mechanism(arguments, reactions=arguments.to == "cantera-cpp")
    if _TARGETS[arguments.to] is not native:
        for output in filter(None, (arguments.output, arguments.diffusion)):
            check_writable(output)
            protect_inputs(output, [source.path, *inputs.side_files(arguments, source)])
    _TARGETS[arguments.to].write(source, source.choose_phase(arguments.phase), arguments)
