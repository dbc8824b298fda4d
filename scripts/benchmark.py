"""Time this model beside Cantera in one process; write the tables in docs/performance.md.

Every timed case reads viscosity, conductivity and mixture-averaged diffusion.
"""

import argparse
import cProfile
import pstats
import resource
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable
from typing import Any

import cantera as ct
import numpy as np
from pages import environment, fill, table
from threadpoolctl import threadpool_limits

import polygas_cantera as pg
from polygas_cantera.gases.published.catalogue import default_geometry

States = tuple[Any, Any]  # T and X


def seconds(*tasks: Callable[[], Any], repeats: int = 5) -> list[float]:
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


def new_flame(kind: Any) -> Any:
    gas = kind("gri30.yaml")
    gas.set_equivalence_ratio(1, "CH4", "O2:1, N2:3.76")
    gas.TP = 300, ct.one_atm
    flame = ct.FreeFlame(gas, width=0.03)
    flame.set_refine_criteria(ratio=3, slope=0.05, curve=0.1)
    return flame


def batch_row(title: str, gas: Any, states: States, multicomponent: Any = None) -> list[str]:
    """Cantera's time does not depend on the state, so a part of the batch serves for it."""
    T, X = states
    model = pg.MixtureTransport(gas, threads=1)
    (first,) = seconds(lambda: read(model.evaluate(T, X=X)), repeats=1)
    part = slice(None, None, 10)
    tasks = [lambda: read(model.evaluate(T, X=X)), lambda: cantera_loop(gas, T[part], X[part])]
    if multicomponent:
        tasks.append(lambda: cantera_loop(multicomponent, T[part], X[part]))
    ours, *theirs = seconds(*tasks)
    ratios = [f"{10 * t / ours:.1f} ({10 * t / first:.1f})" for t in theirs]
    return [title, f"{ours / len(T) * 1e6:.1f}", *ratios, "-"][:4]


def single_row(gas: Any, multicomponent: Any) -> list[str]:
    T, X = random_states(2000, gas.n_species)
    model = pg.MixtureTransport(gas)

    def one_by_one() -> None:
        for t, x in zip(T.tolist(), X, strict=True):
            read(model.evaluate(t, ct.one_atm, x))

    ours, *theirs = seconds(
        one_by_one, lambda: cantera_loop(gas, T, X), lambda: cantera_loop(multicomponent, T, X)
    )
    return [
        "gri30, one state a call",
        f"{ours / len(T) * 1e6:.0f}",
        *(f"{t / ours:.2f}" for t in theirs),
    ]


def peak_megabytes(task: Callable[[], Any]) -> float:
    """The most that Python and NumPy hold during `task`, beyond the arrays that it returns."""
    tracemalloc.start()
    kept = task()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return (peak - sum(array.nbytes for array in kept)) / 1e6


def field_rows(gas: Any) -> list[list[str]]:
    T, X = random_states(1_000_000, gas.n_species)
    one, two = (pg.MixtureTransport(gas, threads=n) for n in (1, 2))
    tenth, whole, threaded = seconds(
        lambda: read(one.evaluate(T[:100_000], X=X[:100_000])),
        lambda: read(one.evaluate(T, X=X)),
        lambda: read(two.evaluate(T, X=X)),
        repeats=3,
    )
    memory = peak_megabytes(lambda: read(pg.MixtureTransport(gas, threads=2).evaluate(T, X=X)))
    return [
        ["1 million gri30 states: time over that of 100,000", f"{whole / tenth:.1f}"],
        ["... speed-up on two threads", f"{whole / threaded:.2f}"],
        ["... memory beyond inputs and outputs, on two threads", f"{memory:.0f} MB"],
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


def profile(gas: Any) -> str:
    T, X = random_states(30_000, gas.n_species)
    model = pg.MixtureTransport(gas, threads=1)
    read(model.evaluate(T, X=X))
    with cProfile.Profile() as profiler:
        for _ in range(5):
            read(model.evaluate(T, X=X))
    functions = pstats.Stats(profiler).get_stats_profile()
    costs = sorted(((f.tottime, name) for name, f in functions.func_profiles.items()), reverse=True)
    return table(
        ["Own time in", "Share"],
        [[f"`{name}`", f"{t / functions.total_tt:.0%}"] for t, name in costs[:6]],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "large", help="a large mechanism with transport data, such as LLNL n-heptane 3.1"
    )
    large_path = parser.parse_args().large
    warnings.simplefilter("ignore", pg.RangeWarning)  # random states put radicals in cold gas
    warnings.filterwarnings("ignore", "NasaPoly")
    hexane = hexane_row()
    gri30, h2o2, large = map(ct.Solution, ("gri30.yaml", "h2o2.yaml", large_path))
    multicomponent = ct.Solution("gri30.yaml", transport_model="multicomponent")
    flame = new_flame(ct.Solution)
    with threadpool_limits(1):
        stock, ours = seconds(
            lambda: new_flame(ct.Solution).solve(loglevel=0, auto=True),
            lambda: pg.solve_flame(new_flame(pg.Solution), auto=True),
            repeats=3,
        )
        flame.solve(loglevel=0, auto=True)
        points = np.random.default_rng(3).integers(flame.T.size, size=30_000)
        speed = [
            batch_row(
                "gri30, 30,000 random states", gri30, random_states(30_000, 53), multicomponent
            ),
            batch_row(
                "gri30, 30,000 flame states",
                gri30,
                (flame.T[points], flame.X.T[points]),
                multicomponent,
            ),
            batch_row("h2o2, 30,000 random states", h2o2, random_states(30_000, 10)),
            batch_row(
                f"{large.n_species} species, 2,000 random states",
                large,
                random_states(2000, large.n_species),
            ),
            single_row(gri30, multicomponent),
        ]
        other = [
            *build_rows(large_path),
            ["`solve_flame` for CH4-air with gri30, over the stock solve", f"{ours / stock:.2f}"],
        ]
        other += [*field_rows(gri30), many_species_row(), hexane]
        costs = profile(gri30)
    header = ["Case", "µs a state", "Times as fast as mixture-averaged", "... as multicomponent"]
    fill(
        "performance.md",
        {
            "speed": table(header, speed),
            "other": table(["Case", "Result"], other),
            "profile": costs,
            "machine": f"{environment()}.",
        },
    )


if __name__ == "__main__":
    main()
