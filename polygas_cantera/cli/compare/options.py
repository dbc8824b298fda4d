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
        "(default: 300:2000:100, or 300 with --binary or several pressures)",
    )
    parser.add_argument(
        "-P",
        type=values.pressure_series,
        default="1atm",
        help="in Pa, or as 10bar: one, a,b,c or start:stop:step (default: 1atm)",
    )
    parser.add_argument(
        "--equilibrate",
        action="store_true",
        help="bring each state to chemical equilibrium, and add the reactive conductivity",
    )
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
