"""What the header of a table of states says: which column is what, and in which unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from scipy import constants

from ...errors import InputError, unknown_name


class Column(NamedTuple):
    """value in SI = cell * factor + offset"""

    position: int
    factor: float = 1.0
    offset: float = 0.0


_CELSIUS = 1.0, constants.zero_Celsius
_FAHRENHEIT = constants.degree_Fahrenheit, constants.zero_Celsius - 32 * constants.degree_Fahrenheit
_UNITS: dict[str, dict[str, tuple[float, ...]]] = {
    "T": {"k": (), "kelvin": (), "c": _CELSIUS, "celsius": _CELSIUS, "f": _FAHRENHEIT},
    "P": {
        "pa": (),
        "hpa": (1e2,),
        "kpa": (1e3,),
        "mpa": (1e6,),
        "mbar": (constants.bar / 1e3,),
        "bar": (constants.bar,),
        "atm": (constants.atm,),
        "torr": (constants.torr,),
        "psi": (constants.psi,),
    },
    "density": {"kg/m3": (), "g/cm3": (1e3,)},
}
_QUANTITIES = {
    **dict.fromkeys(("t", "temp", "temperature"), "T"),
    **dict.fromkeys(("p", "pres", "press", "pressure"), "P"),
    **dict.fromkeys(("d", "rho", "density"), "density"),
}
# Units of a fraction: the basis that they imply, and their factor.
_FRACTIONS: dict[str, tuple[str | None, float]] = {
    **dict.fromkeys(("", "-", "1", "fraction"), (None, 1.0)),
    "%": (None, 1e-2),
    "ppm": (None, 1e-6),
    **dict.fromkeys(
        ("mol/mol", "kmol/kmol", "molefraction", "molfraction", "mole", "mol"), ("mole", 1.0)
    ),
    **dict.fromkeys(("mol%", "mole%", "vol%"), ("mole", 1e-2)),
    **dict.fromkeys(("kg/kg", "g/g", "massfraction", "mass"), ("mass", 1.0)),
    **dict.fromkeys(("wt%", "mass%"), ("mass", 1e-2)),
}
_UNIT_SUFFIX = re.compile(r"(.+?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_QUANTITY = re.compile(
    rf"({'|'.join(_QUANTITIES)})(?:(?:\s+in\s+|\s*[/,_ ]\s*)(\S+))?", re.IGNORECASE
)
_PREFIXED = re.compile(
    r"(?:([xy])|(mole?|mass)[ _-]?frac(?:tion)?(?:[ _]of)?)(?:[_ :-]\s*(.+)|\((.+)\)|\[(.+)\])",
    re.IGNORECASE,
)


def _unit_key(unit: str) -> str:
    return re.sub(r"[\s°º^\[\]()]|^deg(rees?)?", "", unit.strip().lower().replace("³", "3"))


def is_temperature_unit(cell: str) -> bool:
    return _unit_key(cell) in ("-", *_UNITS["T"])


def names_temperature(cell: str) -> bool:
    return _QUANTITIES.get(re.split(r"[\s\[(/,_]", cell.strip().lower())[0]) == "T"


@dataclass
class Layout:
    state: dict[str, Column] = field(default_factory=dict)  # T, P and density
    species: dict[int, Column] = field(default_factory=dict)  # by species index
    basis: str = "mole"
    basis_stated: bool = True


class _Header:
    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._exact = {name: k for k, name in enumerate(names)}
        folded = [name.lower() for name in names]
        self._folded = {name: k for k, name in enumerate(folded) if folded.count(name) == 1}
        self.state: dict[str, Column] = {}
        self.species: dict[str | None, list[tuple[int, Column]]] = {}

    def add(self, position: int, cell: str) -> None:
        cell = cell.strip().lstrip("'").strip()
        suffix = _UNIT_SUFFIX.fullmatch(cell)
        readings = [(cell, "")]
        if suffix:
            readings.append((suffix[1], suffix[2] or suffix[3] or ""))
        if cell not in ("T", "P") and self._add_species(position, cell, readings):
            return
        name, unit = readings[-1]
        quantity = _QUANTITY.fullmatch(name)
        if quantity:
            self._add_quantity(position, cell, _QUANTITIES[quantity[1].lower()], unit, quantity[2])
        elif (prefixed := _PREFIXED.fullmatch(name)) and _unit_key(unit) in _FRACTIONS:
            species = next(filter(None, prefixed.groups()[2:]))
            if "_" in name and re.search("[A-Z0-9]", species):  # not x_position, say
                raise unknown_name("species", species, self._names, f"column {cell!r}: ")

    def _add_species(self, position: int, cell: str, readings: list[tuple[str, str]]) -> bool:
        for name, unit in readings:
            basis, prefixed = None, _PREFIXED.fullmatch(name)
            if prefixed and name not in self._exact:
                basis = "mass" if (prefixed[1] or prefixed[2]).lower() in ("y", "mass") else "mole"
                name = next(filter(None, prefixed.groups()[2:]))
            index = self._exact.get(name, self._folded.get(name.lower()))
            if index is None:
                continue
            if _unit_key(unit) not in _FRACTIONS:
                if basis is None and len(name) == 1:  # H [J/kg] or P [Pa] is no species
                    return False
                raise unknown_name("unit", unit, filter(None, _FRACTIONS), f"column {cell!r}: ")
            implied, factor = _FRACTIONS[_unit_key(unit)]
            self.species.setdefault(basis or implied, []).append((index, Column(position, factor)))
            return True
        return False

    def _add_quantity(
        self, position: int, cell: str, quantity: str, unit: str, suffix: str | None
    ) -> None:
        units = _UNITS[quantity]
        if suffix and _unit_key(suffix) not in units:  # T_wall is another column
            return
        key = _unit_key(unit or suffix or next(iter(units)))
        if key not in units:
            if quantity == "density" or (
                quantity == "T" and cell.startswith("t") and key in ("s", "ms")
            ):
                return  # a diameter or a time
            raise unknown_name("unit", unit, units, f"column {cell!r}: ")
        if quantity in self.state:
            raise InputError(f"two columns could be {quantity}; rename the one that is not")
        self.state[quantity] = Column(position, *units[key])


def read_header(cells: Sequence[str], names: Sequence[str], basis: str | None) -> Layout | None:
    """The layout, or None if these cells do not name a temperature and a species."""
    header = _Header(names)
    has_capital_t = any(re.match(r"\s*T(\b|emp)", cell) for cell in cells)
    for position, cell in enumerate(cells):
        if not (has_capital_t and cell.strip() == "t"):  # beside T, t is time
            header.add(position, cell)
    if "T" not in header.state or not (header.species or len(names) == 1):
        return None
    stated = [kind for kind in ("mole", "mass") if kind in header.species]
    if basis and stated and basis not in stated:
        raise InputError(f"the columns hold {stated[0]} fractions; leave out --basis {basis}")
    chosen = basis or (stated or ["mole"])[0]
    columns = header.species.get(chosen if stated else None, [])
    # Beside X_ columns, a lone H is more likely an enthalpy than a species.
    strays = [names[k] for k, _ in header.species.get(None, []) if stated and len(names[k]) > 1]
    partial = len(stated) == 2 and {k for k, _ in header.species["mole"]} != {
        k for k, _ in header.species["mass"]
    }
    if strays or (partial and not basis):
        raise InputError(
            "the species' columns mix mole, mass or unmarked fractions; mark them all X_ or all Y_"
        )
    indices = [k for k, _ in columns]
    for k in indices:
        if indices.count(k) > 1:
            raise InputError(f"two columns hold {names[k]}; keep one")
    return Layout(header.state, dict(columns), chosen, bool(stated or basis))
