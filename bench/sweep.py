"""Which modes are certified: a seeded random sweep. Usage: sweep.py PROGRAM [SAMPLES]"""

import random
import re
import statistics
import sys
from collections import Counter
from collections.abc import Callable

from measure import duration, print_heading, print_row, run

SEED = 1


def harmonic(rng: random.Random) -> tuple[str, int]:
    """Half of the samples have l <= 4, where most use and most trouble are."""
    s = rng.randint(-2, 2)
    degree = rng.randint(abs(s), rng.choice((4, 16)))
    return f"-s {s} -l {degree} -m {rng.randint(-degree, degree)}", degree


def spin(rng: random.Random, fewest_nines: float, most_nines: float) -> str:
    return f"{rng.choice((-1, 1)) * (1 - 10 ** -rng.uniform(fewest_nines, most_nines)):.8f}"


def everyday(rng: random.Random) -> str:
    label, degree = harmonic(rng)
    a = spin(rng, 0, rng.choice((1, 4)))
    digits = round(200 ** rng.random())
    return f"{label} -n {rng.randint(0, 7 if degree < 3 else 12)} -a {a} --digits {digits}"


def high_overtone(rng: random.Random) -> str:
    a = spin(rng, 0, rng.choice((1, 2)))
    return f"{harmonic(rng)[0]} -n {rng.randint(8, 40)} -a {a} --digits 30"


def schwarzschild(rng: random.Random) -> str:
    return f"{harmonic(rng)[0]} -n {round(1000 ** rng.uniform(0.4, 1))} -a 0 --digits 30"


def near_extremal(rng: random.Random) -> str:
    return f"{harmonic(rng)[0]} -n {rng.randint(0, 7)} -a {spin(rng, 4, 6)} --digits 30"


# Each regime has its share of the samples.
REGIMES: list[tuple[str, Callable[[random.Random], str], float]] = [
    ("n ≤ 7 (12 for l ≥ 3), \\|a\\| ≤ 0.9999, 1 to 200 digits", everyday, 0.5),
    ("8 ≤ n ≤ 40, \\|a\\| ≤ 0.99", high_overtone, 0.3),
    ("16 ≤ n ≤ 1000, a = 0", schwarzschild, 0.12),
    ("n ≤ 7, 0.9999 ≤ \\|a\\| ≤ 0.999999", near_extremal, 0.08),
]


def main(program: str, samples: int) -> None:
    reasons: Counter[str] = Counter()
    examples: dict[str, str] = {}
    print_heading("Range", "Samples", "Status 3", "Median CPU time", "Longest")
    for index, (title, draw, share) in enumerate(REGIMES):
        rng = random.Random(SEED + index)
        modes = [draw(rng) for _ in range(round(samples * share))]
        runs = [run(program, f"mode {mode}") for mode in modes]
        for mode, result in zip(modes, runs, strict=True):
            if result.status != 0:
                reason = f"status {result.status}: " + re.sub(
                    r"[-+]?\d[\d.e+-]*", "#", result.message
                )
                reasons[reason] += 1
                examples.setdefault(reason, mode)
        times = [result.cpu_seconds for result in runs]
        failed = sum(result.status != 0 for result in runs)
        longest = f"{duration(max(times))} (`{modes[times.index(max(times))]}`)"
        print_row(title, len(runs), failed, duration(statistics.median(times)), longest)
    for reason, count in reasons.most_common():
        print(f"\n{count} times, such as {examples[reason]}\n  {reason}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 500)
