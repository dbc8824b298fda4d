"""Putting our data into a cantera.Solution, and checking that they are still there."""

from collections.abc import Sequence
from typing import Any

import cantera
import numpy as np

from ...errors import InputError, listing, warn
from ...gases.fitting import check_fit_range
from ...text.decoding import PathLike
from ..evaluator.transport import MixtureTransport
from ..phase.identify import SpeciesMap, is_charged
from ..phase.inventory import DataChoice, Inventory
from ..phase.mechanism import as_phase
from .polynomials import Polynomials

FIT_RANGE = (250.0, 3500.0)
MODELS = (
    "mixture-averaged",
    "multicomponent",
    "unity-Lewis-number",
    "mixture-averaged-CK",
    "multicomponent-CK",
)
_POOR_FIT = 0.05


def require_supported(model: str) -> None:
    if model not in MODELS:
        raise InputError(
            f"the transport model {model!r} cannot carry our data; "
            f"set transport_model to one of {', '.join(MODELS)}"
        )


def is_multicomponent(model: str) -> bool:
    return model.startswith("multicomponent")


class Installation:
    """Our data for one Solution, ready to be written into it again."""

    def __init__(self, gas: Any, choice: DataChoice, fit_range: Sequence[float] | None) -> None:
        if not isinstance(gas, cantera.Solution):
            raise InputError(f"give a cantera.Solution, not {gas!r:.60}")
        require_supported(gas.transport_model)
        self.choice = choice
        self.fit_range = check_fit_range(fit_range, FIT_RANGE)
        self._inventory = Inventory(as_phase(gas), choice)
        self.model = MixtureTransport._of(self._inventory)
        self._by_mode: dict[bool, Polynomials] = {}
        self._written = np.empty(0)
        self.adjusted = False  # to one flame
        ions = [member.name for member in self._inventory.members if is_charged(member.species)]
        if ions:
            warn(f"charged species are outside this theory: {listing(ions)} count as uncharged")

    def polynomials(self, gas: Any) -> Polynomials:
        mode = bool(gas.CK_mode)
        if mode not in self._by_mode:
            self._by_mode[mode] = fits = Polynomials(
                self._inventory, self.model._tables, self.fit_range, mode
            )
            if max(fits.errors.values()) > _POOR_FIT:
                warn(
                    f"Cantera's polynomials miss our data by up to {max(fits.errors.values()):.0%} "
                    "over this range; set a narrower fit_range"
                )
        return self._by_mode[mode]

    def write(self, gas: Any) -> None:
        """Write the species' own data, which also undoes any flame's adjustment."""
        require_supported(gas.transport_model)
        self.polynomials(gas).write(gas)
        self.record(gas, adjusted=False)
        # A cantera.Solution takes neither attributes nor weak references, but this member does.
        gas._references.polygas = self

    def record(self, gas: Any, *, adjusted: bool) -> None:
        self._written, self.adjusted = self._read(gas), adjusted

    def is_in(self, gas: Any) -> bool:
        usable = gas.transport_model in MODELS and gas.n_species == len(self._inventory.members)
        return usable and np.array_equal(self._written, self._read(gas))

    @staticmethod
    def _read(gas: Any) -> Any:
        getters = gas.get_viscosity_polynomial, gas.get_thermal_conductivity_polynomial
        return np.array([get(k) for get in getters for k in range(gas.n_species)])


def installation_of(gas: Any) -> Installation | None:
    return getattr(getattr(gas, "_references", None), "polygas", None)


def current_installation(gas: Any) -> Installation:
    """The gas's installation, made anew if it has none or has gained species since."""
    found = installation_of(gas)
    if found is None:
        return Installation(gas, DataChoice(), None)
    if found.model.species_names != gas.species_names:
        return Installation(gas, found.choice, found.fit_range)
    return found


def install(
    gas: Any,
    data: str | None = None,
    *,
    fit_range: Sequence[float] | None = None,
    species_map: SpeciesMap | None = None,
    user_data: PathLike | None = None,
) -> Any:
    """Put our data into a cantera.Solution that you already have, and return it.

    The arguments are those of `Solution`. Any that you leave out keep their values from the last
    time, so `install(gas)` restores data that Cantera has dropped.
    """
    earlier = installation_of(gas)
    last = earlier.choice if earlier else DataChoice()
    given = DataChoice.of(last.data if data is None else data, species_map, user_data)
    choice = DataChoice(
        given.data,
        last.species_map if species_map is None else given.species_map,
        given.user_data or last.user_data,
    )
    if fit_range is None and earlier:
        fit_range = earlier.fit_range
    Installation(gas, choice, fit_range).write(gas)
    return gas


def is_installed(gas: Any) -> bool:
    """Whether the Solution's transport model holds our data now."""
    found = installation_of(gas)
    return found is not None and found.is_in(gas)


def fit_errors(gas: Any) -> dict[str, float]:
    """The largest relative error of Cantera's polynomials against our data, by property."""
    found = installation_of(gas)
    if found is None or not found.is_in(gas):
        raise InputError("this Solution does not hold our data; call install(gas) first")
    return dict(found.polynomials(gas).errors)
