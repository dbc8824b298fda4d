"""Worker processes for a sweep."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

# BLAS reads these as it loads, which is before any initializer could limit it.
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


@contextmanager
def one_thread_workers(count: int) -> Iterator[Executor]:
    """Unlike multiprocessing's, these never run the user's script again, on any platform."""
    from loky import ProcessPoolExecutor

    pool = ProcessPoolExecutor(count, env=_ONE_THREAD)
    try:
        yield pool
    except BaseException:
        pool.shutdown(kill_workers=True)
        raise
    pool.shutdown()
