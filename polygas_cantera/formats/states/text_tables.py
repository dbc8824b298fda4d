"""Tables of states as text, read in batches so that their size does not matter."""

import codecs
import csv
import io
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError, listing, warn
from ...text.decoding import cannot_read, detect_encoding, readable
from . import spreadsheet
from .batches import Batch, Request, States, batch_size
from .columns import Header
from .headings import is_temperature_unit

MAX_LINE = 1_000_000  # characters; 4,000 species need about 100,000
MAX_TITLE_LINES = 100
_SAMPLE_ROWS = 2000  # whose numbers help to tell what the columns are

_SECTION = re.compile(r"\[(\w[\w ]*)\]")  # of CFD-Post
_TOTALS = r"(?:grand |sub-?)?totals?|sum|summe|gesamt|somme|suma|totale|[Σ∑]"
_TOTAL_IN_ROW = re.compile(rf"(?:^|\0) *(?:{_TOTALS}):? *(?:\0|$)", re.IGNORECASE)
_UNDECODED = re.compile("[\udc80-\udcff]")

_KEPT_AS_BYTES = "text that is not UTF-8 was copied byte for byte (--encoding converts it)"

Row = tuple[int, list[str]]  # a line number, and the cells


class CsvStates(States):
    """A table with a header. `header` and the cells come out in plain CSV spelling."""

    unit = "B"

    def __init__(
        self, path: Path, names: Sequence[str], request: Request, stack: ExitStack
    ) -> None:
        self._path, self._names, self._request = path, names, request
        self._decimal = request.decimal
        try:
            self._bytes = stack.enter_context(path.open("rb"))
            self.size = path.stat().st_size
        except OSError as error:
            raise cannot_read(path, error) from None
        head = self._bytes.peek(4)[:4]
        if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise InputError("this is a workbook or an archive; save it as CSV")
        encoding = detect_encoding(head)
        self._bytes.read(len(encoding.mark))
        codec = encoding.codec if encoding.mark else request.encoding or encoding.codec
        try:
            errors = "strict" if request.encoding else "surrogateescape"
            self._text = io.TextIOWrapper(
                self._bytes, codecs.lookup(codec).name, errors, newline=""
            )
        except LookupError:
            raise InputError(f"unknown encoding {codec!r}; name one such as cp1252") from None
        self._line = self._read = 0
        self._lines = self._read_lines()
        self._skipped: dict[str, list[str]] = {}
        self._find_header()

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
                if _UNDECODED.search(line) and not self._is_only_unit_signs(line):
                    self.notes = [_KEPT_AS_BYTES]
                elif not line.isascii():
                    line = readable(line)
                yield line.replace("\x1a", "")
        except UnicodeError:
            raise InputError(
                f"text breaks off after line {self._line}; save it as UTF-8, or check --encoding"
            ) from None

    def _is_only_unit_signs(self, line: str) -> bool:
        """A heading such as T [°C] reads the same in every code page that has that sign."""
        rest = re.sub("[\udcb0\udcba](?=[CF]\\b)|(?<=m)[\udcb2\udcb3]", "", line)
        return not (self.notes or _UNDECODED.search(rest))

    def _rows(self, lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
        if delimiter == " ":
            lines = (line.replace("\t", " ").strip() for line in lines)
        try:
            yield from csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        except csv.Error as error:
            raise InputError(f"line {self._line}: {error}; check its quotes") from None

    def _find_header(self) -> None:
        nearly = ""
        titles: list[str] = []
        for line in itertools.islice(self._lines, MAX_TITLE_LINES):
            if (cells := self._cells_from_name(line)) and self._take_header(cells, " ", [line], []):
                return
            for delimiter in sorted(",;\t|", key=line.count, reverse=True) + [" "]:
                cells = next(self._rows([line.lstrip("# ")], delimiter), [])
                if delimiter == " " and re.search("[,;\t|=]|:\\s", line):  # prose
                    continue
                if Header.names_temperature(cells, self._request):
                    nearly = f" (line {self._line} has {listing(map(str.strip, cells), 6)})"
                    if self._take_header(cells, delimiter, [], titles):
                        return
            titles.append(line.strip())
        raise InputError(
            f"found no header with a temperature and a species of the mechanism{nearly}; "
            "name the columns T, P and, for example, X_CH4, or say what they are with --column"
        )

    def _cells_from_name(self, line: str) -> list[str]:
        """OpenFOAM samples a line into SET_FIELD_FIELD.xy, with the coordinates first."""
        numbers = [spreadsheet.plain_number(word, ".") for word in line.split()]
        if self._path.suffix.lower() != ".xy" or not numbers or None in numbers:
            return []
        fields = re.findall(r"p_rgh|[^_]+", self._path.stem)[1:][1 - len(numbers) :]
        return [f"coordinate {i + 1}" for i in range(len(numbers) - len(fields))] + fields

    def _take_header(
        self, cells: list[str], delimiter: str, read: list[str], titles: list[str]
    ) -> bool:
        cells = [cell.strip() for cell in cells]
        header = Header(cells, self._names, self._request)
        if not header.is_usable():
            return False
        lines = itertools.chain(read, self._lines)
        self._delimiter = delimiter
        rows = self._state_rows(self._rows(lines, delimiter), cells)
        sample = list(itertools.islice(rows, _SAMPLE_ROWS))
        at = header.temperature_position()
        if sample and is_temperature_unit("".join(sample[0][1][at : at + 1])):
            units = [unit.strip(" []()-") for unit in sample.pop(0)[1]] + [""] * len(cells)
            cells = [f"{c} [{unit}]" if unit else c for c, unit in zip(cells, units, strict=False)]
            header = Header(cells, self._names, self._request)
        while not cells[-1]:
            cells = cells[:-1]
        self.header, self._data = cells, itertools.chain(sample, rows)
        if not sample:
            raise InputError("there are no states in it; add rows under the header")
        self._check_widths(sample)
        if self._decimal is None:
            used = ((n, row[i]) for n, row in sample for i in header.positions() if i < len(row))
            self._decimal = spreadsheet.decimal_mark(used, delimiter)
        self._layout = header.layout(cache(partial(self._sampled, sample)), self._path, titles)
        self.origins = self._layout.origins
        self.unused = [c for i, c in enumerate(cells) if c and i not in self._layout.columns]
        return True

    def _sampled(self, sample: Sequence[Row], position: int) -> Array:
        """A column's numbers, with NaN for any other cell."""
        cells = ("".join(row[position : position + 1]) for _, row in sample)
        return np.array(
            [spreadsheet.plain_number(c, self._decimal or ".") or "nan" for c in cells], float
        )

    def _state_rows(self, rows: Iterable[list[str]], header: list[str]) -> Iterator[Row]:
        """The rows that hold states, without remarks, totals and the other sections of CFD-Post."""
        section, starting = "data", False
        probed = header.index("vtkValidPointMask") if "vtkValidPointMask" in header else None
        for row in rows:
            if spreadsheet.is_blank_or_comment(row):
                continue
            first = row[0].strip()
            if first.startswith("[") and len(row) == 1 and (found := _SECTION.fullmatch(first)):
                section, starting = found[1].lower(), True
            elif section != "data":
                continue
            elif first == header[0] and [cell.strip() for cell in row] == header[: len(row)]:
                starting = False
            elif starting:
                raise InputError(f"line {self._line} starts another table; give one at a time")
            elif _TOTAL_IN_ROW.search("\0".join(row)):
                self._skipped.setdefault("a total", []).append(str(self._line))
            elif probed is not None and "".join(row[probed : probed + 1]).strip() == "0":
                self._skipped.setdefault("outside the mesh", []).append(str(self._line))
            else:
                yield self._line, row

    def __iter__(self) -> Iterator[Batch]:
        count = batch_size(max(len(self.header), len(self._names)))
        while numbered := list(itertools.islice(self._data, count)):
            self._check_widths(numbered)
            yield self._batch(*zip(*numbered, strict=True))
        for reason, lines in self._skipped.items():
            warn(f"left out as no state, being {reason}: line {listing(lines, 5)}")

    def _check_widths(self, rows: Sequence[Row]) -> None:
        width = len(self.header)
        for line, row in rows:
            if "".join(row[width:]).strip():
                raise InputError(
                    f"line {line} has {len(row)} cells under {width} headings; "
                    "check its separators and decimal commas"
                )

    def _batch(self, lines: Sequence[int], rows: Sequence[list[str]]) -> Batch:
        width, columns = len(self.header), self._layout.columns
        cells = [row[:width] + [""] * (width - len(row)) for row in rows]
        factors, offsets = np.array([meaning.unit for meaning in columns.values()]).T
        values = self._numbers(lines, cells, list(columns)) * factors + offsets
        fractions = np.zeros((len(cells), len(self._names)))
        state = {}
        for meaning, column in zip(columns.values(), values.T, strict=True):
            if meaning.species < 0:
                state[meaning.kind] = column
            else:
                fractions[:, meaning.species] = column
        if len(state) == len(columns):  # the mechanism has one species, which needs no column
            fractions += 1
        T, density = state.pop("T"), state.pop("density", None)
        progress, self._read = self._read, 0
        P = next(iter(state.values()), None)
        return Batch(T, P, fractions, lambda i: f"line {lines[i]}", progress, density, cells)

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
