"""CHEMKIN mechanisms in, and CHEMKIN transport files out."""

import io
import re
import tempfile
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...adapter.parameters.refit import Refit
from ...adapter.phase.identify import own_parameters
from ...adapter.phase.inventory import PAIRS_KEY, Inventory
from ...adapter.phase.mechanism import Mechanism, find_file, is_chemkin
from ...errors import InputError, warn
from ...gases.constants import ONE_ATM, ROTATIONAL_HEAT_CAPACITY
from ...gases.datafiles import FORMAT_VERSION
from ...gases.fitting import fit_points, fit_polynomials
from ...gases.published import publications
from ...text.decoding import PathLike, read_text, readable
from ...text.editing import apply_edits
from .records import insert

PAIR_RANGE = (300, 3000)  # an estimate: the pair block states no range


def read_mechanism(
    name: PathLike,
    thermo: PathLike | None = None,
    transport: PathLike | None = None,
    *,
    permissive: bool = False,
) -> Mechanism:
    """A YAML mechanism, or a CHEMKIN one passed through Cantera's converter."""
    mechanism = Mechanism.read(name)
    if not is_chemkin(mechanism.path, mechanism.text):
        if thermo or transport:
            raise InputError(
                f"--thermo and --transport go with a CHEMKIN mechanism, but {name} has no "
                "ELEMENTS section; leave them out"
            )
        return mechanism
    texts = {"input_file": (mechanism.path, _plain_lines(mechanism.text))}
    for role, file in (("thermo_file", thermo), ("transport_file", transport)):
        if file:
            texts[role] = Path(file), _plain_lines(read_text(find_file(file))[0])
    if thermo:  # many thermo files close with ENDOFDATA, which the converter refuses
        closed = re.sub(r"(?im)^ *ENDOFDATA\b", "END", texts["thermo_file"][1])
        texts["thermo_file"] = Path(thermo), closed
    block: list[tuple[int, str]] = []
    if transport:
        species_part, block = _split_pair_block(texts["transport_file"][1], str(transport))
        texts["transport_file"] = Path(transport), species_part
    converted = Mechanism(mechanism.path, _run_converter(texts, permissive))
    return _with_pairs(converted, block, Path(transport)) if transport and block else converted


def _plain_lines(text: str) -> str:
    """Newlines only, and none of the characters that Python alone takes for one."""
    return re.sub(
        r"[\x0b\x0c\x1a-\x1e\x80-\x9f\u2028\u2029]", " ", re.sub(r"\r\n?", "\n", readable(text))
    )


def _run_converter(texts: dict[str, tuple[Path, str]], permissive: bool) -> str:
    from cantera import ck2yaml

    log = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        copies = {}
        for role, (path, text) in texts.items():
            copy = Path(folder, role, path.name)
            copy.parent.mkdir()
            copy.write_text(text, encoding="utf-8")
            copies[role] = str(copy)
        output = Path(folder, "converted.yaml")
        try:
            with redirect_stdout(log):
                ck2yaml.convert(**copies, out_name=str(output), quiet=True, permissive=permissive)
        except Exception as error:  # the converter lets many kinds through on malformed input
            said = re.sub(rf"{re.escape(folder)}/\w+/|\*{{5,}}", "", log.getvalue() or str(error))
            remedy = "" if "thermo_file" in texts else "give the thermo data with --thermo, or "
            reason = " ".join(said.split())[:600]
            raise InputError(
                f"Cantera's converter refuses {texts['input_file'][0]}: {reason} "
                f"({remedy}mend the file; --permissive passes over lesser faults)"
            ) from None
        return output.read_text(encoding="utf-8")


def _split_pair_block(text: str, name: str) -> tuple[str, list[tuple[int, str]]]:
    """The species' lines, and the words between END and ENDDIFF with their line numbers."""
    lines = text.split("\n")
    words = [line.partition("!")[0].split() for line in lines]
    markers = [" ".join(found).upper() for found in words]
    if "END" not in markers:
        if "ENDDIFF" in markers:
            raise InputError(f"{name} has ENDDIFF but no END; put END before its pair block")
        return text, []
    start = markers.index("END")
    end = markers.index("ENDDIFF") if "ENDDIFF" in markers else len(lines)
    block = [(i + 1, word) for i in range(start + 1, end) for word in words[i]]
    return "\n".join(lines[:start]), block


def _pair_entries(block: list[tuple[int, str]], name: str) -> Iterator[tuple[str, str, Any]]:
    """Two names, then cubics in ln T for ln D, A*, B* and C*."""
    for start in range(0, len(block), 18):
        lines, words = zip(*block[start : start + 18], strict=True)
        try:
            numbers = np.array(
                [float(word.upper().replace("D", "E")) for word in words[2:]]
            ).reshape(4, 4)
        except ValueError:
            raise InputError(
                f"{name}, line {lines[0]}: a pair after END needs two names and 16 numbers; "
                "mend the entry"
            ) from None
        yield words[0], words[1], numbers


def _with_pairs(mechanism: Mechanism, block: list[tuple[int, str]], transport: Path) -> Mechanism:
    """B* and C* are not kept: they follow from the slope of D, which some files' own contradict."""
    phase = mechanism.phases[0]
    listed = phase.get("species")
    names = {item.text.upper(): item.text for item in listed.items()} if listed else {}
    pairs = []
    for first, second, numbers in _pair_entries(block, str(transport)):
        if first.upper() not in names or second.upper() not in names:
            continue
        entry: dict[str, Any] = {"species": [names[first.upper()], names[second.upper()]]}
        entry["diffusion"] = _cubic("exp(poly(log(T), c))", numbers[0]) | {"unit": "cm^2/s"}
        a_star = polyval(np.log(fit_points(*PAIR_RANGE)), numbers[1])
        if 1 <= a_star.min() <= a_star.max() <= 1.5:
            entry["a-star"] = _cubic("poly(log(T), c)", numbers[1])
        else:
            warn(f"{transport.name}: the A* of {first}-{second} is unphysical and is left out")
        pairs.append(entry)
    if not pairs:
        return mechanism
    contents = {"format-version": FORMAT_VERSION, "label": transport.name, "pairs": pairs}
    publications.from_mapping(contents, str(transport))
    edit = insert(mechanism.text, phase, {PAIRS_KEY: contents}, before=len(phase.children))
    return Mechanism(mechanism.path, apply_edits(mechanism.text, [edit]))


def _cubic(formula: str, coefficients: Any) -> dict[str, Any]:
    return {
        "range": list(PAIR_RANGE),
        "formula": formula,
        "coefficients": {"c": coefficients.tolist()},
    }


def _word(name: str) -> str:
    if re.search(r"[\s!]", name) or name.upper() in ("END", "ENDDIFF"):
        raise InputError(f"CHEMKIN cannot hold the species name {name!r}; rename it")
    return name


def transport_file(species: list[Any], refits: dict[str, Refit]) -> str:
    """One line for each cantera.Species, with its source as a comment."""
    lines = [
        "! Transport data from polygas-cantera",
        "! name, geometry, well depth [K], diameter [A], dipole [D], polarizability [A^3], Z_rot",
    ]
    for entry in species:
        own = own_parameters(entry)
        assert own  # a conversion leaves no species without data
        geometry = list(ROTATIONAL_HEAT_CAPACITY).index(entry.transport.geometry)
        numbers = (own.well_depth, own.diameter, own.dipole, own.polarizability, own.z_rot)
        columns = "".join(f" {np.format_float_positional(n, min_digits=3):>9}" for n in numbers)
        found = refits.get(entry.name)
        comment = f" ! {' '.join(found.source.split())}" if found and found.changed else ""
        lines.append(f"{_word(entry.name):<16} {geometry:3d}{columns}{comment}")
    return "\n".join(lines) + "\n"


def pair_block(inventory: Inventory, fit_range: tuple[float, float]) -> str:
    """The block after END that the transport codes of FFCM-1 and USC Mech II read."""
    T = fit_points(*fit_range)
    lines = ["END"]
    for first, second, pair in inventory.member_pairs():
        diffusion, *ratios = pair.properties(T)
        curves = np.array([np.log(diffusion / ONE_ATM * 1e4), *ratios])
        rows = [
            "".join(f" {c:16.11f}" for c in row)
            for row in fit_polynomials(np.log(T), curves, 4, relative=False)
        ]
        label = " ".join(pair.sources[0].label.split())
        lines += [f"{_word(first.name)} {_word(second.name)}{rows[0]} ! {label}", *rows[1:]]
    return "\n".join([*lines, "ENDDIFF"]) + "\n"
