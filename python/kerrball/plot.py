"""Plots of certified results.

Each function draws the centres of balls on `ax`, or on a new figure, and returns the axes.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .ball import Ball
from .modes import Track
from .result import Result

try:
    import matplotlib.pyplot as plt
    from matplotlib.axes import Axes
    from matplotlib.ticker import MaxNLocator
except ModuleNotFoundError as error:
    raise ModuleNotFoundError("kerrball.plot needs matplotlib: pip install matplotlib") from error

_LONGEST_LEGEND = 12
_CANDIDATES: dict[str, dict[str, Any]] = {
    "converged": {"marker": "o", "color": "black", "fillstyle": "none"},
    "truncation": {"marker": "x", "color": "tab:red"},
    "undecided": {"marker": "s", "color": "tab:orange", "fillstyle": "none"},
    "unchecked": {"marker": ".", "color": "tab:gray"},
}


def _axes(ax: Axes | None, xlabel: str, ylabel: str) -> Axes:
    ax = ax or plt.subplots(layout="constrained")[1]
    ax.set(xlabel=xlabel, ylabel=ylabel)
    return ax


def _legend(ax: Axes) -> Axes:
    if 0 < len(ax.get_legend_handles_labels()[0]) <= _LONGEST_LEGEND:
        ax.legend(fontsize="small")
    return ax


def _centres(balls: Iterable[Ball]) -> NDArray[np.complex128]:
    return np.array(list(balls), dtype=np.complex128)


def _positive(values: Iterable[Any]) -> list[float]:
    """For a logarithmic axis, on which a null, a zero or an infinity leaves a gap."""
    numbers = [0.0 if value is None else float(value) for value in values]
    return [x if 0 < x < np.inf else np.nan for x in numbers]


def _spin(row: Result) -> float:
    return float(Fraction(row.a))


def _by_label(rows: Iterable[Result]) -> dict[str, list[Result]]:
    """The rows of each mode, by growing spin."""
    groups = defaultdict(list)
    for row in sorted(rows, key=_spin):
        weight = "" if row.s == -2 else f", s = {row.s}"
        mirror = ", mirror" if row.get("mirror") else ""
        groups[f"({row.l}, {row.m}, {row.n}){weight}{mirror}"].append(row)
    return groups


def points(values: Iterable[Ball], ax: Axes | None = None, **style: Any) -> Axes:
    """Eigenvalues in the complex plane. Other keywords go to `Axes.plot`."""
    ax = _axes(ax, r"Re $A$", r"Im $A$")
    z = _centres(values)
    ax.plot(z.real, z.imag, **{"marker": "o", "linestyle": "none", **style})
    return ax


def tracks(*results: Track | Result, ax: Axes | None = None) -> Axes:
    """Modes in the ω plane, from `table` or from arrays of spins. A dot marks the least spin."""
    ax = _axes(ax, r"Re $M\omega$", r"Im $M\omega$")
    certified = [row for result in results for row in result.modes if row.omega is not None]
    for label, rows in _by_label(certified).items():
        omega = _centres(row.omega for row in rows)
        ax.plot(omega.real, omega.imag, marker="o", markersize=4, markevery=[0], label=label)
    return _legend(ax)


def spectrum(result: Result, ax: Axes | None = None) -> Axes:
    """The eigenvalues from `spectrum`, marked by status, on axes that are linear only near 0."""
    ax = _axes(ax, r"Re $A$", r"Im $A$")
    for status, style in _CANDIDATES.items():
        values = [each.matrix for each in result.eigenvalues if each.status == status]
        if values:
            points(values, ax, label=status, **style)
    if "mode" in result:
        points([result.mode.A], ax, label="the mode", color="tab:blue", markersize=3)
    ax.set_xscale("symlog", linthresh=10)
    ax.set_yscale("symlog", linthresh=10)
    ax.autoscale_view()
    return _legend(ax)


def tridiagonal(result: Result) -> list[list[Ball | None]]:
    """The rows of the matrix with the result's `diagonal` and `off_diagonal`. None is zero."""
    size = len(result.diagonal)
    rows: list[list[Ball | None]] = [[None] * size for _ in range(size)]
    for q, entry in enumerate(result.diagonal):
        rows[q][q] = entry
    for q, entry in enumerate(result.off_diagonal):
        rows[q][q + 1] = rows[q + 1][q] = entry
    return rows


def _magnitude(entry: Ball | None) -> float:
    if entry is None or 0 in entry:
        return np.nan
    return float((entry.re**2 + entry.im**2).log10() / 2)


def matrix(
    entries: Result | Sequence[Sequence[Ball | None]], ax: Axes | None = None, **style: Any
) -> Axes:
    """log10 |entry| for rows of balls, or for the matrix from `basis` or `mixing`.

    An entry is grey if its ball contains zero. Other keywords go to `Axes.imshow`.
    """
    if isinstance(entries, Result):
        return matrix(entries.get("mixing") or tridiagonal(entries), ax, **style)
    ax = _axes(ax, "$q$", "$p$")
    colours = plt.get_cmap("viridis").with_extremes(bad="0.92")
    magnitudes = [[_magnitude(entry) for entry in row] for row in entries]
    image = ax.imshow(magnitudes, **{"cmap": colours, **style})
    ax.figure.colorbar(image, cax=ax.inset_axes((1.03, 0, 0.05, 1)), label=r"$\log_{10}|\cdot|$")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator("auto", integer=True))
    return ax


def _evaluate(coefficients: Sequence[Ball], xi: Fraction) -> complex:
    """In rationals, since the terms cancel to more digits than a double has."""
    re, im = Fraction(0), Fraction(0)
    for coefficient in reversed(coefficients):
        re, im = re * xi + Fraction(coefficient.re), im * xi + Fraction(coefficient.im)
    return complex(re, im)


def polynomials(result: Result, ax: Axes | None = None, *, part: str = "real") -> Axes:
    """The "real" or "imag" part of the `polynomials` from `basis` or `heun`, scaled by u(1)."""
    if part not in ("real", "imag"):
        raise ValueError(f'part must be "real" or "imag", not {part!r}')
    name = "y" if "lambda" in result else "u"
    prefix = "Re" if part == "real" else "Im"
    ax = _axes(ax, r"$\xi$", rf"{prefix} ${name}(\xi)\,/\,{name}(1)$")
    grid = [Fraction(k, 256) for k in range(257)]
    for k, coefficients in enumerate(result.polynomials):
        values = np.array([_evaluate(coefficients, xi) for xi in grid])
        scaled = getattr(values / values[-1], part)
        ax.plot(np.array(grid, dtype=float), scaled, label=f"${name}_{{{k}}}$")
    return _legend(ax)


def _abscissa(samples: Sequence[Result]) -> tuple[str, list[float]]:
    key, label = ("r", "$r/M$") if "r" in samples[0] else ("xi", r"$\xi$")
    return label, [float(Fraction(sample[key])) for sample in samples]


def function(result: Result, ax: Axes | None = None) -> Axes:
    """The samples from `function`: R if they are at radii, else f, else the expansion f_N."""
    names = {"R": "R", "f": "f", "expansion": "f_N"}
    key = next(key for key in names if result.samples[0].get(key) is not None)
    label, x = _abscissa(result.samples)
    ax = _axes(ax, label, f"${names[key]}$")
    f = _centres(sample[key] for sample in result.samples)
    ax.plot(x, f.real, color="tab:orange", label="real part")
    ax.plot(x, f.imag, color="tab:purple", linestyle="dashed", label="imaginary part")
    ax.plot(x, np.abs(f), color="black", linestyle="dotted", label="± modulus")
    ax.plot(x, -np.abs(f), color="black", linestyle="dotted")
    return _legend(ax)


def residual(result: Result, ax: Axes | None = None) -> Axes:
    """The residual and the true error of the expansion from `function`."""
    label, x = _abscissa(result.samples)
    ax = _axes(ax, label, f"error at $N = {result.size}$")
    for key, name in (("residual", r"residual $\Delta$"), ("error", "$|f_N - f|$")):
        if any(sample.get(key) is not None for sample in result.samples):
            ax.semilogy(x, _positive(sample.get(key) for sample in result.samples), label=name)
    return _legend(ax)


def _sweep(rows: Sequence[Result], ax: Axes | None) -> Axes:
    by_size = len({row.size for row in rows}) > 1
    key, label = ("size", "size $N$") if by_size else ("precision", "precision in bits")
    ax = _axes(ax, label, "error in $A$")
    x = [row[key] for row in rows]
    # With both lists, each size has several rows, which a line would join in a zigzag.
    line = "solid" if len(set(x)) == len(x) else "none"
    for source, marker in (("truncation", "o"), ("rounding", "s"), ("total", "x")):
        errors = _positive(row[f"{source}_error"] for row in rows)
        ax.semilogy(x, errors, marker=marker, fillstyle="none", linestyle=line, label=source)
    return _legend(ax)


def budget(result: Result, ax: Axes | None = None) -> Axes:
    """From `budget`: the errors along a sweep, or else the bits that each stage leaves."""
    if "sweep" in result:
        return _sweep(result.sweep, ax)
    ax = _axes(ax, f"bits proved correct, of {result.precision}", "")
    bits = [max(stage.bits_left or 0, 0) for stage in result.stages]
    ax.bar_label(ax.barh([stage.stage for stage in result.stages], bits), padding=2)
    ax.margins(x=0.1)
    ax.yaxis.set_inverted(True)
    return ax


def digits(report: Result, ax: Axes | None = None) -> Axes:
    """Correct digits against spin, from `check`. Crosses mark the rows that fail."""
    ax = _axes(ax, "$a/M$", r"correct digits of $\omega$")
    judged = [row for row in report.rows if row.digits is not None]

    def draw(rows: list[Result], **style: Any) -> None:
        ax.plot([_spin(row) for row in rows], [row.digits for row in rows], **style)

    for label, rows in _by_label(judged).items():
        draw(rows, marker=".", label=label)
    if failed := [row for row in judged if row.verdict == "fail"]:
        draw(failed, linestyle="none", marker="x", color="tab:red", label="fails")
    ax.yaxis.set_major_locator(MaxNLocator("auto", integer=True))
    return _legend(ax)
