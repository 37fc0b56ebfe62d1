import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pytest

import kerrball
from kerrball import plot

MODE = {"l": 2, "m": 2, "a": "0.7"}


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    plt.close("all")


def drawn(ax):
    return {line.get_label(): line.get_xydata() for line in ax.lines}


def test_tracks_run_by_growing_spin():
    track = kerrball.mode(l=3, m=3, a=[0.5, 0])
    lines = drawn(plot.tracks(kerrball.table(l=2, m=[1, 2], a="0:0.6:0.3"), track))
    assert list(lines) == ["(2, 1, 0)", "(2, 2, 0)", "(3, 3, 0)"]
    assert list(lines["(3, 3, 0)"] @ [1, 1j]) == list(track.omega[::-1])


def test_truncation_eigenvalues_are_marked():
    spectrum = kerrball.spectrum(**MODE, size=8, digits=6)
    expected = [complex(each.matrix) for each in spectrum.eigenvalues if each.operator is None]
    assert list(drawn(plot.spectrum(spectrum))["truncation"] @ [1, 1j]) == expected


def test_matrices_and_polynomials():
    basis = kerrball.basis(**MODE, size=5, polynomials=True)
    image = plot.matrix(basis).images[0].get_array()
    assert image.count() == 13
    assert image[2, 1] == pytest.approx(np.log10(abs(complex(basis.off_diagonal[1]))))
    xi, y = drawn(plot.polynomials(basis, part="imag"))["$u_{1}$"].T
    root = complex(basis.a[0])
    assert y == pytest.approx(((xi - root) / (1 - root)).imag)


def test_functions():
    radial = kerrball.function(**MODE, r=[3, "7/2"])
    assert list(drawn(plot.function(radial))["real part"][1]) == [3.5, radial.samples[1].R.real]
    expansion = kerrball.function(**MODE, points=2)
    assert drawn(plot.residual(expansion))["$|f_N - f|$"][1, 1] == float(expansion.samples[1].error)


def test_budgets():
    budget = kerrball.budget(**MODE, size=8)
    assert [bar.get_width() for bar in plot.budget(budget).patches] == [
        stage.bits_left for stage in budget.stages
    ]
    sizes, errors = drawn(plot.budget(kerrball.budget(**MODE, size=[4, 8])))["truncation"].T
    assert (list(sizes), errors[1]) == ([4, 8], pytest.approx(float(budget.truncation_error)))


def test_digits():
    Path("mine.txt").write_text("0.7 0.532600 -0.080793\n0.6 0.49 -0.08\n1 0.99 -0.01\n")
    report = kerrball.check("mine.txt", l=2, m=2, n=0, tolerance=1e-5, strict=False)
    lines = drawn(plot.digits(report))
    assert lines["(2, 2, 0)"].tolist() == [[0.6, 1], [0.7, 6]]
    assert lines["fails"].tolist() == [[0.6, 1]]


def test_the_papers_figures(source):
    subprocess.run([sys.executable, source / "examples/paper_figures.py"], check=True)
    assert [plt.imread(file).std() > 0 for file in Path("figures").iterdir()] == [True] * 7
