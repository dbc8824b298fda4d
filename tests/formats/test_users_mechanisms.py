"""Mechanisms as they are published: nothing but transport changes, and only where we are sure."""

import shutil
import sys

import cantera as ct
import pytest
from pytest import approx
from tools import ROOT, run

import polygas_cantera as pg
from polygas_cantera.adapter.phase.mechanism import Mechanism
from polygas_cantera.formats.mechanisms.verify import require_same_chemistry


@pytest.fixture(autouse=True)
def cases(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "tests/cases", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def thermo_of(species):
    return {s.name: (s.composition, s.thermo.cp(700), s.thermo.h(700)) for s in species}


@pytest.mark.parametrize("form", ["full", "species", "importing"])
@pytest.mark.parametrize("file", ["list_units.yaml", "subset.yaml", "tab_note.yaml", "ohn.yaml"])
def test_conversion_keeps_the_thermo(polygas, tmp_path, file, form):
    polygas("convert", file, "--form", form, "-o", "out.yaml")
    before, out = (
        ct.Solution(file if file == "ohn.yaml" else tmp_path / file),
        tmp_path / "out.yaml",
    )
    after = ct.Species.list_from_file(str(out)) if form == "species" else ct.Solution(out).species()
    assert thermo_of(after) == thermo_of(before.species())


@pytest.mark.parametrize(
    ("old", "new"), [("2.34433112", "2.4"), ("A: 1.2e+17", "A: 1.3e+17"), ("{Ar: 1}", "{Ar: 2}")]
)
def test_the_check_before_writing_sees_any_other_change(cantera_data, old, new):
    original = Mechanism.of(cantera_data / "h2o2.yaml")
    assert old in original.text
    require_same_chemistry(original, original.rewritten(original.text + "\n"), "ohmech")
    with pytest.raises(pg.InputError):
        require_same_chemistry(
            original, original.rewritten(original.text.replace(old, new)), "ohmech"
        )


@pytest.mark.parametrize("file", ["trans_all.inp", "trailing_notes.inp"])
def test_chemkin_as_published(polygas, file):
    transport = ["--transport", "tran.dat"] if "notes" in file else []
    polygas("convert", file, "--thermo", "therm.dat", *transport, "-o", "out.yaml")
    assert ct.Solution("./out.yaml").viscosity > 0


@pytest.mark.parametrize(
    ("options", "remedy"), [([], "with --thermo"), (["--thermo=few.dat"], "add them to few.dat")]
)
def test_species_without_thermo_data_are_named(polygas, tmp_path, options, remedy):
    (tmp_path / "few.dat").write_text((tmp_path / "therm.dat").read_text().replace("HO2", "XO2"))
    refusal = polygas("convert", "trans_all.inp", *options, "-oout.yaml", status=2).err
    assert "HO2" in refusal and remedy in refusal


def test_a_partial_transport_file_is_filled_in(polygas, tmp_path):
    files = [
        "trailing_notes.inp",
        "--thermo=therm.dat",
        "--transport=partial_tran.dat",
        "-oout.yaml",
    ]
    refusal = polygas("convert", *files, "--permissive", status=2).err
    assert "HO2" in refusal and "--estimate" in refusal and "--permissive" not in refusal
    polygas("convert", *files, "--estimate")
    species = ct.Solution(tmp_path / "out.yaml").species()
    assert [s.name for s in species if "estimate" in str(s.transport.input_data)] == ["HO2"]


def test_a_curly_quote_needs_no_utf8_locale(tmp_path):
    path = tmp_path / "trans_all.inp"
    path.write_text("! the “fast” set\n" + path.read_text(), "utf-8")
    command = [sys.executable, "-m", pg.__name__, "convert", path, "--thermo=therm.dat", "-oo.yaml"]
    run(*command, cwd=tmp_path, LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert ct.Solution(tmp_path / "o.yaml").n_species


@pytest.mark.parametrize("form", ["full", "species", "importing"])
@pytest.mark.parametrize("codec", ["cp932", "cp1252"])
def test_a_name_in_another_code_page_is_converted(polygas, tmp_path, form, codec):
    name = {"cp932": "すす", "cp1252": "soot–1"}[codec].encode(codec)
    path = tmp_path / "soot.yaml"
    path.write_bytes(path.read_bytes().replace(b"SOOT", name))
    polygas("convert", path, "--form", form, "-oout.yaml")
    if form == "full":
        assert name in (tmp_path / "out.yaml").read_bytes()


def test_soot_is_not_atomic_carbon(polygas, tmp_path):
    assert "SOOT" in polygas("convert", "soot.yaml", "-o", "out.yaml").err
    stock = ct.Solution(tmp_path / "out.yaml")
    assert stock.species("SOOT").transport.diameter == approx(30e-10)
    with pytest.warns(pg.PolygasWarning, match="SOOT"):
        gas = pg.Solution(tmp_path / "soot.yaml")
    gas.TP = stock.TP = 1500, 1e5
    assert gas.binary_diff_coeffs[0, 1] == approx(stock.binary_diff_coeffs[0, 1], rel=0.1)


@pytest.mark.filterwarnings("ignore::polygas_cantera.PolygasWarning")
def test_numbered_isomers_keep_their_own_data(tmp_path):
    path = tmp_path / "numbered_isomers.yaml"
    stock = ct.Solution(path)
    butanes = [k for k, name in enumerate(stock.species_names) if "C4H10" in name]
    ours = pg.MixtureTransport(path).species_viscosities(stock.T)
    assert len(butanes) == 2
    assert ours[butanes] == approx(stock.species_viscosities[butanes], rel=0.005)


def test_a_fit_spoiled_by_thermo_names_the_species(tmp_path):
    with pytest.warns(pg.PolygasWarning, match="C2H3O.*jump"):
        pg.Solution(tmp_path / "bad_thermo.yaml")
