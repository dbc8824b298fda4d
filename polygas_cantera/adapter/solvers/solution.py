"""A cantera.Solution that carries our model."""

import copy
import sys
from collections.abc import Sequence
from typing import Any

import cantera
import numpy as np

from ...arrays import Array
from ...errors import InputError, warn
from ...gases.fitting import check_fit_range
from ...text.decoding import PathLike
from ..phase.identify import SpeciesMap
from ..phase.inventory import DataChoice
from ..phase.mechanism import all_species, cantera_reason, chemkin_advice
from ..phase.scaling import Scale
from ..plugin.library import loaded
from .carriers import PluginInstallation, PolynomialInstallation, flame_fingerprint
from .installation import attach, attachment_of, current_installation, installation_of
from .options import FIT_RANGE, LewisNumbers, Options, is_multicomponent

PICKLE_VERSION = 2

_OURS = ("data", "fit_range", "species_map", "user_data", "mixing", "scale", "lewis_numbers")
_STOCK = cantera.Solution
_NEW_FLAME = cantera.FlameBase.__init__.__code__
_FLAME_PROFILE = cantera.FlameBase.thermal_conductivity.fget.__code__
_SURELY_DILUTE = 2e5  # Pa


class LoadError(InputError, cantera.CanteraError):
    """Ours, and still what a script written for cantera.Solution expects to catch."""


class Solution(cantera.Solution):
    """A cantera.Solution with our transport model.

    It takes Cantera's arguments, and `data`, `species_map`, `user_data` and `scale` as
    MixtureTransport does.

    mixing: "kinetic" makes every transport property MixtureTransport's, inside any solver; it
        needs 'polygas plugin build'. "cantera" puts our species and pair data into Cantera's
        polynomials and keeps its mixing rules; `solve_flame` then brings in ours.
    fit_range: those polynomials' range, (250, 3500) K by default.
    lewis_numbers: one number, or a dict for some species. It needs mixing="kinetic".
    """

    def __new__(cls, *args: Any, **kwargs: Any) -> "Solution":
        if kwargs.get("mixing") == "kinetic":
            loaded()
            if args or any(kwargs.get(key) for key in ("infile", "yaml", "species")):
                kwargs["transport_model"] = "none"  # spares Cantera's fits, which we do not use
        for ours in _OURS:
            kwargs.pop(ours, None)
        try:
            # Of Solution's three bases, only the one that fixes its layout may allocate it.
            return _STOCK.__base__.__new__(cls, *args, **kwargs)
        except (cantera.CanteraError, UnicodeError) as error:
            reason = cantera_reason(error)
            if "transport data" in reason:
                reason += " Estimate them with 'polygas convert --estimate'."
            reason = chemkin_advice(args[0] if args else kwargs.get("infile")) or reason
            raise LoadError(f"Cantera cannot load this mechanism: {reason}") from None

    def __init__(
        self,
        *args: Any,
        data: str = "best",
        fit_range: Sequence[float] | None = None,
        species_map: SpeciesMap | None = None,
        user_data: PathLike | None = None,
        mixing: str = "cantera",
        scale: Scale | None = None,
        lewis_numbers: LewisNumbers | None = None,
        **kwargs: Any,
    ) -> None:
        super().__init__(*args, **kwargs)
        if attachment_of(kwargs.get("origin")):  # a slice, which shares the transport model
            attach(self, Options(), kwargs["origin"])
            return
        choice = DataChoice.of(data, species_map, user_data)
        ends = check_fit_range(fit_range, FIT_RANGE)
        attach(self, Options(choice, ends, mixing, *copy.deepcopy((scale, lewis_numbers))))
        wanted = kwargs.get("transport_model", "default") or "none"
        if mixing != "kinetic" or not self.n_species:
            self._install(self.transport_model)
        elif wanted != "default":
            self._install(wanted)
        else:
            self._install("mixture-averaged")
            _STOCK.transport_model.__set__(self, "default")  # the one that the file names
            named = self.transport_model
            if named != "mixture-averaged":
                self._install("mixture-averaged" if named == "none" else named)

    def _install(self, model: str) -> None:
        """A phase without a transport model gets our data when it is given one."""
        if model != "none":
            self._switch(model, fresh=True)

    def _switch(self, model: Any, *, fresh: bool) -> None:
        # All that can be refused comes first: a flame does not survive a model that it cannot use.
        attach(self, Options()).options.require_model(model)
        installation = current_installation(self)
        if isinstance(installation, PluginInstallation):
            installation.write(self, model)
        elif isinstance(installation, PolynomialInstallation):
            fresh = fresh or model != self.transport_model
            _STOCK.transport_model.__set__(self, model)
            installation.write(self, fresh=fresh)

    @property
    def transport_model(self) -> str:
        """Cantera's transport model. Our data survive a change made here."""
        return _STOCK.transport_model.__get__(self)

    @transport_model.setter
    def transport_model(self, model: str | None) -> None:
        if not (self.transport_model == "none" and model in (None, "none")):
            self._switch(model, fresh=False)

    def add_species(self, species: cantera.Species) -> None:
        """Add a species, with our data for it."""
        if self.transport_model != "none" and species.transport is None:
            raise LoadError(f"species {species.name} has no transport data; give it some first")
        super().add_species(species)
        self._follow_species()

    def modify_species(self, k: int, species: cantera.Species) -> None:
        """Change a species. Unlike Cantera's, its transport follows at once."""
        super().modify_species(k, species)
        self._follow_species()

    def clear_user_data(self) -> None:
        super().clear_user_data()
        if isinstance(installation_of(self), PluginInstallation):  # which finds its phase by them
            self._follow_species()

    def _follow_species(self) -> None:
        if self.transport_model != "none":
            self._switch(self.transport_model, fresh=False)

    @property
    def P(self) -> float:
        """Pressure [Pa]."""
        # Reading P is all that a new flame does to its gas, so it is the one chance to keep
        # the flame from inheriting the adjustment that solve_flame made for another.
        if sys._getframe(1).f_code is _NEW_FLAME:
            installation = installation_of(self)
            if isinstance(installation, PolynomialInstallation) and installation.adjusted_to:
                installation.write(self)
        return _STOCK.P.__get__(self)

    @property
    def viscosity(self) -> float:
        """Viscosity [Pa s]."""
        self._check_reading()
        return _STOCK.viscosity.__get__(self)

    @property
    def thermal_conductivity(self) -> float:
        """Thermal conductivity [W/(m K)]."""
        self._check_reading()
        return self._multicomponent("thermal_conductivity")

    @property
    def thermal_diff_coeffs(self) -> Array:
        """Thermal diffusion coefficients [kg/(m s)]."""
        return self._multicomponent("thermal_diff_coeffs")

    @property
    def multi_diff_coeffs(self) -> Array:
        """Multicomponent diffusion coefficients [m²/s]."""
        return self._multicomponent("multi_diff_coeffs")

    def _multicomponent(self, name: str) -> Any:
        """Cantera's multicomponent system is singular for one species, which needs no mixing."""
        if self.n_species == 1 and is_multicomponent(self.transport_model):
            return getattr(current_installation(self).model.evaluate(self), name)
        return getattr(_STOCK, name).__get__(self)

    def _check_reading(self) -> None:
        reader, P = sys._getframe(2), _STOCK.P.__get__(self)
        if reader.f_code is _FLAME_PROFILE and reader.f_locals["i"] == 0:
            _warn_of_lost_adjustment(reader.f_locals["self"])
        if P > _SURELY_DILUTE and (installation := installation_of(self)):
            with all_species(self):
                installation.model._validity.warn_if_dense(self.T, P, np.maximum(self.X, 0))

    def __getstate__(self) -> dict[str, Any]:
        options = attach(self, Options()).options
        return {
            "format-version": PICKLE_VERSION,
            "cantera": super().__getstate__(),
            "choice": vars(options.choice),
            "fit-range": options.fit_range,
            "transport-model": self.transport_model,
            "mixing": options.mixing,
            "scale": options.scale,
            "lewis-numbers": options.lewis_numbers,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state.get("format-version") not in (1, PICKLE_VERSION):
            raise InputError(
                f"this pickled Solution has format-version {state.get('format-version')!r}, and "
                f"this release reads 1 to {PICKLE_VERSION}; upgrade polygas-cantera"
            )
        later = state.get("mixing", "cantera"), state.get("scale"), state.get("lewis-numbers")
        options = Options(DataChoice(**state["choice"]), state["fit-range"], *later)
        kinetic = options.mixing == "kinetic"
        self._cinit(yaml=state["cantera"], transport_model="none" if kinetic else "default")
        _STOCK.__init__(self)
        attach(self, options)
        self._install(state.get("transport-model", self.transport_model))


def _warn_of_lost_adjustment(flame: cantera.FlameBase) -> None:
    """A flame that this object has never solved was restored, and its file does not say how."""
    installation = installation_of(flame.gas)
    if not isinstance(installation, PolynomialInstallation):
        return
    fingerprint = flame_fingerprint(flame.T)
    restored = not flame.grid_size_stats and np.ptp(flame.T) > 0  # a new flame is uniform
    if (
        restored or fingerprint in installation.solved_flames
    ) and fingerprint != installation.adjusted_to:
        warn(
            "the gas does not hold solve_flame's adjustment for this flame, so these values may "
            "differ by several percent from those that it was solved with; call "
            'solve_flame(flame) first, or use mixing="kinetic"'
        )
