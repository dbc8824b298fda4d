"""Compiling the plugin for the installed Cantera."""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ...errors import InputError
from ...mixture.threads import allowed_threads
from . import cache, headers

# Stock phases run some of Cantera's inline code as we compile it, and must not change by a bit.
CXX_FLAGS = ("-std=c++17", "-DFMT_HEADER_ONLY", "-ffp-contract=off")
_TRIAL_LOAD = "import sys; from polygas_cantera.adapter.plugin.library import open_library as o; "
_TRIAL_LOAD += "o(sys.argv[1])"


def _install_command(debian: str, conda: str, macos: str) -> str:
    if os.environ.get("CONDA_PREFIX"):
        return f"'conda install -c conda-forge {conda}'"
    if sys.platform == "darwin":
        return f"'{macos}'"
    return f"'sudo apt install {debian}', or your system's equivalent"


def find_compiler() -> list[str]:
    if sys.platform == "win32":
        raise InputError(
            "the plugin cannot be built on Windows; use WSL, or pg.solve_flame, which needs none"
        )
    named = shlex.split(os.environ.get("CXX", ""))
    for command in [named] if named else (["c++"], ["g++"], ["clang++"]):
        if shutil.which(command[0]):
            return command
    remedy = _install_command("g++", "cxx-compiler", "xcode-select --install")
    missing = f"CXX names {named[0]}, which was not found" if named else "no C++ compiler was found"
    raise InputError(f"{missing}; install one with {remedy}")


def _run(command: Sequence[object], given: str = "") -> subprocess.CompletedProcess[str]:
    words = list(map(str, command))
    return subprocess.run(words, input=given, capture_output=True, text=True, errors="replace")


def fmt_flags(compiler: list[str], given: Sequence[Path]) -> list[str]:
    flags = [f"-I{folder}" for folder in headers.fmt_folders(given)]
    trial = [*compiler, *CXX_FLAGS, *flags, "-E", "-x", "c++", "-"]
    if _run(trial, "#include <string>\n").returncode:
        remedy = _install_command("g++", "cxx-compiler", "xcode-select --install")
        raise InputError(f"{compiler[0]} cannot compile C++17; install a compiler with {remedy}")
    if _run(trial, "#include <fmt/format.h>\n").returncode:
        remedy = _install_command("libfmt-dev", "fmt", "brew install fmt")
        raise InputError(f"Cantera's headers need those of fmt; install them with {remedy}")
    return flags


def _require(command: Sequence[object], step: str) -> None:
    run = _run(command)
    if run.returncode:
        lines = run.stderr.strip().splitlines() or ["no message"]
        reason = next((line for line in lines if "error" in line.lower()), lines[-1])
        raise InputError(
            f"{step} failed: {reason[:400]}; check that the compiler (CXX) and the headers "
            "(--include) suit this Cantera, or use pg.solve_flame, which needs neither"
        )


def build(includes: Sequence[str] = (), say: Callable[[str], None] = print) -> Path:
    """Build the plugin into the cache, once a process of its own has loaded it."""
    compiler, given = find_compiler(), headers.given_folders(includes)
    flags = fmt_flags(compiler, given)
    try:
        cache.folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        scratch = tempfile.TemporaryDirectory(dir=cache.folder())
    except OSError as error:
        raise InputError(
            f"cannot write to {cache.folder()}: {error.strerror}; set POLYGAS_CACHE_DIR to a "
            "folder of yours"
        ) from None
    with scratch as name:
        work, sources = Path(name), cache.all_sources()
        folders = [*headers.cantera_folders(given, work, say), *{s.parent for s in sources}]
        flags = [*(f"-I{folder}" for folder in folders), *flags]
        say(f"Compiling with {compiler[0]}.")

        def compile_one(source: Path) -> Path:
            language = CXX_FLAGS if source.suffix == ".cpp" else ("-x", "c")
            output = work / f"{source.stem}.o"
            command = [*compiler, "-O2", "-fPIC", *language, *flags, "-c", source, "-o", output]
            _require(command, f"compiling {source.name}")
            return output

        with ThreadPoolExecutor(allowed_threads()) as pool:
            objects = list(pool.map(compile_one, [s for s in sources[::-1] if s.suffix != ".h"]))
        library = work / "plugin.so"
        # Cantera's symbols are found in the running process.
        undefined = ["-undefined", "dynamic_lookup"] if sys.platform == "darwin" else []
        _require([*compiler, "-shared", *undefined, *objects, "-o", library], "linking")
        _require([sys.executable, "-c", _TRIAL_LOAD, library], "loading the plugin")
        return cache.store(library.read_bytes())
