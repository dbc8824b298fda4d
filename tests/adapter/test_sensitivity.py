"""Sweeps with either mixing, and whose transport decides a flame's speed."""

import math
import sys

import cantera as ct
import pytest
from threadpoolctl import threadpool_info
from tools import run

import polygas_cantera as pg
from polygas_cantera.adapter.studies.workers import one_thread_workers


@pytest.mark.parametrize("mixing", ["kinetic", "cantera"])
def test_sensitivities_are_those_of_solving_again(request, mixing):
    if mixing == "kinetic":
        request.getfixturevalue("plugin")
    (point,) = pg.flame_sweep("h2o2.yaml", "H2", [1.0], mixing=mixing, sensitivity=True)
    found = {(entry.name, entry.property): entry for entry in point.sensitivities}
    assert point.sensitivities[0].name == "H"
    parts = [abs(entry) for entry in point.contributions]
    assert parts == sorted(parts, reverse=True)
    assert math.hypot(*parts) <= point.speed_uncertainty * (1 + 1e-9) <= sum(parts)
    assert "Middha" in found["H - N2", "diffusion"].source

    def speed(scale):
        gas = pg.Solution("h2o2.yaml", mixing=mixing, scale=scale)
        gas.TPX = 300, ct.one_atm, "H2:2, O2:1, N2:3.76"
        flame = ct.FreeFlame(gas, width=0.03)
        flame.set_refine_criteria(ratio=3, slope=0.05, curve=0.1)
        pg.solve_flame(flame, auto=True)
        return flame.velocity[0]

    for subject, name in (("H", "H"), (("H", "N2"), "H - N2")):
        low, high = (speed({subject: {"diffusion": factor}}) for factor in (0.9, 1.1))
        slope = (high - low) / (0.1 * (high + low))
        assert found[name, "diffusion"].value == pytest.approx(slope, abs=0.03)


def test_the_command_prints_and_plots_them(plugin, polygas, tmp_path):
    options = ["--fuel=H2", "--oxidizer=air", "--phi=1", "--mixing=kinetic", "--sensitivity"]
    assert "H - N2" in polygas("flame", "h2o2.yaml", *options, "--plot=speeds.png").out
    assert any(path.read_bytes().startswith(b"\x89PNG") for path in tmp_path.iterdir())


def blas_threads():
    return {pool["num_threads"] for pool in threadpool_info()}


def test_workers_have_one_blas_thread(monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "2")
    with one_thread_workers(1) as pool:
        assert pool.submit(blas_threads).result() == {1}


def test_a_sweep_needs_no_main_guard_under_forkserver(tmp_path):
    (tmp_path / "sweep.py").write_text(
        "import multiprocessing, polygas_cantera as pg\n"
        "multiprocessing.set_start_method('forkserver')\n"
        "assert all(p.polygas.speed > 1 for p in pg.flame_sweep('h2o2.yaml', 'H2', [0.8, 1.2]))"
    )
    run(sys.executable, "sweep.py", cwd=tmp_path)
