"""Adjusting the polynomials to one flame.

A flame visits only a curve of states, so its species' polynomials have freedom to spare. We use
it to make Cantera's mixing rules return our viscosity and conductivity along that curve.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import cantera
import numpy as np

from ...arrays import Array
from ...errors import RangeWarning, warn
from ...gases.curves import RANGE_SLACK
from ...gases.fitting import chebyshev_powers, evaluate_polynomials, fit_polynomials
from ..stock import PROPERTIES, Mismatch, Solution, is_multicomponent
from .edits import warn_of_edits
from .installation import Installation

_MAJOR = 0.003  # species that never reach this mole fraction keep their own data
_TERMS = 4  # of each species' relative change, in ln T
_PENALTY = 0.002  # a change of 100 % in a species costs as much as this misfit everywhere
_LARGEST_CHANGE = 0.5
_STEPS = 5  # of Gauss-Newton


class _Handle(NamedTuple):
    """The polynomials through which one of Cantera's mixture properties can be moved."""

    base: Array
    write: Callable[[int, Array], None]
    logarithmic: bool


def flame_fingerprint(T: Array) -> bytes:
    """Of a flame's temperatures, coarse enough to survive saving."""
    return np.asarray(T, np.float32).tobytes()


def solve(
    flame: cantera.FlameBase,
    installation: Installation,
    options: dict[str, Any],
    tolerance: float,
    max_rounds: int,
) -> Mismatch:
    """Solve with `options`, and then adjust the gas and solve again until it matches."""
    _first_solve(flame, installation, options)
    fit_range, rounds = installation.fit_range, 0
    while True:
        states = _States(flame, installation)
        misfit = {name: states.misfit(name) for name in PROPERTIES}
        worst = max(misfit.values())
        # The first round is cheap and gains most, so it is made even somewhat within tolerance.
        if rounds == max_rounds or worst <= (tolerance if rounds else tolerance / 4):
            break
        installation.write(flame.gas)
        for name, handle in zip(PROPERTIES, _handles(flame.gas, installation), strict=True):
            _adjust(states, name, handle, fit_range, tolerance / 4)
        installation.record(flame.gas, flame_fingerprint(flame.T))
        flame.solve(**{**options, "auto": False})
        installation.adjusted_to = flame_fingerprint(flame.T)
        installation.solved_flames.add(installation.adjusted_to)
        rounds += 1
    _warn_of_shortfalls(states.T, fit_range, worst, tolerance)
    return Mismatch.of(misfit, rounds)


def _first_solve(
    flame: cantera.FlameBase, installation: Installation, options: dict[str, Any]
) -> None:
    model, soret = flame.gas.transport_model, flame.soret_enabled
    warn_of_edits(flame.gas, installation.written)  # now, since Cantera 3.1 refits at the next line
    flame.transport_model = model  # rejoins the flame to a gas whose model was changed
    installation.write(flame.gas, fresh=True)
    if options.get("auto") and model == "multicomponent":
        # Cantera would take these stages itself, and drop our polynomials at each switch.
        flame.soret_enabled = False
        flame.transport_model = "mixture-averaged"
        try:
            installation.write(flame.gas, fresh=True)
            flame.solve(**options)
        finally:
            flame.transport_model = model
            flame.soret_enabled = soret
            installation.write(flame.gas, fresh=True)
        options = {**options, "auto": False}
    flame.solve(**options)


class _States:
    """The flame's grid, with our properties there."""

    def __init__(self, flame: cantera.FlameBase, installation: Installation) -> None:
        self.gas, self.P = flame.gas, flame.P
        self.T, self.Y = np.array(flame.T), np.maximum(flame.Y.T, 0)
        self.wanted = installation.model.evaluate(self.T, self.P, Y=self.Y)
        moles = self.Y / self.gas.molecular_weights
        self.major = np.flatnonzero((moles / moles.sum(axis=1, keepdims=True)).max(axis=0) > _MAJOR)

    def log_ratio(self, name: str) -> Array:
        """ln(Cantera's value / ours) at each point."""
        values = np.empty(self.T.size)
        for i, (T, Y) in enumerate(zip(self.T, self.Y, strict=True)):
            self.gas.TPY = T, self.P, Y
            values[i] = getattr(Solution, name).__get__(self.gas)
        return np.log(values / getattr(self.wanted, name))

    def misfit(self, name: str) -> float:
        return float(np.abs(np.expm1(self.log_ratio(name))).max())


def _handles(gas: Solution, installation: Installation) -> tuple[_Handle, _Handle]:
    fits = installation.polynomials(gas)
    viscosity = _Handle(fits.viscosity, gas.set_viscosity_polynomial, fits.logarithmic)
    if not is_multicomponent(gas.transport_model):
        write = gas.set_thermal_conductivity_polynomial
        return viscosity, _Handle(fits.conductivity, write, fits.logarithmic)

    def write_a_star(k: int, a_star: Array) -> None:
        gas.set_collision_integral_polynomial(k, k, a_star, *fits.like_ratios[k, 1:], actualT=True)

    return viscosity, _Handle(fits.like_ratios[:, 0], write_a_star, False)


def _adjust(
    states: _States, name: str, handle: _Handle, fit_range: tuple[float, float], goal: float
) -> None:
    """Penalised least squares for a smooth relative change of each major species' polynomial."""
    low, high = np.log([min(fit_range[0], states.T.min()), max(fit_range[1], states.T.max())])
    log_t = np.linspace(low, high, 30)
    basis = chebyshev_powers(low, high, _TERMS)
    base = handle.base[states.major]
    # A straight line stands in for the polynomial, so that the product keeps within its degree.
    lines = [[1.0]] * len(base)
    if not handle.logarithmic:
        lines = fit_polynomials(log_t, evaluate_polynomials(log_t, base), 2).tolist()

    def write(i: int, change: Array) -> None:
        step = np.convolve(lines[i], change @ basis)
        handle.write(states.major[i], base[i] + np.pad(step, (0, base.shape[1] - step.size)))

    def residual_with(changes: Array) -> Array:
        for i, change in enumerate(changes):
            write(i, change)
        return states.log_ratio(name)

    shapes, everywhere = (evaluate_polynomials(x, basis) for x in (np.log(states.T), log_t))
    best = changes = np.zeros((len(base), _TERMS))
    residual = residual_with(changes)
    smallest, weights = np.abs(residual).max(), np.ones_like(residual)
    for _ in range(_STEPS):
        if smallest < goal:
            break
        columns = []
        for i, change in enumerate(changes):
            write(i, change + 1e-3 * np.eye(_TERMS)[0])
            columns.append((states.log_ratio(name) - residual) / 1e-3 * shapes)
            write(i, change)
        jacobian = np.vstack(columns).T
        wanted = jacobian @ changes.ravel() - residual
        changes = _least_change(weights[:, None] * jacobian, weights * wanted, everywhere)
        residual = residual_with(changes)
        worst = np.abs(residual).max()
        if worst < smallest:
            best, smallest = changes, worst
        # The tolerance is on the worst point, so the worst points count more next time.
        weights = weights * np.sqrt(0.3 + np.abs(residual) / (worst + 1e-12))
    residual_with(best)


def _least_change(jacobian: Array, wanted: Array, shapes: Array) -> Array:
    """Changes by species and term. The penalty grows on any species that would change too much."""
    penalties = np.full(jacobian.shape[1] // _TERMS, _PENALTY**2 * wanted.size)
    while True:
        normal = jacobian.T @ jacobian + np.diag(np.repeat(penalties, _TERMS))
        changes = np.linalg.solve(normal, jacobian.T @ wanted).reshape(-1, _TERMS)
        excessive = np.abs(changes @ shapes).max(axis=1) > _LARGEST_CHANGE
        if not excessive.any():
            return changes
        penalties[excessive] *= 2


def _warn_of_shortfalls(
    T: Array, fit_range: tuple[float, float], worst: float, tolerance: float
) -> None:
    if T.min() < fit_range[0] / RANGE_SLACK or T.max() > fit_range[1] * RANGE_SLACK:
        warn(
            f"the flame spans {T.min():.0f} to {T.max():.0f} K, beyond the polynomials' "
            f"{fit_range[0]:.0f} to {fit_range[1]:.0f} K; set a wider fit_range",
            RangeWarning,
        )
    if not worst <= tolerance:
        warn(
            f"the flame's transport differs from the mixture model by {worst:.2%}, above the "
            f"tolerance of {tolerance:.2%}; raise max_rounds or tolerance, or narrow fit_range"
        )
