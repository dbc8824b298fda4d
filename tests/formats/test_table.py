"""polygas table"""

import csv

import cantera as ct
import numpy as np
import pytest
from pytest import approx

from polygas_cantera.formats.states import batches

CLEAN = "T,P,X_H2,X_N2\n300.5,101325,0.25,0.75\n1200,200000,0,1\n"
STATES = ([300.5, 1200], [101325, 2e5], {"H2": [0.25, 0], "N2": [0.75, 1]})


@pytest.fixture
def table(polygas, tmp_path):
    def run(content, *options, status=0, mechanism="h2o2.yaml"):
        (tmp_path / "in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        done = polygas("table", mechanism, "in.csv", "-o", "out.csv", *options, status=status)
        if status:
            assert {path.name for path in tmp_path.iterdir()} == {"in.csv"}
        else:
            with (tmp_path / "out.csv").open(encoding="utf-8", newline="") as stream:
                done.rows = list(csv.DictReader(stream))
            done.column = lambda name: [float(row[name]) for row in done.rows]
        return done

    return run


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        "# " + CLEAN.replace(",", "   "),
        CLEAN.lower(),
        "sep=;\nTemperature study, run 7;;;\n\n"
        + CLEAN.replace(",", ";").replace(".", ",")
        + ";;;\n",
        'T,P,X_H2,X_N2,\n"300.5","101,325",0.25,0.75,\n\n1200,"200,000",0,1,\n',
        "Temperature [°C];p (bar);H2 [mol%];N2 [mol %]\n27,35;1,01325;25;75\n926,85;2;0;100".encode(
            "cp1252"
        ),
        "t,T/K,P_kPa,x,X(N2),X(H2)\n0,300.5,101.325,1,0.75,0.25\n1,1200,200,2,1,0\n",
        "T,P,H2,N2\nK,MPa,-,-\n300.5,0.101325,0.25,0.75\n1200,0.2,0,1\n",
    ],
    ids=range(12),
)
def test_files_as_people_save_them(table, h2o2, content):
    done, wanted = table(content), h2o2.evaluate(*STATES)
    assert done.column("thermal_conductivity") == approx(wanted.thermal_conductivity)
    assert done.column("mix_diff_coeffs_O2") == approx(wanted.mix_diff_coeffs[:, 3])
    assert "took mole fractions" in done.err


def test_mass_fractions_and_chosen_properties(table, h2o2):
    wanted = h2o2.evaluate(400, 3e5, Y="H2:1, N2:1").lewis_numbers[0]
    for header, options in (("Y_H2,Y_N2", ()), ("H2,N2", ("--basis", "mass"))):
        done = table(
            f"T,{header}\n400,0.5,0.5\n",
            "-P",
            3e5,
            "--properties",
            "lewis_numbers",
            "--species",
            "h2",
            *options,
        )
        assert done.column("lewis_numbers_H2") == approx([wanted]) and len(done.rows[0]) == 4
        assert "took mass fractions" in done.err


@pytest.mark.parametrize("basis", ["mole", "mass"])
def test_canteras_saved_flame(table, tmp_path, h2o2, basis):
    gas = ct.Solution("h2o2.yaml")
    gas.TPX = 300, 2e5, "H2:2, O2:1, N2:4"
    flame = ct.FreeFlame(gas, width=0.02)
    flame.solve(loglevel=0, refine_grid=False)
    flame.save(str(tmp_path / "flame.csv"), basis=basis)
    done = table((tmp_path / "flame.csv").read_bytes())
    wanted = h2o2.evaluate(flame.T, 2e5, flame.X.T).mix_diff_coeffs[:, 0]
    assert (
        done.column("mix_diff_coeffs_H2") == approx(wanted, rel=1e-5)
        and f"took {basis}" in done.err
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "\n-5,1e5,0,1\n", "line 5: temperature must be positive"),
        (CLEAN + "# a remark, with a comma\n#N/A,1e5,0,1\n", "line 5, column 'T'"),
        (CLEAN + "300,1e5,0,0\n", "line 4: a composition is all zero"),
        (CLEAN + "300,1e5,nan,1\n", "line 4: the composition holds NaN"),
        (CLEAN + "300,1e5,,1\n", "line 4, column 'X_H2'"),
        (CLEAN + "300,1e5,0,25,0,75\n", "line 4 has 6 cells"),
        (CLEAN.replace("X_H2", "X_H20"), "unknown species 'H20'"),
        (CLEAN.replace("X_H2", "Y_H2"), "mix mole, mass"),
        (CLEAN.replace("X_H2", "X_n2"), "two columns hold N2"),
        (CLEAN.replace("P,", "P [inHg],"), "unknown unit"),
        ("T;P;N2\n300;101.325;1\n", "--decimal"),
        ("a,b\n1,2\n", "no header"),
        ("T,P,N2\n", "no states"),
        ("T,N2,viscosity\n300,1,0\n", "holds viscosity already"),
        ("x" * 2_000_000, "limit"),
    ],
    ids=range(15),
)
def test_bad_files_leave_no_output(table, content, message):
    assert message in table(content, status=2).err


def test_a_missed_column_is_noticed(table):
    said = table("T,N2,H20\n300,0.5,0.5\n").err
    assert "columns not used: H20" in said and "do not add up to 1" in said


def test_text_stays_text_in_a_spreadsheet(table, mechanism_of):
    done = table("T,=1+1,note,x\n300,1,@SUM(A1),-2.5\n", mechanism=mechanism_of({"=1+1": "N2"}))
    assert list(done.rows[0].items())[1:4] == [("'=1+1", "1"), ("note", "'@SUM(A1)"), ("x", "-2.5")]


def test_batches_and_npz_in_every_direction(polygas, table, tmp_path, h2o2, monkeypatch):
    monkeypatch.setattr(batches, "_BATCH_VALUES", 1)
    T = np.linspace(300, 2000, 250).reshape(5, 50)
    np.savez_compressed(
        tmp_path / "in.npz", T=T, P=2e5, Y=[0.1, 0.9], species_names=["H2", "N2"], x=T[0]
    )
    wanted = h2o2.evaluate(T, 2e5, Y="H2:0.1, N2:0.9").mix_diff_coeffs
    polygas("table", "h2o2.yaml", "in.npz", "-o", "out.npz")
    with np.load(tmp_path / "out.npz") as saved:
        np.testing.assert_allclose(saved["mix_diff_coeffs"], wanted)
        assert (
            saved["x"] == approx(T[0])
            and saved["property_species_names"].tolist() == h2o2.species_names
        )
    polygas("table", "h2o2.yaml", "in.npz", "-o", "states.csv", "--properties", "viscosity")
    polygas("table", "h2o2.yaml", "states.csv", "-o", "flat.npz", "--properties", "mix_diff_coeffs")
    with np.load(tmp_path / "flat.npz") as saved:
        np.testing.assert_allclose(saved["mix_diff_coeffs"], wanted.reshape(250, 10))
    np.savez(tmp_path / "bad.npz", T=[[300, -1]], X=np.eye(10)[0])
    assert "state [0, 1]" in polygas("table", "h2o2.yaml", "bad.npz", "-o", "x.npz", status=2).err
    assert "--overwrite" in polygas("table", "h2o2.yaml", "in.npz", "-o", "in.npz", status=2).err
