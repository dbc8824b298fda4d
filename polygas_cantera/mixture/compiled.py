"""The C core (core/) as a backend."""

from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .choice import core
from .model_file import model_bytes
from .tables import Tables

_OUT_OF_MEMORY = -2


class CompiledBackend:
    def __init__(self, tables: Tables) -> None:
        self.tables, self._core = tables, core()
        try:
            self._model = self._core.load(model_bytes(tables))
        except ValueError as error:
            if "memory" in str(error):
                raise MemoryError(str(error)) from None
            raise InputError(
                "these species give numbers far from any gas's; check their transport and "
                "thermo data, and any scale factors"
            ) from None

    def evaluate(
        self, T: Array | float, P: Array | float, x: Array, arrays: Mapping[str, Array]
    ) -> None:
        """Fill the outputs in `arrays`, which are named as in the core's polygas_arrays."""
        status = self._core.evaluate(self._model, T, P, x, arrays)
        if status == _OUT_OF_MEMORY:
            raise MemoryError("there is not enough memory for this mechanism's matrices")
        if status:
            raise InputError("a pressure or a gradient is too extreme to compute with; check it")

    def screen(
        self, rows: Array, T: Array | float, fractions: Array, by_mass: bool, x: Array, sums: Array
    ) -> bytes | None:
        """What `Screen` does, in one pass. None if a state is refused."""
        return self._core.screen(self._model, rows, T, fractions, by_mass, x, sums)

    def usual(
        self, rows: Array, T: float, P: float, fractions: Array, by_mass: bool
    ) -> tuple[Array, Array, tuple[bytes, float, float] | None]:
        """Screens and evaluates one state: x; η, λ and mix_diff in one array; what `Screen` found.

        The last is None, and the rest void, if the state is refused.
        """
        x, outputs = np.empty(fractions.size), np.empty(fractions.size + 2)
        fractions = np.ascontiguousarray(fractions, float)
        return x, outputs, self._core.usual(self._model, rows, T, P, fractions, by_mass, x, outputs)
