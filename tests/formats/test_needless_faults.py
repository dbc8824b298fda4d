"""A fault in what a command does not need is no reason to fail, and a message names its cause."""

import json
import re
import shlex
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
from tools import CASES

import polygas_cantera as pg
from polygas_cantera.adapter.phase.mechanism import Mechanism

SMALL = CASES / "small"
SIDES = ["--thermo", SMALL / "therm.dat", "--transport", SMALL / "tran.dat"]
NITROGEN = ["-XN2:1", "-T300", "--format=json"]


def viscosity(done):
    return json.loads(done.out)["rows"][0]["viscosity_polygas"]


def with_reactions(tmp_path, *reactions):
    text = (SMALL / "small.inp").read_text().replace("! recombination", "\n".join(["", *reactions]))
    (tmp_path / "changed.inp").write_text(text)
    return "changed.inp"


def test_a_bad_reaction_stops_only_what_needs_it(polygas, tmp_path):
    wanted = pytest.approx(pg.pure_gas("N2").viscosity(300), rel=1e-3)
    bad_rate, bad_line = CASES / "bad_rate.yaml", with_reactions(tmp_path, "H2+XX=2H abc 0 0")
    assert viscosity(polygas("compare", bad_rate, *NITROGEN)) == wanted
    assert viscosity(polygas("compare", bad_line, *SIDES, *NITROGEN)) == wanted
    assert "need mending" in polygas("convert", bad_rate, "-o", "out.yaml").err
    assert "line 6" in polygas("convert", bad_line, *SIDES, "-o", "out.yaml", status=2).err
    assert "rate" in polygas("flame", bad_rate, "--fuel=H2", "--phi=1", status=2).err


@pytest.mark.parametrize(
    ("mechanism", "thermo"),
    [("empty_thermo.inp", "therm.dat"), ("small.inp", "therm_with_bad_entry.dat")],
)
def test_thermo_data_that_are_not_used(polygas, tmp_path, mechanism, thermo):
    polygas("convert", SMALL / "small.inp", *SIDES, "-o", "clean.yaml")
    polygas("convert", SMALL / mechanism, *SIDES, "--thermo", SMALL / thermo, "-o", "out.yaml")
    clean, found = ((tmp_path / name).read_text() for name in ("clean.yaml", "out.yaml"))
    assert found.partition("phases:")[2] == clean.partition("phases:")[2] != ""


def test_duplicate_reactions_are_summed_up(polygas, tmp_path):
    mechanism = with_reactions(tmp_path, "H2+N2=2H+N2 1 0 0", "H2+H=3H 1 0 0")
    (said,) = polygas("convert", mechanism, *SIDES, "-o", "out.yaml").err.splitlines()
    assert "2 pairs" in said and "mechanism.yaml" not in said


def test_loading_in_threads_leaves_the_programs_warnings_on():
    mechanism = Mechanism.read("h2o2.yaml")
    with pytest.warns(UserWarning, match="the program's own"):
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(lambda _: mechanism.solution("ohmech", None), range(40)))
        warnings.warn("the program's own", stacklevel=1)


@pytest.mark.parametrize(("entry", "line"), [("thermo: ideal", 5), ("diameter: 2.05", 25)])
def test_a_no_break_space_is_named(polygas, tmp_path, entry, line):
    text = (CASES / "bad_rate.yaml").read_text().replace(entry, entry.replace(" ", "\xa0"))
    (tmp_path / "copied.yaml").write_text(text, "utf-8")
    assert f"line {line}: a no-break space" in polygas("audit", "copied.yaml", status=2).err


def test_the_audit_offers_a_map_for_an_unknown_name(polygas):
    offered = re.findall(r"--map [^\s,]+", polygas("audit", CASES / "fuel_names.yaml").err)
    assert {"--map CH3OCH3-DME=CH3OCH3", "--map P-C4H8=1-butene"} <= set(offered)
    done = polygas("audit", CASES / "fuel_names.yaml", *shlex.split(f"{offered[0]} {offered[-1]}"))
    assert not done.err and "1-butene" in done.out
