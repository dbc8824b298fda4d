"""Compare this model and Cantera's two with measurements and CoolProp; write docs/validation.md."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import cantera as ct
import numpy as np
from matplotlib.figure import Figure
from pages import DOCS, fill, table
from reference_data import grouped

import polygas_cantera as pg
from polygas_cantera.adapter.parameters.refit import FIT_RANGE, refit
from polygas_cantera.adapter.phase.inventory import DataChoice
from polygas_cantera.gases import datafiles
from polygas_cantera.gases.published import catalogue

MODELS = ("polygas", "mixture-averaged", "multicomponent")
TARGET_GASES = ("N2", "CO2", "CH4", "H2O", "H2", "Ar", "NH3", "CH3OH")
# CoolProp's fluid, and the highest temperature for its viscosity and for its conductivity: the
# limit in the paper's title or, where we have not seen that, CoolProp's own for the fluid.
# Water's is a cautious 1000 K, because we have seen neither.
COOLPROP = {
    "N2": ("Nitrogen", 1000, 1000),
    "CO2": ("CarbonDioxide", 2000, 1100),
    "CH4": ("Methane", 625, 625),
    "H2O": ("Water", 1000, 1000),
    "H2": ("Hydrogen", 1000, 1000),
    "Ar": ("Argon", 2000, 2000),
    "NH3": ("Ammonia", 725, 680),
    "CH3OH": ("Methanol", 620, 660),
    "O2": ("Oxygen", 2000, 2000),
}
# Where CoolProp's correlation is not the one that we use.
INDEPENDENT = {
    ("CH4", "conductivity"),
    ("Ar", "viscosity"),
    ("Ar", "conductivity"),
    ("O2", "viscosity"),
    ("O2", "conductivity"),
}


@dataclass
class Comparison:
    name: str
    x: Any
    errors: dict[str, Any]  # percent, by model
    independent: str  # "yes", or why not


@cache
def phase(model: str = "mixture-averaged") -> Any:
    """gri30's species, with He and n-butane as the LLNL n-heptane mechanism has them."""
    species = ct.Species.list_from_file("gri30.yaml")
    for name in ("He", "nC4H10"):
        gas = catalogue.gases()[name]
        assert gas.lennard_jones
        added = ct.Species(name, gas.composition)
        added.thermo = gas.species.thermo
        transport = ct.GasTransportData()
        transport.set_customary_units(gas.geometry, *gas.lennard_jones)
        added.transport = transport
        species.append(added)
    return ct.Solution(thermo="ideal-gas", species=species, transport_model=model)


@cache
def ours(data: str = "best", second_order: bool | None = None) -> Any:
    return pg.MixtureTransport(phase(), data, second_order=second_order)


def percent(values: Any, reference: Any) -> Any:
    return 100 * (np.asarray(values) / reference - 1)


def three_models(attribute: str, T: Any, X: dict[str, Any], reference: Any) -> dict[str, Any]:
    errors = {"polygas": percent(getattr(ours().evaluate(T, X=X), attribute), reference)}
    fractions = np.zeros((len(T), phase().n_species))
    for name, amount in X.items():
        fractions[:, phase().species_index(name)] = amount
    for model in MODELS[1:]:
        states = ct.SolutionArray(phase(model), len(T))
        states.TPX = T, ct.one_atm, fractions
        errors[model] = percent(getattr(states, attribute), reference)
    return errors


def pure_gases() -> list[Comparison]:
    from CoolProp.CoolProp import PropsSI

    found = []
    for name, (fluid, *limits) in COOLPROP.items():
        for title, key, limit in zip(("viscosity", "conductivity"), "VL", limits, strict=True):
            T = np.linspace(300, limit, 15)
            reference = np.array([PropsSI(key, "T", t, "Dmolar", 1e-6, fluid) for t in T])
            attribute = "viscosity" if key == "V" else "thermal_conductivity"
            errors = three_models(attribute, T, {name.upper(): 1}, reference)
            if name in pg.gas_names("correlations"):
                papers = ours("correlations").evaluate(T, X=name)
                errors["papers"] = percent(getattr(papers, attribute), reference)
            independent = "yes" if (name, title) in INDEPENDENT else "no: same source"
            if name == "H2O":
                independent = "no: shared data"
            found.append(Comparison(f"{name} {title}", T, errors, independent))
    return found


def hydrogen_oxygen() -> Comparison:
    data = grouped("h2_o2_viscosity", "s1", "s2")["H2-O2"]
    X = {"H2": data["x1"], "O2": 1 - data["x1"]}
    return Comparison(
        "H2-O2 viscosity",
        data["x1"],
        three_models("viscosity", data["T_K"], X, data["eta_uPa_s"] * 1e-6),
        "yes",
    )


def noble_gases() -> list[Comparison]:
    found = []
    for name, data in grouped("kestin1984_noble_conductivity", "gas").items():
        T, reference = data["T_K"], data["lambda_mW_mK"] * 1e-3
        T, reference = T[T >= 300], reference[T >= 300]
        if name in ("He", "Ar"):
            errors = three_models(
                "thermal_conductivity", T, {name.replace("Ar", "AR"): 1}, reference
            )
        else:
            errors = {"polygas": percent(pg.pure_gas(name).thermal_conductivity(T), reference)}
        found.append(Comparison(f"{name} conductivity", T, errors, "partly"))
    return found


def diffusion() -> list[Comparison]:
    found = []
    for file in ("matsunaga2001_diffusion", "mcgivern_manion_diffusion"):
        for pair, data in grouped(file, "trace", "bath").items():
            trace, bath = pair.replace("Ar", "AR").split("-")
            k, T, measured = phase().species_index(trace), data["T_K"], data["D_cm2_s"] * 1e-4
            states = ct.SolutionArray(phase(), len(T))
            states.TPX = T, ct.one_atm, f"{bath}:1"
            errors = {
                "polygas": percent(ours().evaluate(T, X=bath).mix_diff_coeffs[:, k], measured),
                "first order": percent(
                    ours("best", False).evaluate(T, X=bath).mix_diff_coeffs[:, k], measured
                ),
                "mixture-averaged": percent(
                    states.binary_diff_coeffs[:, k, phase().species_index(bath)], measured
                ),
            }
            independent = {"N2-He": "no: same source"}.get(
                pair, "partly" if bath == "He" else "yes"
            )
            found.append(Comparison(pair.replace("-", " diffusing in "), T, errors, independent))
    return found


def pooled(comparisons: list[Comparison], model: str) -> Any:
    return np.abs(np.concatenate([comparison.errors[model] for comparison in comparisons]))


def _cell(errors: Any) -> str:
    return "-" if errors is None else f"{np.abs(errors).mean():.1f} / {np.abs(errors).max():.1f}"


def _table(comparisons: list[Comparison], models: dict[str, str], variable: str = "T [K]") -> str:
    rows = []
    for c in comparisons:
        best_stock = min(
            (np.abs(c.errors[m]).mean() for m in MODELS[1:] if m in c.errors), default=np.inf
        )
        name = f"**{c.name}**" if np.abs(c.errors["polygas"]).mean() > best_stock + 0.05 else c.name
        cells = [_cell(c.errors.get(model)) for model in models]
        rows.append([name, f"{c.x.min():.4g}-{c.x.max():.4g}", *cells, c.independent])
    return table(["", variable, *models.values(), "Independent"], rows)


def _plot(file: str, comparisons: list[Comparison], across: int) -> None:
    down = -(-len(comparisons) // across)
    figure = Figure(figsize=(3.3 * across, 2.4 * down + 0.4), layout="constrained")
    for number, comparison in enumerate(comparisons, 1):
        axes = figure.add_subplot(down, across, number)
        axes.axhline(0, color="black", linewidth=0.8)
        for i, model in enumerate(MODELS):
            if model in comparison.errors:
                label = model if i == 0 else f"Cantera {model}"
                axes.plot(
                    comparison.x,
                    comparison.errors[model],
                    "osx"[i],
                    color=f"C{i}",
                    markersize=4,
                    label=label,
                    zorder=5 - i % 2,
                )
        suffix = " (not independent)" if comparison.independent.startswith("no") else ""
        axes.set_title(comparison.name + suffix, fontsize="medium")
        axes.set(
            xlabel="T [K]" if comparison.x.max() > 1 else "mole fraction of H2",
            ylabel="deviation [%]",
        )
        axes.grid(alpha=0.3)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.savefig(DOCS / "figures" / file, dpi=80)


def conversion() -> str:
    """What `polygas convert gri30.yaml` reports, for the six gases that matter most."""
    found = refit(ct.Solution("gri30.yaml"), DataChoice(), FIT_RANGE, estimate_missing=False)
    names = ["N2", "O2", "CO2", "CH4", "H2", "H2O"]
    errors = 100 * np.array([[found[name].before, found[name].after] for name in names]).mean(
        axis=2
    )
    rows = [
        [when, *(f"{e:.1f}" for e in (*row, row.mean()))]
        for when, row in zip(("Before", "After"), errors.T, strict=True)
    ]
    return table(["", *names, "Mean"], rows)


def estimator() -> str:
    error = datafiles.load("estimator")["viscosity-error"]
    keys = ("fitted", "held-out", "mean", "ninetieth-percentile", "worst")
    header = ["Compounds fitted", "Held out", "Mean [%]", "90th percentile [%]", "Worst [%]"]
    return table(header, [[f"{error[key]:g}" for key in keys]])


def main() -> None:
    pure, mixture, noble, pairs = pure_gases(), hydrogen_oxygen(), noble_gases(), diffusion()
    targets = [c for c in pure if c.name.split()[0] in TARGET_GASES]
    groups = {
        "Viscosity and conductivity of eight gases, against CoolProp": targets,
        "... its independent part": [c for c in targets if c.independent == "yes"],
        "H2-O2 viscosity, measured": [mixture],
        "Binary diffusion, measured": pairs,
        "... its fully independent part (H2-N2)": [c for c in pairs if c.independent == "yes"],
    }
    # Both of Cantera's models have the same binary diffusion coefficients.
    summary = [
        [title, *(_cell(pooled(group, m if m in group[0].errors else MODELS[1])) for m in MODELS)]
        for title, group in groups.items()
    ]
    three = dict(zip(MODELS, ("This model", "Mixture-averaged", "Multicomponent"), strict=True))
    fill(
        "validation.md",
        {
            "summary": table(["", *three.values()], summary),
            "pure": _table(pure, {**three, "papers": "Five papers alone"}),
            "conversion": conversion(),
            "estimator": estimator(),
            "noble": _table(noble, three),
            "diffusion": _table(
                pairs,
                {"polygas": "This model", "first order": "In first order", MODELS[1]: "Cantera"},
            ),
        },
    )
    _plot("pure-gases.png", pure, 4)
    _plot("measurements.png", [mixture, *noble[:2], *pairs], 4)
    by_name = {c.name: c for c in (*pure, mixture, *pairs)}
    _plot(
        "overview.png",
        [by_name[n] for n in ("H2O conductivity", "H2-O2 viscosity", "H2 diffusing in N2")],
        3,
    )


if __name__ == "__main__":
    main()
