"""Flames and SolutionArrays that Cantera has saved as YAML or HDF5."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import cantera
import numpy as np

from ...adapter.phase.mechanism import cantera_reason
from ...adapter.stock import Solution
from ...arrays import Array
from ...errors import InputError, listing, unknown_name
from ...text import yaml_tree
from ...text.decoding import cannot_read, read_text
from ...text.yaml_tree import Node
from .batches import Batch, Origins, Request, States, batch_size

SUFFIXES = (".yaml", ".yml", ".h5", ".hdf", ".hdf5")


def _profiles(node: Node, place: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Node]]:
    """Each mapping that holds a column of temperatures, with the keys that lead to it."""
    column = node.get("T") or node.get("temperature")
    if column and column.kind == "list":
        yield place, node
    elif len(place) < 4:
        for key, value in node.entries():
            yield from _profiles(value, (*place, key.text))


class SavedStates(States):
    def __init__(self, path: Path, phase: cantera.ThermoPhase, request: Request) -> None:
        names = phase.species_names
        read = _from_yaml if path.suffix.lower() in SUFFIXES[:2] else _from_hdf5
        place, columns = read(path, phase, request.name)
        basis = "mole" if any(f"X_{name}" in columns for name in names) else "mass"
        if request.basis not in (None, basis):
            raise InputError(f"it holds {basis} fractions; leave out --basis {request.basis}")
        self._columns, self.header, self.size = columns, list(columns), len(columns["T"])
        absent = np.zeros(self.size)
        prefix = "X_" if basis == "mole" else "Y_"
        self._fractions = np.column_stack([columns.get(prefix + name, absent) for name in names])
        pressure = place if "P" in columns else f"the density of {place}"
        self.origins = Origins(place, pressure, place, basis)

    def __iter__(self) -> Iterator[Batch]:
        count = batch_size(len(self.header))
        for start in range(0, self.size, count):
            part = {name: values[start : start + count] for name, values in self._columns.items()}
            cells = [list(map(str, row)) for row in zip(*part.values(), strict=True)]
            yield Batch(
                part["T"],
                part.get("P"),
                self._fractions[start : start + count],
                partial(_point, start),
                len(cells),
                part.get("D"),
                cells,
            )


def _point(first: int, i: int) -> str:
    return f"point {first + i}"


def _from_yaml(
    path: Path, phase: cantera.ThermoPhase, name: str | None
) -> tuple[str, dict[str, Array]]:
    found = {"/".join(p): n for p, n in _profiles(yaml_tree.parse(read_text(path)[0], str(path)))}
    if not found:
        raise InputError("it holds no states; give a flame or a SolutionArray that Cantera saved")
    chosen = [key for key in found if name is None or f"{key}/".startswith(f"{name}/")]
    if not chosen:
        raise unknown_name("solution", name, found)
    if len(chosen) > 1:
        raise InputError(f"it holds several solutions ({listing(chosen)}); choose one with --name")
    node = found[chosen[0]]
    try:
        columns = {
            key.text: np.array(value.to_python())
            for key, value in node.entries()
            if value.kind == "list" and key.text != "components"
        }
        columns = _with_usual_names(columns, node.text_at("basis"), phase.species_names)
    except ValueError:
        raise InputError(f"{chosen[0]} has columns of unequal length; save it again") from None
    return repr(chosen[0]), columns


def _with_usual_names(
    columns: dict[str, Array], basis: str, names: Sequence[str]
) -> dict[str, Array]:
    """Cantera lists the state, then the species, and then any extra columns."""
    usual = {"temperature": "T", "pressure": "P", "density": "D"}
    columns = {usual.get(key, key): values for key, values in columns.items()}
    prefix = "X_" if basis == "mole" else "Y_"
    renamed = {
        prefix + key if key in names and key not in usual.values() else key: values
        for key, values in columns.items()
    }
    fractions = [values for key, values in renamed.items() if key.startswith(prefix)]
    numeric = [*fractions, *(columns[key] for key in usual.values() if key in columns)]
    if len({values.shape for values in columns.values() if values.ndim == 1}) > 1:
        raise ValueError
    if not (columns.keys() & {"P", "D"} and all(v.dtype.kind == "f" for v in numeric)):
        raise InputError("its states are incomplete or are not numbers; save it again")
    if not np.all(np.abs(sum(fractions) - 1) < 1e-3):
        raise InputError(
            "its species are not this mechanism's; give the one that it was solved with"
        )
    return {key: values for key, values in renamed.items() if values.ndim == 1}


def _from_hdf5(
    path: Path, phase: cantera.ThermoPhase, name: str | None
) -> tuple[str, dict[str, Array]]:
    try:
        path.open("rb").close()
    except OSError as error:
        raise cannot_read(path, error) from None
    name, reasons = name or "solution", []
    group, _, last = name.rpartition("/")
    for place in ((name, "flame"), (name, "data"), (group, last)):
        states = cantera.SolutionArray(Solution(origin=phase))
        try:
            states.restore(str(path), *place)
            T, P, Y = states.T, states.P, states.Y
        except (cantera.CanteraError, RuntimeError) as error:
            reasons.append(cantera_reason(error))
            continue
        extras = {key: np.asarray(getattr(states, key)) for key in states.extra}
        columns = {key: v.ravel() for key, v in extras.items() if v.shape == states.shape}
        columns |= {"T": T.ravel(), "P": P.ravel()}
        fractions = Y.reshape(-1, phase.n_species).T
        columns |= {f"Y_{k}": y for k, y in zip(phase.species_names, fractions, strict=True)}
        return repr("/".join(place)), columns
    raise InputError(
        f"Cantera cannot restore {name!r} from it ({reasons[0]}); give the name that it was saved "
        "under with --name, and the mechanism that it was solved with"
    )
