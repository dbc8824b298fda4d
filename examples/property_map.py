"""Where Cantera's mixture-averaged conductivity of CH4-N2 departs from kinetic theory."""

import cantera as ct
import numpy as np
from matplotlib.figure import Figure

import polygas_cantera as pg

gas = ct.Solution("gri30.yaml")
T, methane = np.meshgrid(np.linspace(300, 1500, 40), np.linspace(0, 1, 41))
X = np.zeros((*T.shape, gas.n_species))
X[..., gas.species_index("CH4")], X[..., gas.species_index("N2")] = methane, 1 - methane
states = ct.SolutionArray(gas, T.shape)
states.TPX = T, ct.one_atm, X

ours = pg.MixtureTransport(gas).evaluate(states)  # the whole map in one call
difference = 100 * (states.thermal_conductivity / ours.thermal_conductivity - 1)

figure = Figure(layout="constrained")
axes = figure.subplots()
contours = axes.contourf(T, methane, difference, 12)
axes.set(xlabel="T [K]", ylabel="mole fraction of CH4 in N2")
figure.colorbar(contours, label="Cantera's conductivity, from ours [%]")
figure.savefig("property_map.png")
print(f"{difference.min():.1f} to {difference.max():.1f} %; see property_map.png")
