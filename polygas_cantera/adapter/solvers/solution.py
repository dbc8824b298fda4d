"""A cantera.Solution that carries our data."""

import sys
from collections.abc import Sequence
from typing import Any

import cantera

from ...errors import InputError
from ...gases.datafiles import FORMAT_VERSION, check_version
from ...text.decoding import PathLike
from ..phase.identify import SpeciesMap
from ..phase.inventory import DataChoice
from ..phase.mechanism import cantera_reason
from .installation import Installation, current_installation, installation_of, require_supported

_BASE_MODEL = cantera.Solution.transport_model
_BASE_PRESSURE = cantera.Solution.P
_NEW_FLAME = cantera.FlameBase.__init__.__code__


class Solution(cantera.Solution):
    """A cantera.Solution with our species and pair data in Cantera's own polynomials.

    It takes Cantera's arguments, and `data`, `species_map` and `user_data` as MixtureTransport
    does. `fit_range` is the polynomials' range, (250, 3500) K by default. The mixing rules stay
    Cantera's; `solve_flame` brings in ours.
    """

    def __new__(cls, *args: Any, **kwargs: Any) -> "Solution":
        for ours in ("data", "fit_range", "species_map", "user_data"):
            kwargs.pop(ours, None)
        try:
            # Of Solution's three bases, only the one that fixes its layout may allocate it.
            return cantera.Solution.__base__.__new__(cls, *args, **kwargs)
        except cantera.CanteraError as error:
            reason = cantera_reason(error)
            if "transport data" in reason:
                reason += " Estimate them with 'polygas convert --estimate'."
            raise LoadError(f"Cantera cannot load this mechanism: {reason}") from None

    def __init__(
        self,
        *args: Any,
        data: str = "best",
        fit_range: Sequence[float] | None = None,
        species_map: SpeciesMap | None = None,
        user_data: PathLike | None = None,
        **kwargs: Any,
    ) -> None:
        super().__init__(*args, **kwargs)
        shared = installation_of(kwargs.get("origin"))
        if shared:  # a slice such as gas["H2"], which shares the transport model
            self._references.polygas = shared
        else:
            Installation(self, DataChoice.of(data, species_map, user_data), fit_range).write(self)

    @property
    def transport_model(self) -> str:
        """Cantera's transport model. Our data survive a change made here."""
        return _BASE_MODEL.__get__(self)

    @transport_model.setter
    def transport_model(self, model: str) -> None:
        previous = self.transport_model
        try:
            _BASE_MODEL.__set__(self, model)
        except cantera.CanteraError:
            require_supported(model)
            raise
        try:
            current_installation(self).write(self)
        except InputError:
            self.transport_model = previous
            raise

    @property
    def P(self) -> float:
        """Pressure [Pa]."""
        # Reading P is all that a new flame does to its gas, so it is the one chance to keep
        # the flame from inheriting the adjustment that solve_flame made for another.
        if sys._getframe(1).f_code is _NEW_FLAME and current_installation(self).adjusted:
            current_installation(self).write(self)
        return _BASE_PRESSURE.__get__(self)

    def __getstate__(self) -> dict[str, Any]:
        installation = current_installation(self)
        return {
            "format-version": FORMAT_VERSION,
            "cantera": super().__getstate__(),
            "choice": vars(installation.choice),
            "fit-range": installation.fit_range,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        check_version(state.get("format-version"), "this pickled Solution")
        super().__setstate__(state["cantera"])
        cantera.Solution.__init__(self)
        Installation(self, DataChoice(**state["choice"]), state["fit-range"]).write(self)


class LoadError(InputError, cantera.CanteraError):
    """Ours, and still what a script written for cantera.Solution expects to catch."""
