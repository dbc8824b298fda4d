"""polygas compare, audit and gas, and what all commands share."""

import csv
import json
import subprocess
import sys

import cantera as ct
import pytest
from pytest import approx
from scipy import constants

import polygas_cantera as pg
from polygas_cantera.text import units


def rows(run):
    return json.loads(run.out)["rows"]


@pytest.mark.parametrize("basis", ["X", "Y"])
def test_compare_prints_this_model_and_stock_cantera(polygas, gri30, basis):
    options = (
        f"-{basis}",
        "CH4:1,N2:1",
        "-T",
        "300:2000:100",
        "-P",
        2e5,
        "--multicomponent",
        "--species",
        "CH4,H",
    )
    table = rows(polygas("compare", "gri30.yaml", *options, "--format", "json"))
    assert [row["T"] for row in table] == list(range(300, 2001, 100))
    row, gas = table[9], ct.Solution("gri30.yaml")
    setattr(gas, f"TP{basis}", (1200, 2e5, "CH4:1,N2:1"))
    ours = gri30.evaluate(gas)
    assert row["viscosity_cantera"] == approx(gas.viscosity)
    assert row["mix_diff_coeffs_H_cantera"] == approx(gas.mix_diff_coeffs[1])
    assert row["thermal_conductivity_polygas"] == approx(ours.thermal_conductivity)
    assert row["thermal_conductivity_cantera_difference"] == approx(
        100 * (gas.thermal_conductivity / ours.thermal_conductivity - 1)
    )
    gas.transport_model = "multicomponent"
    assert row["thermal_conductivity_multicomponent"] == approx(gas.thermal_conductivity, rel=1e-3)


def test_compare_over_a_binary_as_csv_and_plot(polygas, tmp_path):
    run = polygas(
        "compare", "h2o2.yaml", "--binary", "H2", "N2", "--format", "csv", "--plot", "p.svg"
    )
    table = list(csv.DictReader(run.out.splitlines()))
    assert len(table) == 11 and "<svg" in (tmp_path / "p.svg").read_text()
    assert float(table[-1]["viscosity_polygas [Pa s]"]) == approx(
        pg.pure_gas("H2").viscosity(300), rel=1e-3
    )


def test_audit_puts_the_worst_first_and_names_the_unrecognised(polygas, mechanism_of):
    absurd = {"model": "gas", "geometry": "linear", "diameter": 2.05, "well-depth": 145.0}
    path = mechanism_of({"N2": "N2", "O2(6)": ("O2", {"transport": absurd}), "=HO2": "H2O2"})
    first, second, third, pair = rows(polygas("audit", path, "--format", "json"))
    gas = ct.Solution(path)
    gas.TPX = 300, 1e5, "O2(6):1"
    assert (first["name"], first["gas"], second["name"]) == ("O2(6)", "O2", "N2")
    assert first["viscosity"] == approx(100 * (gas.viscosity / 20.85e-6 - 1), rel=0.05)
    assert "implausible" in first["note"] and abs(second["viscosity"]) < 5
    assert third["note"] == "not recognised" and pair["kind"] == "pair" and pair["diffusion"] > 30
    assert "(1): =HO2" in polygas("audit", path).out
    assert ",'=HO2," in polygas("audit", path, "--format", "csv").out


def test_absurd_parameters_do_not_spoil_other_pairs(public_mechanisms, polygas, gri30):
    path = public_mechanisms / "rmg_various.yaml"
    flagged = {
        row["name"]
        for row in rows(polygas("audit", path, "--format", "json"))
        if "implausible" in row["note"]
    }
    assert flagged == {"H(3)", "H2O(27)", "OH(4)", "H2(2)", "O2(6)", "CO(9)"}
    mixed = pg.MixtureTransport(path).evaluate(1000, X="H2(2):1, H2O(27):1")
    assert mixed.viscosity == approx(gri30.evaluate(1000, X="H2:1, H2O:1").viscosity)


def test_gas_prints_the_papers_row(polygas, tmp_path):
    run = polygas(
        "gas", "co2", "-T", 300, "--data", "correlations", "--format", "json", "--plot", "g.pdf"
    )
    (row,) = rows(run)
    printed = {
        "thermal_conductivity": 16.79e-3,
        "prandtl_number": 0.7592,
        "thermal_diffusion_factor": 0.0946,
        "second_virial": -0.12057,
    }
    assert {key: row[key] for key in printed} == approx(printed, rel=0.03)
    assert "Uribe 1990 (245-3273 K, uncertainty 3 %)" in run.out and (tmp_path / "g.pdf").exists()
    assert "3.16 (n = 2)" in polygas("gas", "N").out
    assert {"H2", "Xe", "SO2", "C2H5OH"} < {
        row["gas"] for row in rows(polygas("gas", "--format", "json"))
    }


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("compare gri30.yaml -X CH5:1", "CH4"),
        ("compare absent.yaml -X N2:1", "absent.yaml was not found"),
        ("compare . -X N2:1", "cannot read"),
        ("compare h2o2.yaml -X N2:1 -T 0", "temperature must be positive"),
        ("compare h2o2.yaml -X N2:1 -T nan", "NaN"),
        ("compare h2o2.yaml -X N2:1 -T 300:200:10", "rising"),
        ("compare h2o2.yaml -X N2:1 -T 300:3000:1e-9", "limit"),
        ("compare h2o2.yaml -X N2:1 -P 0", "pressure must be positive"),
        ("compare h2o2.yaml -X N2:0", "all zero"),
        ("compare h2o2.yaml -X N2:1 --phase nope", "unknown phase"),
        ("compare h2o2.yaml -X N2:1 --plot x.doc", ".png"),
        ("compare h2o2.yaml", "required"),
        ("compare airNASA9.yaml -X N2:1", "no transport data"),
        ("compare gri30_ion.yaml -X N2:1,E:0.1", "plasma"),
        ("audit h2o2.yaml --map H2=N2", "differ"),
        ("gas xenno", "nearest: xenon"),
        ("export h2o2.yaml --to openfoam -o x -X N2:1", "-T together"),
    ],
)
def test_bad_input_gets_one_line(polygas, command, message):
    run = polygas(*command.split(), status=2)
    assert message in run.err and len(run.err.splitlines()) == 1 and not run.out


def test_help_does_not_wait_for_cantera():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "polygas_cantera", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "compare" in done.stdout and "numpy" not in done.stderr


def test_every_public_name_resolves():
    assert all(callable(getattr(pg, name)) for name in pg.__all__)


@pytest.mark.parametrize("command", ["compare -X N2:1", "convert -o out.yaml"])
def test_thermo_without_a_range_is_named_as_the_cause(polygas, mechanism_of, command):
    path = mechanism_of({"N2": ("N2", {"thermo": {"model": "constant-cp", "cp0": 29100.0}})})
    name, *options = command.split()
    assert "T-min" in polygas(name, path, *options, status=2).err


def test_units_are_scipys():
    wanted = {
        "atm": constants.atm,
        "torr": constants.torr,
        "psi": constants.psi,
        "bar": constants.bar,
    }
    assert {name: units.PRESSURE[name].factor for name in wanted} == pytest.approx(wanted)
    for name in ("celsius", "fahrenheit", "rankine"):
        factor, offset = units.TEMPERATURE[name]
        assert 80 * factor + offset == pytest.approx(constants.convert_temperature(80, name, "K"))
