"""Usage: agree.py TRUE.json OTHER.json

Fails unless two results of one command can both be true: their balls overlap, and they make the
same statements.
"""

import json
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

# What a result asserts besides its balls. Other values tell how it was found, or are mere bounds.
STATEMENTS = {"s", "l", "m", "n", "a", "count", "label", "match"}

# These fix a fraction's row in a budget, and so its bound on the shift of the mode.
PLAN = ("inversion", "depth", "order")


def overlap(x: dict[str, str], y: dict[str, str]) -> bool:
    re, im = (Fraction(x[part]) - Fraction(y[part]) for part in ("re", "im"))
    return re**2 + im**2 <= (Fraction(x["rad"]) + Fraction(y["rad"])) ** 2


def comparisons(path: str, x: Any, y: Any) -> Iterator[tuple[str, bool]]:
    if isinstance(x, dict) and isinstance(y, dict):
        if "rad" in x and "rad" in y:
            yield path, overlap(x, y)
            return
        if "omega_error" in x and all(x[key] == y[key] for key in PLAN):
            ratio = Fraction(x["omega_error"]) / Fraction(y["omega_error"])
            yield f"{path}.omega_error", Fraction(1, 2) < ratio < 2
        for key in x.keys() & y.keys():
            yield from comparisons(f"{path}.{key}", x[key], y[key])
    elif isinstance(x, list) and isinstance(y, list):
        yield path, len(x) == len(y)
        for i, pair in enumerate(zip(x, y, strict=False)):
            yield from comparisons(f"{path}[{i}]", *pair)
    elif path.rpartition(".")[2] in STATEMENTS:
        yield path, x == y


def main() -> int:
    true, other = (json.loads(Path(name).read_text(encoding="utf-8")) for name in sys.argv[1:3])
    results = list(comparisons("", true, other))
    differing = [path for path, same in results if not same]
    print(" ".join(differing) or f"{len(results)} values agree")
    return 1 if differing or not results else 0


if __name__ == "__main__":
    sys.exit(main())
