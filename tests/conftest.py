import os
import sys
from pathlib import Path
from types import SimpleNamespace

import cantera as ct
import pytest
from hypothesis import settings
from tools import ROOT, lacking, require

import polygas_cantera as pg
from polygas_cantera.cli.main import main
from polygas_cantera.mixture.choice import core
from polygas_cantera.text.yaml_writer import block

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")

# Beside the environment that it is built for, and not in the user's own cache.
os.environ.setdefault("POLYGAS_CACHE_DIR", str(Path(sys.prefix) / "plugin-cache"))


@pytest.fixture(scope="session")
def compiled():
    if core() is None:
        lacking("a C compiler and Python's headers (Debian: gcc python3-dev)")


@pytest.fixture(scope="module", params=["compiled", "numpy"])
def backend(request):
    """Runs a module's tests on each backend. A model keeps the one that it was built with."""
    if request.param == "compiled":
        request.getfixturevalue("compiled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("POLYGAS_BACKEND", request.param)
        yield request.param


@pytest.fixture(scope="session")
def plugin():
    require("c++")
    assert main(["plugin", "build"]) == 0


@pytest.fixture(scope="session")
def gri30():
    return pg.MixtureTransport("gri30.yaml")


@pytest.fixture(scope="session")
def h2o2():
    return pg.MixtureTransport("h2o2.yaml")


@pytest.fixture(scope="session")
def cantera_data():
    return Path(ct.__file__).parent / "data"


@pytest.fixture(scope="session")
def public_mechanisms():
    """Mechanisms as their users have them, in a folder beside the checkout."""
    folder = ROOT.parent / "shared" / "mechanisms"
    if not folder.is_dir():
        pytest.skip("needs ../shared/mechanisms")
    return folder


@pytest.fixture
def polygas(tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder, and checks its exit status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        capsys.readouterr()
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        out, err = capsys.readouterr()
        assert code == status, err
        return SimpleNamespace(out=out, err=err)

    return run


@pytest.fixture
def mechanism_of(tmp_path):
    """Writes a mechanism of renamed gri30 species: {name: gri30 name, or (that, changes)}."""
    library = {species.name: species for species in ct.Species.list_from_file("gri30.yaml")}

    def write(names, file="custom.yaml", **top):
        entries = []
        for name, source in names.items():
            source, changes = (source, {}) if isinstance(source, str) else source
            entry = {**library[source].input_data, "name": name, **changes}
            entries.append({key: value for key, value in entry.items() if value is not None})
        phase = {"name": "gas", "thermo": "ideal-gas", "species": list(names)}
        if all("transport" in entry for entry in entries):
            phase["transport"] = "mixture-averaged"
        path = tmp_path / file
        path.write_text(block({"phases": [phase], "species": entries, **top}) + "\n", "utf-8")
        return path

    return write
