"""CHEMKIN files in and out."""

import cantera as ct
import numpy as np
import pytest
from cantera import ck2yaml, yaml2ck
from pytest import approx

import polygas_cantera as pg

PAIR_BLOCK = """
END
OH N2  -11.0 1.7D0 0 0 ! caf\xe9
\t1.15 0 0 0
 1.1 0 0 0
 0.93 0 0 0
XX N2 1 2 3 4 1 2 3 4 1 2 3 4 1 2 3 4
ENDDIFF
"""
INPUTS = ("chem.inp", "--thermo", "therm.dat", "--transport", "tran.dat")


@pytest.fixture
def chemkin(tmp_path):
    paths = [tmp_path / name for name in INPUTS[::2]]
    yaml2ck.convert(
        ct.Solution("h2o2.yaml"),
        mechanism_path=paths[0],
        thermo_path=paths[1],
        transport_path=paths[2],
    )
    return paths


def diffusion(model, first, second, T):
    return model.binary_diff_coeffs(T)[tuple(map(model.species_names.index, (first, second)))]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_the_pair_block_becomes_pair_data(polygas, chemkin, tmp_path, encoding):
    for path, extra in zip(chemkin, ("", "", PAIR_BLOCK), strict=True):
        path.write_bytes((path.read_text() + extra).replace("\n", "\r\n").encode(encoding))
    polygas("convert", *INPUTS, "-o", "out.yaml")
    stock = ct.Solution(tmp_path / "out.yaml")
    assert stock.n_reactions == ct.Solution("h2o2.yaml").n_reactions
    assert diffusion(pg.MixtureTransport(stock), "OH", "N2", 1000) == approx(
        1e-4 * np.exp(-11) * 1000**1.7, rel=1e-3
    )


def test_a_broken_block_or_mechanism_is_named(polygas, chemkin):
    assert "--thermo" in polygas("convert", "chem.inp", "-o", "out.yaml", status=2).err
    line = len(chemkin[2].read_text().splitlines()) + 2
    chemkin[2].write_text(chemkin[2].read_text() + "\nEND\nOH N2 1 2 3\nENDDIFF\n")
    assert f"tran.dat, line {line}" in polygas("convert", *INPUTS, "-o", "out.yaml", status=2).err


def test_ck2yaml_reads_the_export_back(polygas, chemkin, tmp_path):
    polygas("export", "h2o2.yaml", "--to", "chemkin", "-o", "new.dat")
    ck2yaml.convert(
        *map(str, chemkin[:2]),
        str(tmp_path / "new.dat"),
        out_name=str(tmp_path / "back.yaml"),
        quiet=True,
    )
    wanted = pg.transport_data("h2o2.yaml")
    for species in ct.Solution(tmp_path / "back.yaml").species():
        assert species.transport.geometry == wanted[species.name].geometry
        for name in (
            "diameter",
            "well_depth",
            "dipole",
            "polarizability",
            "rotational_relaxation",
        ):
            assert getattr(species.transport, name) == approx(
                getattr(wanted[species.name], name), abs=0, rel=1e-9
            )
    assert (
        "is an input"
        in polygas("export", *INPUTS, "--to", "chemkin", "-o", "tran.dat", status=2).err
    )


def test_exported_pairs_come_back(polygas, chemkin, tmp_path, h2o2):
    polygas("export", "h2o2.yaml", "--to", "chemkin", "--pairs", "-o", "tran.dat")
    polygas("convert", *INPUTS, "-o", "out.yaml")
    carried = pg.MixtureTransport(tmp_path / "out.yaml", "correlations")
    assert diffusion(carried, "H", "H2", 1800) == approx(diffusion(h2o2, "H", "H2", 1800), rel=3e-3)


def test_ffcm1(polygas, tmp_path, public_mechanisms, h2o2):
    files = [public_mechanisms / f"ffcm1{end}" for end in (".inp", "_therm.dat", "_tran.dat")]
    polygas("convert", files[0], "--thermo", files[1], "--transport", files[2], "-o", "out.yaml")
    carried = pg.MixtureTransport(tmp_path / "out.yaml", "correlations")
    assert diffusion(carried, "H", "N2", 2000) == approx(diffusion(h2o2, "H", "N2", 2000), rel=1e-4)
