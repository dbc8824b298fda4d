"""Time this model beside Cantera in one process; write the tables in docs/performance.md.

Every timed case reads viscosity, conductivity and mixture-averaged diffusion.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import cantera as ct
import numpy as np
from native_peers import Peers
from pages import environment, fill, table
from threadpoolctl import threadpool_limits

import polygas_cantera as pg
from polygas_cantera.gases.published.catalogue import default_geometry

States = tuple[Any, Any]  # T and X
TURNS = 15  # of the short cases, which a busy spell on a shared machine could cover whole


def seconds(*tasks: Callable[[], Any], repeats: int = TURNS) -> list[float]:
    """Each task's best time. They take turns, so that a busy spell hits them alike."""
    best = [np.inf] * len(tasks)
    for _ in range(repeats):
        for i, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[i] = min(best[i], time.perf_counter() - start)
    return best


def read(result: Any) -> tuple[Any, Any, Any]:
    return result.viscosity, result.thermal_conductivity, result.mix_diff_coeffs


def random_states(count: int, n_species: int) -> States:
    rng = np.random.default_rng(1)
    return rng.uniform(300, 2500, count), rng.random((count, n_species))


def cantera_loop(gas: Any, T: Any, X: Any) -> None:
    for t, x in zip(T.tolist(), X, strict=True):
        gas.TPX = t, ct.one_atm, x
        read(gas)


def new_flame(gas: ct.Solution) -> ct.FreeFlame:
    gas.set_equivalence_ratio(1, "CH4", "O2:1, N2:3.76")
    gas.TP = 300, ct.one_atm
    flame = ct.FreeFlame(gas, width=0.03)
    flame.set_refine_criteria(ratio=3, slope=0.05, curve=0.1)
    return flame


def row(title: str, count: int, ours: float, theirs: float, target: str = "-") -> list[str]:
    """From each side's seconds for `count` states."""
    figures = 1e6 * ours / count, 1e6 * theirs / count, theirs / ours
    return [title, *(f"{float(f'{figure:.3g}'):g}" for figure in figures), target]


def batch_rows(
    name: str, gas: ct.Solution, count: int, targets: tuple[str, str]
) -> list[list[str]]:
    """Cantera's time does not depend on the state, so a part of the batch serves for it."""
    T, X = random_states(count, gas.n_species)
    fresh = [pg.MixtureTransport(gas, threads=1) for _ in range(TURNS)]
    used: list[pg.MixtureTransport] = []

    def first_call() -> None:
        used[:] = [fresh.pop()]
        read(used[0].evaluate(T, X=X))

    first, ours, theirs = seconds(
        first_call,
        lambda: read(used[0].evaluate(T, X=X)),
        lambda: cantera_loop(gas, T[::10], X[::10]),
    )
    title = f"{name}, batch of {count:,}, against the Python loop"
    return [
        row(title, count, ours, 10 * theirs, targets[0]),
        row("... a model's first call", count, first, 10 * theirs, targets[1]),
    ]


def gri30_rows(gas: ct.Solution, peers: Peers) -> list[list[str]]:
    """The batch against other peers, and by other means."""
    T, Y = random_states(30_000, gas.n_species)

    def ours(**variables: str) -> Callable[[], Any]:
        os.environ.update(variables)
        model = pg.MixtureTransport(gas, threads=1)
        for name in variables:
            del os.environ[name]
        return lambda: read(model.evaluate(T, Y=Y))

    few = T[:3000], Y[:3000]
    best, generated, loop, *lesser = seconds(
        ours(),
        peers.pyrometheus("gri30.yaml", *few),
        lambda: cantera_loop(gas, *few),
        ours(POLYGAS_INSTRUCTIONS="avx2"),
        ours(POLYGAS_INSTRUCTIONS="portable"),
        ours(POLYGAS_BACKEND="numpy"),
    )
    titles = ("... with AVX2", "... with portable C", "... with NumPy, as without a compiler")
    return [
        *(row(title, T.size, t, 10 * loop) for title, t in zip(titles, lesser, strict=True)),
        row("gri30, that batch, against Pyrometheus's C++", T.size, best, 10 * generated, "3"),
    ]


def single_rows(gas: ct.Solution, peers: Peers) -> list[list[str]]:
    T, X = random_states(1000, gas.n_species)
    model = pg.MixtureTransport(gas)

    def one_by_one() -> None:
        for t, x in zip(T.tolist(), X, strict=True):
            read(model.evaluate(t, ct.one_atm, x))

    ours, theirs = seconds(one_by_one, lambda: cantera_loop(gas, T, X), repeats=10 * TURNS)
    rows = [row("gri30, one state a call, both from Python", T.size, ours, theirs, "1.25")]
    for title, mechanism, full, target in (
        ("gri30, one state a call, from C against C++", "gri30.yaml", False, "3"),
        ("h2o2, the same", "h2o2.yaml", False, "1"),
        ("gri30 with the matrix and Soret, against multicomponent C++", "gri30.yaml", True, "10"),
    ):
        states = random_states(100 if full else 2000, ct.Solution(mechanism).n_species)
        tasks = (peer(mechanism, *states, full) for peer in (peers.polygas, peers.cantera))
        ours, theirs = seconds(*tasks, repeats=20 * TURNS)
        rows.append(row(title, states[0].size, ours, theirs, target))
    return rows


def flame_rows() -> list[list[str]]:
    """Each time includes loading the gas. A multicomponent flame has Soret diffusion."""

    def solve(kind: Any, model: str, method: Any = ct.FreeFlame.solve, **options: str) -> None:
        flame = new_flame(kind("gri30.yaml", **options))
        flame.transport_model, flame.soret_enabled = model, model == "multicomponent"
        method(flame, loglevel=0, auto=True)

    rows = []
    for model in ("mixture-averaged", "multicomponent"):
        stock, plugin, adjusted = seconds(
            partial(solve, ct.Solution, model),
            partial(solve, pg.Solution, model, mixing="kinetic"),
            partial(solve, pg.Solution, model, pg.solve_flame),
            repeats=3,
        )
        ratios = f"{plugin / stock:.2f}; {adjusted / stock:.2f}"
        rows.append([f"CH4-air, {model}: the plugin; `solve_flame`, over the stock solve", ratios])
    return rows


def peak_megabytes(task: Callable[[], Any]) -> float:
    """How far `task` raises the resident set, beyond the arrays that it returns. Linux only."""

    def status(key: str) -> float:
        return 1024 * float(Path("/proc/self/status").read_text().split(key)[1].split()[0])

    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before, kept = status("VmRSS:"), task()
    return (status("VmHWM:") - before - sum(array.nbytes for array in kept)) / 1e6


def field_rows() -> list[list[str]]:
    T, X = random_states(1_000_000, 53)
    one, two = (pg.MixtureTransport("gri30.yaml", threads=n) for n in (1, 2))
    memory = peak_megabytes(lambda: read(two.evaluate(T, X=X)))
    whole, threaded = seconds(
        lambda: read(one.evaluate(T, X=X)), lambda: read(two.evaluate(T, X=X))
    )
    return [
        ["1 million gri30 states: two threads over one (target 1.7)", f"{whole / threaded:.2f}"],
        ["... memory beyond inputs and outputs", f"{memory:.0f} MB"],
    ]


def many_species_row() -> list[str]:
    """The worst case: no two species collide alike."""
    rng, library = np.random.default_rng(2), ct.Species.list_from_file("gri30.yaml")
    species = []
    for i in range(4000):
        source = library[i % len(library)]
        copy = ct.Species(f"S{i}", {**source.composition, "Ar": 1 + i % 3})
        data = source.transport.input_data
        transport = ct.GasTransportData()
        sizes = np.array([data["diameter"], data["well-depth"]]) * rng.uniform(1, 1.2, 2)
        transport.set_customary_units(
            default_geometry(copy.composition), *sizes, data.get("dipole", 0)
        )
        copy.thermo, copy.transport = source.thermo, transport
        species.append(copy)
    gas = ct.Solution(thermo="ideal-gas", species=species)
    T, X = random_states(100, 4000)
    start = time.perf_counter()
    memory = peak_megabytes(lambda: read(pg.MixtureTransport(gas).evaluate(T, X=X)))
    elapsed = time.perf_counter() - start
    return [
        "4,000 distinct species, 100 states: memory (and time)",
        f"{memory / 1e3:.1f} GB ({elapsed:.0f} s)",
    ]


def build_rows(path: str) -> list[list[str]]:
    gas = ct.Solution(path, transport_model=None)

    def cantera_set_up() -> None:
        gas.transport_model = "none"
        gas.transport_model = "mixture-averaged"

    times = seconds(
        cantera_set_up,
        lambda: pg.MixtureTransport(gas),
        lambda: pg.MixtureTransport(path),
        repeats=2,
    )
    title = f"Building for {gas.n_species} species, over Cantera's transport set-up"
    return [
        [title, f"{times[1] / times[0]:.2f}"],
        ["... from the file's name", f"{times[2] / times[0]:.2f}"],
    ]


def hexane_row() -> list[str]:
    """Call this first: a child's peak memory starts from its parent's."""
    with tempfile.TemporaryDirectory() as folder:
        command = [
            "convert",
            "example_data/n-hexane-NUIG-2015.yaml",
            "--estimate",
            "-o",
            "out.yaml",
        ]
        start = time.perf_counter()
        subprocess.run(
            [sys.executable, "-m", "polygas_cantera", *command],
            cwd=folder,
            check=True,
            capture_output=True,
        )
        elapsed = time.perf_counter() - start
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024  # kB on Linux
    return [
        "`polygas convert --estimate` for n-hexane, 1,268 species",
        f"{elapsed:.0f} s, {megabytes:.0f} MB",
    ]


def alone(task: Callable[[], Any]) -> Any:
    """In a new process, whose memory no earlier case has left lying about."""
    with ProcessPoolExecutor(1, get_context("spawn"), initializer=quieten) as pool:
        return pool.submit(task).result()


def quieten() -> None:
    warnings.simplefilter("ignore", pg.RangeWarning)  # random states put radicals in cold gas
    warnings.filterwarnings("ignore", "NasaPoly")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "large", help="a large mechanism with transport data, such as LLNL n-heptane 3.1"
    )
    large_path = parser.parse_args().large
    quieten()
    hexane, peers = hexane_row(), Peers()
    gri30, h2o2, large = map(ct.Solution, ("gri30.yaml", "h2o2.yaml", large_path))
    with threadpool_limits(1):
        speed = [
            *batch_rows("gri30", gri30, 30_000, ("8", "5")),
            *gri30_rows(gri30, peers),
            *batch_rows("h2o2", h2o2, 30_000, ("-", "-")),
            *batch_rows(f"{large.n_species} species", large, 2000, ("-", "-")),
            *single_rows(gri30, peers),
        ]
        header = ["Case", "Ours [µs]", "Peer [µs]", "Times as fast", "Target"]
        fill("performance.md", {"speed": table(header, speed), "machine": f"{environment()}."})
        other = [*flame_rows(), *build_rows(large_path)]
    other += [*alone(field_rows), alone(many_species_row), hexane]
    fill("performance.md", {"other": table(["Case", "Result"], other)})


if __name__ == "__main__":
    main()
