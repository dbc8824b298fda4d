"""The arguments of MixtureTransport: shapes, fields, species' names, and bad input."""

import pickle

import cantera as ct
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

import polygas_cantera as pg
from polygas_cantera.adapter.phase.identify import recognise
from polygas_cantera.mixture import states
from polygas_cantera.mixture.reference import backend

AIR = "O2:1, N2:3.76"


def test_scalars_give_scalars_and_arrays_broadcast(h2o2):
    one = h2o2.evaluate(500, 2e5, AIR)
    assert isinstance(one.viscosity, float) and isinstance(one.thermal_conductivity_vib, float)
    assert one.mix_diff_coeffs.shape == (10,)
    field = h2o2.evaluate(
        np.array([400, 500]).reshape(2, 1, 1),
        [[1e5], [2e5], [3e5]],
        {"o2": 1, "N2": [1, 2, 3, 3.76]},
    )
    assert field.viscosity.shape == (2, 3, 4)
    assert field.mix_diff_coeffs[1, 1, 3] == approx(one.mix_diff_coeffs, rel=1e-12)
    assert h2o2.binary_diff_coeffs([300, 400], 1e5).shape == (2, 10, 10)
    assert h2o2.evaluate([], X=AIR).mix_diff_coeffs.shape == (0, 10)


def test_solution_array(h2o2):
    array = ct.SolutionArray(ct.Solution("h2o2.yaml"), (2, 3))
    array.TPX = np.linspace(300, 900, 6).reshape(2, 3), 2e5, AIR
    assert_allclose(
        h2o2.evaluate(array).mix_diff_coeffs, h2o2.evaluate(array.T, 2e5, AIR).mix_diff_coeffs
    )
    with pytest.raises(ValueError, match="other species"):
        h2o2.evaluate(ct.SolutionArray(ct.Solution("gri30.yaml"), 2))


def test_only_what_is_read_is_computed(h2o2, monkeypatch):
    asked = []
    monkeypatch.setattr(h2o2._backend, "evaluate", lambda T, P, x, arrays: asked.extend(arrays))
    result = h2o2.evaluate([300, 400], X=AIR)
    assert not asked and result.viscosity is result.viscosity
    assert asked == ["viscosity"]


def test_the_callers_arrays_are_neither_changed_nor_followed(h2o2):
    for shape in ((10,), (3, 10)):
        X = np.zeros(shape)
        X[..., 9] = 2
        result = h2o2.evaluate(300, X=X)
        assert X.max() == 2
        X[..., 0] = 100
        assert_allclose(result.viscosity, pg.pure_gas("N2").viscosity(300), rtol=1e-3)


@pytest.fixture
def field():
    rng = np.random.default_rng(0)
    return rng.uniform(1000, 2500, (40, 1000)), np.moveaxis(rng.random((10, 40, 1000)), 0, -1)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_large_field_is_streamed(field, monkeypatch, threads):
    model, (T, X) = pg.MixtureTransport("h2o2.yaml", threads=threads), field
    whole = model.evaluate(T, X=X).thermal_conductivity
    monkeypatch.setattr(states, "CHUNK_VALUES", 10_000)
    result = model.evaluate(T, X=X)
    assert_allclose(result.thermal_conductivity, whole, rtol=1e-12)
    X[20, 500] = np.eye(10)[0]
    with pytest.raises(ValueError, match="changed after"):
        _ = result.viscosity


def test_results_survive_a_full_cache_and_pickling(h2o2, field, monkeypatch):
    monkeypatch.setattr(backend, "CACHE_BYTES", 1)
    monkeypatch.setenv("POLYGAS_BACKEND", "numpy")
    copy = pickle.loads(pickle.dumps(h2o2))
    T, X = field[0][0], field[1][0]
    assert_allclose(
        copy.evaluate(T, X=X).mix_diff_coeffs, h2o2.evaluate(T, X=X).mix_diff_coeffs, rtol=1e-12
    )


def test_range_warning_names_the_major_species_only(gri30):
    gri30.evaluate(298, X="N2:1, OH:1e-4")
    with pytest.warns(pg.RangeWarning, match=r"data of CH4 \(200 to 3500 K\)") as caught:
        gri30.evaluate([1000, 4000], X="N2:1, CH4:1")
    assert len(caught) == 1


def species(name, composition, diameter=3.5):
    entry = ct.Species(name, composition)
    data = ct.GasTransportData()
    data.set_customary_units("nonlinear", diameter, 100)
    entry.transport = data
    return entry


@pytest.mark.parametrize(
    ("name", "composition", "gas"),
    [
        ("h2o", {"H": 2, "O": 1}, "H2O"),
        ("AR", {"Ar": 1}, "Ar"),
        ("O2(6)", {"O": 2}, "O2"),
        ("ethane", {"C": 2, "H": 6}, "C2H6"),
        ("CH4(15)", {"C": 1, "H": 4}, "CH4"),
        ("fuel", {"C": 1, "H": 4}, "CH4"),
        ("OH*", {"O": 1, "H": 1}, "OH"),
        ("EtOH", {"C": 2, "H": 6, "O": 1}, "C2H5OH"),
        ("D2", {"D": 2}, "D2"),
        ("CH3OCH3", {"C": 2, "H": 6, "O": 1}, "CH3OCH3"),
        ("C2H6O(33)", {"C": 2, "H": 6, "O": 1}, None),
        ("H2CC", {"C": 2, "H": 2}, None),
        ("HNC", {"H": 1, "C": 1, "N": 1}, None),
        ("IC4H10", {"C": 4, "H": 10}, "iC4H10"),
        ("C4H10", {"C": 4, "H": 10}, "nC4H10"),
        ("C4H10(7)", {"C": 4, "H": 10}, None),
        ("nc7h16", {"C": 7, "H": 16}, "nC7H16"),
        ("c12h26", {"C": 12, "H": 26}, "nC12H26"),
        ("C8H18", {"C": 8, "H": 18}, None),
        ("IC8H18", {"C": 8, "H": 18}, "iC8H18"),
        ("NEOC5H12", {"C": 5, "H": 12}, None),
        ("A1", {"C": 6, "H": 6}, "benzene"),
        ("FULVENE", {"C": 6, "H": 6}, None),
        ("C6H5CH3", {"C": 7, "H": 8}, "toluene"),
        ("C6H12-1", {"C": 6, "H": 12}, None),
        ("C4H8-2", {"C": 4, "H": 8}, None),
        ("cC3H6", {"C": 3, "H": 6}, None),
        ("C(S)", {"C": 1}, None),
        ("O2", {"O": 2, "E": 1}, None),
        ("H2", {"H": 1, "D": 1}, None),
        ("Co", {"Co": 1}, None),
    ],
)
def test_recognition(name, composition, gas):
    (found,) = recognise([species(name, composition)])
    assert (found and found.name) == gas


def test_an_excited_state_with_its_own_parameters_keeps_them():
    found = recognise(
        [species("O2", {"O": 2}), species("O2(a)", {"O": 2}), species("O2(b)", {"O": 2}, 5)]
    )
    assert [gas and gas.name for gas in found] == ["O2", "O2", None]


def test_an_element_redefined_as_an_isotope_is_not_the_gas(tmp_path, mechanism_of):
    path = mechanism_of({"H2": "H2"}, elements=[{"symbol": "H", "atomic-weight": 3.016}])
    path.write_text(
        path.read_text().replace("  thermo: ideal-gas", "  thermo: ideal-gas\n  elements: [H]")
    )
    stock = ct.Solution(path)
    stock.TP = 1000, 1e5
    assert pg.MixtureTransport(path).evaluate(1000).viscosity == approx(stock.viscosity, rel=3e-3)


def test_species_map(mechanism_of):
    path = mechanism_of({"S7": "C2H4", "H2O": "H2O"})
    model, stock = (
        pg.MixtureTransport(path, species_map={"S7": "ethene", "H2O": None}),
        ct.Solution(path),
    )
    stock.TPX = 600, 1e5, "H2O:1"
    assert model.evaluate(600, X="S7").viscosity == approx(
        pg.pure_gas("C2H4").viscosity(600), rel=2e-4
    )
    assert model.evaluate(stock).thermal_conductivity == approx(
        stock.thermal_conductivity, rel=0.01
    )
    with pytest.raises(ValueError, match="differ in composition"):
        pg.MixtureTransport(path, species_map={"S7": "N2"})


def test_names_with_commas_and_yaml_words(mechanism_of):
    model = pg.MixtureTransport(mechanism_of({"C3H51-2,3OOH": "C3H7", "NO": "NO", "On": "O"}))
    assert (
        model.evaluate(400, X="C3H51-2,3OOH:1,NO:2 On:1").viscosity
        == model.evaluate(400, X=[1, 2, 1]).viscosity
    )


def test_ions(gri30):
    model = pg.MixtureTransport("gri30_ion.yaml")
    trace = model.evaluate(1500, X="N2:1, E:1e-9, H3O+:1e-9")
    assert trace.thermal_conductivity == approx(gri30.evaluate(1500, X="N2").thermal_conductivity)
    with pytest.warns(pg.PolygasWarning, match="charged species are outside"):
        _ = trace.mix_diff_coeffs
    with pytest.raises(ValueError, match="plasma is outside"):
        model.evaluate(1500, X="N2:1, E:0.01, H3O+:0.01")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"X": "H20:1"}, "unknown species 'H20'; nearest: H2"),
        ({"X": "H2=1 O2=1"}, "cannot read the composition"),
        ({"X": ""}, "cannot read the composition"),
        ({"X": "H2:1, H2:2"}, "twice"),
        ({"X": "H2:0"}, "all zero"),
        ({"X": "H2:nan"}, "NaN"),
        ({"X": "H2:inf"}, "infinity"),
        ({"X": "H2:1, O2:-0.1"}, "O2 is negative"),
        ({"X": np.ones((3, 9))}, "10 species"),
        ({"X": np.ones((3, 10)), "T": [300, 400]}, "do not broadcast"),
        ({"X": AIR, "T": 0}, "temperature must be positive"),
        ({"X": AIR, "T": 1e7}, "model's limits"),
        ({"X": AIR, "P": [1e5, np.nan]}, "pressure must be positive.*NaN"),
        ({"X": AIR, "Y": AIR}, "either X"),
        ({}, "either X"),
    ],
)
def test_bad_states(h2o2, arguments, message):
    with pytest.raises(pg.InputError, match=message):
        h2o2.evaluate(**{"T": 300, **arguments})


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))
TWO_PHASES = "phases:\n" + "".join(
    f"- {{name: {n}, thermo: ideal-gas, species: [gri30.yaml/species: [{n}]]}}\n"
    for n in ("N2", "O2")
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("just words", "not a Cantera YAML"),
        ("phases: [", "not valid YAML"),
        ("phases:\n- name: gas\n\tthermo: ideal-gas", "spaces, not tabs"),
        ("\0\1\2\3\4", "binary"),
        ("phases: [{name: gas, thermo: ideal-gas, species: [XY]}]\nspecies: []", "XY"),
        (
            "phases: [{name: gas, thermo: ideal-gas, species: [gone.yaml/species: all]}]",
            "gone.yaml",
        ),
        ("phases: [{name: wall, thermo: ideal-surface}]", "no ideal-gas phase"),
        (TWO_PHASES, r"several gas phases \(N2, O2\)"),
        (BOMB, "aliases expanded"),
        ("a: &a [*a]", "refers to itself"),
        ("[" * 100_000, "nesting"),
    ],
    ids=range(12),
)
def test_bad_files(tmp_path, text, message):
    (tmp_path / "bad.yaml").write_text(text)
    with pytest.raises(pg.InputError, match=message):
        pg.MixtureTransport(tmp_path / "bad.yaml")


def test_missing_huge_and_incomplete_files(tmp_path, mechanism_of):
    with pytest.raises(pg.InputError, match="not found"):
        pg.MixtureTransport(tmp_path / "absent.yaml")
    with (tmp_path / "huge.yaml").open("wb") as stream:
        stream.truncate(60_000_000)
    with pytest.raises(pg.InputError, match="limit of 50 MB"):
        pg.MixtureTransport(tmp_path / "huge.yaml")
    with pytest.raises(pg.InputError, match=r"no transport data .*HO2.*--estimate"):
        pg.MixtureTransport(mechanism_of({"N2": "N2", "HO2": ("HO2", {"transport": None})}))
    with pytest.raises(pg.InputError, match="pure-fluid"):
        pg.MixtureTransport("liquidvapor.yaml", phase="water")


def test_a_result_reports_itself_and_goes_to_pandas(h2o2):
    state = h2o2.evaluate(1200, X="H2:1, N2:1")
    assert "conductivity" in str(state) and "N2" in repr(state) and "0x" not in repr(state)
    assert "H2O2" not in state.report()
    field = h2o2.evaluate([[400, 800], [900, 1200]], X="H2:1, N2:1")
    assert "viscosity" in str(field)
    frame = field.to_pandas()
    assert frame["T"].tolist() == [400, 800, 900, 1200]
    assert frame["mix_diff_coeffs_H2"][3] == pytest.approx(state.mix_diff_coeffs[0])
    assert list(field.to_pandas(["lewis_numbers"], ["H"]))[-1] == "lewis_numbers_H"
    with pytest.raises(pg.InputError, match="viscosity"):
        field.to_pandas(["viscocity"])
