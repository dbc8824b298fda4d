"""OpenFOAM's spelling of names and numbers."""

import itertools
import re
from collections.abc import Iterable

# word::valid, and the characters with which ISstream::read starts another kind of token.
_WORD = re.compile(r"""(?![\d\-+.*#:,=()\[\]])[^\s"'/$;{}\0-\x1f]+""")


def is_word(name: str) -> bool:
    """Only a word can name a species. A quoted key is a pattern, and merges with no entry."""
    depths = [0, *itertools.accumulate({"(": 1, ")": -1}.get(letter, 0) for letter in name)]
    return bool(_WORD.fullmatch(name)) and min(depths) == depths[-1] == 0


def number_list(values: Iterable[float], digits: int = 17) -> str:
    return "(" + " ".join(f"{value:.{digits}g}" for value in values) + ")"


def comment(text: str) -> str:
    return "// " + " ".join(text.split())


def sub_dictionary(name: str, lines: Iterable[str]) -> list[str]:
    return [name, "{", *(f"    {line}" for line in lines), "}"]
