"""Which backend does the work. This imports nothing slow, so that --version is instant."""

import os
from importlib import import_module
from typing import Any

from ..errors import InputError, unknown_name


def core() -> Any:
    """The compiled extension, or None if the package was installed without a compiler."""
    try:
        return import_module("._core", __package__)
    except ImportError:
        return None


def is_fallback() -> bool:
    """Whether NumPy does the work only because the core did not build."""
    return core() is None and not os.environ.get("POLYGAS_BACKEND", "").strip()


def backend() -> str:
    """What evaluates the mixture models that are built from now on: "compiled" or "numpy".

    It is the compiled core if the package has one, unless POLYGAS_BACKEND says otherwise.
    """
    wanted = os.environ.get("POLYGAS_BACKEND", "").strip().lower()
    if wanted not in ("", "compiled", "numpy"):
        raise unknown_name("backend", wanted, ("compiled", "numpy"), "POLYGAS_BACKEND: ")
    if wanted == "compiled" and core() is None:
        raise InputError(
            "POLYGAS_BACKEND asks for the compiled core, but the package was installed without "
            "it; install a C compiler and Python's headers, then install the package again"
        )
    return wanted or ("numpy" if core() is None else "compiled")
