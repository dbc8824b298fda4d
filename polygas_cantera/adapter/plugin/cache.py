"""Where builds of the plugin are kept, and which one belongs to this Cantera and this release."""

import hashlib
import json
import os
import sys
from functools import cache
from pathlib import Path

import cantera

from ...errors import InputError
from ...mixture.compiled import core_sources
from ...text.output import write_bytes

_FORMAT_VERSION = 1


def folder() -> Path:
    if os.environ.get("POLYGAS_CACHE_DIR"):
        return Path(os.environ["POLYGAS_CACHE_DIR"]).absolute()
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or usual).absolute() / "polygas-cantera"


def class_sources() -> list[Path]:
    """The transport class, which a C++ program needs beside the core."""
    return sorted(Path(__file__).parent.glob("Polygas*"))


def all_sources() -> list[Path]:
    return [*core_sources(), *class_sources(), Path(__file__).with_name("python_bridge.cpp")]


def cantera_binary() -> str:
    return cantera._cantera.__file__


@cache
def _identity() -> str:
    """Two builds of one Cantera version need not be compatible, so its very bytes count."""
    digest = hashlib.sha256(f"{cantera.__version__} {cantera.__git_commit__}".encode())
    for path in (Path(cantera_binary()), *all_sources()):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:20]


def library_path() -> Path:
    return folder() / f"plugin-{cantera.__version__}-{_identity()}.so"


def _record(library: bytes) -> bytes:
    record = {"identity": _identity(), "sha256": hashlib.sha256(library).hexdigest()}
    return json.dumps({"format-version": _FORMAT_VERSION, **record}).encode()


def store(library: bytes) -> Path:
    path = library_path()
    write_bytes(path, library)
    write_bytes(path.with_suffix(".json"), _record(library))
    return path


def checked_library() -> Path:
    """The build for this Cantera and this release, verified before any of its code runs."""
    path = library_path()
    try:
        if path.with_suffix(".json").read_bytes() == _record(path.read_bytes()):
            return path
    except OSError:
        pass
    if path.exists():
        problem = f"the plugin at {path} is damaged, or was not built for this Cantera"
    elif any(folder().glob("plugin-*.so")):
        problem = "the plugin is stale: it was built for another Cantera or another release of ours"
    else:
        problem = f"the plugin has not been built for Cantera {cantera.__version__}"
    raise InputError(f"{problem}; run 'polygas plugin build'")
