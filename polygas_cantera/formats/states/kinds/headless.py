"""Rows of numbers without a header. Their file's name says what they are, or --column does."""

import re
from collections.abc import Iterator

from ..spreadsheet import is_number
from ..table import Table
from ..text_file import TextFile
from . import delimited


def tables(text: TextFile) -> Iterator[Table]:
    for after, line in enumerate(text.head):
        for delimiter in delimited.delimiters(line):
            cells = delimited.split(line, delimiter, after + 1)
            if len(cells) > 1 and all(map(is_number, cells)):
                yield _table(text, after, delimiter, len(cells))
                return


def _table(text: TextFile, after: int, delimiter: str, width: int) -> Table:
    """OpenFOAM samples a line into SET_FIELD_FIELD.xy, with the coordinates first."""
    if text.path.suffix.lower() != ".xy":
        headings = [f"column {i + 1}" for i in range(width)]
        rows = delimited.state_rows(text, after, delimiter, headings)
        return Table(headings, rows, delimiter=delimiter)
    fields = re.findall(r"p_rgh|[^_]+", text.path.stem)[1:][1 - width :]
    headings = [f"coordinate {i + 1}" for i in range(width - len(fields))] + fields
    rows = delimited.state_rows(text, after, delimiter, headings)
    return Table(headings, rows, delimiter=delimiter, program="OpenFOAM", basis="mass")
