"""Quasinormal modes of Kerr black holes, with every digit proved.

>>> import kerrball
>>> f"{kerrball.mode(l=2, m=2, n=0, a='0.7').omega:.6f}"
'0.532600-0.080793j'

Plots are in `kerrball.plot`, which needs matplotlib and is imported on its own.
"""

from . import testing
from ._library import VERSION as __version__
from .ball import Ball
from .commands import (
    angular,
    basis,
    budget,
    check,
    count,
    function,
    heun,
    merge,
    mixing,
    run,
    spectrum,
    table,
    verify,
)
from .errors import BadInput, Error, FileError, TableFault, Uncertified
from .modes import Track, mode
from .qnm_interface import SpinSequence, modes_cache
from .result import Mode, Result

__all__ = [
    "BadInput",
    "Ball",
    "Error",
    "FileError",
    "Mode",
    "Result",
    "SpinSequence",
    "TableFault",
    "Track",
    "Uncertified",
    "__version__",
    "angular",
    "basis",
    "budget",
    "check",
    "count",
    "function",
    "heun",
    "merge",
    "mixing",
    "mode",
    "modes_cache",
    "run",
    "spectrum",
    "table",
    "testing",
    "verify",
]
