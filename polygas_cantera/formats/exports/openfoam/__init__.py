"""Dictionaries for OpenFOAM: each species' transport, the pairs' diffusion, and reading a case."""
