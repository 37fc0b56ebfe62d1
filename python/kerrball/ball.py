"""Certified numbers."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from . import _exact


def _round_up(x: Fraction) -> float:
    nearest = float(x)
    return nearest if nearest >= x else math.nextafter(nearest, math.inf)


def _corners(box: Any) -> list[tuple[Fraction, Fraction]]:
    """Of python-flint's arb or acb."""

    def exact(x: Any) -> Fraction:
        mantissa, exponent = x.man_exp()
        return int(mantissa) * Fraction(2) ** int(exponent)

    def ends(x: Any) -> list[Fraction]:
        return [exact(x.mid()) + sign * exact(x.rad()) for sign in (-1, 1)]

    return [(x, y) for x in ends(box.real) for y in ends(box.imag)]


@dataclass(frozen=True)
class Ball:
    """The closed disc of radius `rad` about `re` + i `im`, which holds the true value."""

    re: Decimal
    im: Decimal
    rad: Decimal

    @property
    def centre(self) -> str:
        """The exact centre, as text that any command accepts."""
        return f"{self.re}{self.im:+}i"

    @property
    def real(self) -> float:
        """The centre's real part, rounded."""
        return float(self.re)

    @property
    def imag(self) -> float:
        """The centre's imaginary part, rounded."""
        return float(self.im)

    def __complex__(self) -> complex:
        return complex(self.real, self.imag)

    def __float__(self) -> float:
        if self.im != 0:
            raise TypeError("this ball's centre is not real; use complex()")
        return self.real

    def __str__(self) -> str:
        return f"{self.centre if self.im else self.re} ± {self.rad:g}"

    def __repr__(self) -> str:
        return f"<Ball {self}>"

    def __format__(self, spec: str) -> str:
        return format(complex(self) if self.im else self.real, spec) if spec else str(self)

    def _squared_distance(self, point: tuple[Fraction, Fraction]) -> Fraction:
        return (point[0] - Fraction(self.re)) ** 2 + (point[1] - Fraction(self.im)) ** 2

    def _is_within(self, point: tuple[Fraction, Fraction], reach: Fraction) -> bool:
        return reach >= 0 and self._squared_distance(point) <= reach**2

    def __contains__(self, x: Any) -> bool:
        """Whether a number, or the whole of another ball, lies in the disc. The test is exact."""
        radius = Fraction(self.rad)
        if isinstance(x, Ball):
            return self._is_within((Fraction(x.re), Fraction(x.im)), radius - Fraction(x.rad))
        points = _corners(x) if hasattr(x, "mid") else [_exact.parts(x)]
        return all(self._is_within(point, radius) for point in points)

    def overlaps(self, other: "Ball") -> bool:
        """Whether the two discs share a point, as they must if they hold the same value."""
        reach = Fraction(self.rad) + Fraction(other.rad)
        return self._is_within((Fraction(other.re), Fraction(other.im)), reach)

    def error_of(self, x: Any) -> float:
        """An upper bound on the distance from the number x to the true value."""
        square = self._squared_distance(_exact.parts(x))
        # √(p/q) = √(pq)/q, and the scale makes the integer root's rounding negligible.
        scale = 2**64
        product = square.numerator * square.denominator * scale**2
        root = math.isqrt(product - 1) + 1 if product else 0
        return _round_up(Fraction(root, square.denominator * scale) + Fraction(self.rad))

    def _bits(self) -> int:
        return 64 + 4 * max(len(part.as_tuple().digits) for part in (self.re, self.im))

    def to_mpmath(self) -> Any:
        """The centre as an `mpmath.mpc`, with all its digits whatever mpmath's precision."""
        import mpmath

        with mpmath.workprec(self._bits()):
            return mpmath.mpc(str(self.re), str(self.im))

    def _mpmath_(self, prec: int, rounding: str) -> Any:
        """Lets mpmath's functions take a ball, for its centre."""
        return self.to_mpmath()

    def to_flint(self) -> Any:
        """A `flint.acb` that contains the disc."""
        import flint

        with flint.ctx.workprec(self._bits()):
            return flint.acb(*(flint.arb(f"{x:e} +/- {self.rad:e}") for x in (self.re, self.im)))
