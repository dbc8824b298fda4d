"""The diffusion matrix, fluxes and bulk viscosity, against Cantera and closed forms."""

import cantera as ct
import numpy as np
import pytest
from numpy.testing import assert_allclose
from tools import diffusion_matrix

import polygas_cantera as pg

pytestmark = pytest.mark.usefixtures("backend")
FLAME = "CH4:0.03, O2:0.1, H2O:0.1, CO2:0.04, CO:0.02, H2:0.02, H:0.005, OH:0.005, N2:0.68"


@pytest.fixture(scope="module")
def stock():
    return ct.Solution("gri30.yaml", transport_model="multicomponent")


@pytest.fixture(scope="module")
def same_data(backend):
    return pg.MixtureTransport("gri30.yaml", data="mechanism")


@pytest.mark.parametrize("T", [700, 1900])
def test_matrix_and_fluxes_are_canteras_on_canteras_data(stock, same_data, T):
    """Cantera's polynomials for the pairs are good to a few tenths of a percent."""
    stock.TPX = T, 2e5, FLAME
    result = same_data.evaluate(stock)
    assert_allclose(result.multi_diff_coeffs, diffusion_matrix(stock), rtol=0.01, atol=1e-12)
    grad_X = np.random.default_rng(1).normal(size=53) * (stock.X > 0)
    grad_X -= stock.X * grad_X.sum()
    masses, mean = stock.molecular_weights, stock.mean_molecular_weight
    wanted = stock.density * masses / mean**2 * (diffusion_matrix(stock) @ (masses * grad_X))
    assert_allclose(result.diffusion_fluxes(grad_X), wanted, atol=0.005 * np.abs(wanted).max())
    soret = -stock.thermal_diff_coeffs * 1e5 / T
    assert_allclose(result.diffusion_fluxes(0 * grad_X, 1e5), soret, atol=0.05 * abs(soret).max())


def test_a_binary_mixture_follows_ficks_law(same_data, stock):
    stock.TPX = 800, 1e5, "H2:0.3, N2:0.7"
    h2, n2 = stock.species_index("H2"), stock.species_index("N2")
    grad_X = np.zeros(53)
    grad_X[[h2, n2]] = 5, -5
    masses, D = stock.molecular_weights, same_data.binary_diff_coeffs(800, 1e5)[h2, n2]
    flux = -stock.density * masses[h2] * masses[n2] / stock.mean_molecular_weight**2 * D * 5
    assert_allclose(same_data.evaluate(stock).diffusion_fluxes(grad_X), flux * grad_X / 5, 1e-5)


def test_fluxes_broadcast_and_refuse_bad_gradients(same_data):
    field = same_data.evaluate(np.full((2, 3), 900.0), X=FLAME)
    grad_X = np.linspace(-1, 1, 53)
    assert field.diffusion_fluxes(grad_X, np.arange(3.0)).shape == (2, 3, 53)
    assert field.multi_diff_coeffs.shape == (2, 3, 53, 53)
    for bad in (np.zeros(5), grad_X * np.nan):
        with pytest.raises(pg.InputError, match="grad_X"):
            field.diffusion_fluxes(bad)


def test_bulk_viscosity_of_a_pure_gas():
    """κ/η = (π/4) c_rot Z/(3/2 + c_rot)², with c in units of R; atoms have none."""
    model = pg.MixtureTransport("gri30.yaml")
    n2, Z = model.evaluate(600, X="N2"), pg.pure_gas("N2").rotational_collision_number(600)
    assert n2.bulk_viscosity / n2.viscosity == pytest.approx(np.pi / 4 * Z / 2.5**2, rel=0.005)
    assert model.evaluate(600, X="AR").bulk_viscosity == 0
