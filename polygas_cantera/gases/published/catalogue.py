"""The gases we know by name and composition."""

import re
from dataclasses import dataclass
from functools import cache

from .. import datafiles
from ..theory.lennard_jones import LennardJones


@dataclass(frozen=True)
class Gas:
    """One entry of data/catalogue.yaml, which explains the fields."""

    name: str
    composition: dict[str, float]
    geometry: str
    thermo: tuple[str, str]
    aliases: tuple[str, ...] = ()
    isomers: bool = False
    reactive: bool = False
    lennard_jones: LennardJones | None = None


@cache
def gases() -> dict[str, Gas]:
    return {
        name: Gas(
            name,
            row["composition"],
            row["geometry"],
            tuple(row.get("thermo", ("nasa_gas.yaml", name))),
            tuple(row.get("aliases", ())),
            row.get("isomers") == "true",
            row.get("reactive") == "true",
            LennardJones(*row["lennard-jones"]) if "lennard-jones" in row else None,
        )
        for name, row in datafiles.load("catalogue")["gases"].items()
    }


def _plain(name: str) -> str:
    """A name without case, separators or the index that RMG appends, as in O2(6)."""
    return re.sub(r"\(\d+\)$|[\s_-]", "", name.strip()).lower()


@cache
def _by_plain_name() -> dict[str, Gas]:
    return {
        _plain(name): gas
        for gas in gases().values()
        for name in (gas.name, gas.thermo[1], *gas.aliases)
    }


def named(name: str) -> Gas | None:
    """The gas that goes by this name, in any spelling."""
    return _by_plain_name().get(_plain(name))


def all_names() -> list[str]:
    return [name for gas in gases().values() for name in (gas.name, *gas.aliases)]


def default_geometry(composition: dict[str, float]) -> str:
    """The likeliest geometry, from the number of atoms alone."""
    atoms = sum(count for element, count in composition.items() if element != "E")
    return "atom" if atoms <= 1 else "linear" if atoms <= 2 else "nonlinear"
