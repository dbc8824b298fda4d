"""Building the plugin, refusing the wrong build, and exporting it for C++."""

import re
import shutil
import sys
import sysconfig
from pathlib import Path

import cantera as ct
import pytest
from tools import STRICT, require, run

from polygas_cantera.adapter.plugin import build, cache, headers

USE = "import polygas_cantera as pg; pg.Solution('h2o2.yaml', mixing='kinetic')"


def test_a_missing_stale_or_damaged_build_is_refused(plugin, polygas, tmp_path, monkeypatch):
    good = cache.library_path()
    assert "ready" in polygas("plugin", "status").out
    monkeypatch.setenv("POLYGAS_CACHE_DIR", str(tmp_path))

    def assert_refused(cause):
        polygas("plugin", "status", status=1)
        printed = run(sys.executable, "-c", USE, status=1)
        assert cause in printed
        assert "polygas plugin build" in printed

    assert_refused("has not been built")
    shutil.copy(good, tmp_path / "plugin-3.0.0-0.so")
    assert_refused("stale")
    shutil.copy(good.with_suffix(".json"), tmp_path)
    (tmp_path / good.name).write_bytes(good.read_bytes()[:-1])
    assert_refused("damaged")


def test_a_missing_compiler_or_header_gets_its_remedy(plugin, polygas, tmp_path, monkeypatch):
    monkeypatch.setenv("POLYGAS_CACHE_DIR", str(tmp_path / "cache"))
    config = tmp_path / "include/cantera/base/config.h"
    config.parent.mkdir(parents=True)
    config.write_text('#define CANTERA_VERSION "2.6.0"')
    assert "Cantera 2.6.0" in polygas("plugin", "build", "--include", ".", status=2).err
    monkeypatch.setenv("CXX", "no-such-compiler")
    assert "install" in polygas("plugin", "build", status=2).err


def test_a_cpp_program_gets_the_model_from_one_call(plugin, polygas, tmp_path, h2o2):
    """The wheel has no libcantera, so the example links its extension module, and Python."""
    require("cmake", "make")
    polygas("export", "h2o2.yaml", "--to", "cantera-cpp", "-o", "cpp")
    folder = tmp_path / "cpp"
    includes = headers.cantera_folders([], tmp_path / "config", print)
    includes += headers.fmt_folders([])
    python = Path(sysconfig.get_config_var("LIBDIR"), sysconfig.get_config_var("INSTSONAME"))
    vendored = Path(ct.__file__).parent.with_name("cantera.libs")
    libraries = [f"-Wl,{cache.cantera_binary()},-rpath-link,{vendored},--no-as-needed", python]
    settings = {
        "CANTERA_INCLUDE_DIRS": ";".join(map(str, includes)),
        "CANTERA_LIBRARIES": ";".join(map(str, libraries)),
        "CMAKE_CXX_FLAGS": " ".join(STRICT),
        "CMAKE_BUILD_TYPE": "Debug",
    }
    run("cmake", "-B", "build", *(f"-D{k}={v}" for k, v in settings.items()), cwd=folder)
    run("cmake", "--build", "build", cwd=folder)
    lines = run("build/example", "H2:1, H2O:1", cwd=folder).splitlines()
    result = h2o2.evaluate(1200, ct.one_atm, "H2:1, H2O:1")
    wanted = [result.viscosity, result.thermal_conductivity, result.mix_diff_coeffs[0]]
    assert [line.split()[0] for line in lines] == ["mixture-averaged", "multicomponent"]
    for line in lines:
        assert list(map(float, re.findall(r"\d\.\d+e\S+", line))) == pytest.approx(wanted, 1e-6)


def test_the_bridge_to_python_compiles_without_a_warning(plugin, tmp_path):
    compiler, sources = build.find_compiler(), cache.all_sources()
    theirs = [*headers.cantera_folders([], tmp_path, print), *headers.fmt_folders([])]
    flags = [*(f"-isystem{f}" for f in theirs), *(f"-I{s.parent}" for s in sources)]
    run(*compiler, *build.CXX_FLAGS, *STRICT, *flags, "-fsyntax-only", sources[-1])
