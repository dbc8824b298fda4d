"""CHEMKIN files as they are published, made fit for Cantera's converter.

Every line stays where it was, so that the converter's line numbers are the user's.
"""

import itertools
import re
from collections.abc import Collection, Iterator
from pathlib import Path

from ...errors import warn
from ...text.decoding import readable

_SECTION = re.compile(
    r"\s*(ELEM(?:ENTS?)?|SPEC(?:IES)?|THER(?:MO?)?|REAC(?:TIONS?)?|TRAN(?:S|SPORT)?)\b(.*)", re.I
)
_END = re.compile(r"\s*END(OFDATA)?\b", re.I)
_REACTION = re.compile(r"\S.*=.*\S(\s+[-+]?[\d.]+([ED][-+]?\d+)?){3}\s*$", re.I)
_PARAMETERS = re.compile(r"/\s*[-+.\d][-+.\dEeDd\s,]*/")  # such as TROE/ 0.9, 696., 358./
_NUMBER_FIRST = re.compile(r"\s*[-+]?[\d.]+([ED][-+ ]?\d|\s|$)", re.I)
_ESCAPE = re.compile(r"~u([0-9a-f]{6})~")
_LOOKALIKES = {0xA0: " ", 0x2013: "-", 0x2212: "-"}
# What Latin-1 leaves unprintable is punctuation in the code page that Windows saves in.
_CP1252 = {b: bytes([b]).decode("cp1252", "ignore") or " " for b in range(0x80, 0xA0)}


def plain_lines(text: str) -> list[str]:
    """Split at newlines only, with none of the characters that Python alone takes for one."""
    text = re.sub(r"[\x0b\x0c\x1a-\x1e\u2028\u2029]", " ", readable(text).translate(_CP1252))
    return re.split(r"\r\n?|\n", text)


def as_ascii(line: str) -> str:
    """The converter reads and writes in the locale's encoding, where only ASCII is safe."""
    if line.isascii():
        return line
    data, mark, comment = line.partition("!")
    data = data.translate(_LOOKALIKES)
    if data[79:80] == "1":  # a thermo entry's first line, whose columns must not move
        data = data.encode("ascii", "replace").decode()
    return re.sub(r"[^\0-\x7f]", lambda found: f"~u{ord(found[0]):06x}~", data + mark + comment)


def from_ascii(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


def tidy_sections(lines: list[str], path: Path, reactions: bool = True) -> list[str]:
    """A mechanism or a thermo file, with keywords that the converter knows and without notes."""
    tidy, section, finished = [], None, False
    for number, line in enumerate(lines, 1):
        data = line.partition("!")[0]
        start = _SECTION.match(data) if section is None or not finished else None
        if start and finished and start[2].strip().upper() not in ("", "ALL", "NASA9"):
            start = None  # a note that begins with such a word
        if start:
            section = start[1][:4].upper()
            line = "TRANSPORT" if section == "TRAN" else line
        if section and _END.match(data):
            finished = finished or section == "REAC" or not any(map(_SECTION.match, lines[number:]))
            line, section = "END", None
        elif section in ("ELEM", "SPEC") and re.search(r"\bEND\b", data, re.I):
            section = None
        elif section == "REAC" and not (reactions or start):
            line = ""
        elif section == "REAC":
            line = (
                _PARAMETERS.sub(lambda found: found[0].replace(",", " "), data) + line[len(data) :]
            )
        elif finished and section is None:
            if reactions and _REACTION.match(data):
                warn(f"{path}, line {number}: a reaction after the END is left out, as in CHEMKIN")
            line = ""
        tidy.append(line)
    return tidy


def _sections(lines: list[str]) -> Iterator[tuple[str, range]]:
    """Of tidy lines: each keyword's first four letters, and the lines from it to its END."""
    data = [line.partition("!")[0] for line in lines]
    starts = [(i, found[1][:4].upper()) for i, d in enumerate(data) if (found := _SECTION.match(d))]
    for (first, keyword), (limit, _) in itertools.pairwise([*starts, (len(lines), "")]):
        end = next((i + 1 for i in range(first, limit) if _END.match(data[i])), limit)
        yield keyword, range(first, end)


def declared_species(lines: list[str]) -> set[str]:
    """In capitals, and with the section's keywords."""
    spans = (span for keyword, span in _sections(lines) if keyword == "SPEC")
    return {word for s in spans for i in s for word in lines[i].partition("!")[0].upper().split()}


def without_unused_thermo(lines: list[str], declared: Collection[str]) -> list[str]:
    """The converter stops at a fault in any entry, and at a block that has none."""
    lines = list(lines)
    for span in (span for keyword, span in _sections(lines) if keyword == "THER" and declared):
        used, any_used, continued, remarks = True, False, False, []
        for i in span[1:]:
            data = lines[i].partition("!")[0]
            if not data.strip() or _END.match(data):
                remarks.append(i)
                continue
            if not (continued or _NUMBER_FIRST.match(data)):
                used = data.upper().split()[0][:24] in declared
                any_used |= used
            for unused in () if used else (*remarks, i):
                lines[unused] = ""
            continued, remarks = data.rstrip().endswith("&"), []
        for i in () if any_used else span:
            lines[i] = ""
    return lines


def with_species(lines: list[str], missing: Collection[str]) -> tuple[list[str], set[str]]:
    """Transport lines that cover these species, and the ones for which that took a stand-in."""
    by_upper, found, completed = {name.upper(): name for name in missing}, set(), []
    for line in lines:
        word = "".join(line.partition("!")[0].split()[:1])
        if (name := by_upper.get(word.upper())) and name not in found:
            found.add(name)  # CHEMKIN ignores letter case, and the converter does not
            line = line.replace(word, name, 1)
        completed.append(line)
    absent = set(missing) - found
    return [*completed, *(f"{name} 0 1 1 0 0 0" for name in sorted(absent))], absent
