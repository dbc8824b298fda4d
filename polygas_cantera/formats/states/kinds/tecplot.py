"""Tecplot's ASCII files in point format, such as the flame profiles that Pele reads."""

import itertools
import math
import re
from collections.abc import Iterator

from ....errors import InputError
from ..spreadsheet import plain_number, starts_with_number
from ..table import Row, Table
from ..text_file import TextFile

_VARIABLES = re.compile(r"(?i)\s*variables\s*=")
_RECORD = re.compile(r"(?i)\s*(zone|\w*auxdata|title|filetype|text|geometry)\b")
_NAME = re.compile(r""""([^"]*)"|'([^']*)'|([^\s,]+)""")
_PELE = ["x", "temp", "u", "rho"]
_MOST_IN_CGS = 70.0  # density times temperature: air at 200 bar in g/cm3, or at 0.2 bar in kg/m3


def tables(text: TextFile) -> Iterator[Table]:
    start = next((i for i, line in enumerate(text.head) if _VARIABLES.match(line)), None)
    if start is None:
        return
    lines = ((n, line) for n, line in text.lines(start) if line.strip()[:1] not in ("", "#"))
    listed, opening = "", list[tuple[int, str]]()
    for number, line in lines:
        if opening or _RECORD.match(line) or starts_with_number(line):
            opening.append((number, line))
            if starts_with_number(line) or len(opening) == len(text.head):
                break
        else:
            listed += line
    headings = ["".join(parts).strip() for parts in _NAME.findall(listed.partition("=")[2])]
    rows = _points(itertools.chain(opening, lines), len(headings))
    stated = re.search(r"(?i)specformat\s*=\s*(mass|mole)", " ".join(line for _, line in opening))
    is_pele = [heading.lower() for heading in headings[:4]] == _PELE
    spellings = list(headings)
    if is_pele and opening and _is_cgs(opening[-1][1].split()):
        spellings[3] = "rho [g/cm3]"
    basis = stated[1].lower() if stated else "mole" if is_pele else None
    yield Table(headings, rows, spellings, start + 1, program="Pele" * is_pele, basis=basis)


def _is_cgs(first_point: list[str]) -> bool:
    numbers = [float(plain_number(cell, ".") or 0) for cell in first_point[:4]]
    return len(numbers) < 4 or numbers[1] * numbers[3] < _MOST_IN_CGS


def _points(lines: Iterator[tuple[int, str]], width: int) -> Iterator[Row]:
    """Of every zone. A point may run over several lines, and a mesh's elements follow its nodes."""
    zone, cells, count, number = "", list[str](), 0, 0
    for number, line in lines:
        if not starts_with_number(line):
            if count or cells:
                _check_whole(zone, cells, count, number)
                zone, count = "", 0
            zone += line
            continue
        if not count and not cells:
            packing = _setting(zone, "datapacking|f|format").upper()
            if packing.endswith("BLOCK"):
                raise InputError("this zone is in Tecplot's block format; save it in point format")
            nodes = _setting(zone, "n|nodes")
        if str(count) == nodes:
            continue
        cells += re.findall(r"[^\s,]+", line)
        if len(cells) > width or (len(cells) < width and not packing):
            raise InputError(
                f"line {number} has {len(cells)} values for {width} variables; check it, and that "
                "the zone is in point format"
            )
        if len(cells) == width:
            yield number, cells
            cells, count = [], count + 1
    _check_whole(zone, cells, count, number)


def _setting(zone: str, names: str) -> str:
    found = re.search(rf"(?i)\b(?:{names})\s*=\s*(\w+)", re.sub('"[^"]*"', "", zone))
    return found[1] if found else ""


def _check_whole(zone: str, cells: list[str], count: int, line: int) -> None:
    sizes = [int(size) for axis in "ijk" if (size := _setting(zone, axis)).isdecimal()]
    if cells or (sizes and count < math.prod(sizes)):
        raise InputError(f"a zone breaks off at line {line}, after {count} points; give all of it")
