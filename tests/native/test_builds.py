"""The exported core as CFD codes and other processors build it."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from tools import STRICT_C, require, run

import polygas_cantera as pg
from polygas_cantera.cli.main import main

pytestmark = pytest.mark.filterwarnings("ignore::polygas_cantera.RangeWarning")
SANITIZED = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
BUILDS = {
    "gcc": ["cc", "-Ofast"],
    "clang": ["clang", "-O2", "-ffast-math"],
    "arm": ["aarch64-linux-gnu-gcc", "-O2", "-static"],
    "scalar": ["cc", "-O1", "-DPOLYGAS_LANES=1"],
    "cramped": ["cc", "-DPOLYGAS_FIRST_WORK=0.001", "-DPOLYGAS_CACHE_BYTES=1", *SANITIZED],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("export")
    assert main(["export", "h2o2.yaml", "--to=c", "--dense", f"-o{path}"]) == 0
    return path


@pytest.fixture(scope="module", params=BUILDS)
def program(request, folder):
    """From rows of states to the status and rows of results."""
    name, compiler = request.param, BUILDS[request.param]
    emulator = ["qemu-aarch64"] if name == "arm" else []
    require(compiler[0], *emulator)
    sources = [Path(__file__).with_name("table.c"), *folder.glob("polygas_*.c")]
    run(*compiler, *STRICT_C, "-I.", *sources, "-lm", "-o", name, cwd=folder)

    def call(states, *arguments):
        done = subprocess.run(
            [*emulator, f"./{name}", *arguments],
            input="\n".join(" ".join(map(str, row)) for row in states),
            env=os.environ | {"POLYGAS_INSTRUCTIONS": "portable" if name == "scalar" else ""},
            cwd=folder,
            capture_output=True,
            text=True,
            check=True,
        )
        title, *rows = (line.split() for line in done.stdout.splitlines())
        assert name != "arm" or title[0] == "neon"
        return int(title[1]), np.array(rows, float)

    return call


def states(count=30):
    rng = np.random.default_rng(4)
    Y = rng.random((count, 10)) ** 12 + [0, 0, 0, 0.2, 0, 0, 0, 0, 0, 0.5]
    return np.column_stack([rng.uniform(700, 760, count), rng.uniform(1e5, 2e7, count), Y])


def assert_pythons(rows, given):
    model = pg.MixtureTransport("h2o2.yaml", dense=True)
    result = model.evaluate(given[:, 0], given[:, 1], Y=given[:, 2:])
    positive = [result.viscosity, result.thermal_conductivity, result.mix_diff_coeffs]
    assert_allclose(rows[:, :12], np.column_stack(positive), rtol=1e-6)
    assert_allclose(rows[:, 12:], result.thermal_diff_coeffs, rtol=1e-5, atol=1e-14)


@pytest.mark.parametrize("count", [1, 30])
def test_the_values_are_pythons(program, count):
    status, rows = program(states(count))
    assert status == 0
    assert_pythons(rows, states(count))


@pytest.mark.parametrize("value", [np.nan, np.inf, -np.inf])
@pytest.mark.parametrize("column", [0, 1, 4])
def test_a_number_that_is_not_finite_gives_its_status(program, column, value):
    given = states()
    given[7, column] = value
    for batch, place in ((given, 7), (given[7:8], 0)):
        status, rows = program(batch, "1")
        assert status == place + 1
        assert np.isnan(rows).all(axis=1).tolist() == [i == place for i in range(len(batch))]


def test_a_caller_chooses_how_negative_a_fraction_may_be(program):
    given = states()
    given[3, 2] = -0.02
    assert [program(given, *chosen)[0] for chosen in ([], ["0.001"])] == [4, 4]
    status, rows = program(given, "0.1")
    assert status == 0
    assert_pythons(rows, np.maximum(given, 0))
