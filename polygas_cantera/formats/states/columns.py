"""Which column is what, decided from the whole header and from the numbers under it."""

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError, listing, unknown_name
from ...text.decoding import readable
from .batches import Origins, Request
from .headings import FRACTION_KINDS, Headings, Meaning

Sampler = Callable[[int], Array]  # the first numbers of the column at a position
Columns = dict[int, Meaning]  # by position

_FLUENT_MARK = re.compile(
    r"(node|cell)number|molef-.+|[xyz]-coordinate|absolute-pressure", re.IGNORECASE
)
_SUM_TOLERANCE = 0.01
# Pressures [Pa] below which a column is more likely in another unit, or a gauge pressure.
_LEAST_PRESSURE, _LEAST_FROM_DENSITY, _LEAST_FROM_CFD = 1000.0, 2e4, 8e4


class Layout(NamedTuple):
    columns: Columns
    origins: Origins


def sums_to_whole(totals: Array) -> bool:
    """To 1 in every row, or to 100."""
    return any(np.all(np.abs(totals / whole - 1) <= _SUM_TOLERANCE) for whole in (1, 100))


def _program(cells: Sequence[str], path: Path, titles: Sequence[str]) -> str | None:
    """The program that wrote a table, where it leaves its mark."""
    if any(map(_FLUENT_MARK.fullmatch, cells)):
        return "Fluent"
    if any(title.lower().strip(',;"\t ') == "[data]" for title in titles):
        return "CFD-Post"
    if "X (m)" in cells or any(re.search(r"(?i)(mass|mole) fraction of ", cell) for cell in cells):
        return "STAR-CCM+"
    sampled = path.suffix.lower() == ".xy" or "postProcessing" in path.absolute().parts
    if sampled or {"p", "t", "u:0"} <= {cell.lower() for cell in cells}:
        return "OpenFOAM"
    return None


class Header:
    def __init__(self, cells: Sequence[str], names: Sequence[str], request: Request) -> None:
        self._cells, self._names, self._request = [readable(c) for c in cells], names, request
        self._columns: Columns = {}
        self._faults: list[InputError] = []  # which count only if this line is the header
        headings = Headings(names)
        for position, cell in enumerate(self._cells):
            try:
                stated = request.meanings.get(cell)
                found = headings.as_stated(cell, stated) if stated else headings.meaning(cell)
            except InputError as fault:
                self._faults.append(fault)
            else:
                self._columns |= {position: found} if found else {}

    @staticmethod
    def names_temperature(cells: Sequence[str], request: Request) -> bool:
        """A quick look, which spares title lines the full one."""
        cells = [readable(cell).strip() for cell in cells]
        return any(re.search(r"(?i)(^'?t|temp)", c) or c in request.meanings for c in cells)

    def is_usable(self) -> bool:
        """Whether these cells name a temperature and a species, or go wrong in trying."""
        has_species = self._of(*FRACTION_KINDS) or len(self._names) == 1
        if self._faults and (has_species or self._of("T")):
            raise self._faults[0]
        return bool(self._of("T") and has_species)

    def positions(self) -> list[int]:
        return list(self._columns)

    def temperature_position(self) -> int:
        columns = self._of("T")
        if any(m.spelling != "t" for m in columns.values()):  # beside another, t is time
            columns = {i: m for i, m in columns.items() if m.spelling != "t" or m.stated}
        return self._only(columns, "temperature")

    def layout(self, sample: Sampler, path: Path, titles: Sequence[str]) -> Layout:
        for heading in self._request.meanings.keys() - set(self._cells):
            raise unknown_name("heading", heading, self._cells, "--column: ")
        program, at = _program(self._cells, path, titles), self.temperature_position()
        fractions, basis, remark = self._fractions(sample, program)
        origins = Origins(self._named([at]), None, self._named(fractions), basis, remark)
        pressure, origins = self._pressure(origins, sample, program, at)
        return Layout({at: self._columns[at], **pressure, **fractions}, origins)

    def _of(self, *kinds: str) -> Columns:
        return {i: meaning for i, meaning in self._columns.items() if meaning.kind in kinds}

    def _named(self, positions: Sequence[int] | Columns) -> str:
        return listing([repr(self._cells[i]) for i in positions], 8) or "no column"

    def _only(self, columns: Columns, quantity: str) -> int:
        """A column that the user has named comes before any other."""
        named = [i for i in columns if self._cells[i] in self._request.meanings] or list(columns)
        if len(named) > 1:
            raise InputError(
                f"two columns could be {quantity} ({self._named(named)}); choose with "
                f"--column '{self._cells[named[1]]}=ignore'"
            )
        return named[0]

    def _ambiguous(self, position: int, what: str, meaning: str) -> InputError:
        cell = self._cells[position]
        return InputError(
            f"column {cell!r} could be {what} or something else; say which with "
            f"--column '{cell}={meaning}' or --column '{cell}=ignore'"
        )

    def _pressure(
        self, origins: Origins, sample: Sampler, program: str | None, temperature: int
    ) -> tuple[Columns, Origins]:
        request, reference = self._request, self._request.reference_pressure
        columns = self._of("absolute") or self._of("P") or self._of("gauge")
        if not columns:
            return self._density(origins, temperature)
        at = self._only(columns, "pressure")
        kind, heading = columns[at].kind, self._cells[at]
        # These programs measure a plain pressure from a reference that their files do not give.
        relative = program in ("Fluent", "CFD-Post", "STAR-CCM+") or "static" in heading.lower()
        least = _LEAST_FROM_CFD if relative and kind == "P" else _LEAST_PRESSURE
        values = sample(at) * columns[at].unit.factor
        may_be_gauge = kind == "gauge" or kind == "P" and (relative or np.any(values < least))
        if kind == "absolute" and reference is not None:
            raise InputError(f"{heading!r} is absolute; leave out --reference-pressure")
        if request.pressure is not None and may_be_gauge and reference is None:
            reference = request.pressure
        elif request.pressure is not None:
            raise InputError(f"it gives the pressure itself, as {heading!r}; leave out -P")
        if reference is not None:
            place = f"{heading!r} plus {reference:g} Pa"
            return {at: columns[at]}, replace(origins, pressure=place, reference=reference)
        remedy = "pass what it is measured from as --reference-pressure"
        if kind == "gauge" or kind == "P" and relative and np.any(values <= 0):
            raise InputError(f"{heading!r} is a gauge pressure; {remedy}")
        doubt = f"if it is a gauge pressure, {remedy}; "
        doubt += f"give another unit as --column '{heading}=P [bar]'"
        if (
            kind == "absolute"
            and columns[at].stated
            or columns[at].unit.factor != 1
            and not relative
        ):
            least = 0.0
        origins = replace(origins, pressure=repr(heading), least_likely=least, doubt=doubt)
        return {at: columns[at]}, origins

    def _density(self, origins: Origins, temperature: int) -> tuple[Columns, Origins]:
        columns = self._of("density")
        if self._request.pressure is not None or not columns:
            return {}, origins
        spelt_out = {i: m for i, m in columns.items() if m.stated or len(m.spelling) > 1}
        at = self._only(spelt_out or columns, "density")
        heading, before = self._cells[at], self._cells[temperature]
        # Cantera writes T and then D. Anywhere else, a bare D may well be a diameter.
        if not spelt_out and (at != temperature + 1 or before + heading not in ("TD", "td")):
            raise self._ambiguous(at, "density", "density")
        doubt = f"if that is not in kg/m3, give its unit as --column '{heading}=density [g/cm3]'"
        least = 0.0 if columns[at].stated else _LEAST_FROM_DENSITY
        place = f"the density {heading!r}"
        return {at: columns[at]}, replace(origins, pressure=place, least_likely=least, doubt=doubt)

    def _fractions(self, sample: Sampler, program: str | None) -> tuple[Columns, str, str]:
        """The columns, their basis, and how that is known if the headings do not say."""
        wanted, unmarked = self._request.basis, self._of("unmarked")
        by_basis = {kind: found for kind in ("mole", "mass") if (found := self._of(kind))}
        if unmarked and program in ("Fluent", "OpenFOAM") and "mass" not in by_basis:
            if not by_basis or wanted == "mass":
                remark = "" if wanted else f"as {program} writes them; --basis changes that"
                return self._distinct(self._sure(unmarked, sample)), wanted or "mass", remark
            unmarked = {}  # the same species again, by mass
        if not by_basis:
            remark = "" if wanted else "the header does not say; --basis changes that"
            return self._distinct(self._sure(unmarked, sample)), wanted or "mole", remark
        if wanted and wanted not in by_basis:
            raise InputError(
                f"the columns hold {[*by_basis][0]} fractions; leave out --basis {wanted}"
            )
        species = [{m.species for m in found.values()} for found in by_basis.values()]
        basis = wanted or next(iter(by_basis))
        columns = by_basis[basis]
        # Beside marked columns, a lone H or No is an enthalpy or a row's number.
        strays = [m for m in unmarked.values() if not self._may_be_a_word(m)]
        whole = sums_to_whole(_total(columns, sample))
        strays += [] if whole else [m for i, m in unmarked.items() if self._fits(i, m, sample)]
        if strays or (species[0] != species[-1] and not wanted):
            raise InputError(
                "the species' columns mix mole, mass or unmarked fractions; mark them all X_ or "
                "all Y_, or leave some out with --column 'HEADING=ignore'"
            )
        return self._distinct(columns), basis, ""

    def _distinct(self, columns: Columns) -> Columns:
        for (i, first), (_, second) in itertools.pairwise(
            sorted(columns.items(), key=lambda item: item[1].species)
        ):
            if first.species == second.species:
                raise InputError(
                    f"two columns hold {self._names[first.species]}; keep one, as with "
                    f"--column '{self._cells[i]}=ignore'"
                )
        if not columns and len(self._names) > 1:
            raise InputError("no column holds fractions; say which do with --column HEADING=X_name")
        return columns

    @staticmethod
    def _may_be_a_word(meaning: Meaning) -> bool:
        return not meaning.stated and meaning.spelling.isalpha() and len(meaning.spelling) <= 2

    def _fits(self, position: int, meaning: Meaning, sample: Sampler) -> bool:
        """Whether it is spelt as the mechanism has it, and small enough for a fraction."""
        exact = meaning.spelling == self._names[meaning.species]
        return exact and bool(np.all(np.abs(sample(position)) <= 1))

    def _sure(self, columns: Columns, sample: Sampler) -> Columns:
        """Unmarked columns, less those such as h and No that only look like a species."""
        doubtful = {i: m for i, m in columns.items() if self._may_be_a_word(m)}
        certain = {i: m for i, m in columns.items() if i not in doubtful}
        in_lower_case = all(m.spelling == m.spelling.lower() for m in columns.values())
        # Spelt like the others, or as an element is: Ar for AR.
        usual = {
            i
            for i, m in doubtful.items()
            if m.spelling in (self._names[m.species], m.spelling.upper(), "Ar", "He", "Ne", "Kr")
            or (in_lower_case and bool(certain))
        }

        def misfit(dropped: Sequence[int]) -> float:
            totals = _total({i: m for i, m in columns.items() if i not in dropped}, sample)
            return min(float(np.abs(totals / whole - 1).max()) for whole in (1, 100))

        outsized = [i for i in doubtful if not np.all(np.abs(sample(i) - 50) <= 50.01)]
        rest = [i for i in doubtful if i not in outsized]
        for count in range(min(len(rest), 3) + 1):
            fitting = [
                dropped
                for dropped in itertools.combinations(rest, count)
                if misfit([*outsized, *dropped]) <= _SUM_TOLERANCE
            ]
            fitting = [d for d in fitting if not usual & set(d)] or fitting
            if len(fitting) == 1:
                dropped = [*outsized, *fitting[0]]
                # A column too small to show in the sum has only its spelling to speak for it.
                for i in set(rest) - set(dropped) - usual:
                    if misfit([*dropped, i]) <= _SUM_TOLERANCE:
                        raise self._doubtful_species(i)
                return {i: m for i, m in columns.items() if i not in dropped}
            if fitting:
                raise self._doubtful_species(min(set(fitting[0]) ^ set(fitting[1])))
        others = _total({i: m for i, m in columns.items() if i not in outsized}, sample)
        for i in doubtful:
            if i not in usual or (i in outsized and not np.all(np.abs(sample(i)) <= others)):
                raise self._doubtful_species(i)
        return columns

    def _doubtful_species(self, position: int) -> InputError:
        name = self._names[self._columns[position].species]
        return self._ambiguous(position, f"the species {name}", name)


def _total(columns: Columns, sample: Sampler) -> Array:
    """Of each row that has all its numbers. The others are refused later, by their line."""
    totals = np.atleast_1d(sum(sample(i) * m.unit.factor for i, m in columns.items()))
    return totals[np.isfinite(totals)] if np.isfinite(totals).any() else np.zeros(1)
