"""Defaults that can be told from the same value given by a caller."""


class Default(str):
    """It gives way to an option in a mechanism's file."""


BEST_DATA = Default("best")
CANTERA_MIXING = Default("cantera")
