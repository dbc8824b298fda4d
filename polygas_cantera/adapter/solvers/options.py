"""All that a user chooses about our data in a Solution, in a form that survives pickling."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from numbers import Real

import numpy as np

from ...arrays import Array
from ...errors import InputError, unknown_name
from ..phase.identify import find_species
from ..phase.inventory import DataChoice
from ..phase.scaling import Scale

FIT_RANGE = (250.0, 3500.0)
MIXING_RULES = ("cantera", "kinetic")
MODELS = (
    "mixture-averaged",
    "multicomponent",
    "unity-Lewis-number",
    "mixture-averaged-CK",
    "multicomponent-CK",
)

LewisNumbers = float | Mapping[str, float]


def is_multicomponent(model: str) -> bool:
    return model.startswith("multicomponent")


@dataclass(frozen=True)
class Options:
    choice: DataChoice = DataChoice()
    fit_range: tuple[float, float] = FIT_RANGE
    mixing: str = "cantera"
    scale: Scale | None = None
    lewis_numbers: LewisNumbers | None = None

    def __post_init__(self) -> None:
        if self.mixing not in MIXING_RULES:
            raise unknown_name("mixing", self.mixing, MIXING_RULES)
        if self.lewis_numbers is not None and self.mixing != "kinetic":
            raise InputError(
                'lewis_numbers needs the plugin; pass mixing="kinetic", or use Cantera\'s '
                "unity-Lewis-number model"
            )

    def require_model(self, model: str | None) -> None:
        """Refuse a transport model of Cantera's that cannot serve these options."""
        if model not in MODELS:
            raise InputError(
                f"the transport model {model!r} cannot carry our data; "
                f"set transport_model to one of {', '.join(MODELS)}"
            )
        if self.lewis_numbers is not None and is_multicomponent(model):
            raise InputError(
                "multicomponent diffusion has no Lewis numbers to prescribe; use "
                "mixture-averaged transport, or leave out lewis_numbers"
            )

    def lewis_by_species(self, names: Sequence[str]) -> Array | None:
        """0 for a species that keeps its own."""
        given = self.lewis_numbers
        if given is None:
            return None
        numbers = np.zeros(len(names))
        for name, value in given.items() if isinstance(given, Mapping) else [(None, given)]:
            if not (isinstance(value, Real) and 0 < float(value) < math.inf):
                raise InputError(
                    f"a Lewis number must be positive and finite, not {value!r:.60}; give one "
                    'number for all species, or a dict such as {"H2": 0.3}'
                )
            numbers[slice(None) if name is None else find_species(name, names)] = value
        return numbers
