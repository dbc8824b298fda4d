"""What must hold for any state."""

from types import SimpleNamespace

import cantera as ct
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import polygas_cantera as pg

pytestmark = pytest.mark.filterwarnings("ignore::polygas_cantera.RangeWarning")

SCALARS = (
    "viscosity",
    "thermal_conductivity",
    "thermal_conductivity_rigid_rotor",
    "prandtl_number",
)
VECTORS = (
    "intradiffusion_coeffs",
    "mix_diff_coeffs",
    "mix_diff_coeffs_mass",
    "mix_diff_coeffs_mole",
)
SPECIES = ct.Solution("h2o2.yaml").species()
NAMES = [species.name for species in SPECIES]


def model_of(species):
    return pg.MixtureTransport(ct.Solution(thermo="ideal-gas", species=species))


def twin(name):
    return ct.Species.from_dict({**SPECIES[NAMES.index(name)].input_data, "name": f"{name}-twin"})


SPLIT = ("H2O", "H2", "HO2", "AR")


@pytest.fixture(scope="module")
def models(backend):
    carbon = [s for s in ct.Species.list_from_file("gri30.yaml") if "C" in s.composition]
    return SimpleNamespace(
        base=model_of(SPECIES),
        reversed=model_of(SPECIES[::-1]),
        with_absent=model_of([*SPECIES, *carbon]),
        with_twins=model_of([*SPECIES, *map(twin, SPLIT)]),
    )


temperatures = st.floats(200, 6000)
amounts = st.one_of(st.just(0.0), st.floats(1e-4, 1))
compositions = st.lists(amounts, min_size=10, max_size=10).filter(any).map(np.array)


def assert_same(first, second, columns=slice(None), vectors=VECTORS):
    for name in SCALARS:
        assert_allclose(getattr(first, name), getattr(second, name), rtol=1e-10)
    for name in vectors:
        assert_allclose(
            getattr(first, name)[columns],
            getattr(second, name),
            rtol=1e-10,
        )


@given(st.floats(10, 1e5), compositions)
def test_properties_are_positive_and_thermal_diffusion_sums_to_zero(models, T, x):
    result = models.base.evaluate(T, X=x)
    for name in (*SCALARS, *VECTORS, "lewis_numbers"):
        assert np.all((getattr(result, name) > 0) & np.isfinite(getattr(result, name))), name
    assert result.thermal_conductivity_vib >= 0
    assert abs(result.thermal_diff_coeffs.sum()) < 1e-12 * result.viscosity
    assert not result.thermal_diff_coeffs[x == 0].any()


@given(temperatures, compositions)
def test_species_order_changes_nothing(models, T, x):
    backwards, forwards = models.reversed.evaluate(T, X=x[::-1]), models.base.evaluate(T, X=x)
    assert_same(backwards, forwards, slice(None, None, -1))
    assert_allclose(backwards.thermal_diff_coeffs[::-1], forwards.thermal_diff_coeffs, atol=1e-17)


@given(temperatures, compositions)
def test_absent_species_change_nothing(models, T, x):
    assert_same(
        models.with_absent.evaluate(T, X=dict(zip(NAMES, x, strict=True))),
        models.base.evaluate(T, X=x),
        slice(10),
    )


@given(temperatures, compositions, st.floats(0, 1))
def test_splitting_a_species_changes_nothing(models, T, x, share):
    split = dict(zip(NAMES, x, strict=True))
    for name in SPLIT:
        split[name], split[f"{name}-twin"] = split[name] * share, split[name] * (1 - share)
    assert_same(
        models.with_twins.evaluate(T, X=split), models.base.evaluate(T, X=x), slice(10), VECTORS[:1]
    )


@given(temperatures, compositions, st.floats(1e2, 1e7))
def test_only_diffusion_depends_on_pressure_and_inversely(models, T, x, P):
    here, standard = models.base.evaluate(T, P, x), models.base.evaluate(T, 1e5, x)
    assert_same(here, standard, vectors=())
    assert_allclose(here.thermal_diff_coeffs, standard.thermal_diff_coeffs, rtol=1e-12)
    for name in VECTORS:
        assert_allclose(getattr(here, name) * P, getattr(standard, name) * 1e5, rtol=1e-12)


@given(temperatures, compositions)
def test_mass_fractions_scaling_and_solver_noise_change_nothing(models, T, x):
    plain = models.base.evaluate(T, X=x)
    assert_same(models.base.evaluate(T, Y=7 * x * [s.molecular_weight for s in SPECIES]), plain)
    assert_same(models.base.evaluate(T, X=np.where(x > 0, x, -1e-9 * x.sum())), plain)


@given(st.lists(st.tuples(temperatures, compositions), min_size=2, max_size=6))
def test_a_state_does_not_depend_on_its_batch(models, states):
    T, X = map(np.array, zip(*states, strict=True))
    together, alone = models.base.evaluate(T, X=X), models.base.evaluate(T[0], X=X[0])
    for name in (*SCALARS, *VECTORS, "thermal_diff_coeffs"):
        assert_allclose(getattr(together, name)[0], getattr(alone, name), rtol=1e-10, atol=1e-19)


gradients = st.lists(st.floats(-100, 100), min_size=10, max_size=10).map(np.array)


@given(temperatures, compositions, gradients, st.floats(-1e6, 1e6))
def test_fluxes_sum_to_zero_and_follow_from_the_matrix(models, T, x, grad_X, grad_T):
    """j_k = (ρ m_k/m²) Σ_j m_j D_kj ∇x_j − D_T,k ∇T/T, with absent species among them."""
    result, x = models.base.evaluate(T, X=x), x / x.sum()
    grad_X = grad_X - x * grad_X.sum()
    masses = np.array([s.molecular_weight for s in SPECIES])
    molar_density = ct.one_atm / ct.gas_constant / T
    wanted = molar_density * masses / (x @ masses) * (result.multi_diff_coeffs @ (masses * grad_X))
    wanted -= result.thermal_diff_coeffs * grad_T / T
    fluxes = result.diffusion_fluxes(grad_X, grad_T)
    size = np.abs(wanted).max() + 1e-12
    assert abs(fluxes.sum()) < 1e-10 * size
    assert_allclose(fluxes, wanted, atol=1e-3 * size)
    assert not np.diagonal(result.multi_diff_coeffs).any()


def test_every_pure_species_has_finite_properties(models):
    result = models.with_absent.evaluate(900, X=np.eye(len(models.with_absent.species_names)))
    for name in (*SCALARS, *VECTORS, "bulk_viscosity", "thermal_diff_coeffs", "multi_diff_coeffs"):
        assert np.isfinite(getattr(result, name)).all(), name


@pytest.mark.parametrize("name", [*SCALARS, *VECTORS, "bulk_viscosity", "thermal_diff_coeffs"])
def test_results_are_smooth_to_rounding_for_a_newton_solver(models, name):
    """Over steps of 1e-7 a smooth function's second differences are those of rounding."""
    steps = 1 + 1e-7 * np.arange(40)
    x = np.tile(np.linspace(1, 2, 10), (40, 1))
    along_T = models.base.evaluate(1234 * steps, X=x)
    x[:, 0] *= steps
    for result in (along_T, models.base.evaluate(1234, X=x)):
        values = getattr(result, name)
        assert np.abs(np.diff(values, 2, axis=0)).max() < 1e-12 * np.abs(values).max()
        assert np.diff(values, axis=0).any()
