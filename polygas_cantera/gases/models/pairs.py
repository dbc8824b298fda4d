"""An unlike pair as smooth curves: published data, then combining rules, then the mechanism."""

from dataclasses import dataclass

from ...arrays import Array, Curve
from ..curves import Dataset, Source, chain, deciding
from ..papers import boushehri
from ..theory import kinetic
from ..theory.lennard_jones import LennardJones, combine, combine_sixth_power
from .database import Database
from .gas_model import GasModel

_SIXTH_POWER = Source(
    "sixth-power rule",
    "Waldman & Hagler, J. Comput. Chem. 14, 1077 (1993), on the mechanism's parameters",
    (200.0, 750.0),  # an estimate: hotter, helium's wall is softer than Lennard-Jones's
)
_FIRST_FRACTION = {"equimolar": 0.5, "first in second": 0.0, "second in first": 1.0}


@dataclass(frozen=True, eq=False)
class Collider:
    """A species as its partners meet it."""

    model: GasModel
    lennard_jones: LennardJones  # for pairs without data; the mechanism's, where usable
    known: bool  # we hold its viscosity


@dataclass(frozen=True)
class PairModel:
    sources: tuple[Source, ...]
    diffusion: Curve  # first-order p D [Pa m²/s]
    a_star: Curve

    def properties(self, T: Array) -> tuple[Array, Array, Array, Array]:
        """p D, A*, B* and C*. The last two follow from the slope and curvature of the first."""
        return self.diffusion(T), self.a_star(T), *kinetic.ratios_from_diffusion(self.diffusion, T)


def like_pair(gas: GasModel) -> PairModel:
    """A gas with itself. A* is the value for which the viscosity system returns its viscosity."""
    sources = gas.sources["self_diffusion"]
    return PairModel(sources, gas.self_diffusion, lambda T: gas.diffusion_ratio(T) / 1.2)


def pair_model(first: Collider, second: Collider, database: Database) -> PairModel | None:
    """The pair's curves, or None where we hold nothing better than the mechanism's value."""
    gases = first.model, second.model
    if first.model is second.model:
        return like_pair(first.model)
    masses = gases[0].molar_mass, gases[1].molar_mass
    mass = kinetic.reduced_mass(*masses)
    published = database.pair(gases[0].name, gases[1].name, mass)
    rule, rule_a_star = _combining_rule(first, second, mass, database.data)
    datasets = sorted([*published.get("diffusion", []), *rule], key=lambda d: d.shape_only)
    if not datasets:
        return None
    potential = combine(first.lennard_jones, second.lennard_jones)

    def guide(T: Array) -> Array:
        return potential.pressure_diffusion(T, mass)

    a_star = chain(
        [*published.get("a-star", []), *rule_a_star], lambda T: potential.integrals(T)[1]
    )
    sources = deciding([dataset.source for dataset in datasets])
    as_published = PairModel(sources, chain(datasets, guide), a_star)

    def first_order(dataset: Dataset) -> Dataset:
        if dataset.basis == "first-order":
            return dataset
        fraction = _FIRST_FRACTION[dataset.basis]

        def factor(T: Array) -> Array:
            viscosities = gases[0].viscosity(T), gases[1].viscosity(T)
            pair = as_published.properties(T)
            return 1 - kinetic.binary_diffusion_correction(T, fraction, masses, viscosities, pair)

        return dataset.times(factor)

    return PairModel(sources, chain([first_order(d) for d in datasets], guide), a_star)


def _combining_rule(
    first: Collider, second: Collider, mass: float, data: str
) -> tuple[list[Dataset], list[Dataset]]:
    """p D and A* from a rule that beats the mechanism's, if one applies."""
    names = first.model.name, second.model.name
    if data == "mechanism" or not (first.known and second.known):
        return [], []
    if set(names) <= set(boushehri.scalings()):
        pair = boushehri.combine(*(boushehri.scalings()[name] for name in names))
        source = Source(
            "corresponding states",
            "The parameters of Boushehri et al. (1987), combined",
            boushehri.temperature_range(pair),
        )
        diffusion = Dataset(source, lambda T: boushehri.pressure_diffusion(T, pair, mass))
        return [diffusion], [Dataset(source, lambda T: boushehri.ratios(T, pair)[0])]
    if data == "best" and "He" in names:
        potential = combine_sixth_power(first.lennard_jones, second.lennard_jones)
        return [Dataset(_SIXTH_POWER, lambda T: potential.pressure_diffusion(T, mass))], []
    return [], []
