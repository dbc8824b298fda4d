"""Split the change in four flames' speeds into its causes; write the table in docs/flames.md."""

from concurrent.futures import ProcessPoolExecutor
from typing import Any

import cantera as ct
from pages import environment, fill, table
from threadpoolctl import threadpool_limits

import polygas_cantera as pg

AIR = "O2:1, N2:3.76"
CASES = {
    "CH4-air (gri30)": ("gri30.yaml", "CH4", AIR, 300),
    "70 % NH3, 30 % H2 in air (Alzueta 2023)": (
        "example_data/ammonia-CO-H2-Alzueta-2023.yaml",
        "NH3:7, H2:3",
        AIR,
        300,
    ),
    "H2-air (h2o2)": ("h2o2.yaml", "H2", AIR, 300),
    "H2-O2 in 70 % steam, 400 K (h2o2)": ("h2o2.yaml", "H2", "O2:1, H2O:7", 400),
}


def speeds(case: tuple[str, str, str, float]) -> list[float]:
    """Stock; then with our species data; our pair data too; and our mixing rule too."""
    mechanism, fuel, oxidizer, T = case
    gas = ct.Solution(mechanism)
    gas.set_equivalence_ratio(1, fuel, oxidizer)
    gas.TP = T, ct.one_atm
    flame = ct.FreeFlame(gas, width=0.03)
    flame.set_refine_criteria(ratio=3, slope=0.03, curve=0.06)
    flame.solve(loglevel=0, auto=True)
    found = [flame.velocity[0]]

    def solve_again() -> None:
        flame.solve(loglevel=0, refine_grid=False)
        found.append(flame.velocity[0])

    better: Any = pg.Solution(mechanism)
    for k in range(gas.n_species):
        gas.set_viscosity_polynomial(k, better.get_viscosity_polynomial(k))
        gas.set_thermal_conductivity_polynomial(k, better.get_thermal_conductivity_polynomial(k))
    solve_again()
    pg.install(gas)
    solve_again()
    pg.solve_flame(flame, refine_grid=False)
    return [*found, flame.velocity[0]]


def main() -> None:
    with ProcessPoolExecutor(2, initializer=threadpool_limits, initargs=(1,)) as pool:
        results = list(pool.map(speeds, CASES.values()))
    rows = []
    for name, u in zip(CASES, results, strict=True):
        steps = [u[1] - u[0], u[2] - u[1], u[3] - u[2], u[3] - u[0]]
        rows.append(
            [name, f"{u[0]:.4f}", f"{u[3]:.4f}", *(f"{100 * step / u[0]:+.1f} %" for step in steps)]
        )
    header = [
        "Flame",
        "Stock [m/s]",
        "Ours [m/s]",
        "Species data",
        "Pair data",
        "Mixing rule",
        "Total",
    ]
    fill("flames.md", {"speeds": f"{table(header, rows)}\n\n{environment()}."})


if __name__ == "__main__":
    main()
