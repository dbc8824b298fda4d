from pathlib import Path
from types import SimpleNamespace

import cantera as ct
import pytest
from hypothesis import settings

import polygas_cantera as pg
from polygas_cantera.cli.main import main
from polygas_cantera.text.yaml_writer import block

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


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
