"""The two ways in which a cantera.Solution can carry our model: polynomials, or the plugin."""

from abc import ABC, abstractmethod

import cantera
import numpy as np

from ...arrays import Array
from ...errors import listing, warn
from ...mixture.model_file import model_bytes
from ...mixture.tables import Tables
from ..evaluator.transport import MixtureTransport
from ..evaluator.validity import TRUSTED_RANGE
from ..phase.inventory import Inventory
from ..phase.mechanism import as_phase
from ..plugin.library import Handle
from .edits import Snapshot, warn_of_edits
from .options import MODELS, Options, is_multicomponent
from .polynomials import Polynomials

_POOR_FIT = 0.05
_BASE_MODEL = cantera.Solution.transport_model


def rebuild_transport(gas: cantera.Solution, model: str) -> None:
    """Cantera rebuilds only on a change of name, and a flame does not survive the name "none"."""
    if gas.transport_model == model:
        _BASE_MODEL.__set__(gas, MODELS[2] if model == MODELS[0] else MODELS[0])
    _BASE_MODEL.__set__(gas, model)


def species_fingerprint(gas: cantera.Solution) -> list[dict[str, object]]:
    return [species.input_data for species in gas.species()]


class Installation(ABC):
    """Our model of one Solution's species, ready to be put into it again."""

    def __init__(self, gas: cantera.Solution, options: Options) -> None:
        self.options, self.species = options, species_fingerprint(gas)
        self.inventory = Inventory(as_phase(gas), options.choice)
        self.model = MixtureTransport._of(self.inventory, options.scale)
        if ions := self.model._tables.charged_names:
            warn(f"charged species are outside this theory: {listing(ions)} count as uncharged")

    @abstractmethod
    def write(self, gas: cantera.Solution) -> None:
        """Put the model into the gas's present transport model."""

    @abstractmethod
    def write_tables(self, gas: cantera.Solution, tables: Tables) -> None:
        """Put in a variant of the model for a moment, as a sensitivity needs."""

    @abstractmethod
    def is_in(self, gas: cantera.Solution) -> bool: ...

    def _serves(self, gas: cantera.Solution) -> bool:
        return gas.transport_model in MODELS and self.species == species_fingerprint(gas)


class PluginInstallation(Installation):
    def __init__(self, gas: cantera.Solution, options: Options, handle: Handle | None) -> None:
        """An earlier installation's `handle` is taken over, with any transport that uses it."""
        self.handle = handle or Handle()
        super().__init__(gas, options)
        self._lewis = options.lewis_by_species(self.model.species_names)

    def write(self, gas: cantera.Solution, model: str | None = None) -> None:
        self.write_tables(gas, self.model._tables)
        gas.update_user_data({"polygas-token": self.handle.token})
        rebuild_transport(gas, model or gas.transport_model)

    def write_tables(self, gas: cantera.Solution, tables: Tables) -> None:
        self.handle.set(model_bytes(tables), self._lewis, TRUSTED_RANGE)

    def is_in(self, gas: cantera.Solution) -> bool:
        return self._serves(gas)


class PolynomialInstallation(Installation):
    def __init__(
        self, gas: cantera.Solution, options: Options, earlier: Installation | None
    ) -> None:
        super().__init__(gas, options)
        self._by_mode: dict[bool, Polynomials] = {}
        self.written: Snapshot | None = None
        if isinstance(earlier, PolynomialInstallation):
            self.written = earlier.written
        self.adjusted_to: bytes | None = None  # the flame whose adjustment the gas holds
        self.solved_flames: set[bytes] = set()  # all that were solved with one

    def polynomials(self, gas: cantera.Solution) -> Polynomials:
        mode = bool(gas.CK_mode)
        if mode not in self._by_mode:
            self._by_mode[mode] = fits = self._fit(gas, self.model._tables)
            if max(fits.errors.values()) > _POOR_FIT:
                poor = fits.worse_than(_POOR_FIT)
                faults = list(filter(None, (m.thermo_fault(self.options.fit_range) for m in poor)))
                whose = f" for {listing([m.name for m in poor], 4)}" if poor else ""
                warn(
                    f"Cantera's polynomials miss our data by up to {max(fits.errors.values()):.0%}"
                    f"{whose}: {'; '.join(faults[:3]) or 'set a narrower fit_range'}"
                )
        return self._by_mode[mode]

    def _fit(self, gas: cantera.Solution, tables: Tables) -> Polynomials:
        return Polynomials(self.inventory, tables, self.options.fit_range, bool(gas.CK_mode))

    def write(self, gas: cantera.Solution, *, fresh: bool = False) -> None:
        """Write the species' own data, which also undoes any flame's adjustment.

        Unless the transport model is `fresh`, it may hold edits of the user's.
        """
        self.options.require_model(gas.transport_model)
        if not fresh:
            warn_of_edits(gas, self.written)
        fits = self.polynomials(gas)
        if is_multicomponent(gas.transport_model) and fits.beyond_multicomponent:
            warn(
                "Cantera's multicomponent model cannot take the scaled conductivity or viscosity "
                f'of {listing(fits.beyond_multicomponent)} in full; use mixing="kinetic"'
            )
        fits.write(gas)
        self.record(gas, None)

    def write_tables(self, gas: cantera.Solution, tables: Tables) -> None:
        self._fit(gas, tables).write(gas)

    def record(self, gas: cantera.Solution, flame: bytes | None) -> None:
        self.written, self.adjusted_to = Snapshot.of(gas), flame

    def holds_what_was_written(self, gas: cantera.Solution) -> bool:
        if not (self.written and self._serves(gas)):
            return False
        return not self.written.differences(Snapshot.of(gas)).any()

    def is_in(self, gas: cantera.Solution) -> bool:
        return self.adjusted_to is None and self.holds_what_was_written(gas)


def flame_fingerprint(T: Array) -> bytes:
    """Of a flame's temperatures, coarse enough to survive saving."""
    return np.asarray(T, np.float32).tobytes()


def new_installation(
    gas: cantera.Solution, options: Options, earlier: Installation | None = None
) -> Installation:
    if options.mixing == "cantera":
        return PolynomialInstallation(gas, options, earlier)
    handle = earlier.handle if isinstance(earlier, PluginInstallation) else None
    return PluginInstallation(gas, options, handle)
