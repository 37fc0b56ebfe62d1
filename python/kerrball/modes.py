"""One mode, at one spin or at an array of spins."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from . import _exact, _options
from .commands import Overtone, Real, run
from .errors import BadInput
from .result import Mode

_TABLE_OPTIONS = {"s", "l", "m", "n", "digits", "mirror", "method", "threads"}


@dataclass(frozen=True, eq=False)
class Track:
    """One mode at many spins, as arrays of the spins' shape.

    The true ω lies within `omega_rad` of `omega`, rounding to doubles included, and likewise A.
    `modes` has all the digits, in the order of `a.flat`.
    """

    a: NDArray[np.float64]
    omega: NDArray[np.complex128]
    A: NDArray[np.complex128]
    omega_rad: NDArray[np.float64]
    A_rad: NDArray[np.float64]
    modes: list[Mode] = field(repr=False)


def _as_track(modes: list[Mode], shape: tuple[int, ...]) -> Track:
    def array(values: Iterable[Any], kind: type) -> NDArray[Any]:
        return np.array(list(values), dtype=kind).reshape(shape)

    return Track(
        a=array((_exact.parts(each.a)[0] for each in modes), float),
        omega=array((each.omega for each in modes), complex),
        A=array((each.A for each in modes), complex),
        omega_rad=array((each.omega.error_of(complex(each.omega)) for each in modes), float),
        A_rad=array((each.A.error_of(complex(each.A)) for each in modes), float),
        modes=modes,
    )


def _require_one_label(modes: Sequence[Any]) -> None:
    overtones = sorted({str(each.n) for each in modes})
    if len(overtones) > 1:
        raise BadInput(f"n: an array of spins needs one overtone; choose {' or '.join(overtones)}")


def _along_track(spins: list[str], options: dict[str, Any]) -> list[Mode]:
    """`table` follows the label once for all the spins, but drops repeated ones."""
    try:
        values = [_exact.parts(spin) for spin in spins]
    except (ValueError, ZeroDivisionError) as error:
        raise BadInput(f"a: {error}") from None
    distinct = dict(zip(values, spins, strict=True))
    rows = run("table", a=distinct.values(), **options).modes
    _require_one_label(rows)
    if len(rows) != len(distinct):
        raise BadInput("an array of spins needs one s, l and m; for more, use table")
    found = {value: Mode(row.document) for value, row in zip(distinct, rows, strict=True)}
    return [found[value] for value in values]


def _one_by_one(spins: list[str], options: dict[str, Any]) -> list[Mode]:
    modes = [Mode(run("mode", a=spin, **options).document) for spin in spins]
    for each in modes:
        _require_one_label(each.get("members", []))
    return modes


@overload
def mode(
    *,
    l: int,
    m: int,
    a: NDArray[Any] | list[Any] | tuple[Any, ...] | range,
    n: Overtone | None = ...,
    s: int = ...,
    digits: int = ...,
    **options: Any,
) -> Track: ...


@overload
def mode(
    *,
    l: int,
    m: int,
    a: Real,
    n: Overtone | None = ...,
    s: int = ...,
    digits: int = ...,
    **options: Any,
) -> Mode: ...


def mode(
    *,
    l: int,
    m: int,
    a: Any,
    n: Overtone | None = None,
    s: int = -2,
    digits: int = 20,
    **options: Any,
) -> Mode | Track:
    """The certified frequency `omega` and separation constant `A` of a mode. n defaults to 0.

    A float is taken at its exact binary value, so write a="0.7" for seven tenths. An array of
    spins gives a `Track`. Other keywords are the options of `kerrball mode --help`.
    """
    options |= {"s": s, "l": l, "m": m, "n": n, "digits": digits}
    if not _options.is_list(a):
        return Mode(run("mode", a=a, **options).document)
    array = np.array(a if isinstance(a, np.ndarray) else list(a), dtype=object)
    spins = [_options.as_text("a", spin) for spin in array.flat]
    given = {name: value for name, value in options.items() if value is not None}
    solve = _along_track if spins and given.keys() <= _TABLE_OPTIONS else _one_by_one
    return _as_track(solve(spins, given), array.shape)
