"""The result of MixtureTransport.evaluate."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Protocol

from ...errors import listing, warn
from ...gases.constants import GAS_CONSTANT
from ...mixture import kernels
from ...mixture.states import Kernel


class States(Protocol):
    T: Any
    P: Any

    def compute(self, kernel: Kernel, width: tuple[int, ...]) -> Any: ...


class TransportProperties:
    """Properties of a state or a field of states, each computed when it is first read.

    Scalars have the shape of the states; per-species arrays add a last axis.
    """

    def __init__(self, states: States, n_species: int, charged: Sequence[str]) -> None:
        self._states, self._n_species, self._charged = states, n_species, charged

    @cached_property
    def viscosity(self) -> Any:
        """Pa s."""
        return self._states.compute(kernels.viscosity, ())[()]

    @cached_property
    def _conductivities(self) -> Any:
        return self._states.compute(kernels.conductivity, (2,))

    @cached_property
    def thermal_conductivity(self) -> Any:
        """W/(m K), at steady state: the sum of the two parts below."""
        return self._conductivities[..., 0] + self._conductivities[..., 1]

    @property
    def thermal_conductivity_rigid_rotor(self) -> Any:
        """The part that translation and rotation carry."""
        return self._conductivities[..., 0] * 1

    @property
    def thermal_conductivity_vib(self) -> Any:
        """The part that vibrational and electronic energy carry, by intradiffusion."""
        return self._conductivities[..., 1] * 1

    @cached_property
    def intradiffusion_coeffs(self) -> Any:
        """D_α by Blanc's law, self-diffusion included [m²/s]."""
        return self._per_species(kernels.intradiffusion)

    @cached_property
    def mix_diff_coeffs(self) -> Any:
        """For mass fluxes from mole-fraction gradients [m²/s]."""
        return self._per_species(kernels.mix_diffusion)

    @cached_property
    def mix_diff_coeffs_mass(self) -> Any:
        """For mass fluxes from mass-fraction gradients [m²/s]."""
        return self._per_species(kernels.mix_diffusion_mass)

    @cached_property
    def mix_diff_coeffs_mole(self) -> Any:
        """For molar fluxes from mole-fraction gradients [m²/s]."""
        return self._per_species(kernels.mix_diffusion_mole)

    @cached_property
    def thermal_diff_coeffs(self) -> Any:
        """kg/(m s), in Cantera's sign: negative for a species that moves towards the heat."""
        return self._per_species(kernels.thermal_diffusion)

    @cached_property
    def _heat_capacity(self) -> Any:
        return self._states.compute(kernels.heat_capacity, (2,))

    @cached_property
    def prandtl_number(self) -> Any:
        """η cp/λ."""
        cp_mass = GAS_CONSTANT * self._heat_capacity[..., 0] / self._heat_capacity[..., 1]
        return self.viscosity * cp_mass / self.thermal_conductivity

    @cached_property
    def lewis_numbers(self) -> Any:
        """λ/(ρ cp D_k), with `mix_diff_coeffs`."""
        per_volume = self._heat_capacity[..., 0] * self._states.P / self._states.T
        return (self.thermal_conductivity / per_volume)[..., None] / self.mix_diff_coeffs

    def _per_species(self, kernel: Kernel) -> Any:
        warn_of_ions(self._charged)
        return self._states.compute(kernel, (self._n_species,))


def warn_of_ions(charged: Sequence[str]) -> None:
    if charged:
        warn(
            f"charged species are outside this theory: the coefficients of {listing(charged)} "
            "ignore their charge and should not be used"
        )
