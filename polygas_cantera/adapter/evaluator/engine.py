"""From checked arguments to states that a backend can compute: the same road for every caller."""

from collections.abc import Set
from typing import Any, Protocol

from ...arrays import Array
from ...mixture.compiled import CompiledBackend
from ...mixture.screen import Screen
from ...mixture.states import Field, SingleState, new_backend
from ...mixture.tables import Tables
from .real_gas import RealGas, RealGasStates
from .validity import Validity


class States(Protocol):
    T: Any
    P: Any

    def compute(self, name: str) -> dict[str, Any]: ...

    def mole_fractions(self) -> Any: ...

    def fluxes(self, grad_X: Any, grad_T: Any) -> Any: ...


class Engine:
    """A phase's tables on a backend. It pickles without that, and takes the new process's."""

    def __init__(self, tables: Tables, validity: Validity, real_gas: RealGas | None) -> None:
        self.tables, self.validity, self.real_gas = tables, validity, real_gas
        self.backend = new_backend(tables)
        self.screen = Screen(tables, validity.ranges, self.backend)
        has_shortcut = not (tables.charged_names or real_gas)
        self._core = (
            self.backend if has_shortcut and type(self.backend) is CompiledBackend else None
        )

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        return Engine, (self.tables, self.validity, self.real_gas)

    def states(
        self,
        T: Array,
        P: Array,
        fractions: Array,
        by_mass: bool,
        threads: int | None,
        expected: Set[str] = frozenset(),
    ) -> States:
        """T and P have been checked. The fractions are checked here."""
        states: Field | SingleState
        if T.ndim or P.ndim or fractions.ndim > 1:
            states = Field(self.backend, T, P, fractions, (self.screen, by_mass), threads, expected)
            self.validity.warn_of(*states.inspect())
        else:
            screened = self.screen(float(T), float(P), fractions, by_mass)
            self.validity.warn_of(screened.outside, screened.concerns)
            states = SingleState(self.backend, float(T), float(P), screened.x)
        return RealGasStates(states, self.real_gas, self.tables) if self.real_gas else states

    def shortcut(
        self, T: float, P: float, fractions: Array, by_mass: bool
    ) -> tuple[States, Array] | None:
        """One state with its η, λ and mix_diff, in one call that the core alone checks.

        None if it refuses the state, or cannot serve; `states` then says why, or does the work.
        """
        if self._core is None:
            return None
        x, outputs, found = self._core.screen_and_evaluate(
            self.screen.limits, T, P, fractions, by_mass
        )
        if found is None:
            return None
        self.validity.warn_of(*found)
        return SingleState(self._core, T, P, x), outputs
