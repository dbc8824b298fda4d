"""Options that several commands share.

This and each command's options.py import nothing slow, so that --help is instant.
"""

from argparse import ArgumentParser, BooleanOptionalAction, _ArgumentGroup

from ..defaults import BEST_DATA
from . import values


def add_data(parser: ArgumentParser) -> _ArgumentGroup:
    group = parser.add_argument_group("data")
    group.add_argument(
        "--data",
        choices=("best", "correlations", "mechanism"),
        default=BEST_DATA,
        help="all our sources (default), the five papers alone, or the mechanism's own data",
    )
    group.add_argument(
        "--user-data", metavar="FILE", help="YAML file of your own species and pairs"
    )
    return group


def add_map(group: _ArgumentGroup) -> None:
    group.add_argument(
        "--map",
        action="append",
        type=values.species_mapping,
        default=[],
        metavar="SPECIES=GAS",
        help="say which gas a species is, or 'none'; may be repeated",
    )


def add_dense(group: _ArgumentGroup) -> None:
    group.add_argument(
        "--dense",
        action=BooleanOptionalAction,
        help="correct for density (default: on Peng-Robinson and Redlich-Kwong phases)",
    )


def add_mechanism(parser: ArgumentParser, dense: bool = True) -> None:
    parser.add_argument("mechanism", metavar="MECH", help="Cantera YAML or CHEMKIN mechanism")
    group = add_data(parser)
    group.add_argument("--phase", help="the phase to use, if the file has several")
    add_map(group)
    if dense:
        add_dense(group)
    group = parser.add_argument_group("CHEMKIN input")
    group.add_argument("--thermo", metavar="FILE", help="thermo file")
    group.add_argument("--transport", metavar="FILE", help="transport file")
    group.add_argument(
        "--permissive", action="store_true", help="pass over duplicates and unreadable lines"
    )


def add_output(parser: ArgumentParser, plot: bool = True) -> None:
    parser.add_argument(
        "--format",
        choices=("table", "csv", "json"),
        default="table",
        help="of what is printed (default: table)",
    )
    if plot:
        parser.add_argument("--plot", metavar="FILE", help="also draw it, as .png, .pdf or .svg")


def add_temperatures(parser: ArgumentParser, default: str) -> None:
    text = f"in K, or as 25C: one, a,b,c or start:stop:step (default: {default})"
    parser.add_argument("-T", type=values.temperature_series, default=default, help=text)


def add_pressure(parser: ArgumentParser, default: float | None = 101325.0) -> None:
    parser.add_argument(
        "-P", type=values.pressure, default=default, help="in Pa, or as 10bar (default: 1atm)"
    )


def add_composition(parser: ArgumentParser, required: bool) -> _ArgumentGroup:
    group = parser.add_mutually_exclusive_group(required=required)
    group.add_argument(
        "-X", type=values.composition, help='mole fractions, such as "CH4:1,N2:1", or air'
    )
    group.add_argument("-Y", type=values.composition, help="mass fractions")
    return group


def add_fit(parser: ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--fit-range",
        type=values.temperature_interval,
        metavar="LOW:HIGH",
        help=f"temperatures to fit over (default: {default})",
    )
    parser.add_argument(
        "--estimate", action="store_true", help="fill in species that have no transport data"
    )
