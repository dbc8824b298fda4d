"""The TNF workshop's tables of measurements: YO2 or XO2, or bare species beside their rms."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..table import Table
from ..text_file import TextFile
from . import delimited

_MARK = re.compile(r"(?i)([xy])(?:o2|n2|h2o?|co2|ch4)|(?:o2|n2)rms")
_NO_SPECIES = re.compile(r"(?i).*(rms|lif\)?)")  # CO by fluorescence is a second value of CO


def tables(text: TextFile) -> Iterator[Table]:
    for table in delimited.tables(text):
        if found := list(filter(None, map(_MARK.fullmatch, table.headings))):
            letters = {mark[1] for mark in found if mark[1]}
            spellings = [_spelling(heading, letters) for heading in table.headings]
            basis = _basis(text.path.suffix, "".join(text.head[: table.line]))
            yield replace(table, spellings=spellings, program="TNF", basis=basis, measured=True)


def _spelling(heading: str, letters: set[str]) -> str:
    if _NO_SPECIES.fullmatch(heading) or heading == "F":  # the mixture fraction
        return ""
    if heading[:1] in letters and heading[1:2].isalpha():
        return f"{heading[0]}_{heading[1:]}"
    return "T" if heading.lower() == "tray" else heading  # by Rayleigh scattering


def _basis(suffix: str, titles: str) -> str | None:
    """From the kind of file, as in D30.Ycnd, which its first line repeats."""
    kind = re.search(r"(?i)\.([xy])(?:ave|fav|cnd|all)\b", f"{titles} {suffix}")
    return kind and ("mass" if kind[1] in "Yy" else "mole")
