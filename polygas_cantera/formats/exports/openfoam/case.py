"""The species of an OpenFOAM case."""

import gzip
import re
import zlib
from collections.abc import Iterator
from pathlib import Path

from ....errors import InputError, listing
from ....text.decoding import MAX_FILE_BYTES, cannot_read, detect_encoding, readable

_PROPERTIES = ("physicalProperties", "thermophysicalProperties")
_COMMENT = re.compile(r'("[^"\n]*")|//[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)
_NAMED_FILE = re.compile(r'(?:#include(?:IfPresent)?|foamChemistryFile|CHEMKINFile)\s+"([^"]+)"')
_SPECIES = re.compile(r"(?:^|[\s;{}])species\s+\d*\s*\(([^;]*)\)\s*;")
_CHEMKIN_SPECIES = re.compile(r"(?ims)^\s*SPEC(?:IES)?\b(.*?)(?:\bEND\b|^\s*(?:THER|REAC))")
_MOST_FILES = 100


def _text(path: Path) -> str | None:
    """OpenFOAM reads a file, or else its compressed twin."""
    for candidate, opener in ((path, open), (path.with_name(f"{path.name}.gz"), gzip.open)):
        if candidate.is_file():
            try:
                with opener(candidate, "rb") as stream:
                    raw = stream.read(MAX_FILE_BYTES)
                return readable(detect_encoding(raw[:4]).decode(raw)).replace("\r", "\n")
            except (EOFError, UnicodeError, zlib.error, gzip.BadGzipFile):
                raise InputError(f"{candidate} is damaged; restore it") from None
            except OSError as error:
                raise cannot_read(candidate, error) from None
    return None


def _species_lists(start: Path, case: Path, read: list[Path]) -> Iterator[list[str]]:
    """In a dictionary, and in the files that it names."""
    waiting = [start]
    while waiting and len(read) < _MOST_FILES:
        path = waiting.pop(0)
        if path in read or (text := _text(path)) is None:
            continue
        read.append(path)
        if path.suffix.lower() == ".inp":
            yield from (s.split() for s in _CHEMKIN_SPECIES.findall(re.sub("!.*", "", text)))
            continue
        text = _COMMENT.sub(lambda found: found[1] or " ", text)
        yield from (found.replace('"', " ").split() for found in _SPECIES.findall(text))
        for name in _NAMED_FILE.findall(text):
            name = re.sub(r"^<(constant|system)>", r"<case>/\1", name)
            in_case, count = re.subn(r"^(<case>|\$FOAM_CASE|\$\{FOAM_CASE\})/*", "", name)
            waiting.append((case if count else path.parent) / in_case)


def case_species(case: Path) -> tuple[list[str], list[Path]]:
    """The names, and the files that were read for them."""
    constant = case / "constant"
    if not constant.is_dir():
        raise InputError(f"{case} is not an OpenFOAM case, which has a folder 'constant'; check it")
    regions = [constant, *sorted(path for path in constant.iterdir() if path.is_dir())]
    # chemFoam's tutorials hold only the CHEMKIN file until chemkinToFoam has run.
    starts = [*(region / n for region in regions for n in _PROPERTIES), case / "chemkin/chem.inp"]
    read: list[Path] = []
    for start in starts:
        for names in _species_lists(start, case, read):
            if names:
                return list(dict.fromkeys(names)), read
    looked = listing(str(path.relative_to(case)) for path in read if path.is_relative_to(case))
    raise InputError(
        f"found no list of species in {case} ({looked or 'it has no thermophysical properties'}); "
        "name them with --species"
    )
