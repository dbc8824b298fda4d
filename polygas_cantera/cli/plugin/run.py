"""polygas plugin"""

from argparse import Namespace

from ...adapter.plugin import build, cache, headers, library, process
from ...errors import InputError


def run(arguments: Namespace) -> int:
    version = cache.cantera_version()
    headers.given_folders(arguments.include, version)
    if arguments.action == "status":
        return _status(version)
    build.require_platform(version)
    if arguments.force or library.problem():
        with build.alone():
            if arguments.force or library.problem():  # unless another process has built it
                build.build(arguments.include, process.say)
    return _status(version)


def _status(version: str) -> int:
    try:
        build.require_platform(version)
    except InputError as error:
        print(f"Not ready: {error}.")
        return 1
    if problem := library.problem():
        print(f"Not ready: {problem}. It is built at its first use, or by 'polygas plugin build'.")
        return 1
    print(f"The plugin is ready for Cantera {version}: {next(cache.libraries())}")
    return 0
