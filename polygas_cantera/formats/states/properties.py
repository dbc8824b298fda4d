"""Adding properties to a file of states."""

import csv
import io
import math
import shutil
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from tempfile import TemporaryFile
from typing import Any, BinaryIO

import numpy as np

from ...adapter.evaluator.properties import PER_SPECIES, TransportProperties
from ...adapter.evaluator.transport import MixtureTransport
from ...adapter.stock import PROPERTIES
from ...arrays import Array, positive
from ...errors import InputError, collecting_warnings, warn
from ...gases.constants import GAS_CONSTANT
from .arrays import NpzStates
from .bare_species import sums_to_whole
from .batches import Batch, Origins, States
from .spreadsheet import as_text

Results = Iterable[tuple[Batch, dict[str, Array]]]


@dataclass
class Extent:
    """The least and the greatest of the values seen so far."""

    low: float = math.inf
    high: float = -math.inf

    def include(self, values: Array) -> None:
        self.low, self.high = min(self.low, values.min()), max(self.high, values.max())

    def __str__(self) -> str:
        return " to ".join(dict.fromkeys(f"{value:.7g}" for value in (self.low, self.high)))


@dataclass
class Extents:
    T: Extent = field(default_factory=Extent)
    P: Extent = field(default_factory=Extent)
    totals: Extent = field(default_factory=Extent)  # of the fractions
    other_basis: float = 0.0  # how far viscosity or conductivity would move, if that is in doubt


def evaluate_batches(
    model: MixtureTransport,
    states: States,
    properties: Sequence[str],
    species: Sequence[int],
    pressure: float,
    extents: Extents,
) -> Iterator[tuple[Batch, dict[str, Array]]]:
    """Each batch, with its pressure filled in, and the properties wanted."""
    for batch in states:
        try:
            result = _evaluate(model, batch, slice(None), states.origins, pressure)
        except InputError:
            _blame(model, batch, states.origins, pressure)
            raise
        if states.origins.basis_in_doubt:
            change = _change_by_mass(model, batch, states.origins, pressure, result)
            extents.other_basis = max(extents.other_basis, change)
        batch.P, totals = result._states.P, batch.fractions.sum(axis=1)
        extents.T.include(batch.T)
        extents.P.include(batch.P)
        extents.totals.include(totals)
        if not sums_to_whole(totals):
            warn(
                "some fractions do not add up to 1 and were normalised; "
                "check that no species' column is missed"
            )
        values = {name: getattr(result, name) for name in properties}
        yield (
            batch,
            {name: v[:, species] if name in PER_SPECIES else v for name, v in values.items()},
        )
    if extents.T.low == math.inf:
        raise InputError("there are no states in it; add some")


def _change_by_mass(
    model: MixtureTransport,
    batch: Batch,
    origins: Origins,
    pressure: float,
    by_mole: TransportProperties,
) -> float:
    with collecting_warnings([]), suppress(InputError):  # such as ions that would make a plasma
        by_mass = _evaluate(model, batch, slice(None), replace(origins, basis="mass"), pressure)
        ratios = [getattr(by_mass, name) / getattr(by_mole, name) for name in PROPERTIES]
        return float(np.abs(np.array(ratios) - 1).max())
    return 0.0


def _evaluate(
    model: MixtureTransport, batch: Batch, rows: slice | int, origins: Origins, pressure: Any
) -> TransportProperties:
    T, fractions, by_mass = batch.T[rows], batch.fractions[rows], origins.basis == "mass"
    if batch.P is not None:
        pressure = batch.P[rows] + origins.reference
    elif batch.density is not None:  # as Cantera saves a flame
        masses = model._tables.masses
        moles = np.maximum(fractions, 0) / (masses if by_mass else 1)
        with np.errstate(all="ignore"):  # evaluate() names what is wrong with such a state
            per_mass = np.nan_to_num(moles.sum(axis=-1) / (moles @ masses), nan=1.0)
        pressure = positive(batch.density[rows], "density") * GAS_CONSTANT * T * per_mass
        if model._engine.real_gas and np.all(pressure > 0):
            pressure = model._engine.real_gas.pressure(T, batch.density[rows], moles)
    return model.evaluate(T, pressure, **{"Y" if by_mass else "X": fractions})


def _blame(model: MixtureTransport, batch: Batch, origins: Origins, pressure: float) -> None:
    """Raise the error of the first bad state, with its place."""
    for i in range(len(batch.T)):
        try:
            _evaluate(model, batch, i, origins, pressure)
        except InputError as error:
            doubt = f"; {origins.doubt}" if origins.doubt and "pressure" in str(error) else ""
            raise InputError(f"{batch.place(i)}: {error}{doubt}") from None


def write_csv(
    stream: BinaryIO,
    states: States,
    results: Results,
    names: Sequence[str],
    chosen: Sequence[str],
) -> None:
    """The input's columns and then ours, with commas, decimal points and UTF-8."""
    text = io.TextIOWrapper(stream, "utf-8", "surrogateescape", newline="")
    writer = csv.writer(text, lineterminator="\n")
    prefix = "X_" if states.origins.basis == "mole" else "Y_"
    header = states.header if states.header else ["T", "P", *(prefix + n for n in names)]
    try:
        for number, (batch, values) in enumerate(results):
            if number == 0:
                added = [
                    c
                    for p in values
                    for c in ([f"{p}_{n}" for n in chosen] if p in PER_SPECIES else [p])
                ]
                _refuse_repeats(header, added)
                writer.writerow(map(as_text, [*header, *added]))
            given: Any = batch.cells or np.c_[batch.T, batch.P, batch.fractions].tolist()
            ours = np.column_stack(list(values.values()))
            pattern = ",".join(["%.9g"] * ours.shape[1])
            for cells, numbers in zip(given, ours.tolist(), strict=True):
                safe = map(as_text, cells) if batch.cells else cells
                writer.writerow([*safe, *(pattern % tuple(numbers)).split(",")])
    finally:
        text.detach()


def _refuse_repeats(given: Iterable[str], added: Iterable[str]) -> None:
    for name in sorted(set(given) & set(added)):
        raise InputError(f"it holds {name} already; remove that, or choose other --properties")


def write_npz(
    stream: BinaryIO,
    states: States,
    results: Results,
    names: Sequence[str],
    chosen: Sequence[str],
) -> None:
    """The input's arrays and then ours. Each is spooled to disk until its length is known."""
    with ExitStack() as stack:
        spools: dict[str, Any] = {}
        widths, count = {}, 0
        for batch, values in results:
            if not isinstance(states, NpzStates):
                assert batch.P is not None
                values = {
                    "T": batch.T,
                    "P": batch.P,
                    "X" if states.origins.basis == "mole" else "Y": batch.fractions,
                    **values,
                }
            elif not spools:
                _refuse_repeats(
                    (name.removesuffix(".npy") for name in states.archive.namelist()), values
                )
            for name, array in values.items():
                if name not in spools:
                    spools[name], widths[name] = (
                        stack.enter_context(TemporaryFile()),
                        array.shape[1:],
                    )
                spools[name].write(np.asarray(array, "<f8").tobytes())
            count += len(batch.T)
        archive = stack.enter_context(zipfile.ZipFile(stream, "w"))
        labels = {"species_names": names, "property_species_names": chosen}
        shape: tuple[int, ...] = (count,)
        if isinstance(states, NpzStates):
            shape = states.shape
            for name in set(states.archive.namelist()) - {"property_species_names.npy"}:
                labels.pop(name.removesuffix(".npy"), None)
                with (
                    states.archive.open(name) as source,
                    archive.open(name, "w", force_zip64=True) as member,
                ):
                    shutil.copyfileobj(source, member)
        for name, spool in spools.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                description = {
                    "descr": "<f8",
                    "fortran_order": False,
                    "shape": (*shape, *widths[name]),
                }
                np.lib.format.write_array_header_1_0(member, description)
                spool.seek(0)
                shutil.copyfileobj(spool, member)
        for name, label in labels.items():
            with archive.open(f"{name}.npy", "w") as member:
                np.lib.format.write_array(member, np.array(label))
