"""The model for every gas of a process and its workers, and what they report of it.

`polygas run` leaves two variables for them: one that makes Python import startup/sitecustomize.py,
and one with the options. This module imports nothing slow.
"""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from ...errors import InputError

VARIABLE = "POLYGAS_RUN"
STARTUP = Path(__file__).with_name("startup")
_LARGEST_KEY = 100_000  # Linux allows a variable 128 kB
_MOST_LINES = 10  # of each kind, for a program and all its workers
_MORE = {"model": "have the model", "stock": "keep Cantera's transport"}

_seen: set[tuple[str, str]] = set()


def environment_for(key: dict[str, Any]) -> dict[str, str]:
    """For a program whose gases all get the options in `key`."""
    if len(json.dumps(key)) > _LARGEST_KEY:
        raise InputError(
            f"these options pass the limit of {_LARGEST_KEY:,} characters; put the user data into "
            "the mechanism with 'polygas convert --form plugin --user-data'"
        )
    paths = [str(STARTUP), *filter(None, [os.environ.get("PYTHONPATH")])]
    settings = {"key": key, "folder": tempfile.mkdtemp(prefix="polygas-"), "owner": os.getpid()}
    return os.environ | {VARIABLE: json.dumps(settings), "PYTHONPATH": os.pathsep.join(paths)}


def plain_environment() -> dict[str, str]:
    """For our own helpers, which must not wait for the plugin that they are building."""
    return {name: value for name, value in os.environ.items() if name != VARIABLE}


@cache
def _settings() -> dict[str, Any]:
    """As the process found them, whatever the program does to its environment later."""
    return json.loads(os.environ.get(VARIABLE, "{}"))


def is_whole_process() -> bool:
    return bool(_settings())


def key() -> dict[str, Any]:
    return _settings()["key"]


def say(message: str) -> None:
    print(f"polygas: {message}\n", end="", file=sys.stderr, flush=True)  # in one piece


def is_news(kind: str, subject: str) -> bool:
    """Under `polygas run`, whether no worker has said this yet, nor too much else of its kind."""
    if not is_whole_process():
        return True
    folder = Path(_settings()["folder"])  # which holds an empty file for each thing said
    if (kind, subject) in _seen:
        return False
    _seen.add((kind, subject))
    try:
        (folder / f"{kind}-{hashlib.sha256(subject.encode()).hexdigest()[:20]}").touch(0o600, False)
    except FileExistsError:
        return False
    except OSError:  # a worker that outlives the program
        return sum(seen == kind for seen, _ in _seen) <= _MOST_LINES
    return sum(seen == kind for seen, _ in _seen) <= _MOST_LINES >= _count(folder, kind)


def _count(folder: Path, kind: str) -> int:
    return len(list(folder.glob(f"{kind}-*")))


def report(kind: str, message: str) -> None:
    if is_whole_process() and is_news(kind, message):
        say(message)


def finish(environment: dict[str, str]) -> None:
    """Sum up what was not listed, when the program ends."""
    folder = Path(json.loads(environment[VARIABLE])["folder"])
    counts = {kind: _count(folder, kind) for kind in _MORE}
    with suppress(OSError, ValueError):  # the program has closed its standard error
        for kind, count in counts.items():
            if count > _MOST_LINES:
                say(f"{count - _MOST_LINES} further phases {_MORE[kind]}")
        if not any(counts.values()):
            say("no gas was given a transport model, so none has ours")
    shutil.rmtree(folder, ignore_errors=True)
