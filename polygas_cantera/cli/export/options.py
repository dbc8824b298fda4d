"""The options of polygas export."""

from argparse import ArgumentParser

from .. import options, values

SUMMARY = "write the model or its data for C, Fortran, C++, CHEMKIN or OpenFOAM"
EXAMPLE = "gri30.yaml --to chemkin -o tran.dat"


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--to",
        required=True,
        choices=("c", "cantera-cpp", "chemkin", "openfoam"),
        help="the code to write for",
    )
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="the file, or for c and cantera-cpp the folder, to write",
    )
    options.add_fit(parser, "300:2000 for CHEMKIN, 300:3000 for OpenFOAM, 200:6000 for C")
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
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--case", metavar="FOLDER", help="OpenFOAM: write just this case's species")
    group.add_argument("--species", nargs="+", metavar="NAME", help="OpenFOAM: write just these")
    parser.add_argument(
        "--diffusion",
        metavar="FILE",
        help="OpenFOAM: also write the pairs' diffusion coefficients, to this file",
    )
    parser.add_argument(
        "--diffusion-for",
        choices=("openfoam-13", "openfoam-9", "dlbfoam"),
        help="OpenFOAM: the solvers that will read that file (default: openfoam-13, or later)",
    )
    parser.add_argument(
        "--soret", action="store_true", help="OpenFOAM: add thermal diffusion at -X to that file"
    )
    options.add_composition(parser, required=False)
    parser.add_argument(
        "-T",
        type=values.temperature,
        help="OpenFOAM: with -X or -Y, the state for Lewis numbers and for comparing mixing rules",
    )
    options.add_pressure(parser)
    options.add_output(parser, plot=False)
    options.add_mechanism(parser)
