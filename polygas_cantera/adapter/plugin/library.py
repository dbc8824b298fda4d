"""Loading the plugin into this process, and handing it models."""

import ctypes
import functools
import uuid
import weakref

from ...arrays import Array
from ...errors import InputError
from . import cache


def open_library(path: str) -> ctypes.PyDLL:
    """Load a build, and let it take over the names of Cantera's transport models."""
    ctypes.CDLL(cache.cantera_binary(), ctypes.RTLD_GLOBAL)
    library = ctypes.PyDLL(path)
    text, size, number = ctypes.c_char_p, ctypes.c_size_t, ctypes.c_double
    library.polygas_plugin_set.argtypes = [
        text,
        text,
        size,
        ctypes.c_void_p,
        number,
        number,
        text,
        size,
    ]
    library.polygas_plugin_release.argtypes = [text]
    library.polygas_plugin_register()
    return library


@functools.cache
def loaded() -> ctypes.PyDLL:
    path = cache.checked_library()
    try:
        return open_library(str(path))
    except OSError as error:
        raise InputError(
            f"the plugin does not load ({error}); run 'polygas plugin build'"
        ) from None


class Handle:
    """The plugin's settings for one phase, which lives as long as this object."""

    def __init__(self) -> None:
        self._library, self.token = loaded(), uuid.uuid4().hex
        weakref.finalize(self, self._library.polygas_plugin_release, self.token.encode())

    def set(self, model: bytes, lewis: Array | None, trusted: tuple[float, float]) -> None:
        error = ctypes.create_string_buffer(300)
        numbers = None if lewis is None else lewis.ctypes.data
        if self._library.polygas_plugin_set(
            self.token.encode(), model, len(model), numbers, *trusted, error, len(error)
        ):
            raise InputError(f"the plugin refuses these species' tables: {error.value.decode()}")
