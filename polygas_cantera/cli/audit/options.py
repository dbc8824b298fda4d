"""The options of polygas audit."""

from argparse import ArgumentParser

from .. import options

SUMMARY = "show how far a mechanism's transport data are from ours"
EXAMPLE = "gri30.yaml"


def add_to(parser: ArgumentParser) -> None:
    options.add_temperatures(parser, "300:2500:100")
    options.add_output(parser, plot=False)
    options.add_mechanism(parser, dense=False)
