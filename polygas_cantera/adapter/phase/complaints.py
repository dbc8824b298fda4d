"""Cantera's errors and warnings about a mechanism, made short and tied to the user's own files."""

import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import listing, warn

_EQUATION = re.compile(r"(?m)^>.*equation: ([^#\n]+)")  # marked in an excerpt of the file
_catching = threading.RLock()


def cantera_reason(error: Exception) -> str:
    """What a CanteraError says, on one line, without its banner and its excerpt of the file."""
    lines = [line.strip() for line in str(error).splitlines()]
    kept = [line for line in lines if line and not re.match(r"\*{5}|[|>]|\w+ thrown by|\^$", line)]
    return " ".join(kept)[:400]


def chemkin_places(error: str, files: Sequence[tuple[Path, str]]) -> str:
    """The lines that hold the species or the reaction that a CanteraError is about."""

    def squeezed(equation: str) -> str:
        return re.sub(r"[\s<>]", "", equation)

    equations = [squeezed(e) for e in _EQUATION.findall(error)]
    species = re.findall(r"(?m)species '([^']+)'|^>.*name: (\S+)", error)
    names = {name for found in species for name in found if name}
    about_transport = bool(re.search("(?i)transport|geometry", error))
    places = []
    for path, text in files:
        for number, line in enumerate(text.split("\n"), 1):
            words = line.partition("!")[0].split()
            is_entry = len(words) == 7 if about_transport else line[79:80] == "1"
            if (
                squeezed("".join(words[:-3])) in equations
                or is_entry
                and words
                and words[0] in names
            ):
                places.append(f"{path}, line {number}")
    return f" See {listing(places, 4)}." if places else ""


@contextmanager
def caught_warnings() -> Iterator[list[warnings.WarningMessage]]:
    """One thread at a time: two that overlap would leave the process's warnings muted for good."""
    with _catching, warnings.catch_warnings(record=True) as caught:
        yield caught


@contextmanager
def duplicates_summed_up(path: Path) -> Iterator[None]:
    """Cantera writes a page for each pair of duplicate reactions, and names a temporary file."""
    with caught_warnings() as caught:
        warnings.filterwarnings("always", "Kinetics::checkDuplicates")
        yield
    pairs = []
    for entry in caught:
        if "checkDuplicates" in (said := str(entry.message)):
            pairs.append(" and ".join(equation.strip() for equation in _EQUATION.findall(said)))
        else:
            warnings.warn_explicit(entry.message, entry.category, entry.filename, entry.lineno)
    if pairs:
        warn(
            f"{path}: Cantera takes {len(pairs)} pairs of reactions for undeclared duplicates, and "
            f"keeps both of each ({listing(filter(None, pairs), 2)}); mark them, or remove one"
        )
