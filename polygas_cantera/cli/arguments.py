"""Every command's arguments. This imports nothing slow, so that --help is instant."""

import argparse
import math
from typing import Any, NoReturn

from .. import __version__

MAX_POINTS = 100_000


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"polygas: error: {message}; see '{self.prog} --help'\n")


def _numbers(text: str, separator: str) -> list[float]:
    try:
        numbers = [float(part) for part in text.split(separator)]
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a number, a list a,b,c or a range start:stop:step"
        ) from None
    if not all(map(math.isfinite, numbers)):
        raise argparse.ArgumentTypeError(f"{text!r} holds NaN or infinity, and must be finite")
    return numbers


def series(text: str) -> list[float]:
    """One number, a list a,b,c, or start:stop:step with the stop included."""
    if ":" not in text:
        return _numbers(text, ",")
    numbers = _numbers(text, ":")
    if len(numbers) != 3 or numbers[2] <= 0 or numbers[1] < numbers[0]:
        raise argparse.ArgumentTypeError(
            f"{text!r} must be start:stop:step, rising and with a positive step"
        )
    start, stop, step = numbers
    if (stop - start) / step >= MAX_POINTS:
        raise argparse.ArgumentTypeError(f"{text!r} passes the limit of {MAX_POINTS:,} points")
    return [round(start + i * step, 10) for i in range(int((stop - start) / step + 1e-9) + 1)]


def interval(text: str) -> list[float]:
    if text.count(":") != 1:
        raise argparse.ArgumentTypeError(f"{text!r} must be low:high, such as 300:2000")
    return _numbers(text, ":")


def _mapping(text: str) -> tuple[str, str | None]:
    name, equals, gas = text.rpartition("=")
    if not (name and equals and gas):
        raise argparse.ArgumentTypeError(f"{text!r} must be SPECIES=GAS or SPECIES=none")
    return name, None if gas.lower() == "none" else gas


def _command(commands: Any, name: str, summary: str, example: str) -> argparse.ArgumentParser:
    description = summary[0].upper() + summary[1:] + "."
    return commands.add_parser(
        name,
        help=summary,
        description=description,
        epilog=f"example:\n  polygas {name} {example}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


def _data_options(parser: Any) -> Any:
    group = parser.add_argument_group("data")
    group.add_argument(
        "--data",
        choices=("best", "correlations", "mechanism"),
        default="best",
        help="all our sources (default), the five papers alone, or the mechanism's own data",
    )
    group.add_argument(
        "--user-data", metavar="FILE", help="YAML file of your own species and pairs"
    )
    return group


def _mechanism_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("mechanism", metavar="MECH", help="Cantera YAML or CHEMKIN mechanism")
    group = _data_options(parser)
    group.add_argument("--phase", help="the phase to use, if the file has several")
    group.add_argument(
        "--map",
        action="append",
        type=_mapping,
        default=[],
        metavar="SPECIES=GAS",
        help="say which gas a species is, or 'none'; may be repeated",
    )
    group = parser.add_argument_group("CHEMKIN input")
    group.add_argument("--thermo", metavar="FILE", help="thermo file")
    group.add_argument("--transport", metavar="FILE", help="transport file")
    group.add_argument(
        "--permissive", action="store_true", help="pass over duplicates and unreadable lines"
    )


def _output_options(parser: argparse.ArgumentParser, plot: bool = True) -> None:
    parser.add_argument(
        "--format",
        choices=("table", "csv", "json"),
        default="table",
        help="of what is printed (default: table)",
    )
    if plot:
        parser.add_argument("--plot", metavar="FILE", help="also draw it, as .png, .pdf or .svg")


def _temperatures(parser: argparse.ArgumentParser, default: str) -> None:
    text = f"temperatures in K: one, a,b,c or start:stop:step (default: {default})"
    parser.add_argument("-T", type=series, default=default, help=text)


def _pressure(parser: argparse.ArgumentParser, default: float | None = 101325.0) -> None:
    parser.add_argument("-P", type=float, default=default, help="pressure in Pa (default: 101325)")


def _composition(parser: argparse.ArgumentParser, required: bool) -> Any:
    group = parser.add_mutually_exclusive_group(required=required)
    group.add_argument("-X", help='mole fractions, such as "CH4:1,N2:1"')
    group.add_argument("-Y", help="mass fractions")
    return group


def _fit_options(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--fit-range",
        type=interval,
        metavar="LOW:HIGH",
        help=f"temperatures to fit over (default: {default})",
    )
    parser.add_argument(
        "--estimate", action="store_true", help="fill in species that have no transport data"
    )


def _compare(commands: Any) -> None:
    parser = _command(
        commands,
        "compare",
        "print this model beside Cantera's",
        'gri30.yaml -X "CH4:1,N2:1" -T 300:2000:100',
    )
    _composition(parser, required=True).add_argument(
        "--binary", nargs=2, metavar=("A", "B"), help="vary the mole fraction of A in B"
    )
    parser.add_argument(
        "--fractions", type=series, default="0:1:0.1", help="mole fractions of A (default: 0:1:0.1)"
    )
    parser.add_argument(
        "-T",
        type=series,
        help="temperatures in K: one, a,b,c or start:stop:step "
        "(default: 300:2000:100, or 300 with --binary)",
    )
    _pressure(parser)
    parser.add_argument(
        "--species",
        nargs="+",
        metavar="NAME",
        help="whose diffusion to show (default: the mixture's lightest)",
    )
    parser.add_argument(
        "--multicomponent", action="store_true", help="add Cantera's multicomponent conductivity"
    )
    _output_options(parser)
    _mechanism_options(parser)


def _audit(commands: Any) -> None:
    parser = _command(
        commands, "audit", "show how far a mechanism's transport data are from ours", "gri30.yaml"
    )
    _temperatures(parser, "300:2500:100")
    _output_options(parser, plot=False)
    _mechanism_options(parser)


def _gas(commands: Any) -> None:
    parser = _command(
        commands, "gas", "print every property of one gas, or list the gases", "N2 -T 300:1000:100"
    )
    parser.add_argument(
        "name", nargs="?", metavar="NAME", help="formula or name; leave out to list"
    )
    _temperatures(parser, "300:2000:100")
    _pressure(parser)
    _output_options(parser)
    _data_options(parser)


def _flame(commands: Any) -> None:
    parser = _command(
        commands,
        "flame",
        "compute laminar flame speeds, stock and with this model",
        "h2o2.yaml --fuel H2 --phi 0.7:1.4:0.1",
    )
    parser.add_argument("--fuel", required=True, help='a species, or moles such as "NH3:7,H2:3"')
    parser.add_argument("--oxidizer", default="O2:1,N2:3.76", help="(default: O2:1,N2:3.76)")
    parser.add_argument(
        "--phi",
        type=series,
        default="1",
        help="equivalence ratios: one, a,b,c or start:stop:step (default: 1)",
    )
    parser.add_argument(
        "-T", type=float, default=300.0, help="inlet temperature in K (default: 300)"
    )
    _pressure(parser)
    parser.add_argument(
        "--multicomponent", action="store_true", help="use multicomponent diffusion in both flames"
    )
    parser.add_argument("--soret", action="store_true", help="include thermal diffusion")
    parser.add_argument(
        "--width", type=float, default=0.03, help="first domain width in m (default: 0.03)"
    )
    parser.add_argument(
        "--slope",
        type=float,
        default=0.05,
        help="grid refinement; smaller is finer (default: 0.05)",
    )
    parser.add_argument(
        "--time-limit",
        type=float,
        default=1800.0,
        metavar="SECONDS",
        help="for each point (default: 1800)",
    )
    parser.add_argument("--profiles", metavar="FOLDER", help="save each flame there as CSV")
    _output_options(parser)
    _mechanism_options(parser)


def _convert(commands: Any) -> None:
    parser = _command(
        commands,
        "convert",
        "write a mechanism with better transport data",
        "gri30.yaml -o gri30-polygas.yaml",
    )
    parser.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="the YAML file to write"
    )
    parser.add_argument("--overwrite", action="store_true", help="allow OUT to be MECH itself")
    group = parser.add_mutually_exclusive_group()
    group.add_argument(
        "--form",
        choices=("full", "species", "importing"),
        default="full",
        help="the whole file (default), only species, or a phase that imports MECH's reactions",
    )
    group.add_argument(
        "--restore", action="store_true", help="recover the original from a converted file"
    )
    _fit_options(parser, "300:2000")
    _output_options(parser, plot=False)
    _mechanism_options(parser)


def _export(commands: Any) -> None:
    parser = _command(
        commands,
        "export",
        "write transport data for CHEMKIN or OpenFOAM",
        "gri30.yaml --to chemkin -o tran.dat",
    )
    parser.add_argument(
        "--to", required=True, choices=("chemkin", "openfoam"), help="the code to write for"
    )
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="the file to write")
    _fit_options(parser, "300:2000 for CHEMKIN, 300:3000 for OpenFOAM")
    parser.add_argument(
        "--pairs",
        action="store_true",
        help="CHEMKIN: append our pairs after END, which ck2yaml does not read",
    )
    parser.add_argument(
        "--model",
        nargs="+",
        choices=("sutherland", "polynomial", "logPolynomial"),
        help="OpenFOAM: the entries to write (default: all)",
    )
    _composition(parser, required=False)
    parser.add_argument(
        "-T",
        type=float,
        help="OpenFOAM: with -X or -Y, the state for Lewis and Schmidt numbers, in K",
    )
    _pressure(parser)
    _output_options(parser, plot=False)
    _mechanism_options(parser)


def _table(commands: Any) -> None:
    parser = _command(
        commands,
        "table",
        "add transport properties to a file of states",
        "gri30.yaml flame.csv -o properties.csv",
    )
    _mechanism_options(parser)
    parser.add_argument("states", metavar="STATES", help="CSV or .npz file with T, P and fractions")
    parser.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="CSV or .npz file to write"
    )
    parser.add_argument("--overwrite", action="store_true", help="allow OUT to be STATES itself")
    parser.add_argument(
        "--properties",
        nargs="+",
        metavar="NAME",
        default=["viscosity", "thermal_conductivity", "mix_diff_coeffs"],
        help="named as in Python (default: viscosity thermal_conductivity mix_diff_coeffs)",
    )
    parser.add_argument(
        "--species", nargs="+", metavar="NAME", help="for per-species properties (default: all)"
    )
    parser.add_argument(
        "--basis",
        choices=("mole", "mass"),
        help="of fractions whose header does not say (default: mole)",
    )
    parser.add_argument(
        "--decimal",
        choices=(".", ","),
        metavar="MARK",
        help="'.' or ',' where the file leaves it in doubt",
    )
    _pressure(parser, None)


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="polygas",
        description="Accurate, fast kinetic-theory transport properties for Cantera.",
        epilog="'polygas COMMAND --help' gives a command's options and an example.",
    )
    parser.add_argument("--version", action="version", version=f"polygas-cantera {__version__}")
    commands = parser.add_subparsers(dest="command", title="commands", metavar="COMMAND")
    for add in (_compare, _audit, _gas, _flame, _convert, _export, _table):
        add(commands)
    return parser
