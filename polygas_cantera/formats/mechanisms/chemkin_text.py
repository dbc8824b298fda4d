"""CHEMKIN files as they are published, made fit for Cantera's converter.

Every line stays where it was, so that the converter's line numbers are the user's.
"""

import re
from collections.abc import Collection
from pathlib import Path

from ...errors import warn
from ...text.decoding import readable

_SECTION = re.compile(
    r"\s*(ELEM(?:ENTS?)?|SPEC(?:IES)?|THER(?:MO?)?|REAC(?:TIONS?)?|TRAN(?:S|SPORT)?)\b(.*)", re.I
)
_END = re.compile(r"\s*END(OFDATA)?\b", re.I)
_REACTION = re.compile(r"\S.*=.*\S(\s+[-+]?[\d.]+([ED][-+]?\d+)?){3}\s*$", re.I)
_PARAMETERS = re.compile(r"/\s*[-+.\d][-+.\dEeDd\s,]*/")  # such as TROE/ 0.9, 696., 358./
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


def tidy_sections(lines: list[str], path: Path) -> list[str]:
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
        elif section == "REAC":
            line = (
                _PARAMETERS.sub(lambda found: found[0].replace(",", " "), data) + line[len(data) :]
            )
        elif finished and section is None:
            if _REACTION.match(data):
                warn(f"{path}, line {number}: a reaction after the END is left out, as in CHEMKIN")
            line = ""
        tidy.append(line)
    return tidy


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
