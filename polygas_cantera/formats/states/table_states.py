"""From a table's headings and rows to batches of states."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import cantera
import numpy as np

from ...arrays import Array
from ...errors import InputError, listing, warn
from . import spreadsheet
from .batches import Batch, Request, States, batch_size
from .columns import Header
from .headings import is_temperature_unit
from .kinds import TEXT_KINDS
from .table import Row, Table
from .text_file import MAX_TITLE_LINES, TextFile

_SAMPLE_ROWS = 2000  # whose numbers help to tell what the columns are
_NOISE = 0.1  # the most by which a measured fraction may be negative


def table_in(text: TextFile, phase: cantera.ThermoPhase) -> Table:
    """The first reading of the text that has a temperature and a species."""
    if not "".join(text.head).strip() and len(text.head) <= MAX_TITLE_LINES:
        raise InputError("it is empty; check that it is the file you meant")
    nearest = None
    for kind in TEXT_KINDS:
        for table in kind.tables(text):
            header = Header(table, phase, text.request)
            if header.is_usable():
                return table
            if table.line and (nearest is None or header.positions()):
                nearest = max(nearest or table, table, key=lambda t: len(t.headings))
    limit = f" in the {MAX_TITLE_LINES} title lines that are its limit" * (
        len(text.head) > MAX_TITLE_LINES
    )
    seen = f" (line {nearest.line} has {listing(nearest.headings, 6)})" if nearest else ""
    raise InputError(
        f"found no header with a temperature and a species of the mechanism{limit}{seen}; name the "
        "columns T, P and, for example, X_CH4, or say what they are by heading or by number, as "
        "with --column 1=T"
    )


class TableStates(States):
    """`header` and the cells come out in plain CSV spelling."""

    def __init__(
        self, table: Table, phase: cantera.ThermoPhase, request: Request, text: TextFile | None
    ) -> None:
        self._count, self._text = phase.n_species, text
        self.size, self.unit = (text.size, "B") if text else (None, " states")
        self._progress = 0
        sample = list(itertools.islice(table.rows, _SAMPLE_ROWS))
        header = Header(table, phase, request)
        at = header.temperature_position()
        if sample and is_temperature_unit("".join(sample[0][1][at : at + 1])):
            units = [unit.strip(" []()-") for unit in sample.pop(0)[1]]
            header = Header(table, phase, request, units)
        self.header = header.headings
        self._table = replace(table, rows=itertools.chain(sample, table.rows))
        if not sample:
            raise InputError("there are no states in it; add rows under the header")
        self._check_widths(sample)
        used = [(n, row[i]) for n, row in sample for i in header.positions() if i < len(row)]
        self._decimal = request.decimal or spreadsheet.decimal_mark(used, table.delimiter)
        self._check_marks(used)
        self._columns, self.origins = header.layout(cache(partial(self._sampled, sample)))
        self.unused = [c for i, c in enumerate(self.header) if c and i not in self._columns]

    def _check_marks(self, cells: Sequence[tuple[int, str]]) -> None:
        """Before the numbers are asked what their columns are."""
        other = "," if self._decimal == "." else "."
        for line, cell in cells:
            is_foreign = other in cell and not spreadsheet.plain_number(cell, self._decimal)
            if is_foreign and spreadsheet.plain_number(cell, other):
                raise InputError(
                    f"line {line}: {cell!r:.40} is not a number with the decimal mark "
                    f"{self._decimal!r}; use one mark throughout, and name it with --decimal"
                )

    def _sampled(self, sample: Sequence[Row], position: int) -> Array:
        """A column's numbers, with NaN for any other cell."""
        cells = ("".join(row[position : position + 1]) for _, row in sample)
        return np.array([spreadsheet.plain_number(c, self._decimal) or "nan" for c in cells], float)

    def __iter__(self) -> Iterator[Batch]:
        count = batch_size(max(len(self.header), self._count))
        while numbered := list(itertools.islice(self._table.rows, count)):
            self._check_widths(numbered)
            yield self._batch(*zip(*numbered, strict=True))
        if self._text and self._text.has_undecoded_bytes:
            self.notes = [
                "text that is not UTF-8 was copied byte for byte (--encoding converts it)"
            ]

    def _check_widths(self, rows: Sequence[Row]) -> None:
        width = len(self.header)
        for line, row in rows:
            if "".join(row[width:]).strip():
                raise InputError(
                    f"line {line} has {len(row)} cells under {width} headings; "
                    "check its separators and decimal commas"
                )

    def _batch(self, numbers: Sequence[int], rows: Sequence[list[str]]) -> Batch:
        def place(i: int) -> str:
            return f"{self._table.row_word} {numbers[i]}"

        width, columns = len(self.header), self._columns
        cells = [row[:width] + [""] * (width - len(row)) for row in rows]
        factors, offsets = np.array([meaning.unit for meaning in columns.values()]).T
        values = self._numbers(place, cells) * factors + offsets
        fractions, state = np.zeros((len(cells), self._count)), {}
        for meaning, column in zip(columns.values(), values.T, strict=True):
            if meaning.species < 0:
                state[meaning.kind] = column
            else:
                fractions[:, meaning.species] = column
        if len(state) == len(columns):  # the mechanism has one species, which needs no column
            fractions += 1
        if self._table.measured and np.any(noise := (fractions < 0) & (fractions > -_NOISE)):
            warn("some fractions are negative, as by the noise of a measurement; they count as 0")
            fractions[noise] = 0
        T, density = state.pop("T"), state.pop("density", None)
        done = self._text.characters_read if self._text else self._progress + len(cells)
        progress, self._progress = done - self._progress, done
        return Batch(
            T, next(iter(state.values()), None), fractions, place, progress, density, cells
        )

    def _numbers(self, place: Callable[[int], str], cells: list[list[str]]) -> Array:
        if self._decimal == ".":
            with suppress(ValueError):  # the slow way finds the cell
                return np.array([[row[i] for i in self._columns] for row in cells], dtype=float)
        for number, row in enumerate(cells):
            for i, cell in enumerate(row):
                plain = spreadsheet.plain_number(cell, self._decimal)
                if plain is None and i in self._columns:
                    raise InputError(
                        f"{place(number)}, column {self.header[i]!r}: {cell!r:.40} is not a number "
                        f"with the decimal mark {self._decimal!r}; correct it, or write 0 for an "
                        "absent species"
                    )
                row[i] = plain or cell
        return np.array([[row[i] for i in self._columns] for row in cells], dtype=float)
