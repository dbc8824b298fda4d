"""Accurate, fast kinetic-theory transport properties for Cantera.

The names in `__all__` are the public interface; the submodules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, PolygasWarning, RangeWarning

if TYPE_CHECKING:
    from .adapter.flames import solve_flame
    from .adapter.installation import fit_errors, install, is_installed
    from .adapter.solution import Solution
    from .adapter.sweep import flame_sweep
    from .adapter.transport import MixtureTransport
    from .formats.fragments import mechanism_yaml, transport_data
    from .gases.hellmann import CrossSections, conductivity_from_cross_sections
    from .gases.istomin import slater_diameter
    from .gases.pure_gas import gas_names, pure_gas

__version__ = "0.1.0"

__all__ = [
    "CrossSections",
    "InputError",
    "MixtureTransport",
    "PolygasWarning",
    "RangeWarning",
    "Solution",
    "conductivity_from_cross_sections",
    "fit_errors",
    "flame_sweep",
    "gas_names",
    "install",
    "is_installed",
    "mechanism_yaml",
    "pure_gas",
    "slater_diameter",
    "solve_flame",
    "transport_data",
]

# Imported on first use, so that `polygas --help` does not wait for Cantera and SciPy.
_MODULES = {
    "adapter.flames": ["solve_flame"],
    "adapter.installation": ["fit_errors", "install", "is_installed"],
    "adapter.solution": ["Solution"],
    "adapter.sweep": ["flame_sweep"],
    "adapter.transport": ["MixtureTransport"],
    "formats.fragments": ["mechanism_yaml", "transport_data"],
    "gases.hellmann": ["CrossSections", "conductivity_from_cross_sections"],
    "gases.istomin": ["slater_diameter"],
    "gases.pure_gas": ["gas_names", "pure_gas"],
}


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
