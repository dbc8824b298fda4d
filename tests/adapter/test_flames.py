"""Real hydrogen flames."""

import json
from concurrent.futures import ThreadPoolExecutor

import cantera as ct
import numpy as np
import pytest
from pytest import approx

import polygas_cantera as pg

AIR = "O2:1, N2:3.76"


def flame_of(kind, gas=None, phi=1.0, model="mixture-averaged"):
    gas = gas or pg.Solution("h2o2.yaml", transport_model=model)
    gas.set_equivalence_ratio(phi, "H2", AIR)
    gas.TP = 300, ct.one_atm
    flame = getattr(ct, kind)(gas=gas, width=0.02)
    if kind == "BurnerFlame":
        flame.burner.mdot = 0.5
    elif kind == "ImpingingJet":
        flame.inlet.mdot, flame.surface.T = 3, 600
        flame.set_initial_guess(products="equil")
    elif kind == "CounterflowPremixedFlame":
        flame.reactants.mdot = flame.products.mdot = 4
        flame.set_initial_guess()
    elif kind == "CounterflowTwinPremixedFlame":
        flame.reactants.mdot = 4
    elif kind == "CounterflowDiffusionFlame":
        flame.fuel_inlet.mdot, flame.fuel_inlet.X = 0.1, "H2:1"
        flame.oxidizer_inlet.mdot, flame.oxidizer_inlet.X = 0.6, AIR
    flame.set_refine_criteria(ratio=3, slope=0.15, curve=0.3)
    return flame


def mismatch(flame, model):
    wanted = model.evaluate(flame.T, flame.P, Y=flame.Y.T)
    return max(
        np.abs(getattr(flame, n) / getattr(wanted, n) - 1).max()
        for n in ("viscosity", "thermal_conductivity")
    )


@pytest.mark.parametrize(
    "kind",
    [
        "FreeFlame",
        "BurnerFlame",
        "ImpingingJet",
        "CounterflowPremixedFlame",
        "CounterflowTwinPremixedFlame",
        "CounterflowDiffusionFlame",
    ],
)
def test_every_kind_of_flame_gets_our_mixture_properties(kind, h2o2):
    flame = flame_of(kind)
    reached = pg.solve_flame(flame, auto=True)
    assert flame.T.max() > 1500
    assert reached < 0.01 and reached == approx(mismatch(flame, h2o2), abs=1e-5)


@pytest.mark.parametrize(
    "model", ["multicomponent", "multicomponent-CK", "mixture-averaged-CK", "unity-Lewis-number"]
)
def test_other_transport_models(model, h2o2):
    flame = flame_of("FreeFlame", model=model)
    flame.soret_enabled = soret = model.startswith("multi")
    pg.solve_flame(flame, auto=True)
    assert (flame.transport_model, flame.soret_enabled) == (model, soret)
    assert mismatch(flame, h2o2) < (0.03 if soret else 0.01)


@pytest.mark.skipif(ct.__version__ < "3.2", reason="mixture-averaged Soret came with 3.2")
def test_soret_diffusion_slows_a_mixture_averaged_flame(h2o2):
    flame = flame_of("FreeFlame")
    pg.solve_flame(flame, auto=True)
    without = flame.velocity[0]
    flame.soret_enabled = True
    pg.solve_flame(flame)
    assert 0.85 < flame.velocity[0] / without < 0.98 and mismatch(flame, h2o2) < 0.01


def test_from_a_restored_stock_solution(tmp_path, h2o2):
    stock = flame_of("FreeFlame", ct.Solution("h2o2.yaml"), model="multicomponent")
    stock.transport_model = "multicomponent"
    stock.solve(loglevel=0, auto=True)
    assert mismatch(stock, h2o2) > 0.03
    stock.save(str(tmp_path / "flame.yaml"), "stock")
    for gas in (pg.Solution("h2o2.yaml"), ct.Solution("h2o2.yaml")):
        flame = flame_of("FreeFlame", gas)
        flame.restore(str(tmp_path / "flame.yaml"), "stock")
        pg.solve_flame(flame, refine_grid=False)
        assert flame.grid == approx(stock.grid) and mismatch(flame, h2o2) < 0.03


@pytest.mark.parametrize("solve", [pg.solve_flame, lambda flame, auto: flame.solve(0, auto=auto)])
def test_a_second_flame_does_not_inherit_the_adjustment(solve):
    gas = pg.Solution("h2o2.yaml")
    pg.solve_flame(flame_of("FreeFlame", gas, phi=4), auto=True)
    second, fresh = flame_of("FreeFlame", gas, phi=0.7), flame_of("FreeFlame", phi=0.7)
    solve(second, auto=True)
    solve(fresh, auto=True)
    assert second.velocity[0] == approx(fresh.velocity[0], rel=1e-6)


def test_a_missed_tolerance_and_a_narrow_fit_are_reported():
    with pytest.warns(pg.PolygasWarning, match="above the tolerance"):
        assert pg.solve_flame(flame_of("FreeFlame"), tolerance=1e-7, max_rounds=1, auto=True) > 1e-7
    with pytest.warns(pg.RangeWarning, match="wider fit_range"):
        pg.solve_flame(
            flame_of("FreeFlame", pg.Solution("h2o2.yaml", fit_range=(300, 2000))), auto=True
        )
    with pytest.raises(pg.InputError, match="FreeFlame"):
        pg.solve_flame(pg.Solution("h2o2.yaml"))


def test_a_sweep_keeps_its_good_points_on_any_executor():
    with (
        ThreadPoolExecutor(2) as pool,
        pytest.warns(pg.PolygasWarning, match="phi = 0.02: no conv"),
    ):
        bad, good = pg.flame_sweep(
            "h2o2.yaml", "H2", [0.02, 1], slope=0.15, time_limit=60, executor=pool
        )
    stock = flame_of("FreeFlame", ct.Solution("h2o2.yaml"))
    stock.solve(loglevel=0, auto=True)
    assert bad.error and bad.polygas is None and good.error is None
    assert good.stock.speed == approx(stock.velocity[0], rel=0.01)
    assert good.stock.peak_temperature == approx(stock.T.max(), rel=0.01)
    assert good.stock.thickness == approx(
        np.ptp(stock.T) / np.gradient(stock.T, stock.grid).max(), rel=0.03
    )
    assert 0.002 < abs(good.polygas.speed / good.stock.speed - 1) < 0.05


def test_flame_command(polygas, tmp_path):
    run = polygas(
        "flame",
        "h2o2.yaml",
        "--fuel",
        "H2",
        "--phi",
        "0.8:1.2:0.4",
        "--slope",
        0.2,
        "--format",
        "json",
        "--plot",
        "f.png",
        "--profiles",
        "saved",
    )
    lean, rich = json.loads(run.out)["rows"]
    assert 1 < lean["speed_polygas"] < rich["speed_polygas"] < 3.5
    assert (tmp_path / "f.png").read_bytes().startswith(b"\x89PNG")
    assert len(list((tmp_path / "saved").iterdir())) == 4
    assert (
        "took mole"
        in polygas("table", "h2o2.yaml", "saved/phi-0.8-polygas.csv", "-o", "out.csv").err
    )
    late = polygas("flame", "h2o2.yaml", "--fuel", "H2", "--time-limit", 1e-6, status=1)
    assert "time limit" in late.err and "failed" in late.out
    assert "no stoichiometric" in polygas("flame", "h2o2.yaml", "--fuel", "N2", status=2).err
