"""Prints the table of the functions on a certificate's path, from proofs/functions.txt.

Fails if a function is on no list, if a list is out of date, or if a function that is said to be
machine-proved has no contract.
"""

import re
import sys
from collections.abc import Iterator
from fnmatch import fnmatch
from pathlib import Path

from acsl import ROOT

LISTS = ROOT / "proofs" / "functions.txt"
DESCRIPTIONS = {"machine": "machine-proved", "trusted": "trusted and tested"}


def read_lists() -> dict[str, str]:
    """The list of each pattern. The first pattern that matches a file decides."""
    lines = (line.partition("#")[0].split() for line in LISTS.read_text().splitlines())
    return {pattern: words[0] for words in lines for pattern in words[1:]}


def name_of(source: Path) -> str:
    return source.relative_to(ROOT / "src").with_suffix("").as_posix()


def pattern_of(name: str, lists: dict[str, str]) -> str:
    return next((pattern for pattern in lists if fnmatch(name, pattern)), "")


def list_of(name: str, lists: dict[str, str]) -> str | None:
    return lists.get(pattern_of(name, lists))


def text_of(source: Path) -> str:
    """The file with its templates."""
    text = source.read_text(encoding="utf-8")
    templates = re.findall(r'^#include "(.*_template\.h)"', text, re.MULTILINE)
    return text + "".join(text_of(ROOT / "src" / template) for template in templates)


def functions_of(source: Path) -> list[str]:
    """clang-format puts the name of each definition at the start of a line."""
    return re.findall(r"^(\w+)\([^{;]*\)(?:\s*/\*@ ghost.*)?\n\{", text_of(source), re.MULTILINE)


def has_contract(function: str, source: Path) -> bool:
    contract = rf"assigns[^@]*?\*/\n[\w *]+\s?\b{function}\("
    places = (source, *source.parent.glob("*.h"))
    return any(re.search(contract, text_of(place)) for place in places)


def faults_of(source: Path, listed: str | None) -> Iterator[str]:
    if listed is None:
        yield f"on no list: {', '.join(functions_of(source))}"
    elif listed != "off" and name_of(source).startswith("search/"):
        yield "the search must be off the path"
    elif listed == "off" and name_of(source).startswith("core/"):
        yield "the core cannot be off the path"
    elif listed == "machine":
        yield from (
            f"{f} has no contract" for f in functions_of(source) if not has_contract(f, source)
        )
    elif listed not in ("off", "trusted") and not (ROOT / listed).is_file():
        yield f"there is no page {listed}"


def main() -> int:
    lists = read_lists()
    unused, faults = set(lists), []
    print("| Function | File | Standing |\n|---|---|---|")
    for source in sorted(ROOT.glob("src/**/*.c")):
        name = name_of(source)
        listed = list_of(name, lists)
        unused.discard(pattern_of(name, lists))
        faults += [f"src/{name}.c: {fault}" for fault in faults_of(source, listed)]
        if listed is not None and listed != "off":
            standing = DESCRIPTIONS.get(listed, f"proved on paper, in {listed}")
            for function in functions_of(source):
                print(f"| `{function}` | src/{name}.c | {standing} |")
    faults += [f"{pattern} names no file" for pattern in sorted(unused)]
    for fault in faults:
        print(f"{LISTS.relative_to(ROOT)}: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
