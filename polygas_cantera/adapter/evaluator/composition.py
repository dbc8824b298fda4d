"""Compositions as Cantera's users write them, and the checks on each state."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...arrays import Array, as_numbers, common_shape, extremes
from ...errors import InputError, RangeWarning, listing, unknown_name, warn
from ...gases.curves import RANGE_SLACK

NEGATIVE_TOLERANCE = 1e-4  # of the sum: above this, a negative fraction is solver noise
CHARGED_TOLERANCE = 1e-6  # electrons then carry about 0.1 % of the heat (an estimate)
CURATED_RANGE = (200.0, 6000.0)
_MAJOR = 0.01  # a rarer species may leave its data's range without a warning

# Names may hold commas, so an entry ends only after the number that follows a colon.
_AMOUNT = r"[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan|inf)"
_ENTRY = re.compile(rf"\s*([^\s:]+)\s*:\s*({_AMOUNT})(?:[\s,;]+|$)", re.IGNORECASE)


def find_species(name: str, names: Sequence[str]) -> int:
    """The position of a species. Letter case counts only where it tells two apart."""
    if name in names:
        return names.index(name)
    matches = [i for i, other in enumerate(names) if other.lower() == str(name).lower()]
    if len(matches) != 1:
        raise unknown_name("species", name, names)
    return matches[0]


def parse_composition(text: str) -> dict[str, float]:
    """A string such as CH4:1, N2:3 as a dict. A bare name is the pure gas."""
    if ":" not in text and len(text.split()) == 1:
        return {text.strip(): 1.0}
    amounts: dict[str, float] = {}
    position = 0
    while position < len(text) or not amounts:
        entry = _ENTRY.match(text, position)
        if entry is None:
            raise InputError(
                f"cannot read the composition at {text[position:]!r:.60}; "
                'write it as "CH4:1, N2:3.5"'
            )
        if entry[1] in amounts:
            raise InputError(f"the composition gives {entry[1]} twice; keep one")
        amounts[entry[1]], position = float(entry[2]), entry.end()
    return amounts


def as_fractions(composition: Any, names: Sequence[str]) -> Array:
    """A string, dict or array as an array of shape (..., K). An array is not copied."""
    if isinstance(composition, str):
        composition = parse_composition(composition)
    if isinstance(composition, Mapping):
        amounts = {name: as_numbers(v, f"the amount of {name}") for name, v in composition.items()}
        shape = common_shape(**{str(name): value.shape for name, value in amounts.items()})
        fractions = np.zeros((*shape, len(names)))
        for name, amount in amounts.items():
            fractions[..., find_species(name, names)] += amount
        return fractions
    fractions = as_numbers(composition, "the composition")
    check_width(fractions.shape, len(names))
    return fractions


def check_width(shape: tuple[int, ...], count: int) -> None:
    if shape[-1:] != (count,):
        raise InputError(
            f"the composition has shape {shape}, but its last axis must hold the {count} species"
        )


class StateChecks:
    """Turns raw fractions into mole fractions that the theory can take, or says why not."""

    def __init__(self, names: Sequence[str], masses: Array, charged: Array, ranges: Array) -> None:
        """`ranges` has a row of lowest and highest temperature for each species."""
        self._names, self._masses = np.array(names), masses
        self._charged = np.flatnonzero(charged)
        self._ranges = [
            f"{n} ({a:.0f} to {b:.0f} K)" for n, (a, b) in zip(names, ranges, strict=True)
        ]
        self._lowest, self._highest = ranges[:, 0] / RANGE_SLACK, ranges[:, 1] * RANGE_SLACK
        self._safe = float(self._lowest.max()), float(self._highest.min())

    @property
    def charged_names(self) -> list[str]:
        return self._names[self._charged].tolist()

    def from_mole_fractions(self, x: Array) -> Array:
        """Changes `x`, which must be the caller's own copy, of shape (K,) or (n, K)."""
        return self._normalised(self._cleaned(x))

    def from_mass_fractions(self, y: Array) -> Array:
        y = self._cleaned(y)
        y /= self._masses
        return self._normalised(y)

    def _cleaned(self, fractions: Array) -> Array:
        fractions = fractions.astype(float, copy=False)
        least = fractions.min()
        if least >= 0:
            return fractions
        if not np.isfinite(least):
            raise _not_finite()
        clipped = np.maximum(fractions, 0)
        bad = np.argwhere(fractions < -NEGATIVE_TOLERANCE * clipped.sum(axis=-1, keepdims=True))
        if bad.size:
            raise InputError(
                f"the fraction of {self._names[bad[0, -1]]} is negative "
                f"({fractions[tuple(bad[0])]:g}), beyond a solver's noise; correct it"
            )
        return clipped

    def _normalised(self, x: Array) -> Array:
        total = np.einsum("...k->...", x)
        least, most = extremes(total)
        if most == np.inf:
            raise _not_finite()
        if least == 0:
            raise InputError("a composition is all zero; give at least one species an amount")
        if self._charged.size:
            share = (x[..., self._charged].sum(axis=-1) / total).max()
            if share > CHARGED_TOLERANCE:
                raise InputError(
                    f"charged species ({listing(self.charged_names)}) have a mole fraction of "
                    f"{share:.2g}, and a plasma is outside this theory; keep them below "
                    f"{CHARGED_TOLERANCE:g}, or use Cantera's ionized-gas model"
                )
            x[..., self._charged] = 0
            total = x.sum(axis=-1)
        x /= total[..., None]
        return x

    def out_of_range(self, T: Array, x: Array) -> set[int]:
        """The major species whose data do not reach these temperatures."""
        least, most = extremes(T)
        if self._safe[0] <= least and most <= self._safe[1]:
            return set()
        risky = (self._lowest > least) | (self._highest < most)
        if x.ndim == 1:
            return set((risky & (x > _MAJOR)).nonzero()[0].tolist())
        return {
            k
            for k in np.flatnonzero(risky).tolist()
            if x[(self._lowest[k] > T) | (self._highest[k] < T), k].max() > _MAJOR
        }

    def warn_of_range(self, species: set[int]) -> None:
        if species:
            ranges = listing([self._ranges[k] for k in sorted(species)], 5)
            warn(
                f"temperatures lie outside the transport or thermo data of {ranges}; "
                "those values are extrapolated",
                RangeWarning,
            )


def warn_beyond_curated_range(T: Array) -> None:
    """For results that cover every species, where some radical's data nearly always fall short."""
    low, high = CURATED_RANGE
    if np.any((low > T) | (high < T)):
        warn(
            f"outside {low:.0f} to {high:.0f} K most species and pairs are extrapolated; "
            "'polygas audit' lists their ranges",
            RangeWarning,
        )


def _not_finite() -> InputError:
    return InputError("the composition holds NaN or infinity; give finite fractions")
