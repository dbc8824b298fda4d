"""A real Cantera transport class on the compiled core.

A phase has the model if it has the key `polygas-transport`, or runs under `polygas run`
(process.py). Whenever Cantera makes such a phase's transport, the C++ in library.py asks
finder.py for its tables. carrier.py does no more for pg.Solution than write that key.
The other modules build the library: sources, headers, build and cache.
"""
