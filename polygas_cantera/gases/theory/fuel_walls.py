"""A wall for a hydrocarbon from its formula, fitted to calculated pairs from 300 to 1500 K.

With n = C + H/2:    radius = a n^b [Å],    softness = s [Å],    ε/k = c n^d [K]

Lennard-Jones parameters fit a large molecule's viscosity near T* = 1, and so give it a well that
is too deep. Its diffusion then comes out up to a third too fast in a flame.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .. import datafiles
from .walls import Wall

_FEWEST_CARBONS = 3  # smaller ones have data, or a wall of their own
_SMALLEST_RING, _SMALLEST_CAGE = 5, 10  # carbons of cyclopentyl, and of decalin and JP-10


class Formula(NamedTuple):
    carbon: float
    hydrogen: float

    @classmethod
    def of(cls, composition: Mapping[str, float]) -> "Formula | None":
        """None unless it is saturated, or lacks so little hydrogen that it cannot be aromatic."""
        atoms = {element.capitalize(): count for element, count in composition.items() if count}
        if atoms.keys() != {"C", "H"} or atoms["C"] < _FEWEST_CARBONS:
            return None
        formula = cls(atoms["C"], atoms["H"])
        most = (
            6 if formula.carbon >= _SMALLEST_CAGE else 3 if formula.carbon >= _SMALLEST_RING else 2
        )
        return formula if 0 <= formula.missing_hydrogen <= most else None

    @property
    def missing_hydrogen(self) -> float:
        """Against the alkane: 1 for an alkyl radical, and 2 for an alkene or a ring."""
        return 2 * self.carbon + 2 - self.hydrogen

    def wall_and_depth(self, constants: Sequence[float] | None = None) -> tuple[Wall, float]:
        a, b, softness, c, d = constants or datafiles.load("walls")["from-the-formula"]
        size = self.carbon + self.hydrogen / 2
        return Wall(a * size**b, softness), c * size**d
