"""MixtureTransport: the mixture model for one phase."""

import uuid
from typing import Any

import cantera
import numpy as np
from numpy.typing import ArrayLike

from ...arrays import (
    Array,
    common_shape,
    pressures,
    temperatures,
)
from ...defaults import BEST_DATA
from ...errors import InputError
from ...gases.constants import GAS_CONSTANT, ONE_ATM
from ...gases.theory import density
from ...mixture.compiled import CompiledBackend
from ...mixture.reference.backend import NumpyBackend
from ...mixture.reference.diffusion import Friction
from ...mixture.screen import Screen
from ...mixture.states import Field, SingleState, new_backend
from ...mixture.tables import EXPONENT, Tables, interpolate
from ...text.decoding import PathLike
from ..phase.identify import SpeciesMap
from ..phase.inventory import Inventory
from ..phase.mechanism import Mechanism, all_species, as_phase
from ..phase.options import Options
from ..phase.scaling import Scale, scaled
from ..phase.tabulate import tabulate
from .composition import as_fractions, is_air, is_lazy
from .properties import States, TransportProperties
from .validity import Validity, warn_beyond_curated_range, warn_of_ions

_NUMBER = (float, int)
_NUMBER_OR_NONE = (*_NUMBER, type(None))


class MixtureTransport:
    """Kinetic-theory transport properties for the species of one ideal-gas phase.

    mechanism: a YAML file or a cantera.Solution, which is read once and never changed. The
        options in a file's `polygas-transport` hold for any argument that is left out.
    data: "best", "correlations" or "mechanism".
    phase: the phase's name, if the file has several.
    species_map: which gas a species is, or None to keep it from being recognised.
    user_data: a YAML file of your own species and pairs, which come before all others.
    second_order: whether diffusion depends on composition; by default, for data="best".
    threads: the most to use on a large field; by default, what the process is allowed.
    scale: factors such as {"H": {"diffusion": 1.2}, ("H2", "N2"): {"diffusion": 0.9}}. A
        species may also have "viscosity" and "conductivity".
    """

    def __init__(
        self,
        mechanism: Any,
        data: str = BEST_DATA,
        *,
        phase: str | None = None,
        species_map: SpeciesMap | None = None,
        user_data: PathLike | None = None,
        second_order: bool | None = None,
        threads: int | None = None,
        scale: Scale | None = None,
    ) -> None:
        if threads is not None and not (isinstance(threads, int) and threads > 0):
            raise InputError(f"threads must be a positive whole number, not {threads!r}")
        options = Options.of(data, species_map, user_data, scale=scale)
        if not isinstance(mechanism, cantera.ThermoPhase):
            mechanism = Mechanism.of(mechanism)
            options = options.over(mechanism.options(phase))
        inventory = Inventory(as_phase(mechanism, phase), options.choice)
        self._set_up(inventory, options, second_order, threads)

    @classmethod
    def _of(cls, inventory: Inventory, options: Options) -> "MixtureTransport":
        model = cls.__new__(cls)
        model._set_up(inventory, options, None, None)
        return model

    def _set_up(
        self, inventory: Inventory, options: Options, second_order: bool | None, threads: int | None
    ) -> None:
        self.data = str(inventory.database.data)
        self._threads = threads
        self._validity = Validity(inventory.members)
        second_order = self.data == "best" if second_order is None else bool(second_order)
        self._adopt(scaled(tabulate(inventory, second_order), options.scale))

    def _adopt(self, tables: Tables, token: str | None = None) -> None:
        self._tables, self._names = tables, tables.names
        self._token = token or uuid.uuid4().hex
        self._backend = new_backend(tables)
        self._screen = Screen(tables, self._validity.ranges, self._validity.weights, self._backend)

    def __getstate__(self) -> dict[str, Any]:
        return {k: v for k, v in vars(self).items() if k not in ("_backend", "_screen")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._adopt(self._tables, self._token)

    @property
    def species_names(self) -> list[str]:
        return list(self._names)

    def __repr__(self) -> str:
        return f"<MixtureTransport of {len(self._names)} species, data={self.data!r}>"

    def evaluate(self, T: Any, P: Any = None, X: Any = None, Y: Any = None) -> TransportProperties:
        """Properties at T [K], P [Pa; 1 atm by default] and mole or mass fractions.

        A composition is a string, a dict, or an array with species last. Arrays broadcast, and
        Dask arrays give lazy results. A cantera.SolutionArray or Solution may replace all three.
        """
        # A solver's loop passes one state at a time, and must not pay for the other forms.
        one_state = isinstance(T, _NUMBER) and isinstance(P, _NUMBER_OR_NONE)
        if not one_state and isinstance(T, cantera.SolutionArray | cantera.ThermoPhase):
            if not (P is None and X is None and Y is None):
                raise InputError("a SolutionArray or Solution holds whole states; pass it alone")
            T, P, X = self._whole_states(T)
        if X is None and Y is None and len(self._names) == 1:
            X = [1.0]
        if (X is None) == (Y is None):
            raise InputError(
                "give the composition as either X (mole fractions) or Y (mass fractions)"
            )
        P, fractions = ONE_ATM if P is None else P, X if Y is None else Y
        if not (type(fractions) is np.ndarray and fractions.dtype.kind == "f"):
            Y = None if is_air(Y, self._names) else Y  # air is the same gas in either basis
            fractions = as_fractions(fractions, self._names)
            one_state = one_state and not is_lazy(fractions)
        if one_state and fractions.shape == (len(self._names),):
            return self._single_state(float(T), float(P), fractions, Y is not None)
        states: States
        if is_lazy(T) or is_lazy(P) or is_lazy(fractions):
            from .dask_field import DaskField

            states = DaskField(self, T, P, as_fractions(fractions, self._names), Y is not None)
        else:
            states = self._states(T, P, fractions, Y is not None, self._threads)
        return TransportProperties(states, self._tables)

    def _whole_states(self, states: cantera.SolutionArray | cantera.ThermoPhase) -> tuple[Any, ...]:
        """T, P and X, also of a selection such as gas["H2"]."""
        with all_species(getattr(states, "_phase", states)):
            if tuple(states.species_names) != self._names:
                raise InputError(
                    "these states have other species; build the model from their phase"
                )
            return states.T, states.P, states.X

    def _single_state(
        self, T: float, P: float, fractions: Array, by_mass: bool
    ) -> TransportProperties:
        backend, tables = self._backend, self._tables
        if type(backend) is CompiledBackend and not tables.charged_names:
            x, outputs, found = backend.usual(self._screen.rows, T, P, fractions, by_mass)
            if found:
                self._validity.warn_of(found[0], density.error(T, P, found[1], found[2]))
                result = TransportProperties(SingleState(backend, T, P, x), tables)
                result.viscosity, result.thermal_conductivity = outputs[0], outputs[1]
                result.mix_diff_coeffs = outputs[2:]
                return result
        temperatures(T), pressures(P)  # noqa: B018, these say what is wrong
        screened = self._screen(T, fractions, by_mass)
        self._validity.warn_of(*self._validity.summarise(T, P, screened))
        return TransportProperties(SingleState(backend, T, P, screened.x), tables)

    def _states(
        self, T: ArrayLike, P: ArrayLike, fractions: Array, by_mass: bool, threads: int | None
    ) -> States:
        T, P, fractions = temperatures(T), pressures(P), as_fractions(fractions, self._names)
        if not (T.ndim or P.ndim or fractions.ndim > 1):
            return self._single_state(float(T), float(P), fractions, by_mass)._states
        field = Field(self._backend, T, P, fractions, (self._screen, by_mass), threads)
        self._validity.warn(field.inspect(self._validity.summarise))
        return field

    def binary_diff_coeffs(self, T: ArrayLike, P: ArrayLike = ONE_ATM, X: Any = None) -> Array:
        """D_kl [m²/s], of shape (..., K, K), with self-diffusion on the diagonal.

        Unlike pairs are first-order values. With mole fractions `X`, they are the ones behind
        `mix_diff_coeffs` in that mixture, which are second-order if the model is.
        """
        T, P = temperatures(T), pressures(P)
        fractions = np.ones(len(self._names)) if X is None else as_fractions(X, self._names)
        shape = common_shape(T=T.shape, P=P.shape, X=fractions.shape[:-1])
        T, P = np.broadcast_to(T, shape), np.broadcast_to(P, shape)
        fractions = np.broadcast_to(fractions, (*shape, len(self._names)))
        warn_of_ions(self._tables.charged_names)
        warn_beyond_curated_range(T)
        count, class_of = len(self._names), self._tables.class_of
        result = np.empty((*shape, count, count))
        if X is not None and T.size:
            x, means, _ = self._screen(T.flatten(), fractions.reshape(-1, count), False)
            density.warn_if_dense(density.error(T.ravel(), P.ravel(), *means.T[1:]).max())
            if self._tables.second_order:
                for index, block in NumpyBackend(self._tables).blocks(T.ravel(), P.ravel(), x):
                    pairs = block.diffusion_scale[..., None] / Friction(block, True).matrix()
                    result.reshape(-1, count, count)[index] = pairs[:, class_of][..., class_of]
                return result
        for place, w in self._tables.resistances(T):
            result[place] = (T[place] ** EXPONENT / (P[place] * w))[np.ix_(class_of, class_of)]
        return result

    def species_viscosities(self, T: ArrayLike) -> Array:
        """Each pure species' viscosity [Pa s], of shape (..., K)."""
        T, tables = temperatures(T), self._tables
        warn_of_ions(tables.charged_names)
        warn_beyond_curated_range(T)
        like = tables.pairs.like()
        fluidity = interpolate(1.2 * GAS_CONSTANT * like.a * like.w / tables.class_masses, T)
        viscosity = tables.factors.viscosity * T[..., None] ** (EXPONENT - 1) / fluidity
        return viscosity[..., tables.class_of]
