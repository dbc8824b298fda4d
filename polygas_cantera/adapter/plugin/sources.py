"""The C and C++ files that are compiled into the plugin, or exported."""

import hashlib
from pathlib import Path

_HERE = Path(__file__).parent


def core_sources() -> list[Path]:
    """The files that any program needs to hold the core."""
    return sorted((_HERE.parents[1] / "mixture" / "core").glob("polygas*.[ch]"))


def class_sources() -> list[Path]:
    """The transport class, which a C++ program needs beside the core."""
    return sorted(_HERE.glob("Polygas*"))


def all_sources() -> list[Path]:
    return [*core_sources(), *class_sources(), _HERE / "python_bridge.cpp"]


def digest() -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in all_sources())).hexdigest()
