"""One file for each kind of table. Its `tables` yields what the text could be, if it is that kind.

To read another kind, add a file and list it here.
"""

from . import cfd, delimited, flamemaster, headless, opensmoke, tecplot, tnf

TEXT_KINDS = (flamemaster, tecplot, opensmoke, tnf, cfd, delimited, headless)
