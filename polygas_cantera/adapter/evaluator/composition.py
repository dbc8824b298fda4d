"""Compositions as Cantera's users write them."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...arrays import as_numbers, common_shape
from ...errors import InputError
from ...gases.published import catalogue
from ..phase.identify import find_species

# Names may hold commas, so an entry ends only after the number that follows a colon.
_AMOUNT = r"[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan|inf)"
_ENTRY = re.compile(rf"\s*([^\s:]+)\s*:\s*({_AMOUNT})(?:[\s,;]+|$)", re.IGNORECASE)


def parse_composition(text: str) -> dict[str, float]:
    """A string such as CH4:1, N2:3 as a dict. A bare name is the pure gas."""
    if ":" not in text and len(text.split()) == 1:
        return {text.strip(): 1.0}
    amounts: dict[str, float] = {}
    position = 0
    while position < len(text) or not amounts:
        entry = _ENTRY.match(text, position)
        if entry is None:
            raise InputError(
                f"cannot read the composition at {text[position:]!r:.60}; "
                'write it as "CH4:1, N2:3.5"'
            )
        if entry[1] in amounts:
            raise InputError(f"the composition gives {entry[1]} twice; keep one")
        amounts[entry[1]], position = float(entry[2]), entry.end()
    return amounts


def _air(names: Sequence[str]) -> dict[str, float]:
    """By mole, as combustion counts it."""
    found = {gas.name: name for name in reversed(names) if (gas := catalogue.named(name))}
    if not {"O2", "N2"} <= found.keys():
        raise InputError("air is O2:1, N2:3.76, and this phase lacks one of them; name its species")
    return {found["O2"]: 1.0, found["N2"]: 3.76}


def is_air(composition: object, names: Sequence[str]) -> bool:
    """Whether this is the word for air, and no species' name."""
    return (
        isinstance(composition, str)
        and composition.strip().lower() == "air"
        and all(name.lower() != "air" for name in names)
    )


def is_lazy(value: Any) -> bool:
    """Whether it is a Dask array, or holds one. An xarray DataArray may do either."""
    return hasattr(value, "__dask_graph__") and value.__dask_graph__() is not None


def as_fractions(composition: Any, names: Sequence[str], title: str = "the composition") -> Any:
    """A string, dict or array as an array of shape (..., K), lazy if any part of it is.

    An array is not copied.
    """
    if is_air(composition, names):
        composition = _air(names)
    if isinstance(composition, str):
        composition = parse_composition(composition)
    if not isinstance(composition, Mapping):
        fractions = composition if is_lazy(composition) else as_numbers(composition, title)
        check_width(fractions.shape, len(names), title)
        return fractions
    amounts: dict[int, Any] = {}
    shapes = {}
    for name, amount in composition.items():
        k = find_species(name, names)
        if not is_lazy(amount):
            amount = as_numbers(amount, f"the amount of {name}")
            shapes[str(name)] = amount.shape
        amounts[k] = amounts[k] + amount if k in amounts else amount
    if any(map(is_lazy, amounts.values())):
        from .dask_arrays import stacked

        return stacked(amounts, len(names))
    fractions = np.zeros((*common_shape(**shapes), len(names)))
    for k, amount in amounts.items():
        fractions[..., k] = amount
    return fractions


def check_width(shape: tuple[int, ...], count: int, title: str = "the composition") -> None:
    if shape[-1:] != (count,):
        raise InputError(
            f"{title} has shape {shape}, but its last axis must hold the {count} species"
        )
