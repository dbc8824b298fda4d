"""Finding the C++ headers of Cantera, which its wheel leaves out, and those of fmt."""

import os
import re
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ...errors import InputError
from . import cache, process

Say = Callable[[str], None]

_CONFIG = Path("cantera", "base", "config.h")
_FMT = Path("fmt", "format.h")
_FMT_PACKAGE = "cmeel-fmt>=10,<13"


def install_command(debian: str, conda: str, macos: str) -> str:
    if os.environ.get("CONDA_PREFIX"):
        return f"'conda install -c conda-forge {conda}'"
    if sys.platform == "darwin":
        return f"'{macos}'"
    return f"'sudo apt install {debian}', or your system's equivalent"


def _config(folder: Path) -> str:
    """config.h, which a source distribution has only as a template; empty if there is neither."""
    for path in (folder / _CONFIG, folder / _CONFIG.with_suffix(".h.in")):
        if os.path.isfile(path):  # which, unlike Path.is_file, takes a closed folder for none
            # What is left to fill in concerns LAPACK, which the transport classes do not expose.
            return re.sub(r"#cmakedefine01 (\w+)", r"#define \1 0", path.read_text("utf-8"))
    return ""


def _version(folder: Path) -> str | None:
    found = re.search(r'#define CANTERA_VERSION "(.*)"', _config(folder))
    return found[1] if found else None


def _environment() -> Iterator[Path]:
    for variable in ("CPLUS_INCLUDE_PATH", "CPATH"):
        yield from map(Path, filter(None, os.environ.get(variable, "").split(os.pathsep)))
    for prefix in (sys.prefix, os.environ.get("CONDA_PREFIX"), "/opt/homebrew", "/usr/local"):
        if prefix:
            yield Path(prefix, "include")
    yield Path("/usr/include")


def given_folders(names: Sequence[str], wanted: str) -> list[Path]:
    """A folder may hold headers, or an `include` folder that does."""
    folders = []
    for path in map(Path, names):
        if not path.is_dir():
            raise InputError(f"--include {path} is not a folder; check the path")
        folders.append((path / "include" if (path / "include").is_dir() else path).absolute())
        version = _version(folders[-1])
        if version not in (None, wanted):
            raise InputError(
                f"{path} has the headers of Cantera {version}, but {wanted} is "
                "installed; give those, or leave out --include to download them"
            )
        if version is None and not (folders[-1] / "fmt").is_dir():
            raise InputError(
                f"{path} has neither {_CONFIG} nor {_FMT}; give the folder that has, or "
                "leave out --include"
            )
    return folders


def fmt_folders(given: Sequence[Path], say: Say = print) -> list[Path]:
    """Where fmt is, unless the compiler looks there by itself."""
    places = (*given, *_environment(), *(place / "headers-fmt" for place in cache.folders()))
    folder = next((place for place in places if os.path.isfile(place / _FMT)), None)
    if folder is None:
        say("Downloading the headers of fmt with pip.")
        folder = cache.folder() / "headers-fmt"
        remedy = f"install them with {install_command('libfmt-dev', 'fmt', 'brew install fmt')}"
        _download(["--only-binary", ":all:", _FMT_PACKAGE], folder, _FMT, "fmt", remedy)
    return [] if folder == Path("/usr/include") else [folder]


def cantera_folders(
    given: Sequence[Path], work: Path, say: Say, version: str | None = None
) -> list[Path]:
    """The folders to include from. `work` is the first, and receives config.h."""
    version = version or cache.cantera_version()
    name = f"headers-{version}"
    for folder in (*given, *_environment(), *(place / name for place in cache.folders())):
        if _version(folder) == version:
            say(f"Using Cantera's headers in {folder}.")
            break
    else:
        say(f"Downloading the source of Cantera {version} with pip, for its headers.")
        folder = cache.folder() / name
        remedy = (
            "unpack its source distribution and pass that folder to 'polygas plugin build "
            f"--include', or run 'conda install -c conda-forge libcantera-devel={version}'"
        )
        wanted = ["--no-binary", "cantera", f"cantera=={version}"]
        _download(wanted, folder, _CONFIG.parent, f"Cantera {version}", remedy)
    (work / _CONFIG).parent.mkdir(parents=True, exist_ok=True)
    (work / _CONFIG).write_text(_config(folder), "utf-8")
    return [work, (work / _CONFIG).parent, folder]  # some headers include it by its bare name


def _download(wanted: list[str], target: Path, proof: Path, title: str, remedy: str) -> None:
    """Put a package's `include` folder, which must hold `proof`, at `target`."""
    environment = process.plain_environment()
    if index := environment.get("UV_DEFAULT_INDEX") or environment.get("UV_INDEX_URL"):
        environment.setdefault("PIP_INDEX_URL", index)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        command = [sys.executable, "-m", "pip", "download", "--no-deps", "--dest", scratch]
        run = subprocess.run(
            [*command, *wanted],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
        )
        unpacked = Path(scratch, "include")
        for archive in list(Path(scratch).iterdir()):
            for parts, contents in _headers_in(archive):
                path = unpacked.joinpath(*parts)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(contents)
        if not (unpacked / proof).exists():
            said = (run.stderr.strip().splitlines() or ["it holds no headers"])[-1]
            raise InputError(f"pip could not supply the headers of {title} ({said}); {remedy}")
        try:
            unpacked.rename(target)
        except OSError:
            if not os.path.exists(target / proof):  # or else another build was quicker
                raise InputError(f"{target} is in the way; delete it") from None


def _headers_in(archive: Path) -> Iterator[tuple[tuple[str, ...], bytes]]:
    """The files under */include/ in a wheel or a source distribution, by their path from there."""

    def below_include(name: str) -> tuple[str, ...]:
        parts = Path(name).parts
        return parts[2:] if parts[1:2] == ("include",) and ".." not in parts else ()

    if archive.suffix == ".whl":
        with zipfile.ZipFile(archive) as wheel:
            for entry in wheel.infolist():
                if not entry.is_dir() and (parts := below_include(entry.filename)):
                    yield parts, wheel.read(entry)
        return
    with tarfile.open(archive) as source:
        for member in source:
            parts = below_include(member.name)
            if member.isfile() and parts and (contents := source.extractfile(member)):
                yield parts, contents.read()
