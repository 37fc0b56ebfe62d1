"""The exact values of Python's, NumPy's and mpmath's numbers. Nothing here rounds."""

import numbers
import re
from decimal import MAX_PREC, Context, Decimal
from fractions import Fraction
from typing import Any

_UNSIGNED = r"(?:\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"
_COMPLEX = re.compile(
    rf"(?P<re>[-+]?{_UNSIGNED}(?=[-+]|$))?(?:(?P<sign>[-+]?)(?P<im>{_UNSIGNED})?(?P<unit>[ij]))?"
)


def _real(x: Any) -> Fraction:
    if isinstance(x, numbers.Rational):
        return Fraction(int(x.numerator), int(x.denominator))
    if hasattr(x, "_mpf_"):
        negative, mantissa, exponent, _ = x._mpf_
        if mantissa == 0 and exponent != 0:
            raise ValueError(f"{x} is not finite")
        return (-1 if negative else 1) * int(mantissa) * Fraction(2) ** int(exponent)
    if hasattr(x, "as_integer_ratio"):
        try:
            return Fraction(*x.as_integer_ratio())
        except (OverflowError, ValueError):
            raise ValueError(f"{x} is not finite") from None
    if hasattr(x, "denominator"):  # python-flint's fmpz and fmpq
        return Fraction(int(x.numerator), int(x.denominator))
    raise TypeError(f"a {type(x).__name__} is not an exact number")


def parts(z: Any) -> tuple[Fraction, Fraction]:
    """The real and imaginary parts of a number, or of text such as "0.42-1.09i"."""
    if isinstance(z, str):
        match = _COMPLEX.fullmatch(z.replace(" ", ""))
        if not match or not match[0]:
            raise ValueError(f"{z!r} is not a number")
        imaginary = match["sign"] + (match["im"] or "1") if match["unit"] else 0
        return Fraction(match["re"] or 0), Fraction(imaginary)
    if isinstance(z, numbers.Complex):
        return _real(z.real), _real(z.imag)
    return _real(z), Fraction(0)


def real_text(x: Fraction) -> str:
    """A decimal if there is one, and otherwise p/q."""
    scale = 10 ** x.denominator.bit_length()
    if scale % x.denominator != 0:
        return str(x)
    exact = Context(prec=MAX_PREC)
    mantissa = Decimal(x.numerator * scale // x.denominator)
    return f"{exact.scaleb(mantissa, -x.denominator.bit_length()).normalize(exact):f}"


def text(z: Any) -> str:
    """A number as the library reads it."""
    real, imaginary = parts(z)
    if imaginary == 0:
        return real_text(real)
    return f"{real_text(real)}{'-' if imaginary < 0 else '+'}{real_text(abs(imaginary))}i"
