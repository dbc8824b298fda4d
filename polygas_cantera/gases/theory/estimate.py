"""Lennard-Jones parameters from a species' formula alone."""

from collections.abc import Mapping
from typing import Any

import cantera

from .. import datafiles
from .lennard_jones import LennardJones

ESTIMATED = "estimated from the composition"  # as the source in a conversion's record


def from_increments(atoms: Mapping[str, float], table: Mapping[str, Any]) -> LennardJones:
    """σ³ [Å³] = core + Σ volume, and ε/k = 100 K (Σ attraction)^exponent, summed over the atoms."""
    volume = table["core-volume"] + sum(n * table["elements"][e][0] for e, n in atoms.items())
    attraction = sum(n * table["elements"][e][1] for e, n in atoms.items())
    return LennardJones(volume ** (1 / 3), 100 * attraction ** table["depth-exponent"])


def estimate(composition: Mapping[str, float]) -> LennardJones:
    """For a neutral species. An element outside the fit counts as the nearest one in mass."""
    table = datafiles.load("estimator")
    weights = {element: cantera.Element(element).weight for element in table["elements"]}
    atoms: dict[str, float] = {}
    for element, count in composition.items():
        try:
            weight = cantera.Element(element.capitalize()).weight
        except cantera.CanteraError:  # defined by the mechanism itself
            weight = weights["C"]
        nearest = min(weights, key=lambda fitted: abs(weights[fitted] - weight))
        atoms[nearest] = atoms.get(nearest, 0) + count
    return from_increments(atoms, table)
