"""The options of polygas compare."""

from argparse import ArgumentParser

from .. import options, values

SUMMARY = "print this model beside Cantera's"
EXAMPLE = 'gri30.yaml -X "CH4:1,N2:1" -T 300:2000:100'


def add_to(parser: ArgumentParser) -> None:
    options.add_composition(parser, required=True).add_argument(
        "--binary", nargs=2, metavar=("A", "B"), help="vary the mole fraction of A in B"
    )
    parser.add_argument(
        "--fractions",
        type=values.series,
        default="0:1:0.1",
        help="mole fractions of A (default: 0:1:0.1)",
    )
    parser.add_argument(
        "-T",
        type=values.temperature_series,
        help="in K, or as 25C: one, a,b,c or start:stop:step "
        "(default: 300:2000:100, or 300 with --binary)",
    )
    options.add_pressure(parser)
    parser.add_argument(
        "--species",
        nargs="+",
        metavar="NAME",
        help="whose diffusion to show (default: the mixture's lightest)",
    )
    parser.add_argument(
        "--multicomponent", action="store_true", help="add Cantera's multicomponent conductivity"
    )
    options.add_output(parser)
    options.add_mechanism(parser)
