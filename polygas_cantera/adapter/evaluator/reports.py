"""A TransportProperties as text, and as a table."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...arrays import Array
from ...errors import unknown_name
from ..phase.identify import find_species

if TYPE_CHECKING:
    import pandas

_SCALARS = {
    "viscosity": ("viscosity", "Pa s"),
    "bulk_viscosity": ("bulk viscosity", "Pa s"),
    "thermal_conductivity": ("thermal conductivity", "W/m/K"),
    "thermal_conductivity_vib": ("its vibrational part", "W/m/K"),
    "prandtl_number": ("Prandtl number", ""),
}
_BY_SPECIES = {
    "mix_diff_coeffs": "mix diff. [m2/s]",
    "thermal_diff_coeffs": "thermal diff. [kg/m/s]",
    "lewis_numbers": "Lewis number",
}
_DEFAULT_COLUMNS = ("viscosity", "thermal_conductivity", "mix_diff_coeffs")


def _scalar_lines(result: Any, names: Sequence[str]) -> list[str]:
    rows = [("temperature", result._states.T, "K"), ("pressure", result._states.P, "Pa")]
    rows += [(_SCALARS[name][0], getattr(result, name), _SCALARS[name][1]) for name in names]
    lines = []
    for title, values, unit in rows:
        ends = dict.fromkeys(f"{float(end):.6g}" for end in (np.min(values), np.max(values)))
        lines.append(f"{title:>22}   {' to '.join(ends)} {unit}".rstrip())
    return lines


def state_report(result: Any, threshold: float) -> str:
    x, names = np.asarray(result._states.mole_fractions()), result._tables.names
    columns = {"mole frac. X": x}
    columns |= {title: np.asarray(getattr(result, name)) for name, title in _BY_SPECIES.items()}
    lines = [
        *_scalar_lines(result, list(_SCALARS)),
        "",
        " " * 22 + "".join(f"   {t}" for t in columns),
    ]
    shown = np.flatnonzero(x >= threshold)
    for k in shown:
        cells = (f"   {values[k]:>{len(title)}.5g}" for title, values in columns.items())
        lines.append(f"{names[k]:>22}" + "".join(cells))
    if shown.size < len(names):
        lines.append(f"{f'[+{len(names) - shown.size} minor]':>22}")
    return "\n".join(lines)


def field_report(result: Any) -> str:
    lines = _scalar_lines(result, _DEFAULT_COLUMNS[:2]) if np.prod(result._shape) else []
    return "\n".join([f"{'states':>22}   {' x '.join(map(str, result._shape))}", *lines])


def data_frame(
    result: Any,
    cols: Sequence[str] | None,
    species: Sequence[str] | None,
    per_state: Sequence[str],
    per_species: Sequence[str],
) -> "pandas.DataFrame":
    try:
        import pandas
    except ImportError:
        raise ImportError("to_pandas needs pandas; install it with 'pip install pandas'") from None
    names, shape = result._tables.names, result._shape
    cols = [cols] if isinstance(cols, str) else _DEFAULT_COLUMNS if cols is None else cols
    species = [species] if isinstance(species, str) else names if species is None else species
    chosen = {names[k]: k for k in (find_species(name, names) for name in species)}
    for name in cols:
        if name not in (*per_state, *per_species):
            raise unknown_name("column", name, [*per_state, *per_species])
    values = {"T": result._states.T, "P": result._states.P, "X": result._states.mole_fractions()}
    columns: dict[str, Array] = {}
    for name, value in (values | {name: getattr(result, name) for name in cols}).items():
        if name == "X" or name in per_species:
            rows = np.asarray(value).reshape(-1, len(names))
            columns |= {f"{name}_{label}": rows[:, k] for label, k in chosen.items()}
        else:
            columns[name] = np.broadcast_to(np.asarray(value), shape).ravel()
    return pandas.DataFrame(columns)
