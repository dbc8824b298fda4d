"""What one heading of a table of states may mean."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...errors import InputError, unknown_name
from ...text import units
from ...text.decoding import readable
from ...text.units import Unit, unit_key

FRACTION_KINDS = ("mole", "mass", "unmarked")


@dataclass(frozen=True)
class Meaning:
    # "T", "density", a kind of fraction, or a pressure: "absolute", "gauge", or "P" if unsaid
    kind: str
    unit: Unit = Unit()
    species: int = -1
    spelling: str = ""  # of the species or the quantity
    stated: bool = False  # by a unit or by the user, which leaves no doubt


_UNITS = {"T": units.TEMPERATURE, "density": units.DENSITY}
_UNITS |= dict.fromkeys(("P", "absolute", "gauge"), units.PRESSURE | units.GAUGE_PRESSURE)
_PRESSURE = "(?:p|pres|press|pressure)"
_QUANTITIES = {
    "T": "(?:(?:static|gas)[ _-]?)?(?:temp|temperature)|t",
    "absolute": f"abs(?:olute)?[ _-]?{_PRESSURE}|{_PRESSURE}[ _-]?abs(?:olute)?",
    "gauge": f"(?:gauge|gage|relative)[ _-]?{_PRESSURE}|{_PRESSURE}[ _-]?(?:gauge|gage)|gauge",
    "P": f"(?:static[ _-]?)?{_PRESSURE}",
    "density": "d|rho|(?:(?:mass|gas)[ _-])?density",
}
_QUANTITY = {
    kind: re.compile(rf"({names})(?:(?:\s+in\s+|\s*[/,_ ]\s*)(\S+))?", re.IGNORECASE)
    for kind, names in _QUANTITIES.items()
}
# Units of a fraction: the kind that they imply, and their factor.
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
_UNIT_SUFFIX = re.compile(r"(.+?)[\s_]*(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_IN_WORDS = r"(?:mol(?:e|ar)?|mass)[ _-]?frac(?:tion)?"
_MARKED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?P<mark>[xy]|molef|{_IN_WORDS}(?:[ _]of)?)[_ :-]\s*(?P<name>.+)",
        rf"(?P<mark>[xy]|{_IN_WORDS})\s*[(\[](?P<name>.+)[)\]]",
        rf"(?P<name>.+?)[ ._](?P<mark>{_IN_WORDS})",
    )
]
# CHEMKIN-Pro names the run and the reactor, and a STAR-CCM+ plot the probe.
_ORIGIN = re.compile(
    r"[_ ](?:(?:Run|Soln)#\d+|\(?(?:P[FS]R)?_?\(?C\d+\)?(?=_)|P[FS]R|end_point)|^[^:]+: "
)


_FULL_WIDTH = {0xFEE0 + code: code for code in range(0x21, 0x7F)}  # of East Asian keyboards
_MOLAR_MASS = re.compile(
    r"(?i)(?:(?:mean|mix(?:ture)?)[ _-]?)?(?:m?w|m|mmw|mol(?:ar|ecular)?[ _-]?(?:mass|weight|wt))"
    r"(?:[ _-]?(?:mean|mix))?[ _]*(?:[(\[].*)?"
)


class UnknownSpecies(InputError):
    """A heading is marked as a fraction, but of no species of the mechanism."""


def plain_heading(cell: str) -> str:
    text = readable(cell).translate(_FULL_WIDTH).strip().lstrip("'")
    return " ".join(text.split())  # any kind of space


def may_be_molar_mass(heading: str) -> bool:
    return bool(_MOLAR_MASS.fullmatch(heading))


def is_temperature_unit(cell: str) -> bool:
    return unit_key(cell) in ("-", *units.TEMPERATURE)


class Headings:
    """Reads headings for the species of one mechanism."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._exact = {name: k for k, name in enumerate(names)}
        folded = [name.lower() for name in names]
        counts = Counter(folded)
        self._folded = {name: k for k, name in enumerate(folded) if counts[name] == 1}

    def meaning(self, heading: str) -> Meaning | None:
        readings = [(text, "") for text in dict.fromkeys([heading, _ORIGIN.sub("", heading)])]
        for text, _ in readings[:]:
            if suffix := _UNIT_SUFFIX.fullmatch(text):
                readings.append((suffix[1], suffix[2] or suffix[3] or ""))
        for name, unit in readings if heading not in ("T", "P") else []:
            if found := self._fraction(name, unit):
                return found
        name, unit = readings[-1]
        for kind, pattern in _QUANTITY.items():
            if quantity := pattern.fullmatch(name):
                return _quantity(kind, quantity[1], unit, quantity[2])
        self._refuse_unknown_species(name, unit)
        return None

    def as_stated(self, heading: str, text: str) -> Meaning | None:
        """What the user says that a column is. A unit that they leave out is the heading's."""
        if text.lower() in ("ignore", "none"):
            return None
        found = self.meaning(text)
        if found is None:
            raise InputError(f"{text!r} is none of T, P, gauge, density, X_name, Y_name and ignore")
        suffix = _UNIT_SUFFIX.fullmatch(heading)
        unit = suffix and (suffix[2] or suffix[3])
        if unit and unit_key(unit) in _UNITS.get(found.kind, _FRACTIONS):
            has_own = found.stated if found.species < 0 else _UNIT_SUFFIX.fullmatch(text)
            found = found if has_own else self.meaning(f"{text} [{unit}]") or found
        return replace(found, kind="absolute" if found.kind == "P" else found.kind, stated=True)

    def _fraction(self, name: str, unit: str) -> Meaning | None:
        kind = None
        if name not in self._exact and (marked := _marked(name)):
            kind = "mass" if marked["mark"].lower().startswith(("y", "mass")) else "mole"
            name = marked["name"]
        index = self._exact.get(name, self._folded.get(name.lower()))
        if index is None:
            return None
        if unit_key(unit) not in _FRACTIONS:
            if kind is None and (len(name) == 1 or name != self._names[index] and name.isalpha()):
                return None  # H [J/kg] or P [Pa] is no species
            raise unknown_name("unit", unit, filter(None, _FRACTIONS))
        implied, factor = _FRACTIONS[unit_key(unit)]
        stated = bool(kind or implied or factor != 1)
        return Meaning(kind or implied or "unmarked", Unit(factor), index, name, stated)

    def _refuse_unknown_species(self, name: str, unit: str) -> None:
        marked = _marked(name)
        if marked and unit_key(unit) in _FRACTIONS:
            spelt_out = len(marked["mark"]) > 1
            if spelt_out or "_" in name and re.search("[A-Z0-9]", marked["name"]):  # not x_position
                raise UnknownSpecies(str(unknown_name("species", marked["name"], self._names)))


def _marked(name: str) -> re.Match[str] | None:
    return next(filter(None, (pattern.fullmatch(name) for pattern in _MARKED)), None)


def _quantity(kind: str, name: str, unit: str, suffix: str | None) -> Meaning | None:
    known = _UNITS[kind]
    if suffix and unit_key(suffix) not in known:  # T_wall is another column
        return None
    key = unit_key(unit or suffix or "")
    if kind == "P" and key in ("abs", "absolute", "gauge", "gage"):
        return Meaning("absolute" if key.startswith("abs") else "gauge", spelling=name)
    if key and key not in known:
        if kind == "density" or name == "t" and key in ("s", "ms", "us"):
            return None  # a diameter, a molar density or a time
        raise unknown_name("unit", unit, known)
    kind = "gauge" if key in units.GAUGE_PRESSURE else kind
    return Meaning(kind, known.get(key, Unit()), spelling=name, stated=bool(key))
