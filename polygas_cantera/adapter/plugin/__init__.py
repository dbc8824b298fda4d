"""A real Cantera transport class on the compiled core: its C++ source, building and loading."""
