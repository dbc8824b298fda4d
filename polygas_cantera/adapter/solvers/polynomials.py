"""Our species and pair data in the polynomials that Cantera's gas transport models evaluate."""

import math
from typing import Any

import numpy as np

from ...arrays import Array
from ...gases.constants import ROTATIONAL_HEAT_CAPACITY
from ...gases.fitting import evaluate_polynomials, fit_points, fit_polynomials
from ...gases.models.pairs import PairModel, like_pair
from ...gases.theory import rotor
from ...gases.theory.lennard_jones import combine
from ...mixture.tables import EXPONENT, Tables
from ..phase.inventory import Inventory, Member

_RATIO_TERMS = 7  # all that the CK models take; more would only extrapolate worse


class Polynomials:
    """Coefficients in ln T, for the default models or (`logarithmic`) the CK ones."""

    def __init__(
        self,
        inventory: Inventory,
        tables: Tables,
        fit_range: tuple[float, float],
        logarithmic: bool,
    ) -> None:
        self.logarithmic = logarithmic
        self._inventory = inventory
        self._T = T = fit_points(*fit_range)
        viscosity = np.array([c.model.viscosity(T) for c in inventory.colliders])[tables.class_of]
        conductivity = np.array([member.thermal_conductivity(T) for member in inventory.members])
        count = tables.class_masses.size
        diffusion = np.empty((count, count, T.size))
        for (index,), w in tables.pairs.resistances(T):
            diffusion[..., index] = T[index] ** EXPONENT / w
        self.errors: dict[str, float] = {}
        self.viscosity = self._fit("viscosity", viscosity, power=0.5, root=2)
        self.conductivity = self._fit("thermal_conductivity", conductivity, power=0.5)
        self._diffusion = self._fit("binary_diff_coeffs", diffusion, power=1.5)
        like = [
            self._like_pair(member, *curves)
            for member, *curves in zip(inventory.members, viscosity, conductivity, strict=True)
        ]
        self.like_ratios = self._fit_ratios(np.log(T), np.array(like))
        self._unlike_ratios = {
            (first.name, second.name): self._fit_unlike(first, second, pair)
            for first, second, pair in inventory.member_pairs()
        }

    def _fit(self, name: str, values: Array, power: float, root: int = 1) -> Array:
        """value = T^power P^root, or else ln value = P."""
        log_t, scale = np.log(self._T), self._T**power
        if self.logarithmic:
            coefficients = fit_polynomials(log_t, np.log(values), 4, relative=False)
            fitted = np.exp(evaluate_polynomials(log_t, coefficients))
        else:
            coefficients = fit_polynomials(log_t, (values / scale) ** (1 / root), 5)
            fitted = scale * evaluate_polynomials(log_t, coefficients) ** root
        self.errors[name] = float(np.abs(fitted / values - 1).max())
        return coefficients

    def _fit_ratios(self, x: Array, values: Array) -> Array:
        coefficients = fit_polynomials(x, values, _RATIO_TERMS)
        padding = np.zeros((*coefficients.shape[:-1], 0 if self.logarithmic else 2))
        return np.concatenate([coefficients, padding], axis=-1)

    def _like_pair(self, member: Member, viscosity: Array, conductivity: Array) -> Array:
        """A*, B* and C*, with the A* for which the multicomponent model returns `conductivity`.

        That model ignores the conductivity polynomials. It lumps all internal energy into one
        mode that diffuses as ρ D/η = 6 A*/5, and for a pure gas that is A*'s only effect.
        """
        T, model, own = self._T, member.collider.model, member.own
        ratios = np.array(like_pair(model).properties(T)[1:])
        c_rot = ROTATIONAL_HEAT_CAPACITY[member.species.transport.geometry]
        if own and c_rot:
            s = c_rot / rotor.collision_number(T, own.well_depth, own.z_rot) / math.pi
            translational, exchange = 2 + 20 / 3 * s, 4 * s
            internal = np.maximum(member.cp_R(T) - 2.5, 0.1)
            wanted = conductivity / model.conductivity_unit(T) / 1.2 - 6.25 / translational
            needed = (internal + 2.5 * exchange / translational) ** 2 / np.maximum(wanted, 1e-3)
            needed += exchange**2 / translational - 2.4 * s
            ratios[0] = 1 / np.clip(needed / internal, 0.5, 4)
        return ratios

    def write(self, gas: Any) -> None:
        """Replace all of the transport model's polynomials."""
        class_of = self._inventory.class_of
        for k in range(class_of.size):
            gas.set_viscosity_polynomial(k, self.viscosity[k])
            gas.set_thermal_conductivity_polynomial(k, self.conductivity[k])
            gas.set_collision_integral_polynomial(k, k, *self.like_ratios[k], actualT=True)
            for other, row in enumerate(self._diffusion[class_of[k], class_of[k:]], k):
                gas.set_binary_diff_coeffs_polynomial(k, other, row)
        for names, ratios in self._unlike_ratios.items():
            gas.set_collision_integral_polynomial(*map(gas.species_index, names), *ratios)

    def _fit_unlike(self, first: Member, second: Member, pair: PairModel) -> Array:
        """In ln T*, because mixture-averaged Soret diffusion reads C* no other way."""
        assert first.own and second.own  # Cantera has built its transport from them
        t_star = self._T / combine(first.own, second.own).well_depth
        return self._fit_ratios(np.log(t_star), np.array(pair.properties(self._T)[1:]))
