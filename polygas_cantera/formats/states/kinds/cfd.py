"""Exports of CFD programs, which leave their marks in a table's headings or in its name."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..table import Table
from ..text_file import TextFile
from . import delimited

_FLUENT = re.compile(r"(?i)(node|cell)number|molef-.+|[xyz]-coordinate|absolute-pressure")


def tables(text: TextFile) -> Iterator[Table]:
    sampled = text.path.suffix.lower() == ".xy" or "postProcessing" in text.path.absolute().parts
    for table in delimited.tables(text):
        cells, titles = table.headings, text.head[: table.line - 1]
        if any(map(_FLUENT.fullmatch, cells)):
            yield replace(table, program="Fluent", basis="mass", relative_pressure=True)
        elif any(title.lower().strip(',;"\t \r\n') == "[data]" for title in titles):
            yield replace(table, program="CFD-Post", relative_pressure=True)
        elif "X (m)" in cells or any(re.search(r"(?i)(mass|mole) fraction of ", c) for c in cells):
            yield replace(table, program="STAR-CCM+", relative_pressure=True)
        elif sampled or {"p", "t", "u:0"} <= {cell.lower() for cell in cells}:
            yield replace(table, program="OpenFOAM", basis="mass")
