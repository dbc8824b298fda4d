"""A hydrogen flame in steam, with stock Cantera and with the plugin."""

import cantera as ct

import polygas_cantera as pg

for label, gas in (
    ("stock Cantera", ct.Solution("h2o2.yaml")),
    ("polygas", pg.Solution("h2o2.yaml", mixing="kinetic")),
):
    gas.TPX = 400, ct.one_atm, "H2:2, O2:1, H2O:7"
    flame = ct.FreeFlame(gas, width=0.03)
    flame.set_refine_criteria(ratio=3, slope=0.05, curve=0.1)
    flame.solve(loglevel=0, auto=True)
    print(f"{label}: {flame.velocity[0]:.3f} m/s")
