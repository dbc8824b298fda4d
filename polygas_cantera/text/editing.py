"""Changing parts of a text while every other character stays."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    start: int
    end: int
    replacement: str


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """`text` with each span replaced. An edit within another's span is dropped."""
    pieces, position = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end > edit.start, -edit.end)):
        if edit.start >= position:
            pieces += [text[position : edit.start], edit.replacement]
            position = edit.end
    return "".join([*pieces, text[position:]])


def line_end(text: str) -> str:
    """The line end that `text` uses first."""
    found = re.search(r"\r\n?|\n", text)
    return found.group() if found else "\n"
