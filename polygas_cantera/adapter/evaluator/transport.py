"""MixtureTransport: the mixture model for one phase."""

import uuid
from typing import Any

import cantera
import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array, common_shape, pressures, temperatures
from ...errors import InputError
from ...gases.constants import GAS_CONSTANT, ONE_ATM
from ...gases.curves import overlap
from ...mixture import kernels, tables
from ...mixture.blocks import Evaluator
from ...mixture.states import Field, SingleState, allowed_threads
from ...text.decoding import PathLike
from ..phase.identify import SpeciesMap, is_charged
from ..phase.inventory import DataChoice, Inventory
from ..phase.mechanism import as_phase
from ..phase.tabulate import tabulate
from .composition import StateChecks, as_fractions, check_width, warn_beyond_curated_range
from .properties import TransportProperties, warn_of_ions


class MixtureTransport:
    """Kinetic-theory transport properties for the species of one ideal-gas phase.

    mechanism: a YAML file or a cantera.Solution, which is read once and never changed.
    data: "best", "correlations" or "mechanism".
    phase: the phase's name, if the file has several.
    species_map: which gas a species is, or None to keep it from being recognised.
    user_data: a YAML file of your own species and pairs, which come before all others.
    second_order: whether diffusion depends on composition; by default, for data="best".
    threads: the most to use on a large field; by default, what the process is allowed.
    """

    def __init__(
        self,
        mechanism: Any,
        data: str = "best",
        *,
        phase: str | None = None,
        species_map: SpeciesMap | None = None,
        user_data: PathLike | None = None,
        second_order: bool | None = None,
        threads: int | None = None,
    ) -> None:
        if threads is not None and not (isinstance(threads, int) and threads > 0):
            raise InputError(f"threads must be a positive whole number, not {threads!r}")
        choice = DataChoice.of(data, species_map, user_data)
        self._set_up(Inventory(as_phase(mechanism, phase), choice), second_order, threads)

    @classmethod
    def _of(cls, inventory: Inventory) -> "MixtureTransport":
        model = cls.__new__(cls)
        model._set_up(inventory, None, None)
        return model

    def _set_up(self, inventory: Inventory, second_order: bool | None, threads: int | None) -> None:
        members, data = inventory.members, inventory.database.data
        self.data: str = data
        self._names = tuple(member.name for member in members)
        self._threads = threads
        self._token = uuid.uuid4().hex
        self._tables = tabulate(inventory, data == "best" if second_order is None else second_order)
        self._evaluator = Evaluator(self._tables)
        ranges = np.array(
            [
                overlap(member.collider.model.temperature_range(), member.cp_R.temperature_range)
                for member in members
            ]
        )
        charged = np.array([is_charged(member.species) for member in members])
        self._checks = StateChecks(self._names, self._tables.masses, charged, ranges)
        self._charged = self._checks.charged_names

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
        if isinstance(T, cantera.SolutionArray | cantera.ThermoPhase):
            if not (P is None and X is None and Y is None):
                raise InputError("a SolutionArray or Solution holds whole states; pass it alone")
            if list(T.species_names) != self.species_names:
                raise InputError(
                    "these states have other species; build the model from their phase"
                )
            T, P, X = T.T, T.P, T.X
        if X is None and Y is None and len(self._names) == 1:
            X = [1.0]
        if (X is None) == (Y is None):
            raise InputError(
                "give the composition as either X (mole fractions) or Y (mass fractions)"
            )
        P, fractions = ONE_ATM if P is None else P, X if Y is None else Y
        if _is_dask(fractions):
            check_width(fractions.shape, len(self._names))
        else:
            fractions = as_fractions(fractions, self._names)
        states: Any
        if _is_dask(T) or _is_dask(P) or _is_dask(fractions):
            from .dask_field import DaskField

            states = DaskField(self, T, P, fractions, Y is not None)
        else:
            states = self._states(T, P, fractions, Y is not None, self._threads)
        return TransportProperties(states, len(self._names), self._charged)

    def _states(
        self, T: ArrayLike, P: ArrayLike, fractions: Array, by_mass: bool, threads: int | None
    ) -> SingleState | Field:
        T, P, checks = temperatures(T), pressures(P), self._checks
        normalise = checks.from_mass_fractions if by_mass else checks.from_mole_fractions
        shape = common_shape(T=T.shape, P=P.shape, composition=fractions.shape[:-1])
        if not shape:
            x = normalise(fractions.copy())
            checks.warn_of_range(checks.out_of_range(T, x))
            return SingleState(self._evaluator, float(T), float(P), x)
        T, P = np.broadcast_to(T, shape), np.broadcast_to(P, shape)
        fractions = np.broadcast_to(fractions, (*shape, len(self._names)))
        field = Field(self._evaluator, T, P, fractions, normalise, threads or allowed_threads())
        outside: set[int] = set()
        field.inspect(lambda T, x: outside.update(checks.out_of_range(T, x)))
        checks.warn_of_range(outside)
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
        warn_of_ions(self._charged)
        warn_beyond_curated_range(T)
        by_species = np.ix_(self._tables.class_of, self._tables.class_of)
        result = np.empty((*shape, len(self._names), len(self._names)))
        for index, w in self._tables.pairs.resistances(T):
            if X is not None:
                x = self._checks.from_mole_fractions(fractions[index].copy())
                if self._tables.second_order:
                    state = SingleState(self._evaluator, T[index], P[index], x)
                    w -= kernels.binary_second_order(state.block)
            result[index] = (T[index] ** tables.EXPONENT / (P[index] * w))[by_species]
        return result

    def species_viscosities(self, T: ArrayLike) -> Array:
        """Each pure species' viscosity [Pa s], of shape (..., K)."""
        T = temperatures(T)
        warn_of_ions(self._charged)
        warn_beyond_curated_range(T)
        w, a_star = self._tables.pairs.like()[:2]
        resistance = tables.interpolate(
            1.2 * GAS_CONSTANT * a_star * w / self._tables.class_masses, T
        )
        return (T[..., None] ** (tables.EXPONENT - 1) / resistance)[..., self._tables.class_of]


def _is_dask(value: object) -> bool:
    return hasattr(value, "__dask_graph__")
