"""The options of polygas convert."""

from argparse import ArgumentParser

from .. import options

SUMMARY = "write a mechanism that has the model, or better transport data"
EXAMPLE = "gri30.yaml --form plugin -o gri30-plugin.yaml"


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="the YAML file to write"
    )
    parser.add_argument("--overwrite", action="store_true", help="allow OUT to be MECH itself")
    group = parser.add_mutually_exclusive_group()
    group.add_argument(
        "--form",
        choices=("plugin", "full", "species", "importing"),
        default="full",
        help="plugin: the whole model. The others have refitted parameters for stock Cantera: the "
        "whole file (full, the default), only species, or a phase that imports MECH's reactions",
    )
    group.add_argument(
        "--restore", action="store_true", help="recover the original from a converted file"
    )
    options.add_fit(parser, "300:2000")
    options.add_output(parser, plot=False)
    options.add_mechanism(parser)
