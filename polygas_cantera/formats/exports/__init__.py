"""Input for other solvers."""
