"""Fields and sweeps on a cluster of two local processes."""

import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from tools import run

import polygas_cantera as pg

dask = pytest.importorskip("dask")
da = pytest.importorskip("dask.array")
distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def client():
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as connected:
        yield connected


def test_lazy_arrays_equal_eager_ones(client, h2o2):
    rng = np.random.default_rng(0)
    T, Y = rng.uniform(1000, 2500, (6, 8)), rng.random((6, 8, 10))
    lazy = h2o2.evaluate(
        da.from_array(T, (2, 4)), np.linspace(1e5, 2e5, 8), Y=da.from_array(Y, (3, 8, 5))
    )
    eager = h2o2.evaluate(T, np.linspace(1e5, 2e5, 8), Y=Y)
    for name in ("viscosity", "thermal_conductivity", "mix_diff_coeffs", "lewis_numbers"):
        assert isinstance(getattr(lazy, name), da.Array)
        assert_allclose(getattr(lazy, name).compute(), getattr(eager, name), rtol=1e-10)
    uniform = h2o2.evaluate(da.from_array(T, 3), X="N2:1").viscosity
    assert_allclose(uniform.compute(), h2o2.evaluate(T, X="N2:1").viscosity, rtol=1e-10)


def test_the_model_reaches_each_worker_once(client):
    model = pg.MixtureTransport("gri30.yaml")
    result = model.evaluate(da.linspace(300, 2000, 4000, chunks=100), X="N2:1")
    (result.viscosity + result.thermal_conductivity).compute()
    logs = client.run(
        lambda dask_worker: [list(e["keys"]) for e in dask_worker.transfer_incoming_log]
    )
    for transfers in logs.values():
        assert sum(model._token in str(key) for keys in transfers for key in keys) <= 1
    graph = dict((result.viscosity + result.thermal_conductivity).__dask_graph__())
    assert sum(model._token in str(key) for key in graph) == 1


def test_dicts_unknown_chunks_and_fluxes_stay_lazy(h2o2):
    T, share = np.linspace(400, 2000, 12), np.linspace(0.1, 0.9, 12)
    lazy_T, lazy_share = da.from_array(T, 5), da.from_array(share, 5)
    wanted = h2o2.evaluate(T, X={"H2": share, "N2": 1 - share})
    with dask.config.set(scheduler=lambda *_, **__: pytest.fail("computed eagerly")):
        result = h2o2.evaluate(T, X={"H2": lazy_share, "N2": 1 - lazy_share})
        lazy = result.viscosity, result.multi_diff_coeffs, result.diffusion_fluxes({"H2": 1}, 5)
        unknown = h2o2.evaluate(lazy_T[lazy_T > 1000], X="N2").viscosity
    eager = wanted.viscosity, wanted.multi_diff_coeffs, wanted.diffusion_fluxes({"H2": 1}, 5)
    for found, right in zip(dask.compute(*lazy, scheduler="sync"), eager, strict=True):
        np.testing.assert_allclose(found, right, rtol=1e-9, atol=1e-18)
    right = h2o2.evaluate(T[T > 1000], X="N2").viscosity
    np.testing.assert_allclose(unknown.compute(scheduler="sync"), right)


def test_an_xarray_of_numpy_needs_no_dask():
    script = """
import sys
from importlib.machinery import PathFinder

class WithoutDask(PathFinder):
    @classmethod
    def find_spec(cls, name, *rest):
        return None if name == "dask" else super().find_spec(name, *rest)

sys.meta_path[sys.meta_path.index(PathFinder)] = WithoutDask
import numpy as np, xarray, polygas_cantera as pg
model, T = pg.MixtureTransport("h2o2.yaml"), np.array([400.0, 900.0])
found = model.evaluate(xarray.DataArray(T), X={"N2": xarray.DataArray(T / T)}).viscosity
assert np.array_equal(found, model.evaluate(T, X="N2").viscosity)
"""
    run(sys.executable, "-c", script)


def test_bad_states_fail_when_computed(client, h2o2):
    lazy = h2o2.evaluate(da.from_array(np.array([300.0, -1])), X="N2:1").viscosity
    with pytest.raises(pg.InputError, match="temperature"):
        lazy.compute()


def test_flame_sweep_on_the_clusters_executor(client):
    lean, rich = pg.flame_sweep(
        "h2o2.yaml", "H2", [0.8, 1.2], slope=0.2, executor=client.get_executor()
    )
    assert 1 < lean.polygas.speed < rich.polygas.speed < 3.5
