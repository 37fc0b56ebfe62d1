"""kerrball beside the uncertified tools, on one core. Usage: peers.py PROGRAM"""

import json
import os
import sys
import time
from collections.abc import Callable
from typing import Any

import mpmath as mp
from measure import duration, fastest, print_heading, print_row
from qnm.spinsequence import KerrSpinSeq

OVERTONES = (0, 3, 6)
SPINS = 900


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - start, result


def paper_recipe(size: int) -> list[Any]:
    """Moments from U, Gram-Schmidt and a dense solver, at the paper's 128 digits."""
    mp.mp.dps = 128
    s, m, a, w = -2, 2, mp.mpf("0.7"), mp.mpc("0.4239", "-1.0954")
    delta = mp.sqrt(1 - a * a)
    x = (a * m - 2 * w) / delta
    c0 = -2 * a * m * w - 2j * w * (2 * s + 1 - delta) + w * w * (delta + 1) * (delta + 7)
    c1 = 8 * w * w + s * (4j * w - 1) + 6j * w - 1 - (4 * w + 1j) * x
    c2, c3, c4 = 4j * delta * w, -2 * (s + 1) + 4j * w * (1 - delta), s + 3 - 6j * w + 1j * x
    b0 = c2 + c3 + c4 - 1
    moments = [
        mp.exp(c2) * mp.gamma(b0 + p + 1) * mp.hyperu(b0 + p + 1, c2 + c3 + 2, -c2)
        for p in range(2 * size + 1)
    ]

    def dual(u: list[Any]) -> list[Any]:
        return [mp.fdot(u, moments[k:]) for k in range(size + 1)]

    def apply(u: list[Any]) -> list[Any]:
        image = [mp.mpc(0)] * (len(u) + 1)
        for k, c in enumerate(u):
            image[k - 1] += k * (k + b0) * c
            image[k] += (c0 + c1 - 2 * k * (k - 1) - k * (c3 + 2 * c4)) * c
            image[k + 1] += (k * (k + c4 - 1) - c1) * c
        return image

    basis: list[list[Any]] = []
    duals: list[list[Any]] = []
    for p in range(size):
        u = [mp.mpc(0)] * p + [mp.mpc(1)]
        for v, v_dual in zip(basis, duals, strict=True):
            overlap = mp.fdot(u, v_dual)
            for k, c in enumerate(v):
                u[k] -= overlap * c
        norm = mp.sqrt(mp.fdot(u, dual(u)))
        basis.append([c / norm for c in u])
        duals.append(dual(basis[-1]))
    images = [apply(u) for u in basis]
    matrix = mp.matrix([[mp.fdot(image, row) for image in images] for row in duals])
    return list(mp.eig(matrix, left=False, right=False))


def qnm_sequence(n: int) -> Any:
    sequence = KerrSpinSeq(a_max=0.9, s=-2, l=2, m=2, n=n)
    sequence.do_find_sequence()
    sequence(0.9)
    return sequence


def qnm_rows(sequence: Any) -> None:
    for i in range(SPINS):
        sequence(i / 1000)


def centre(ball: dict[str, str]) -> complex:
    return complex(float(ball["re"]), float(ball["im"]))


def assert_agrees(ball: dict[str, str], value: complex) -> None:
    """The two sides must have done the same job."""
    if abs(centre(ball) - value) > 1e-6:
        raise RuntimeError(f"{ball} is not {value}")


def compare(work: str, peer: float, ours: float, target: int) -> None:
    print_row(work, duration(peer), duration(ours), f"{peer / ours:.3g}", target)


def main(program: str) -> None:
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    print_heading("Work", "Peer", "kerrball", "Ratio", "Target")

    peer, values = timed(paper_recipe, 60)
    point = "-m 2 -a 0.7 --omega 0.4239-1.0954i"
    ours = fastest(program, f"spectrum {point} --size 60 --digits 30 --matrix-only --format json")
    # The recipe's rounding spoils the later eigenvalues, so only the first is compared.
    first = json.loads(ours.output)["eigenvalues"][0]["matrix"]
    assert_agrees(first, min(values, key=lambda z: abs(z - centre(first))))
    compare("60 matrix eigenvalues, 30 digits; mpmath", peer, ours.seconds, 300)

    qnm_sequence(1)  # so that numba has compiled
    for n in OVERTONES:
        peer, sequence = timed(qnm_sequence, n)
        ours = fastest(program, f"mode -l 2 -m 2 -n {n} -a 0.9 --digits 30 --format json")
        assert_agrees(json.loads(ours.output)["omega"], sequence(0.9)[0])
        compare(f"(2,2,{n}) at a = 0.9 from its label, 30 digits; qnm", peer, ours.seconds, 20)

        peer, _ = timed(qnm_rows, sequence)
        ours = fastest(program, f"table -l 2 -m 2 -n {n} -a 0:0.899:0.001 --digits 15 --threads 1")
        compare(f"a table row of (2,2,{n}), 15 digits; qnm", peer / SPINS, ours.seconds / SPINS, 1)


if __name__ == "__main__":
    main(sys.argv[1])
