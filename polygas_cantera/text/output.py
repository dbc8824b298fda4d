"""Writing files so that a failure loses nothing."""

import os
import shutil
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError
from .decoding import PathLike


def protect_inputs(output: PathLike, inputs: Iterable[PathLike | None], remedy: str = "") -> None:
    """Refuse an output that is one of the inputs, under any name."""
    for source in inputs:
        exists = source and os.path.exists(source) and os.path.exists(output)
        if source and exists and os.path.samefile(source, output):
            raise InputError(f"{output} is an input of this run; choose another output{remedy}")


def check_writable(path: PathLike) -> None:
    """Fail early, before long work, where `path` cannot become a file."""
    if os.path.isdir(path):
        raise InputError(f"cannot write {path}: it is a folder; give a file name")
    if not Path(path).resolve().parent.is_dir():
        raise InputError(f"cannot write {path}: its folder does not exist; create it first")


@contextmanager
def atomic_output(path: PathLike) -> Iterator[BinaryIO]:
    """A stream whose contents replace `path` only if the block finishes."""
    check_writable(path)
    if os.path.exists(path) and not os.path.isfile(path):
        # Renaming over a pipe or a device would destroy it.
        with open(path, "wb") as stream:
            yield stream
        return
    target = Path(path).resolve()
    partial = target.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        with partial.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}; choose another place") from None
    finally:
        if partial.exists():
            partial.unlink()


def write_bytes(path: PathLike, content: bytes) -> None:
    with atomic_output(path) as stream:
        stream.write(content)


def write_together(files: Mapping[Path, bytes]) -> None:
    """No file is replaced until all of them are written."""
    with ExitStack() as stack:
        for path, content in files.items():
            stream = stack.enter_context(atomic_output(path))
            stream.write(content)
            stream.flush()
