"""The options of polygas run."""

from argparse import REMAINDER, ArgumentParser

from .. import options

SUMMARY = "run a program with the model in every gas that it and its workers make"
EXAMPLE = "flame.py --its-own-option"


def add_to(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] (SCRIPT | -m MODULE) [arguments]"
    parser.add_argument(
        "program",
        nargs=REMAINDER,
        metavar="SCRIPT",
        help="a Python script, or a command that starts Python, with its arguments",
    )
    parser.add_argument(
        "-m", dest="module", nargs=REMAINDER, help="run a module instead, as 'python -m' does"
    )
    group = options.add_data(parser)
    options.add_map(group)
    options.add_dense(group)
