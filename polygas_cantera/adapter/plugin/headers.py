"""Finding the C++ headers of the installed Cantera, which its wheel leaves out."""

import os
import re
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import cantera

from ...errors import InputError
from . import cache

_CONFIG = Path("cantera", "base", "config.h")


def _config(folder: Path) -> str:
    """config.h, which a source distribution has only as a template; empty if there is neither."""
    for path in (folder / _CONFIG, folder / _CONFIG.with_suffix(".h.in")):
        if path.is_file():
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


def given_folders(names: Sequence[str]) -> list[Path]:
    """A folder may hold headers, or an `include` folder that does."""
    folders = []
    for path in map(Path, names):
        if not path.is_dir():
            raise InputError(f"--include {path} is not a folder; check the path")
        folders.append((path / "include" if (path / "include").is_dir() else path).absolute())
        version = _version(folders[-1])
        if version not in (None, cantera.__version__):
            raise InputError(
                f"{path} has the headers of Cantera {version}, but {cantera.__version__} is "
                "installed; give those, or leave out --include to download them"
            )
        if version is None and not (folders[-1] / "fmt").is_dir():
            raise InputError(
                f"{path} has neither {_CONFIG} nor fmt/format.h; give the folder that has, or "
                "leave out --include"
            )
    return folders


def fmt_folders(given: Sequence[Path]) -> list[Path]:
    """Where fmt is, unless the compiler looks there by itself."""
    found = [f for f in (*given, *_environment()) if (f / "fmt" / "format.h").is_file()]
    return [folder for folder in found[:1] if folder != Path("/usr/include")]


def cantera_folders(given: Sequence[Path], work: Path, say: Callable[[str], None]) -> list[Path]:
    """The folders to include from. `work` is the first, and receives config.h."""
    downloaded = cache.folder() / f"headers-{cantera.__version__}"
    for folder in (*given, *_environment(), downloaded):
        if _version(folder) == cantera.__version__:
            say(f"Using Cantera's headers in {folder}.")
            break
    else:
        say(f"Downloading the source of Cantera {cantera.__version__} with pip, for its headers.")
        folder = downloaded
        _download(folder)
    (work / _CONFIG).parent.mkdir(parents=True, exist_ok=True)
    (work / _CONFIG).write_text(_config(folder), "utf-8")
    return [work, (work / _CONFIG).parent, folder]  # some headers include it by its bare name


def _download(target: Path) -> None:
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        wanted = ["--no-binary", "cantera", "--no-deps", f"cantera=={cantera.__version__}"]
        command = [sys.executable, "-m", "pip", "download", "--dest", scratch, *wanted]
        run = subprocess.run(command, capture_output=True, text=True, errors="replace")
        archives = list(Path(scratch).glob("*.tar.gz"))
        unpacked = Path(scratch, "include")
        if archives:
            _unpack_headers(archives[0], unpacked)
        if _version(unpacked) != cantera.__version__:
            said = (run.stderr.strip().splitlines() or ["it holds no headers"])[-1]
            raise InputError(
                f"pip could not supply the headers of Cantera {cantera.__version__} ({said}); "
                "unpack its source distribution and pass that folder with --include, or run "
                f"'conda install -c conda-forge libcantera-devel={cantera.__version__}'"
            )
        try:
            unpacked.rename(target)
        except OSError:
            if _version(target) != cantera.__version__:  # or else another build was quicker
                raise InputError(f"{target} is in the way; delete it") from None


def _unpack_headers(archive: Path, target: Path) -> None:
    with tarfile.open(archive) as source:
        for member in source:
            parts = Path(member.name).parts
            wanted = member.isfile() and parts[1:2] == ("include",) and ".." not in parts
            if wanted and (contents := source.extractfile(member)):
                path = target.joinpath(*parts[2:])
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(contents.read())
