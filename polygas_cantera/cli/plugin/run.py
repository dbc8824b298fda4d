"""polygas plugin"""

import sys
from argparse import Namespace

import cantera

from ...adapter.plugin import build, cache, headers, library
from ...errors import InputError


def run(arguments: Namespace) -> int:
    headers.given_folders(arguments.include)
    try:
        if not (arguments.action == "build" and arguments.force):
            cache.checked_library()
            library.loaded()
            return _ready()
    except InputError as problem:
        if arguments.action == "status":
            print(f"Not ready: {problem}.")
            return 1
    build.build(arguments.include, lambda message: print(message, file=sys.stderr, flush=True))
    return _ready()


def _ready() -> int:
    print(f"The plugin is ready for Cantera {cantera.__version__}: {cache.library_path()}")
    return 0
