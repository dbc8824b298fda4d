"""What must hold for any state."""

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


BASE, REVERSED = model_of(SPECIES), model_of(SPECIES[::-1])
WITH_ABSENT = model_of(
    [*SPECIES, *(s for s in ct.Species.list_from_file("gri30.yaml") if "C" in s.composition)]
)
SPLIT = ("H2O", "H2", "HO2", "AR")
WITH_TWINS = model_of([*SPECIES, *map(twin, SPLIT)])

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
def test_properties_are_positive_and_thermal_diffusion_sums_to_zero(T, x):
    result = BASE.evaluate(T, X=x)
    for name in (*SCALARS, *VECTORS, "lewis_numbers"):
        assert np.all((getattr(result, name) > 0) & np.isfinite(getattr(result, name))), name
    assert result.thermal_conductivity_vib >= 0
    assert abs(result.thermal_diff_coeffs.sum()) < 1e-12 * result.viscosity
    assert not result.thermal_diff_coeffs[x == 0].any()


@given(temperatures, compositions)
def test_species_order_changes_nothing(T, x):
    backwards, forwards = REVERSED.evaluate(T, X=x[::-1]), BASE.evaluate(T, X=x)
    assert_same(backwards, forwards, slice(None, None, -1))
    assert_allclose(backwards.thermal_diff_coeffs[::-1], forwards.thermal_diff_coeffs, atol=1e-17)


@given(temperatures, compositions)
def test_absent_species_change_nothing(T, x):
    assert_same(
        WITH_ABSENT.evaluate(T, X=dict(zip(NAMES, x, strict=True))),
        BASE.evaluate(T, X=x),
        slice(10),
    )


@given(temperatures, compositions, st.floats(0, 1))
def test_splitting_a_species_changes_nothing(T, x, share):
    split = dict(zip(NAMES, x, strict=True))
    for name in SPLIT:
        split[name], split[f"{name}-twin"] = split[name] * share, split[name] * (1 - share)
    assert_same(WITH_TWINS.evaluate(T, X=split), BASE.evaluate(T, X=x), slice(10), VECTORS[:1])


@given(temperatures, compositions, st.floats(1e2, 1e7))
def test_only_diffusion_depends_on_pressure_and_inversely(T, x, P):
    here, standard = BASE.evaluate(T, P, x), BASE.evaluate(T, 1e5, x)
    assert_same(here, standard, vectors=())
    assert_allclose(here.thermal_diff_coeffs, standard.thermal_diff_coeffs, rtol=1e-12)
    for name in VECTORS:
        assert_allclose(getattr(here, name) * P, getattr(standard, name) * 1e5, rtol=1e-12)


@given(temperatures, compositions)
def test_mass_fractions_scaling_and_solver_noise_change_nothing(T, x):
    plain = BASE.evaluate(T, X=x)
    assert_same(BASE.evaluate(T, Y=7 * x * [s.molecular_weight for s in SPECIES]), plain)
    assert_same(BASE.evaluate(T, X=np.where(x > 0, x, -1e-9 * x.sum())), plain)


@given(st.lists(st.tuples(temperatures, compositions), min_size=2, max_size=6))
def test_a_state_does_not_depend_on_its_batch(states):
    T, X = map(np.array, zip(*states, strict=True))
    together, alone = BASE.evaluate(T, X=X), BASE.evaluate(T[0], X=X[0])
    for name in (*SCALARS, *VECTORS, "thermal_diff_coeffs"):
        assert_allclose(getattr(together, name)[0], getattr(alone, name), rtol=1e-10, atol=1e-19)
