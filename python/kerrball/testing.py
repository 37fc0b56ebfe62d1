"""An oracle for the test suites of other codes."""

import tempfile
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np

from . import _exact
from .commands import Overtone, check
from .errors import BadInput, Uncertified
from .result import Result

# As in `check`: A may be off by this many times the tolerance, relative to max(1, |A|).
_SLACK_IN_A = 25
_SHOWN_FAILURES = 5


def _line(a: Any, *values: Any) -> str:
    try:
        parts = [part for value in values for part in _exact.parts(value)]
    except ValueError as error:
        raise AssertionError(f"at a = {a}: {error}") from None
    return " ".join([a if isinstance(a, str) else _exact.text(a), *map(_exact.real_text, parts)])


def _judge(rows: list[tuple[Any, ...]], **options: Any) -> list[Result]:
    columns = "a,omega_re,omega_im" + (",A_re,A_im" if len(rows[0]) > 2 else "")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "values")
        file.write_text("".join(_line(*row) + "\n" for row in rows))
        judged: list[Result] = check(file, strict=False, columns=columns, units="M", **options).rows
    if len(judged) != len(rows):
        raise BadInput("a: each spin must be one real number")
    return judged


def _fault(row: Result, tolerance: float | str, A: Any = None) -> str | None:
    if row.verdict == "undecided":
        raise (Uncertified if row.cause == "uncertified" else BadInput)(row.note)
    if row.verdict == "fail":
        in_A = "" if A is None else f" and A by {row.error_A:g}"
        return f"ω is off by {row.error:g}{in_A} ({row.cause}: {row.note})"
    # `check` would also forgive A its last printed digits, however fine the tolerance.
    if A is not None:
        size = abs(complex(*map(float, _exact.parts(A))))
        if row.error_A > _SLACK_IN_A * Fraction(max(1, size)) * Fraction(tolerance):
            return f"A is off by {row.error_A:g}"
    return None


def assert_mode(
    omega: Any,
    *,
    l: int,
    m: int,
    a: Any,
    n: Overtone = 0,
    s: int = -2,
    A: Any = None,
    mirror: bool = False,
    tolerance: float | str = 1e-10,
) -> None:
    """Passes only if omega is proved to be within the tolerance of the mode's true Mω.

    If A is given, it must be within 25 max(1, |A|) times the tolerance. omega, a and A may be
    arrays, which are broadcast. The AssertionError gives the error and its likely cause.
    """
    __tracebackhide__ = True
    given = (a, omega) if A is None else (a, omega, A)
    rows = list(np.broadcast(*(np.array(values, dtype=object) for values in given)))
    if not rows:
        raise BadInput("there are no values to judge")
    judged = _judge(rows, s=s, l=l, m=m, n=n, mirror=mirror, tolerance=tolerance)
    faults = [
        f"  at a = {values[0]}: {fault}"
        for values, row in zip(rows, judged, strict=True)
        if (fault := _fault(row, tolerance, *values[2:]))
    ]
    if faults:
        heading = (
            f"{len(faults)} of {len(rows)} values miss the mode "
            f"(s, l, m, n) = ({s}, {l}, {m}, {n}) at the tolerance {tolerance}:"
        )
        raise AssertionError("\n".join([heading, *faults[:_SHOWN_FAILURES]]))
