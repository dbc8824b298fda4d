"""How many threads may run, and keeping BLAS's own out of their way."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from threadpoolctl import ThreadpoolController

_limit_lock = threading.Lock()


@cache
def _blas() -> Any:
    return ThreadpoolController().select(user_api="blas")


def allowed_threads() -> int:
    """The cores that this process may use, within any limit set for BLAS (OMP_NUM_THREADS)."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min([cores or 1, *(library.num_threads for library in _blas().lib_controllers)])


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """The limit is process-wide, so only the first of several concurrent callers sets it."""
    if not _limit_lock.acquire(blocking=False):
        yield
        return
    try:
        with _blas().limit(limits=1):
            yield
    finally:
        _limit_lock.release()
