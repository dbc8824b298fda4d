"""Warnings for states that the model evaluates, but that its data or its theory do not reach."""

import itertools
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import RangeWarning, listing, warn
from ...gases.curves import RANGE_SLACK, overlap
from ...gases.theory import density
from ...mixture.screen import Screened
from ..phase.inventory import Member

CURATED_RANGE = (200.0, 6000.0)
TRUSTED_RANGE = (CURATED_RANGE[0] / RANGE_SLACK, CURATED_RANGE[1] * RANGE_SLACK)


class Summary(NamedTuple):
    """Of some states."""

    outside: bytes  # as in Screened
    density_error: float  # the largest


class Validity:
    def __init__(self, members: Sequence[Member]) -> None:
        ranges = [
            overlap(member.collider.model.temperature_range(), member.cp_R.temperature_range)
            for member in members
        ]
        self._labels = tuple(
            f"{member.name} ({low:.0f} to {high:.0f} K)"
            for member, (low, high) in zip(members, ranges, strict=True)
        )
        self.ranges = (np.array(ranges) * [1 / RANGE_SLACK, RANGE_SLACK]).T
        self.weights = np.array(
            [density.weights(m.collider.model.lennard_jones) for m in members]
        ).T

    def summarise(self, T: Array | float, P: Array | float, screened: Screened) -> Summary:
        if isinstance(T, float):
            return Summary(screened.outside, density.error(T, P, *screened.means.tolist()[1:]))
        return Summary(screened.outside, density.error(T, P, *screened.means.T[1:]).max())

    def warn(self, summaries: Sequence[Summary]) -> None:
        """Once for a whole field."""
        flags = [np.frombuffer(summary.outside, bool) for summary in summaries]
        if flags:
            self.warn_of(np.any(flags, axis=0).tobytes(), max(s.density_error for s in summaries))

    def warn_if_dense(self, T: float, P: float, x: Array) -> None:
        density.warn_if_dense(density.error(T, P, *(self.weights @ x)))

    def warn_of(self, outside: bytes, density_error: float) -> None:
        density.warn_if_dense(density_error)
        if 1 in outside:
            warn(_extrapolated(self._labels, outside), RangeWarning)


@lru_cache(256)  # a solver's loop meets the same few again and again
def _extrapolated(labels: tuple[str, ...], outside: bytes) -> str:
    return (
        "temperatures lie outside the transport or thermo data of "
        f"{listing(itertools.compress(labels, outside), 5)}; those values are extrapolated"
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


def warn_of_ions(charged: Sequence[str]) -> None:
    if charged:
        warn(
            f"charged species are outside this theory: the coefficients of {listing(charged)} "
            "ignore their charge and should not be used"
        )
