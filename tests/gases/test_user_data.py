"""A user's own species and pairs."""

import pickle

import numpy as np
import pytest
from pytest import approx

import polygas_cantera as pg

# Version 1 of the format, which every release must read.
FILE = """\
format-version: 1
reference: Our laboratory
species:
  NO:
    viscosity: {unit: uPa*s, temperatures: [300, 600, 1200], values: [20, 32, 52], uncertainty: 2}
  HO2:
    viscosity: {range: [300, 2000], unit: Pa*s, formula: a * T**0.7, coefficients: {a: 4e-7}}
    conductivity: {range: [300, 2000], unit: mW/m/K, formula: 0.21 * T^0.88}
pairs:
- species: [hydrogen, N2]
  diffusion: {range: [300, 2000], unit: cm^2/s, formula: 0.9 * (T / 300)**1.7, basis: trace}
- species: [CH2(S), N2]
  diffusion: {range: [300, 2000], unit: m^2/s, formula: 3e-5 * (T / 300)**1.7}
"""


@pytest.fixture
def user_file(tmp_path):
    def write(text=FILE, encoding="utf-8"):
        (tmp_path / "mine.yaml").write_bytes(text.encode(encoding))
        return tmp_path / "mine.yaml"

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "latin-1"])
def test_override_and_new_gas(user_file, encoding):
    path = user_file(f"# 25 °C\n{FILE}".replace("\n", "\r\n"), encoding)
    override = pg.pure_gas("NO", user_data=path)
    assert override.viscosity(600) == approx(32e-6)
    assert override.uncertainty["viscosity"] == 2
    assert override.sources["viscosity"][0].reference == "Our laboratory"
    assert pg.pure_gas("HO2", user_data=path).thermal_conductivity(1000) == approx(
        0.21e-3 * 1000**0.88
    )
    assert pg.pure_gas("NO").viscosity(600) != approx(32e-6)


@pytest.mark.parametrize("data", ["best", "mechanism"])
def test_in_a_mixture(user_file, data):
    model = pg.MixtureTransport("gri30.yaml", data, user_data=user_file(), second_order=True)
    index, D = model.species_names.index, model.binary_diff_coeffs(600)
    pure = model.evaluate(1000, X="HO2")
    assert pure.viscosity == approx(4e-7 * 1000**0.7, rel=1e-3)
    assert pure.thermal_conductivity == approx(0.21e-3 * 1000**0.88, rel=1e-3)
    assert model.evaluate(600, X="N2").mix_diff_coeffs[index("H2")] == approx(
        0.9e-4 * 2**1.7, rel=1e-3
    )
    assert D[index("CH2(S)"), index("N2")] == approx(3e-5 * 2**1.7, rel=1e-3)
    assert D[index("CH2"), index("N2")] < 2.5e-5 * 2**1.7  # its look-alike keeps its own


def test_a_pickled_solution_needs_the_file_no_more(user_file):
    path = user_file()
    stored = pickle.dumps(pg.Solution("gri30.yaml", user_data=path, fit_range=(300, 1200)))
    path.unlink()
    gas = pickle.loads(stored)
    gas.TPX = 600, 1e5, "NO:1"
    assert gas.viscosity == approx(32e-6, rel=2e-3)


def test_a_name_that_matches_nothing_is_reported(user_file):
    with pytest.warns(pg.PolygasWarning, match=r"CH2\(S\) match no species"):
        model = pg.MixtureTransport("h2o2.yaml", user_data=user_file())
    assert np.isfinite(model.evaluate(500, X="HO2").viscosity)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format-version: 1", "format-version: 2", "format-version is 2"),
        (
            "conductivity:",
            "conductivty:",
            "species HO2: unknown key 'conductivty'; nearest: conductivity",
        ),
        ("unit: uPa*s, ", "", "species NO, viscosity: 'unit' is missing"),
        ("unit: uPa*s", "unit: Pa*s", "species NO, viscosity: .* check the numbers"),
        ("[20, 32, 52]", "[20, 32]", "species NO, viscosity: 'values' must be 3 numbers"),
        ("[20, 32, 52]", "[20, -32, 52]", "positive values"),
        ("[300, 600, 1200]", "[600, 300, 1200]", "rising"),
        ("{a: 4e-7}", "{b: 4e-7}", "species HO2, viscosity: the formula uses 'a'"),
        ("{a: 4e-7}", "{a: [1, 2]}", "only poly"),
        ("a * T**0.7", "open(T)", "cannot hold"),
        ("a * T**0.7", "9**9**9**9", "not finite"),
        ("[hydrogen, N2]", "[H2]", "pair 1: name two species"),
        ("basis: trace", "basis: dilute", "pair hydrogen-N2, diffusion: unknown basis"),
        ("range: [300, 2000], unit: m^2/s", "unit: m^2/s", r"pair CH2\(S\)-N2, diffusion: 'range'"),
        ("  HO2:", "  NO:", "'NO' is given twice"),
    ],
)
def test_errors_name_the_entry(user_file, old, new, message):
    with pytest.raises(pg.InputError, match=f"mine.yaml.*{message}"):
        pg.MixtureTransport("gri30.yaml", user_data=user_file(FILE.replace(old, new)))
