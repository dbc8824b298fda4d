"""The module that Solutions pickled by release 0.1.0 name."""

from .solvers.solution import Solution

__all__ = ["Solution"]
