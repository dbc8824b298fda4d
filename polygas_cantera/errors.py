"""The package's exceptions and warnings."""

import difflib
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from types import FrameType

_PACKAGE = str(Path(__file__).parent)


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class PolygasWarning(UserWarning):
    """A result was returned, but it needs the caller's attention."""


class RangeWarning(PolygasWarning):
    """A temperature lies outside the range of the data behind a result."""


_collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


@contextmanager
def collecting_warnings(messages: list[str]) -> Iterator[None]:
    """Our warnings go to `messages`. Unlike warnings.catch_warnings, this is safe in threads."""
    token = _collected.set(messages)
    try:
        yield
    finally:
        _collected.reset(token)


def warn(message: str, category: type[PolygasWarning] = PolygasWarning) -> None:
    """Warn at the caller's own line, so that a loop there reports once."""
    messages = _collected.get()
    if messages is not None:
        if message not in messages:
            messages.append(message)
        return
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def listing(names: Iterable[str], limit: int = 12) -> str:
    """Names joined for a message, cut short after `limit`."""
    names = list(names)
    rest = f" and {len(names) - limit} more" if len(names) > limit else ""
    return ", ".join(names[:limit]) + rest


def unknown_name(kind: str, name: object, known: Iterable[str], where: str = "") -> InputError:
    """The error for a name that is not among `known`, with the nearest ones."""
    by_lower = {candidate.lower(): candidate for candidate in known}
    nearest = difflib.get_close_matches(str(name).lower(), by_lower, n=4, cutoff=0.5)
    if nearest:
        hint = "nearest: " + ", ".join(by_lower[match] for match in nearest)
    else:
        hint = "choose from " + listing(by_lower.values())
    return InputError(f"{where}unknown {kind} {name!r}; {hint}")
