"""The options of polygas table."""

from argparse import ArgumentParser

from .. import options, values

SUMMARY = "add transport properties to a file of states"
EXAMPLE = "gri30.yaml flame.csv -o properties.csv"


def add_to(parser: ArgumentParser) -> None:
    options.add_mechanism(parser)
    parser.add_argument(
        "states",
        metavar="STATES",
        help="table, .npz file, or Cantera's YAML or HDF5, with T, P and fractions",
    )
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
        help="where the headings do not say (default: what the numbers show, or else mole)",
    )
    parser.add_argument(
        "--decimal",
        choices=(".", ","),
        metavar="MARK",
        help="'.' or ',' where the file leaves it in doubt",
    )
    parser.add_argument(
        "--column",
        action="append",
        type=values.column_meaning,
        default=[],
        metavar="HEADING=MEANING",
        help="say what a column, by heading or number, is: T, P, gauge, density, X_name or Y_name, "
        "each with any [unit], or ignore; may be repeated",
    )
    parser.add_argument(
        "--reference-pressure",
        type=values.pressure,
        metavar="P",
        help="what a gauge pressure is measured from",
    )
    parser.add_argument("--encoding", help="of a table that is not in Unicode, such as cp1252")
    parser.add_argument("--name", help="which solution to take from Cantera's YAML or HDF5")
    options.add_pressure(parser, None)
