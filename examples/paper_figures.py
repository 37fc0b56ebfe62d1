#!/usr/bin/env python3
"""Redraws the seven figures of London and Foucoin (arXiv:2312.17680) from certified data."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.figure import Figure

import kerrball
from kerrball import Ball, plot

OVERTONES = (0, 3, 6, 12)
OPEN_CIRCLES: dict[str, Any] = {"color": "black", "fillstyle": "none", "markersize": 8}


def mode_22(n: int, a: str = "0.7") -> dict[str, Any]:
    return {"l": 2, "m": 2, "n": n, "a": a}


def panels(rows: int, columns: int, title: str) -> tuple[Figure, Any]:
    size = (max(4 * columns, 6), max(3.4 * rows, 4))
    figure, axes = plt.subplots(rows, columns, figsize=size, layout="constrained")
    figure.suptitle(title)
    return figure, axes


def corner(rows: Sequence[Sequence[Ball | None]], size: int) -> list[Sequence[Ball | None]]:
    """The leading block, which the truncation of a larger matrix disturbs least."""
    return [row[:size] for row in rows[:size]]


def radial_eigenvalues(mode: dict[str, Any]) -> list[Ball]:
    """Those of the operator itself, by growing modulus."""
    candidates = kerrball.spectrum(**mode, size=36, digits=6).eigenvalues
    return [each.operator for each in candidates if each.status == "converged"]


def coincidence() -> Figure:
    mode: dict[str, Any] = {"l": 4, "m": 1, "n": 3, "a": "0.7"}
    omega = kerrball.mode(**mode).omega.centre
    angular = [kerrball.angular(l=l, m=1, a="0.7", omega=omega).A for l in range(2, 8)]
    figure, ax = panels(1, 1, "Eigenvalues at the frequency of (4, 1, 3), $a = 0.7$")
    plot.points(radial_eigenvalues(mode)[:12], ax, color="black", markersize=4, label="radial")
    plot.points(angular, ax, label=r"angular, $\ell' = 2, \ldots, 7$", **OPEN_CIRCLES)
    ax.legend()
    return figure


def natural_polynomials() -> Figure:
    basis = kerrball.basis(**mode_22(0), size=5, polynomials=True)
    figure, (top, bottom) = panels(2, 1, "Natural polynomials of (2, 2, 0), $a = 0.7$")
    plot.polynomials(basis, top, part="real")
    plot.polynomials(basis, bottom, part="imag")
    return figure


def tridiagonalisation() -> Figure:
    parts = kerrball.basis(**mode_22(6), size=20, representation="multi-order").representation
    titles = {
        "gram": r"(a) $\langle u_p | u_q \rangle$",
        "L0": "(b) $L_0$",
        "L1": r"(c, d) $\langle u_p | v_q \rangle = L_1$",
        "xi": r"(e) $\langle u_p | \xi u_q \rangle$",
        "L2": "(f) $L_2$",
        "L": "(g) $L = L_0 + L_1 + L_2$",
    }
    figure, axes = panels(2, 3, "The radial operator of (2, 2, 6), $a = 0.7$; grey is zero")
    for (key, title), ax in zip(titles.items(), axes.flat, strict=True):
        plot.matrix(parts[key], ax, vmin=-1.5, vmax=2.5).set_title(title)
    return figure


def duality() -> Figure:
    order, size, shown = 6, 40, 20
    blocks = kerrball.heun(**mode_22(6), order=order, duality=True, size=size).duality
    polynomial, others = blocks.polynomial, blocks.non_polynomial
    vectors: list[Sequence[Ball | None]] = [
        *(vector + [None] * (size - order - 1) for vector in polynomial.eigenvectors),
        *([None] * (order + 1) + vector for vector in others.eigenvectors),
    ]
    figure, (a, b, c) = panels(1, 3, "Duality at order 6 for (2, 2, 6), $a = 0.7$; grey is zero")
    plot.matrix(corner(plot.tridiagonal(blocks), shown), a).set_title("(a) the matrix of $L^{(6)}$")
    plot.matrix(corner(vectors, shown), b, vmin=-6)
    b.set(title="(b) its eigenvectors", ylabel="eigenvector")
    for ax in (a, b):
        ax.axhline(order + 0.5, color="black", linewidth=0.6)
        ax.axvline(order + 0.5, color="black", linewidth=0.6)
    plot.points(polynomial.eigenvalues, c, color="black", markersize=4, label="polynomial")
    plot.points(others.eigenvalues[:13], c, label="non-polynomial", **OPEN_CIRCLES)
    c.set(title="(c) its eigenvalues", xlabel=r"Re $\lambda$", ylabel=r"Im $\lambda$")
    c.legend()
    return figure


def distributions() -> Figure:
    figure, axes = panels(1, 4, "Radial eigenvalues at the frequency of (2, 2, $n$), $a = 0.7$")
    for n, ax in zip(OVERTONES, axes, strict=True):
        heun = kerrball.heun(**mode_22(n))
        radial = radial_eigenvalues(mode_22(n))[: heun.order + 10]
        plot.points(radial, ax, label="radial", **OPEN_CIRCLES)
        plot.points([heun.mode.A], ax, color="tab:red", label="the mode")
        plot.points(heun.estimates, ax, color="black", marker="^", markersize=4, label="Heun")
        ax.set_title(f"$n = {n}$, Heun order {heun.order}")
    axes[0].legend()
    return figure


def radial_functions() -> Figure:
    figure, axes = panels(2, 4, "Radial functions of (2, 2, $n$), $a = 0.7$, with $f(0) = 1$")
    for n, (top, bottom) in zip(OVERTONES, axes.T, strict=True):
        function = kerrball.function(**mode_22(n), size=24, points=200)
        plot.function(function, top).set_title(f"$n = {n}$")
        plot.residual(function, bottom)
    return figure


def mixing() -> Figure:
    figure, axes = panels(
        1, 4, "Schwarzschild ($p$) and Kerr ($q$): the first 24 of 60 eigenvectors"
    )
    for a, ax in zip(("0", "0.01", "0.7", "0.94"), axes, strict=True):
        matrix = kerrball.mixing(**mode_22(0, a), size=60, digits=8).mixing
        plot.matrix(corner(matrix, 24), ax, vmin=-6, vmax=1).set_title(f"$a = {a}$")
    return figure


FIGURES = (
    coincidence,
    natural_polynomials,
    tridiagonalisation,
    duality,
    distributions,
    radial_functions,
    mixing,
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default="figures", help="default: figures")
    parser.add_argument("--format", choices=("png", "pdf", "svg"), default="png")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for number, draw in enumerate(FIGURES, start=1):
        path = arguments.folder / f"figure{number}.{arguments.format}"
        draw().savefig(path, dpi=120)
        print(path, flush=True)


if __name__ == "__main__":
    main()
