"""Thermal diffusion, the handbooks' pairs, air, bulk viscosity, and how honest our bars are."""

import warnings
from functools import cache
from typing import Any, NamedTuple

import cantera as ct
import comparisons
import fit_walls
import numpy as np
import sonine
from comparisons import Comparison, percent, three_models
from reference_data import rows

import polygas_cantera as pg
from polygas_cantera.adapter.phase.identify import gas_transport_data
from polygas_cantera.adapter.phase.inventory import DataChoice, Inventory
from polygas_cantera.gases.models.database import Database, usual_potential
from polygas_cantera.gases.published import catalogue
from polygas_cantera.gases.theory import kinetic
from polygas_cantera.gases.theory.estimate import ESTIMATED, estimate
from polygas_cantera.gases.theory.lennard_jones import combine

AIR = {"N2": 0.7808, "O2": 0.2095, "AR": 0.0097}
_UNKNOWN = {
    "acetic acid": {"C": 2, "H": 4, "O": 2},
    "biphenyl": {"C": 12, "H": 10},
    "naphthalene": {"C": 10, "H": 8},
}


def _columns(name: str) -> dict[str, Any]:
    table = rows(name)
    return {key: np.array([float(row[key]) for row in table]) for key in table[0]}


@cache
def library() -> ct.Solution:
    """Each gas with gri30's parameters, or those fitted to its viscosity, or else estimates."""
    names = {"Ne", "N2", "O2", "Ar", "HO2", "OH"}
    for file in ("handbook_diffusion", "mcgivern_manion_diffusion"):
        names |= {row[role] for row in rows(file) for role in ("trace", "bath")} - {"air"}
    known, species = Database("best").has_gas, {}
    for name in sorted(names):
        gas = catalogue.named(name)
        entry = ct.Species(gas.name if gas else name, gas.composition if gas else _UNKNOWN[name])
        entry.thermo = (gas or catalogue.gases()["benzene"]).species.thermo
        has_own = gas and (gas.lennard_jones or known(gas.name))
        parameters = usual_potential(entry.name) if has_own else estimate(entry.composition)
        transport = gas_transport_data(gas.geometry if gas else "nonlinear", parameters)
        transport.update_user_data({} if has_own else {"polygas": {"source": ESTIMATED}})
        entry.transport = transport
        species[entry.name] = entry
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "NasaPoly")
        return ct.Solution(
            thermo="ideal-gas", species=list(species.values()), transport_model="multicomponent"
        )


@cache
def ours(second_order: bool = True) -> Any:
    return pg.MixtureTransport(library(), second_order=second_order)


def _flux_factor(gas: Any, coefficients: Any, k: int) -> float:
    """D α_T [m²/s] of a binary mixture, positive if species k moves towards the heat."""
    return float(-coefficients[k] / (gas.density * gas.Y[k] * (1 - gas.Y[k])))


def _soret(name: str, stock: Any, states: list[Any], k: int, reference: Any, x: Any) -> Comparison:
    models = {"polygas": pg.MixtureTransport(stock)}
    models["first order"] = pg.MixtureTransport(stock, second_order=False)
    found: dict[str, list[float]] = {model: [] for model in (*models, "multicomponent")}
    for T, X in states:
        stock.TPX = T, ct.one_atm, X
        found["multicomponent"].append(_flux_factor(stock, stock.thermal_diff_coeffs, k))
        for title, model in models.items():
            found[title].append(_flux_factor(stock, model.evaluate(stock).thermal_diff_coeffs, k))
    errors = {model: percent(values, reference) for model, values in found.items()}
    return Comparison(name, x, errors, "yes" if name == "He-Ne" else "no: our own D(T)")


def helium_neon() -> list[Comparison]:
    """D α_T, the diffusion coefficient and the conductivity."""
    data, gas = _columns("calculated_he_ne"), library()
    T, x, k = data["T_K"], data["x_He"], gas.species_index("He")
    states = [(t, {"He": share, "Ne": 1 - share}) for t, share in zip(T, x, strict=True)]
    found = [_soret("He-Ne", gas, states, k, 1e-4 * data["D_cm2_s"] * data["alpha_T"], T)]
    stock = ct.SolutionArray(gas, T.size)
    stock.TPX = T, ct.one_atm, [[X.get(name, 0) for name in gas.species_names] for _, X in states]
    for title, reference, read in (
        ("diffusion", 1e-4 * data["D_cm2_s"], lambda r: r.mix_diff_coeffs_mass[:, k]),
        ("conductivity", 1e-3 * data["lambda_mW_mK"], lambda r: r.thermal_conductivity),
    ):
        results = {"polygas": ours().evaluate(stock), "multicomponent": stock}
        errors = {model: percent(read(result), reference) for model, result in results.items()}
        found.append(Comparison(f"He-Ne {title}", T, errors, "yes"))
    return found


def trace_in_nitrogen(name: str) -> tuple[Comparison, Any]:
    """D α_T against five Sonine terms, and how far the slope of the wall's D(T) is from ours."""
    gas = comparisons.phase("multicomponent")
    inventory, k = Inventory(gas, DataChoice()), gas.species_index(name)
    trace, bath = inventory.members[k], inventory.members[gas.species_index("N2")]
    masses = [member.species.molecular_weight for member in (trace, bath)]
    curve, mass = inventory.diffusion(trace, bath), kinetic.reduced_mass(*masses)
    T, fitted_over = np.array([500, 1000, 1500, 2000.0]), np.geomspace(500, 2000, 7)
    wall = sonine.fitted_wall(curve, mass, fitted_over)
    bath_wall = sonine.fitted_wall(inventory.diffusion(bath, bath), masses[1] / 2, fitted_over)
    factors = np.prod([sonine.trace_soret(masses, wall, bath_wall, t) for t in T], axis=1)
    states = [(t, {name: 1e-8, "N2": 1}) for t in T]
    found = _soret(f"{name} in N2", gas, states, k, factors * curve(T) / ct.one_atm, T)

    def slope(diffusion: Any) -> Any:
        return np.log(diffusion(1.05 * T) / diffusion(T / 1.05)) / (2 * np.log(1.05))

    return found, np.array(
        [slope(curve), slope(lambda t: sonine.pressure_diffusion(wall, mass, t))]
    )


def air() -> list[Comparison]:
    data = _columns("kadoya1985_air")
    return [
        Comparison(f"air {title}", data["T_K"], three_models(name, data["T_K"], AIR, values), "yes")
        for title, name, values in (
            ("viscosity", "viscosity", 1e-6 * data["eta_uPa_s"]),
            ("conductivity", "thermal_conductivity", 1e-3 * data["lambda_mW_mK"]),
        )
    ]


def bulk_viscosities() -> list[list[str]]:
    found = []
    for row in rows("bulk_viscosity"):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pg.RangeWarning)
            result = comparisons.ours().evaluate(float(row["T_K"]), X=row["gas"])
            values = result.bulk_viscosity, result.viscosity
        is_ratio = row["quantity"] == "ratio"
        value = values[0] / (values[1] if is_ratio else 1e-6)
        measured = row["value"] + (f" ± {row['U']}" if row["U"] else "")
        title = f"{row['gas']}, {row['T_K']} K: {'κ/η' if is_ratio else 'κ [µPa s]'}"
        found.append([title, measured, f"{value:.2g}" if is_ratio else f"{value:.1f}"])
    return found


class Point(NamedTuple):
    """A measurement, with errors and uncertainties in percent."""

    group: str
    error: float
    stock_error: float
    bar: float
    stated: bool


def _pair_point(group: str, trace: str, bath: str, T: float, measured: float) -> Point:
    gas = library()
    names = [getattr(catalogue.named(name), "name", name) for name in (trace, bath)]
    k = gas.species_index(names[0])
    gas.TPX = T, ct.one_atm, "N2:79, O2:21" if bath == "air" else {names[1]: 1}
    bars = ours().uncertainties(T)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pg.RangeWarning)
        errors = percent([g.mix_diff_coeffs[k] for g in (ours().evaluate(gas), gas)], measured)
    stated = bars.stated.binary_diff_coeffs[k, gas.X.argmax()]
    return Point(group, errors[0], errors[1], bars.binary_diff_coeffs[k] @ gas.X, stated)


def _family(name: str) -> str:
    atoms = getattr(catalogue.named(name), "composition", None) or _UNKNOWN[name]
    if "C" not in atoms:
        return "NH3 and H2O"
    if "O" in atoms:
        return "oxygenates"
    if atoms["H"] < 2 * atoms["C"]:
        return "aromatics"
    return "C2H4 and C2H6" if atoms["C"] == 2 else "saturated fuels from C3 up"


def handbooks() -> list[Point]:
    return [
        _pair_point(
            _family(r["trace"]), r["trace"], r["bath"], float(r["T_K"]), 1e-4 * float(r["D_cm2_s"])
        )
        for r in rows("handbook_diffusion")
    ]


def fuels_left_out() -> tuple[Any, Any]:
    """Percent: the wall from the formula, and Lennard-Jones parameters fitted to the viscosity."""
    rule, stock = [], []
    for point, errors in fit_walls.fuel_held_out():
        rule += [100 * errors]
        if Database("best").has_gas(point.fuel):
            potential = combine(usual_potential(point.fuel), usual_potential(point.bath))
            stock += [percent(potential.pressure_diffusion(point.T, point.mass), point.diffusion)]
    return np.concatenate(rule), np.concatenate(stock)


def independent_points() -> list[Point]:
    """Every pure gas and pair in tests/data that our sources do not share, and CoolProp's."""
    found = [point._replace(group="The handbooks' pairs") for point in handbooks()]
    for file in ("matsunaga2001_diffusion", "mcgivern_manion_diffusion"):
        for r in rows(file):
            if (r["trace"], r["bath"]) != ("N2", "He"):
                D = 1e-4 * float(r["D_cm2_s"])
                found.append(_pair_point("Modern pairs", r["trace"], r["bath"], float(r["T_K"]), D))
    for r in rows("radical_diffusion"):
        if r["trace"] in library().species_names:
            D = float(r["pD_torr_cm2_s"]) / 760e4
            found.append(_pair_point("Radicals", r["trace"], r["bath"], float(r["T_K"]), D))
    helium, neon = map(library().species_index, ("He", "Ne"))
    diffusion = helium_neon()[1]
    bars = ours().uncertainties(diffusion.x)
    for i, error in enumerate(diffusion.errors["polygas"]):
        bar, stated = (b.binary_diff_coeffs[i, helium, neon] for b in (bars, bars.stated))
        found.append(Point("He-Ne, ab initio", error, np.nan, bar, stated))
    pure = [c for c in comparisons.pure_gases() if c.independent == "yes"]
    for case in (*pure, *comparisons.noble_gases()[:2]):
        name, title = case.name.split()
        k, bars = (
            comparisons.phase().species_index(name.replace("Ar", "AR")),
            comparisons.ours().uncertainties(case.x),
        )
        key = title.replace("conductivity", "thermal_conductivity")
        for i, error in enumerate(case.errors["polygas"]):
            bar, stated = (getattr(b, key)[i, k] for b in (bars, bars.stated))
            group = "O2, against CoolProp" if name == "O2" else "Other pure gases"
            found.append(Point(group, error, np.nan, bar, stated))
    return found
