"""Noticing polynomials that a user has set, before ours replace them."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import listing, warn
from ..phase.mechanism import all_species
from ..phase.subsets import bare_phase
from ..stock import Solution

_RATIOS_UP_TO = 200  # species; beyond that, only like pairs' collision integrals are watched


@dataclass(frozen=True)
class Snapshot:
    """A digest of the polynomials of each species and pair; the diagonal is the species'."""

    digests: Array

    @classmethod
    def of(cls, gas: Solution) -> "Snapshot":
        count = gas.n_species
        with all_species(gas):
            _ = gas.species_viscosities  # after add_species, a read makes Cantera refit
        digests = np.zeros((count, count), np.int64)
        for k in range(count):
            for other in range(k, count):
                found = [gas.get_binary_diff_coeffs_polynomial(k, other)]
                if other == k or count <= _RATIOS_UP_TO:
                    found += gas.get_collision_integral_polynomials(k, other)
                if other == k:
                    found += (
                        gas.get_viscosity_polynomial(k),
                        gas.get_thermal_conductivity_polynomial(k),
                    )
                digests[k, other] = hash(b"".join(row.tobytes() for row in found))
        return cls(digests)

    def differences(self, other: "Snapshot") -> Array:
        if self.digests.shape != other.digests.shape:
            return np.ones(other.digests.shape, bool)
        return self.digests != other.digests


def warn_of_edits(gas: Solution, written: Snapshot | None) -> None:
    """An edit is a polynomial that is neither the one we wrote nor the one that Cantera fits."""
    present = Snapshot.of(gas)
    edited = written.differences(present) if written else np.ones(present.digests.shape, bool)
    if not edited.any():
        return
    stock = bare_phase(gas, gas.species())
    stock.transport_model = gas.transport_model
    edited &= Snapshot.of(stock).differences(present)
    names = [
        gas.species_name(k) + ("" if k == other else f"-{gas.species_name(other)}")
        for k, other in np.argwhere(edited).tolist()
    ]
    if names:
        warn(
            f"the polynomials that you set for {listing(names, 6)} are replaced by our data; keep "
            'such a change with pg.Solution(..., scale={"H": {"diffusion": 2}})'
        )
