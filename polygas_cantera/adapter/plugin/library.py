"""Loading the plugin into this process, building it first if need be.

This imports nothing slow: under `polygas run` it is loaded in the middle of other imports.
"""

import ctypes
import os
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any

from ...errors import InputError, RangeWarning, warn
from . import build, cache, process

_lock = threading.RLock()
_library: ctypes.PyDLL | None = None


def is_loaded() -> bool:
    return _library is not None


def loaded() -> ctypes.PyDLL:
    """From now on, Cantera asks us about each phase whose transport it sets up."""
    build.require_platform(cache.cantera_version())
    with _lock:
        if _library is None and (cause := problem()):
            _build_now(cause)
    assert _library
    return _library


def problem() -> str | None:
    """Why no build of the plugin can be loaded. If one can, it is."""
    cause = None
    for path in cache.libraries():
        try:
            if _library is None:
                _register(_open(path))
            return None
        except OSError as error:  # such as a wheel's plugin on an older system
            cause = cause or f"the plugin does not load ({error})"
    return cause or cache.absence()


def _build_now(cause: str) -> None:
    try:
        with build.alone():
            if problem():  # unless another process has built it meanwhile
                process.say(f"{cause}; building it now, which takes about a minute.")
                _register(_open(build.build(say=process.say)))
    except (InputError, OSError) as error:
        raise InputError(
            f"{cause}, and building it failed: {error}. Then run 'polygas plugin build'. Or do "
            f"without: {build.WITHOUT_PLUGIN}"
        ) from None


def _open(path: Path) -> ctypes.PyDLL:
    """Only the plugin may see Cantera's symbols: its HDF5 and SUNDIALS break other packages'."""
    if sys.platform == "darwin":  # where each library's symbols are bound to their source
        ctypes.CDLL(cache.cantera_binary(), ctypes.RTLD_GLOBAL)
        return ctypes.PyDLL(str(path))
    with tempfile.TemporaryDirectory() as folder:
        os.symlink(os.path.abspath(cache.cantera_binary()), Path(folder, build.HOST))
        os.symlink(path.absolute(), Path(folder, path.name))
        return ctypes.PyDLL(str(Path(folder, path.name)), os.RTLD_LOCAL)


def _register(library: ctypes.PyDLL) -> None:
    global _library
    text, size, number, address = ctypes.c_char_p, ctypes.c_size_t, ctypes.c_double, ctypes.c_void_p
    arguments: list[Any] = [text, size, address, number, number, ctypes.c_long, text, size]
    library.polygas_plugin_new.argtypes, library.polygas_plugin_new.restype = arguments, address
    library.polygas_plugin_release.argtypes = [address]
    _library = library
    callbacks = [ctypes.py_object(callback) for callback in (_find, _warn)]
    for callback in callbacks:
        ctypes.pythonapi.Py_IncRef(callback)  # Cantera may outlive this module
    library.polygas_plugin_register(*callbacks, process.is_whole_process())


def _find(request: bytes, species: bytes, last_serial: int) -> int:
    from .finder import find

    return find(request, species, last_serial)


def _warn(text: bytes) -> None:
    message = text.decode(errors="replace")
    if message.startswith("phase "):
        warn(message)
    elif process.is_news("warning", message.partition(" at ")[0]):  # whichever the state
        warn(message, RangeWarning)


def trial(path: str) -> None:
    """Fail unless this build loads, and a phase adopts it."""
    import cantera

    _register(_open(Path(path)))
    from .carrier import has_model

    gas = cantera.Solution("h2o2.yaml", transport_model="polygas")
    if not (has_model(gas) and gas.viscosity > 0):
        sys.exit("error: a phase did not adopt the model")
