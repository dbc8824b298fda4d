"""Whether fractions under bare headings are by mole or by mass, as far as the numbers tell."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...gases.constants import GAS_CONSTANT, ONE_ATM

_BASES = ("mole", "mass")
# One basis must fit to within _FITS, and the other miss by _CLEARER times as much, and visibly.
_FITS, _CLEARER, _VISIBLE = 0.02, 4.0, 0.002
_EXACT = 3e-4


class Sample(NamedTuple):
    """A file's first rows, in SI units. The last two list every reading that a column may have."""

    T: Array
    P: Array | float | None
    fractions: Array
    masses: Array
    densities: Sequence[Array]
    molar_masses: Sequence[Array]


def settled_basis(sample: Sample) -> tuple[str, str] | None:
    """The basis, and the evidence for it in words."""
    with np.errstate(all="ignore"):  # a bad row is refused later, by its line
        for ratios, limit, evidence in _tests(sample):
            ratios = ratios[:, np.isfinite(ratios).all(axis=0)]
            misfits = np.abs(ratios - 1).max(axis=1, initial=0)
            if misfits.min() <= limit and misfits.max() >= max(_CLEARER * misfits.min(), _VISIBLE):
                return _BASES[misfits.argmin()], evidence
    return None


def _tests(sample: Sample) -> Iterator[tuple[Array, float, str]]:
    """Each has a row of ratios for each basis, which are 1 if that is the right one."""
    shares = sample.fractions / sample.fractions.sum(axis=1, keepdims=True)
    means = np.array([shares @ sample.masses, 1 / (shares @ (1 / sample.masses))])
    for given in sample.molar_masses:
        yield means / given, _FITS, "the mean molar mass agrees"
    for density in sample.densities:
        pressures = density * GAS_CONSTANT * sample.T / means
        if sample.P is not None:
            yield pressures / sample.P, _FITS, "the density agrees with the pressure"
        elif np.isfinite(pressures).all(axis=0).any():
            usual = np.nanmedian(pressures, axis=1, keepdims=True)
            yield pressures / usual, _FITS, "the density gives a steady pressure"
            yield pressures / ONE_ATM, _EXACT, "the density gives 1 atm"
