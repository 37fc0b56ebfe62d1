"""How time and memory grow, and the slowest everyday mode. Usage: growth.py PROGRAM"""

import sys
from collections.abc import Iterable

from measure import duration, print_heading, print_row, time_and_memory

POINT = "-m 2 -a 0.7 --omega 0.4239-1.0954i --digits 30"
MODE = "mode -l 2 -m 2"
NINES = ("0.9", "0.99", "0.9999", "0.999999")

SERIES: list[tuple[str, str, Iterable[object]]] = [
    ("(2,2,0), a = 0.7; digits", MODE + " -a 0.7 --digits {}", (15, 100, 300, 1000)),
    ("matrix eigenvalues; N", f"spectrum {POINT} --matrix-only --size {{}}", (24, 60, 120, 240)),
    ("with the operator's; N", f"spectrum {POINT} --size {{}}", (12, 24, 40, 60)),
    ("(2,2,n), a = 0.7; n", MODE + " -a 0.7 --digits 30 -n {}", (0, 7, 20, 40)),
    ("(2,2,n), a = 0; n", MODE + " -a 0 --digits 30 -n {}", (7, 28, 98, 1000)),
    ("(2,2,0), zero-damped; a", MODE + " -n 0 --digits 30 -a {}", NINES),
    ("(2,2,5), damped; a", MODE + " -n 5 --digits 30 -a {}", NINES),
]

EVERYDAY = [
    f"-s {s} -l {l} -m {m} -n {n} -a {a}"
    for s, l in ((-2, 2), (-2, 4), (-1, 1), (0, 0), (0, 8), (-2, 16))  # noqa: E741
    for m in sorted({-l, 0, l})
    for n in (0, 7)
    for a in ("0.5", "0.99")
]


def main(program: str) -> None:
    print_heading("Work; what varies", "", "", "", "")
    for title, arguments, values in SERIES:
        costs = [(value, *time_and_memory(program, arguments.format(value))) for value in values]
        print_row(title, *(f"{v}: {duration(t)}, {mb:.0f} MB" for v, t, mb in costs))

    everyday = sorted((*time_and_memory(program, f"mode {m} --digits 30"), m) for m in EVERYDAY)
    slow = sum(seconds > 0.2 for seconds, _, _ in everyday)
    print(
        f"\n{len(everyday)} modes with n <= 7 and a <= 0.99, at 30 digits (target 0.2 s, 50 MB): "
        f"median {duration(everyday[len(everyday) // 2][0])}, {slow} over the target, "
        f"at most {max(mb for _, mb, _ in everyday):.0f} MB. The slowest:"
    )
    for seconds, _, mode in everyday[-max(slow, 1) :]:
        print(f"  {duration(seconds)}  {mode}")


if __name__ == "__main__":
    main(sys.argv[1])
