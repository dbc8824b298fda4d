"""The compiled core against NumPy, which states the equations."""

import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from tools import run

import polygas_cantera as pg

pytestmark = pytest.mark.filterwarnings("ignore::polygas_cantera.RangeWarning")

PROPERTIES = (
    *("viscosity", "bulk_viscosity", "prandtl_number", "lewis_numbers", "thermal_conductivity"),
    *("thermal_conductivity_rigid_rotor", "thermal_conductivity_vib", "intradiffusion_coeffs"),
    *("mix_diff_coeffs", "mix_diff_coeffs_mass", "mix_diff_coeffs_mole", "multi_diff_coeffs"),
    "thermal_diff_coeffs",
)
SCALE = {"H": {"diffusion": 1.3}, "H2O": {"viscosity": 0.9}, ("H2", "N2"): {"diffusion": 0.8}}


def states(count, species):
    """Some share a band of temperature and some are alone in theirs; many species are absent."""
    rng = np.random.default_rng(5)
    T = np.concatenate([rng.uniform(1000, 1100, count // 2), np.geomspace(100, 9000, count // 2)])
    X = rng.random((count, species)) ** 6 * (rng.random((count, species)) < 0.6)
    X[:, 0] += 1e-9
    return T, rng.uniform(1e4, 3e5, count), X


def everything(model, T, P, X):
    result = model.evaluate(T, P, X)
    found = {name: getattr(result, name) for name in PROPERTIES}
    return found | {"fluxes": result.diffusion_fluxes(np.cos(X * 99), 1e4)}


@pytest.mark.parametrize("instructions", ["", "avx2", "portable"])
@pytest.mark.parametrize(
    ("mechanism", "options"),
    [
        ("gri30.yaml", {}),
        ("gri30.yaml", {"dense": True}),
        ("h2o2.yaml", {"data": "mechanism"}),
        ("h2o2.yaml", {"scale": SCALE}),
    ],
)
def test_backends_agree(compiled, monkeypatch, instructions, mechanism, options):
    monkeypatch.setenv("POLYGAS_INSTRUCTIONS", instructions)
    models = {}
    for name in ("compiled", "numpy"):
        monkeypatch.setenv("POLYGAS_BACKEND", name)
        assert pg.backend() == name
        models[name] = pg.MixtureTransport(mechanism, **options)
    batch = states(70, len(models["numpy"].species_names))
    for given in (batch, [part[3] for part in batch]):
        ours, reference = (everything(model, *given) for model in models.values())
        for name, wanted in reference.items():
            signed = name in ("fluxes", "thermal_diff_coeffs")
            floor = 1e-6 * np.abs(wanted).max(axis=-1, keepdims=True) if signed else 0
            assert np.all(np.abs(ours[name] - wanted) <= 1e-6 * np.abs(wanted) + floor), name


def test_threads_may_share_a_model_from_its_first_call(compiled):
    batch = states(400, 53)
    wanted = everything(pg.MixtureTransport("gri30.yaml"), *batch)
    model = pg.MixtureTransport("gri30.yaml")
    with ThreadPoolExecutor(6) as pool:
        for found in pool.map(lambda _: everything(model, *batch), range(6)):
            for name in wanted:
                assert_array_equal(found[name], wanted[name])


def test_a_pickled_model_works_on_the_other_backend(compiled, monkeypatch, h2o2):
    wanted, saved = h2o2.evaluate(900, X="H2:1, O2:1").viscosity, pickle.dumps(h2o2)
    monkeypatch.setenv("POLYGAS_BACKEND", "numpy")
    assert_allclose(pickle.loads(saved).evaluate(900, X="H2:1, O2:1").viscosity, wanted, 1e-6)


def test_without_the_extension_numpy_does_the_work():
    script = (
        "import sys; sys.modules['polygas_cantera.mixture._core'] = None\n"
        "import polygas_cantera as pg; from polygas_cantera.cli.main import main\n"
        "assert pg.MixtureTransport('h2o2.yaml').evaluate(300, X='N2').viscosity > 0\n"
        "main(['--version'])"
    )
    assert "numpy" in run(sys.executable, "-c", script, POLYGAS_BACKEND="").lower()


def test_an_unknown_backend_is_refused(monkeypatch):
    monkeypatch.setenv("POLYGAS_BACKEND", "fortran")
    with pytest.raises(pg.InputError, match="POLYGAS_BACKEND"):
        pg.backend()
