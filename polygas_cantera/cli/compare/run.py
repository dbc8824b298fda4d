"""polygas compare"""

from argparse import Namespace
from typing import Any

import cantera
import numpy as np

from ...adapter.evaluator.composition import as_fractions, is_air
from ...adapter.evaluator.transport import MixtureTransport
from ...adapter.phase.identify import find_species
from ...adapter.phase.inventory import Inventory
from ...adapter.phase.mechanism import reduced_phase
from ...arrays import Array
from ...errors import InputError, listing, warn
from ...gases.curves import RANGE_SLACK
from .. import inputs, plots
from ..report import Column, difference, report
from ..values import series


def run(arguments: Namespace) -> None:
    plots.check_plot_file(arguments.plot)
    source = inputs.mechanism(arguments)
    phase = source.thermo(arguments.phase)
    options = inputs.options(arguments, source)
    model = MixtureTransport._of(Inventory(phase, options.choice), options)
    names = model.species_names
    if is_air(arguments.Y, names):  # the same gas in either basis
        arguments.X, arguments.Y = arguments.Y, None
    axis, T, fractions, state = _states(arguments, names)
    ours = model.evaluate(T, arguments.P, **{"Y" if arguments.Y else "X": fractions})
    present = np.flatnonzero(fractions.max(axis=0) > 0)
    shown = [int(present[phase.molecular_weights[present].argmin()])]
    if arguments.species:
        shown = inputs.species_indices(arguments.species, names)
    stock = _Stock(
        phase, sorted({*present.tolist(), *shown}), T, arguments.P, fractions, bool(arguments.Y)
    )
    averaged = stock.evaluate(
        "mixture-averaged", ("viscosity", "thermal_conductivity", "mix_diff_coeffs")
    )

    columns = _group("viscosity", "viscosity", "Pa s", ours.viscosity, averaged["viscosity"])
    columns += _group(
        "thermal_conductivity",
        "conductivity",
        "W/m/K",
        ours.thermal_conductivity,
        averaged["thermal_conductivity"],
    )
    notes = [
        f"{source.path.name}, data={model.data}: {state}, {arguments.P:g} Pa.",
        "cantera is its mixture-averaged model; diff is cantera/polygas - 1.",
    ]
    if arguments.multicomponent:
        values = stock.evaluate("multicomponent", ("thermal_conductivity",))["thermal_conductivity"]
        columns += _group(
            "thermal_conductivity",
            "conductivity",
            "W/m/K",
            ours.thermal_conductivity,
            values,
            "multicomponent",
        )[1:]
        notes.append("Cantera's multicomponent model has the mixture-averaged viscosity.")
    for k in shown:
        values = averaged["mix_diff_coeffs"][:, stock.indices.index(k)]
        # For a pure gas Cantera's formula is 0/0, and it returns zero or noise.
        pure = np.count_nonzero(fractions > 0, axis=1) == (fractions[:, k] > 0)
        theirs = [None if alone else value for alone, value in zip(pure, values, strict=True)]
        columns += _group(
            f"mix_diff_coeffs_{names[k]}",
            f"diffusion of {names[k]}",
            "m2/s",
            ours.mix_diff_coeffs[:, k],
            theirs,
        )
    if arguments.plot:
        plots.draw(arguments.plot, notes[0], axis, columns, differences=True)
    report([axis, *columns], arguments.format, notes, {"pressure": arguments.P})


def _states(arguments: Namespace, names: list[str]) -> tuple[Column, Array, Array, str]:
    """The column that varies, the states, and words for what does not vary."""
    if not arguments.binary:
        T = np.array(arguments.T or series("300:2000:100"))
        text = arguments.X if arguments.Y is None else arguments.Y
        fractions = np.broadcast_to(as_fractions(text, names), (T.size, len(names)))
        return (
            Column("T", "T", T.tolist(), "K", "g"),
            T,
            fractions,
            f"{'Y' if arguments.Y else 'X'} = {text}",
        )
    first, second = (find_species(name, names) for name in arguments.binary)
    share, T = np.array(arguments.fractions), np.array(arguments.T or [300.0])
    if first == second or T.size > 1 or share.min() < 0 or share.max() > 1:
        raise InputError(
            "--binary needs two different species, one temperature, and --fractions from 0 to 1"
        )
    fractions = as_fractions({names[first]: share, names[second]: 1 - share}, names)
    axis = Column(f"X_{names[first]}", f"X of {names[first]}", share.tolist(), style="g")
    return (
        axis,
        np.repeat(T, share.size),
        fractions,
        f"{names[first]} in {names[second]}, {T[0]:g} K",
    )


class _Stock:
    """Stock Cantera on the species that matter, which spares a large mechanism's set-up."""

    def __init__(
        self,
        phase: cantera.ThermoPhase,
        indices: list[int],
        T: Array,
        P: float,
        fractions: Array,
        by_mass: bool,
    ) -> None:
        species = phase.species()
        missing = [species[k].name for k in indices if species[k].transport is None]
        if missing:
            raise InputError(
                f"the mechanism has no transport data for {listing(missing)}, so Cantera has "
                "nothing to compare; use 'polygas table' for this model alone"
            )
        if T.min() < phase.min_temp / RANGE_SLACK or T.max() > phase.max_temp:
            warn(
                f"Cantera extrapolates its fits outside {phase.min_temp:g} to {phase.max_temp:g} K"
            )
        self.indices = indices
        self._gas = reduced_phase(phase, [species[k] for k in indices])
        amounts = np.pad(np.maximum(fractions[:, indices], 0), ((0, 0), (0, 1)))
        self._states = cantera.SolutionArray(self._gas, T.size)
        setattr(self._states, "TPY" if by_mass else "TPX", (T, P, amounts))

    def evaluate(self, model: str, properties: tuple[str, ...]) -> dict[str, Array]:
        self._gas.transport_model = model
        return {name: getattr(self._states, name) for name in properties}


def _group(
    key: str, title: str, unit: str, ours: Any, theirs: Any, model: str = "cantera"
) -> list[Column]:
    theirs = [value if value is not None and value > 0 else None for value in theirs]
    return [
        Column(f"{key}_polygas", "polygas", ours, unit, ".4e", title),
        Column(f"{key}_{model}", model, theirs, unit, ".4e", title),
        difference(f"{key}_{model}", theirs, ours, title),
    ]
