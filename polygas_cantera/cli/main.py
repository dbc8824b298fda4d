"""The entry point: parse, dispatch, and turn errors and warnings into short messages."""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

from ..errors import InputError, PolygasWarning
from .parser import build_parser


def main(argv: Sequence[str] | None = None) -> int:
    parser = build_parser()
    arguments = parser.parse_args(argv)
    if arguments.command is None:
        parser.print_help(sys.stderr)
        return 2
    arguments.owns_process = argv is None
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    with warnings.catch_warnings(), _orderly_termination():
        warnings.simplefilter("always", PolygasWarning)
        warnings.showwarning = _WarningPrinter()
        try:
            status = import_module(f".{arguments.command}.run", __package__).run(arguments)
            sys.stdout.flush()
            return status or 0
        except InputError as error:
            print(f"polygas: error: {error}", file=sys.stderr)
            return 2
        except KeyboardInterrupt:
            print("polygas: interrupted", file=sys.stderr)
            return 130
        except BrokenPipeError:  # the reader, such as head, has seen enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
        except OSError as error:
            print(f"polygas: error: {error}; check the path and the disk", file=sys.stderr)
            return 2


@contextmanager
def _orderly_termination() -> Iterator[None]:
    """SIGTERM and SIGHUP unwind the stack as Ctrl-C does, which removes any partial file."""

    def leave(number: int, _: object) -> None:
        raise SystemExit(128 + number)

    with ExitStack() as stack:
        for name in ("SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)
            in_main_thread = threading.current_thread() is threading.main_thread()
            if number and in_main_thread and signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, leave))
        yield


class _WarningPrinter:
    """Prints each distinct warning once. Cantera's remarks on thermo data are not our subject."""

    def __init__(self) -> None:
        self._seen: set[str] = set()

    def __call__(self, message: Any, category: type[Warning], *_: Any, **__: Any) -> None:
        text = " ".join(str(message).split())
        if text not in self._seen and not text.startswith(("NasaPoly", "Nasa9Poly", "ShomatePoly")):
            self._seen.add(text)
            print(f"polygas: warning: {text}", file=sys.stderr)
