"""The entries of constant/thermophysicalTransport, for solvers with differential diffusion."""

import itertools
from collections.abc import Mapping

import numpy as np

from ....arrays import Array
from ....gases.fitting import evaluate_polynomials, fit_points, fit_polynomials
from ....mixture.tables import EXPONENT, Tables
from .words import comment, number_list, sub_dictionary

FIT_RANGE = (250.0, 3500.0)
# The function's type and its key, for D = T^(3/2) P(ln T)/p
_POLYNOMIALS = {
    "openfoam-13": ("binaryDiffusionCoefficient", "coeffs"),
    "dlbfoam": ("binaryDiffusionCoefficientsPolynomial", "polynomialCoeffs"),
}
_PRESSURES = np.linspace(0.8, 1.2, 5)  # of a table, over the case's: 1/p is not linear for long
_TABLE_STEP = 50.0  # K


def table_temperatures(fit_range: tuple[float, float]) -> Array:
    low, high = fit_range
    return np.linspace(low, high, max(2, round((high - low) / min(_TABLE_STEP, low / 5))) + 1)


def _table(name: str, P: Array, T: Array, values: Array) -> list[str]:
    """A uniformTable: a row for each pressure, and a column for each temperature."""
    ends = [f"low {number_list([P[0], T[0]])};", f"high {number_list([P[-1], T[-1]])};"]
    rows = [f"values {P.size} {T.size} (", *(f"    {number_list(row, 6)}" for row in values), ");"]
    return sub_dictionary(name, ["type uniformTable;", *ends, *rows])


def _pressure_diffusion(tables: Tables, species: list[int], T: Array) -> Array:
    """p D of shape (species, species, T)."""
    classes = tables.class_of[species]
    values = np.empty((len(species), len(species), T.size))
    for (i,), w in tables.resistances(T):
        values[..., i] = T[i] ** EXPONENT / w[np.ix_(classes, classes)]
    return values


def binary(
    tables: Tables, chosen: Mapping[str, int], solver: str, fit_range: tuple[float, float], P: float
) -> list[str]:
    """The dictionary D, like pairs included. `chosen` is by the case's names."""
    names, species, lines = list(chosen), list(chosen.values()), []
    pairs = list(itertools.combinations_with_replacement(range(len(names)), 2))
    if solver in _POLYNOMIALS:
        T, (kind, key) = fit_points(*fit_range), _POLYNOMIALS[solver]
        wanted = _pressure_diffusion(tables, species, T) / T**1.5
        fits = fit_polynomials(np.log(T), wanted, 5)
        error = np.abs(evaluate_polynomials(np.log(T), fits) / wanted - 1).max()
        for k, j in pairs:
            lines.append(
                f"{names[k]}-{names[j]} {{ type {kind}; {key} {number_list(fits[k, j])}; }}"
            )
    else:
        T, pressures = table_temperatures(fit_range), P * _PRESSURES
        values = _pressure_diffusion(tables, species, T)
        halfway = _pressure_diffusion(tables, species, (T[1:] + T[:-1]) / 2)
        across = (pressures[0] + pressures[1]) ** 2 / (4 * pressures[0] * pressures[1])
        error = np.abs(across * (values[..., 1:] + values[..., :-1]) / (2 * halfway) - 1).max()
        for k, j in pairs:
            lines += _table(
                f"{names[k]}-{names[j]}", pressures, T, values[k, j] / pressures[:, None]
            )
    heading = comment(f"m^2/s, from {fit_range[0]:g} to {fit_range[1]:g} K, within {error:.2%}")
    return ["mixtureDiffusionCoefficients no;", heading, *sub_dictionary("D", lines)]


def soret(names: list[str], T: Array, coefficients: Array, P: float, state: str) -> list[str]:
    """The dictionary DT. OpenFOAM takes it as a function of p and T, so of one composition."""
    pressures = np.array([0.0, 1000 * P])  # on which it does not depend
    columns = zip(names, coefficients.T, strict=True)
    lines = [
        line for n, values in columns for line in _table(n, pressures, T, np.tile(values, (2, 1)))
    ]
    return [comment(f"kg/(m s), for {state} only"), *sub_dictionary("DT", lines)]


def lewis(names: list[str], numbers: Array, state: str) -> list[str]:
    """The dictionary Le of FickianTransportFoam's constantLewis model."""
    lines = [f"{name} {number:.6g};" for name, number in zip(names, numbers, strict=True)]
    return [comment(f"At {state}"), *sub_dictionary("Le", lines)]
