"""How the uncertainties of transport data add up in a flame's speed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Contribution:
    """Of a species' conductivity, of a pair, or of a species' pairs that are not listed apart."""

    name: str
    property: str
    sensitivity: float  # d ln(speed) / d ln(property)
    uncertainty: float  # of the property, in percent at 95 %, averaged through the flame
    source: str

    def __abs__(self) -> float:
        """What it does to the speed, in percent."""
        return abs(self.sensitivity * self.uncertainty)


def speed_uncertainty(contributions: Iterable[Contribution]) -> float:
    """In percent, at 95 %. Different sources err independently.

    The values of one source may err together or each by itself, and we take whichever is worse.
    """
    by_source: dict[str, list[float]] = {}
    for entry in contributions:
        by_source.setdefault(entry.source, []).append(entry.sensitivity * entry.uncertainty)
    return math.hypot(*(max(abs(sum(parts)), math.hypot(*parts)) for parts in by_source.values()))
