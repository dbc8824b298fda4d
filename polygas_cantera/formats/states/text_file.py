"""The numbered lines of a text file, streamed so that its size does not matter."""

import codecs
import io
import itertools
import re
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

from ...errors import InputError
from ...text.decoding import cannot_read, detect_encoding, readable
from .batches import Request

MAX_LINE = 1_000_000  # characters; 4,000 species need about 100,000
MAX_TITLE_LINES = 100

_UNDECODED = re.compile("[\udc80-\udcff]")
# A heading such as T [°C] reads the same in every code page that has that sign.
_UNIT_SIGNS = re.compile("[\udcb0\udcba](?=[CF]\\b)|(?<=m)[\udcb2\udcb3]")


class TextFile:
    """`head` has the lines among which a header may be, for every kind of table to look at."""

    def __init__(self, path: Path, request: Request, stack: ExitStack) -> None:
        self.path, self.request = path, request
        try:
            stream = stack.enter_context(path.open("rb"))
            self.size = path.stat().st_size
        except OSError as error:
            raise cannot_read(path, error) from None
        start = stream.peek(4)[:4]
        if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise InputError("this is a workbook or an archive; save it as CSV")
        encoding = detect_encoding(start)
        stream.read(len(encoding.mark))
        codec = encoding.codec if encoding.mark else request.encoding or encoding.codec
        errors = "strict" if request.encoding else "surrogateescape"
        try:
            text = io.TextIOWrapper(stream, codecs.lookup(codec).name, errors, newline="")
        except LookupError:
            raise InputError(f"unknown encoding {codec!r}; name one such as cp1252") from None
        self.characters_read, self.has_undecoded_bytes = 0, False
        self._rest = self._read(text)
        self.head = list(itertools.islice(self._rest, MAX_TITLE_LINES + 1))

    def lines(self, after: int = 0) -> Iterator[tuple[int, str]]:
        """Only one caller may go beyond the head."""
        return enumerate(itertools.chain(self.head[after:], self._rest), after + 1)

    def _read(self, text: io.TextIOWrapper) -> Iterator[str]:
        number = 0
        try:
            while line := text.readline(MAX_LINE):
                number += 1
                self.characters_read += len(line)
                if len(line) == MAX_LINE or "\0" in line:
                    raise InputError(
                        f"line {number} is binary or passes the limit of {MAX_LINE:,} "
                        "characters; give a CSV file"
                    )
                if not line.isascii():
                    rest = line if self.has_undecoded_bytes else _UNIT_SIGNS.sub("", line)
                    if _UNDECODED.search(rest):
                        self.has_undecoded_bytes = True
                    else:
                        line = readable(line)
                yield line.replace("\x1a", "")
        except UnicodeError:
            raise InputError(
                f"text breaks off after line {number}; save it as UTF-8, or check --encoding"
            ) from None
