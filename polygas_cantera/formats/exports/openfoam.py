"""Species transport entries for OpenFOAM's thermophysical models."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...adapter.phase.inventory import Member
from ...arrays import Array
from ...gases.constants import GAS_CONSTANT
from ...gases.fitting import evaluate_polynomials, fit_points, fit_polynomials

FIT_RANGE = (300.0, 3000.0)
_TERMS = 8  # OpenFOAM takes exactly eight


class Fit(NamedTuple):
    entries: dict[str, Array]
    viscosity: Array  # what OpenFOAM will compute from them
    conductivity: Array


def _sutherland(T: Array, viscosity: Array, conductivity: Array, member: Member) -> Fit:
    """μ = As √T/(1 + Ts/T). κ cannot be set: it is μ cv (1.32 + 1.77 R/cv)."""
    inverse, slope = fit_polynomials(1 / T, np.sqrt(T) / viscosity, 2)
    if inverse <= 0 or slope < 0:  # steeper or flatter than the formula can be
        slope = max(slope, 0.0)
        inverse = max(float((np.sqrt(T) / viscosity - slope / T).mean()), slope / T[-1])
    fitted = np.sqrt(T) / (inverse + slope / T)
    eucken = (1.32 * (member.cp_R(T) - 1) + 1.77) * GAS_CONSTANT / member.species.molecular_weight
    return Fit(
        {"As": np.array(1 / inverse), "Ts": np.array(slope / inverse)}, fitted, fitted * eucken
    )


def _polynomial(T: Array, viscosity: Array, conductivity: Array, member: Member) -> Fit:
    rows = fit_polynomials(T, np.array([viscosity, conductivity]), _TERMS)
    return Fit({"muCoeffs<8>": rows[0], "kappaCoeffs<8>": rows[1]}, *evaluate_polynomials(T, rows))


def _log_polynomial(T: Array, viscosity: Array, conductivity: Array, member: Member) -> Fit:
    # Eight powers of ln T cancel heavily on a narrow range, and six are accurate enough there.
    terms = _TERMS if T[-1] > 4 * T[0] else 6
    rows = fit_polynomials(np.log(T), np.log([viscosity, conductivity]), terms, relative=False)
    rows = np.pad(rows, ((0, 0), (0, _TERMS - terms)))
    fitted = np.exp(evaluate_polynomials(np.log(T), rows))
    return Fit({"muLogCoeffs<8>": rows[0], "kappaLogCoeffs<8>": rows[1]}, *fitted)


MODELS: dict[str, Callable[[Array, Array, Array, Member], Fit]] = {
    "sutherland": _sutherland,
    "polynomial": _polynomial,
    "logPolynomial": _log_polynomial,
}


def keyword(name: str) -> str:
    """A species name as a dictionary key. OpenFOAM reads a quoted key as a regular expression."""
    if re.fullmatch(r"[A-Za-z][\w*+,.-]*(\([\w*+,.-]*\)[\w*+,.-]*)*", name, re.ASCII):
        return name
    special = {'"': '\\"', "\\": "[\\\\]", "^": "\\^", "]": "\\]", "[": "\\[", "\n": ".", "\r": "."}
    return '"' + "".join(c if c.isalnum() else special.get(c, f"[{c}]") for c in name) + '"'


def dictionary(
    members: Sequence[Member],
    models: Sequence[str],
    fit_range: tuple[float, float],
    numbers: Mapping[str, Array],
    state: str,
) -> tuple[str, list[tuple[str, str, float, float]]]:
    """The file's text, and each fit's species, model and largest errors in μ and κ.

    `numbers` holds per-species constants such as LewisNumbers, which belong to `state`.
    """
    T = fit_points(*fit_range)
    lines = [
        "// Transport data from polygas-cantera, in SI units. Include it after the thermo data.",
        f"// The fits hold from {fit_range[0]:g} to {fit_range[1]:g} K only.",
    ]
    errors = []
    for member in members:
        wanted = member.collider.model.viscosity(T), member.thermal_conductivity(T)
        lines += ["", keyword(member.name), "{", "    transport", "    {"]
        for model in models:
            fit = MODELS[model](T, *wanted, member)
            mu, kappa = np.abs(np.array(fit[1:]) / wanted - 1).max(axis=1)
            errors.append((member.name, model, float(mu), float(kappa)))
            lines.append(f"        // {model}: largest error {mu:.2%} in mu, {kappa:.2%} in kappa")
            for key, values in fit.entries.items():
                written = " ".join(map(repr, values.ravel().tolist()))
                lines.append(f"        {key} {f'({written})' if values.ndim else written};")
        lines += ["    }", "}"]
    for title, values in numbers.items():
        lines += ["", f"// At {' '.join(state.split())}.", title, "{"]
        lines += [
            f"    {keyword(m.name)} {value:.6g};" for m, value in zip(members, values, strict=True)
        ]
        lines.append("}")
    return "\n".join(lines) + "\n", errors
