"""Files of states, read in batches so that their size does not matter."""

import csv
import io
import itertools
import re
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ...adapter.evaluator.composition import check_width
from ...adapter.phase.identify import find_species
from ...arrays import Array, common_shape
from ...errors import InputError, listing
from ...text.decoding import cannot_read, detect_encoding, readable
from . import columns as state_columns
from . import spreadsheet

MAX_LINE = 1_000_000  # characters; 4,000 species need about 100,000
MAX_TITLE_LINES = 100
MAX_ARRAY_BYTES = 16 * 10**9  # unpacked; 30 million states of gri30
_BATCH_VALUES = 400_000


@dataclass
class Batch:
    T: Array
    P: Array | None
    fractions: Array
    place: Callable[[int], str]  # names a state for a message
    progress: int
    density: Array | None = None
    cells: list[list[str]] | None = None  # the input's own rows


class CsvStates:
    """A table with a header. `header` and the cells come out in plain CSV spelling."""

    def __init__(
        self,
        path: Path,
        names: Sequence[str],
        basis: str | None,
        decimal: str | None,
        stack: ExitStack,
    ) -> None:
        self._names, self._decimal = names, decimal
        try:
            self._bytes = stack.enter_context(path.open("rb"))
            self.size, self.unit = path.stat().st_size, "B"
        except OSError as error:
            raise cannot_read(path, error) from None
        head = self._bytes.peek(4)[:4]
        if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise InputError("this is a workbook or an archive; save it as CSV")
        encoding = detect_encoding(head)
        self._bytes.read(len(encoding.mark))
        self._text = io.TextIOWrapper(self._bytes, encoding.codec, "surrogateescape", newline="")
        self._line = self._read = 0
        self._lines = self._read_lines()
        self._find_header(basis)

    def _read_lines(self) -> Iterator[str]:
        try:
            while line := self._text.readline(MAX_LINE):
                self._line += 1
                self._read += len(line)
                if len(line) == MAX_LINE or "\0" in line:
                    raise InputError(
                        f"line {self._line} is binary or passes the limit of {MAX_LINE:,} "
                        "characters; give a CSV file"
                    )
                yield readable(line).replace("\x1a", "")
        except UnicodeError:
            raise InputError(
                f"the text breaks off after line {self._line}; save it as UTF-8"
            ) from None

    def _rows(self, lines: Any, delimiter: str) -> Iterator[list[str]]:
        if delimiter == " ":
            lines = (line.strip() for line in lines)
        try:
            yield from csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        except csv.Error as error:
            raise InputError(f"line {self._line}: {error}; check its quotes") from None

    def _find_header(self, basis: str | None) -> None:
        nearly = ""
        for line in itertools.islice(self._lines, MAX_TITLE_LINES):
            for delimiter in sorted(",;\t|", key=line.count, reverse=True) + [" "]:
                cells = next(self._rows([line.lstrip("# ")], delimiter), [])
                prose = delimiter == " " and re.search("[,;\t|=:]", line)
                if prose or not any(state_columns.names_temperature(c) for c in cells):
                    continue
                nearly = f" (line {self._line} has {listing(cells, 6)})"
                if self._take_header(cells, delimiter, basis):
                    return
        raise InputError(
            f"found no header with a temperature and a species of the mechanism{nearly}; "
            "name the columns T, P and, for example, X_CH4"
        )

    def _take_header(self, cells: list[str], delimiter: str, basis: str | None) -> bool:
        layout = state_columns.read_header(cells, self._names, basis)
        if layout is None:
            return False
        numbered = ((self._line, row) for row in self._rows(self._lines, delimiter))
        rows = ((n, row) for n, row in numbered if not spreadsheet.is_blank_or_comment(row))
        first = list(itertools.islice(rows, 1))
        at = layout.state["T"].position
        if first and state_columns.is_temperature_unit("".join(first[0][1][at : at + 1])):
            units = [unit.strip(" []()-") for unit in first.pop()[1]] + [""] * len(cells)
            cells = [f"{c} [{unit}]" if unit else c for c, unit in zip(cells, units, strict=False)]
            layout = state_columns.read_header(cells, self._names, basis) or layout
        while not cells[-1].strip():
            cells.pop()
        self.header = [cell.strip() for cell in cells]
        self._layout, self._delimiter, self._data = layout, delimiter, itertools.chain(first, rows)
        self.basis, self.basis_stated = layout.basis, layout.basis_stated
        self._columns = [*layout.state.values(), *layout.species.values()]
        used = {column.position for column in self._columns}
        self.unused = [cell for i, cell in enumerate(self.header) if i not in used and cell]
        self.gives_pressure = len(layout.state) > 1
        return True

    def __iter__(self) -> Iterator[Batch]:
        count = max(100, _BATCH_VALUES // max(len(self.header), len(self._names)))
        while numbered := list(itertools.islice(self._data, count)):
            yield self._batch(*zip(*numbered, strict=True))

    def _batch(self, lines: Sequence[int], rows: Sequence[list[str]]) -> Batch:
        width = len(self.header)
        for line, row in zip(lines, rows, strict=True):
            if "".join(row[width:]).strip():
                raise InputError(
                    f"line {line} has {len(row)} cells under {width} headings; "
                    "check its separators and decimal commas"
                )
        cells = [row[:width] + [""] * (width - len(row)) for row in rows]
        positions, factors, offsets = map(list, zip(*self._columns, strict=True))
        if self._decimal is None:
            used = (
                (line, row[i]) for line, row in zip(lines, cells, strict=True) for i in positions
            )
            self._decimal = spreadsheet.decimal_mark(used, self._delimiter)
        values = self._numbers(lines, cells, positions) * factors + offsets
        state = dict(zip(self._layout.state, values.T, strict=False))
        fractions = np.full((len(cells), len(self._names)), 0.0 if self._layout.species else 1.0)
        fractions[:, list(self._layout.species)] = values[:, len(state) :]
        progress, self._read = self._read, 0
        return Batch(
            state["T"],
            state.get("P"),
            fractions,
            lambda i: f"line {lines[i]}",
            progress,
            state.get("density"),
            cells,
        )

    def _numbers(self, lines: Sequence[int], cells: list[list[str]], positions: list[int]) -> Array:
        decimal = self._decimal or "."
        if decimal == ".":
            try:
                return np.array([[row[i] for i in positions] for row in cells], dtype=float)
            except ValueError:
                pass
        for line, row in zip(lines, cells, strict=True):
            for i, cell in enumerate(row):
                number = spreadsheet.plain_number(cell, decimal)
                if number is None and i in positions:
                    raise InputError(
                        f"line {line}, column {self.header[i]!r}: {cell!r:.40} is not a number "
                        f"with the decimal mark {decimal!r}; correct it, or write 0 for an "
                        "absent species"
                    )
                row[i] = number or cell
        return np.array([[row[i] for i in positions] for row in cells], dtype=float)


class NpzStates:
    """Arrays T, P and X or Y of any shape, with optional species_names. They stay on disk."""

    unit, basis_stated = " states", True

    def __init__(
        self, path: Path, names: Sequence[str], basis: str | None, stack: ExitStack
    ) -> None:
        self._names = names
        try:
            self.archive = stack.enter_context(zipfile.ZipFile(path))
        except OSError as error:
            raise cannot_read(path, error) from None
        except zipfile.BadZipFile:
            raise InputError("this is not an .npz archive; save it with numpy.savez") from None
        if sum(member.file_size for member in self.archive.infolist()) > MAX_ARRAY_BYTES:
            raise InputError(
                f"its arrays pass the limit of {MAX_ARRAY_BYTES // 10**9} GB; split it, or use Dask"
            )
        self._folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
        members = {name.removesuffix(".npy"): name for name in self.archive.namelist()}
        # x and y are often coordinates, so the capitals win.
        self._members = {name.upper(): member for name, member in members.items()} | members
        keys = [
            k
            for kind, k in (("mole", "X"), ("mass", "Y"))
            if k in self._members and basis in (None, kind)
        ]
        keys.sort(key=lambda key: key not in members)
        if "T" not in self._members or not keys:
            raise InputError(
                f"it needs the arrays T and X or Y, but has {listing(members) or 'none'}; add them"
            )
        self.basis = "mole" if keys[0] == "X" else "mass"
        self.gives_pressure = "P" in self._members
        self._arrays = {
            key: self._array(key, "fiu") for key in ("T", "P", keys[0]) if key in self._members
        }
        self._fractions = self._arrays.pop(keys[0])
        listed = (
            self._array("SPECIES_NAMES", "US").astype(str).ravel().tolist()
            if "SPECIES_NAMES" in self._members
            else names
        )
        self._order = [find_species(name, names) for name in listed]
        if len(set(self._order)) < len(self._order):
            raise InputError("species_names gives a species twice; keep one")
        check_width(self._fractions.shape, len(self._order))
        shapes = {key: array.shape for key, array in self._arrays.items()}
        self.shape = common_shape(**shapes, composition=self._fractions.shape[:-1])
        self.size = int(np.prod(self.shape))
        self.unused: list[str] = []

    def _array(self, key: str, kinds: str) -> Array:
        copy = self._folder / f"{key}.npy"
        try:
            with self.archive.open(self._members[key]) as packed, copy.open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
            array = np.load(copy, mmap_mode="r")
        except (ValueError, OSError, EOFError, zipfile.BadZipFile, zlib.error):
            array = np.array(None)
        if array.dtype.kind not in kinds:
            raise InputError(
                f"the array {key} is damaged or of the wrong type; save it as a plain array"
            )
        return array

    def __iter__(self) -> Iterator[Batch]:
        count = max(100, _BATCH_VALUES // len(self._names))
        for start in range(0, self.size, count):
            yield self._batch(np.arange(start, min(start + count, self.size)))

    def _batch(self, flat: Array) -> Batch:
        shape = self.shape or (1,)
        index = np.unravel_index(flat, shape)
        state = {key: np.broadcast_to(array, shape)[index] for key, array in self._arrays.items()}
        fractions = np.zeros((flat.size, len(self._names)))
        fractions[:, self._order] = np.broadcast_to(self._fractions, (*shape, len(self._order)))[
            index
        ]
        return Batch(
            state["T"],
            state.get("P"),
            fractions,
            lambda i: f"state {[int(a[i]) for a in index]}",
            flat.size,
        )
