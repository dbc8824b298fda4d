"""OpenSMOKE++'s profiles, whose headings end in their numbers, and its FinalSummary.out."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..table import Table
from ..text_file import TextFile
from . import delimited

_SPECIES = re.compile(r"(?i)(.+)_([xw])")
_MOST_SUMMARY_LINES = 20_000


def tables(text: TextFile) -> Iterator[Table]:
    if any(re.match(r"(?i)\s*status\s+in(let|itial)\s+\w+\s*$", line) for line in text.head[:9]):
        yield _summary(text)
    for table in delimited.tables(text):
        cells = [cell for cell in table.headings if cell]
        if cells and all(c.endswith(f"({number})") for number, c in enumerate(cells, 1)):
            spellings = [_spelling(cell.rpartition("(")[0]) for cell in table.headings]
            yield replace(table, spellings=spellings, program="OpenSMOKE")


def _spelling(heading: str) -> str:
    species = _SPECIES.fullmatch(heading)
    return f"{'X' if species[2] in 'xX' else 'Y'}_{species[1]}" if species else heading


def _summary(text: TextFile) -> Table:
    """It has a line for each quantity, and a column for the state before and the state after."""
    columns, prefix = {}, ""
    for number, line in text.lines():
        words = line.split()
        if section := re.match(r"(?i)\s*(mass|mole) fractions", line):
            prefix = "Y_" if section[1].lower() == "mass" else "X_"
        elif len(words) == 3:
            columns[prefix + words[0]] = words[1:]
        if number == _MOST_SUMMARY_LINES:
            break
    rows = enumerate(map(list, zip(*columns.values(), strict=True)), 1)
    return Table(list(columns), rows, row_word="state", program="OpenSMOKE")
