"""The options of polygas gas."""

from argparse import ArgumentParser

from .. import options

SUMMARY = "print every property of one gas, or list the gases"
EXAMPLE = "N2 -T 300:1000:100"


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="?", metavar="NAME", help="formula or name; leave out to list"
    )
    options.add_temperatures(parser, "300:2000:100")
    options.add_pressure(parser)
    options.add_output(parser)
    options.add_data(parser)
