"""The calls of the package `qnm`, answered with certified values."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .commands import Overtone, Real, angular

_QNM_L_MAX = 20
_DOUBLE_DIGITS = 17


@dataclass(frozen=True)
class SpinSequence:
    """One mode as a function of spin, in place of `qnm.spinsequence.KerrSpinSeq`."""

    s: int
    l: int
    m: int
    n: Overtone
    l_max: int

    def __call__(
        self,
        a: Real,
        store: bool = False,
        interp_only: bool = False,
        resolve_if_found: bool = False,
    ) -> tuple[complex, complex, NDArray[np.complex128]]:
        """ω, A, and the mixing coefficients C from l = max(|s|, |m|) to `l_max`.

        The flags are accepted as in `qnm` and change nothing, since every answer is proved afresh.
        """
        harmonic = angular(
            s=self.s, l=self.l, m=self.m, n=self.n, a=a, l_max=self.l_max, digits=_DOUBLE_DIGITS
        )
        C = np.array([term.C for term in harmonic.mixing], dtype=np.complex128)
        # qnm's phase makes the largest coefficient real, which at large aω need not be C_l.
        largest = C[np.argmax(np.abs(C))]
        return complex(harmonic.mode.omega), complex(harmonic.A), C * (abs(largest) / largest)


def modes_cache(s: int, l: int, m: int, n: Overtone, *, l_max: int | None = None) -> SpinSequence:
    """As `qnm.modes_cache`: `omega, A, C = modes_cache(s=-2, l=2, m=2, n=0)(a=0.68)`.

    l_max defaults to 20 as in `qnm`, and to l + 20 for a larger l.
    """
    if l_max is None:
        l_max = _QNM_L_MAX if l <= _QNM_L_MAX else l + _QNM_L_MAX
    return SpinSequence(s, l, m, n, l_max)
