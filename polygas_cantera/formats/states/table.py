"""Headings and rows, as every kind of table gives them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

Row = tuple[int, list[str]]  # its number in the file, and its cells


@dataclass(frozen=True)
class Table:
    headings: list[str]
    rows: Iterator[Row]  # which reads nothing until it is used
    spellings: Sequence[str] = ()  # the headings as headings.py knows them, if they differ
    line: int = 0  # of the headings
    delimiter: str = " "
    row_word: str = "line"
    program: str = ""  # that wrote it
    basis: str | None = None  # in which that program writes species under their bare names
    relative_pressure: bool = False  # whether it measures a plain pressure from a reference
    measured: bool = False  # so that a fraction may be negative by noise
