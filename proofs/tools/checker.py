"""Counts the lines of kerrball-verify: every file that the build compiles into it, and every header
of the project that those include.

Fails if they pass the limit, or if a file is neither machine-proved nor excused in docs/checker.md.
"""

import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

from acsl import ROOT
from functions import list_of, name_of, read_lists

LIMIT = 3000
PAGE = ROOT / "docs" / "checker.md"

# What only Frama-C reads.
ANNOTATION = re.compile(
    r"^ *(/\*@(?:[^*]|\*(?!/))*\*/|//@[^\n]*|#ifdef __FRAMAC__\n.*?#endif)\n",
    re.MULTILINE | re.DOTALL,
)
COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)


def linked_files(database: Path) -> list[Path]:
    found: dict[Path, None] = {}
    for entry in json.loads(database.read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        output = words.index("-o")
        if "kerrball-verify.dir" in words[output + 1]:
            command = [*words[:output], "-MM", entry["file"]]
            rule = subprocess.check_output(command, cwd=entry["directory"], text=True)
            names = shlex.split(rule.replace("\\\n", " "))[1:]
            found.update((Path(entry["directory"], name).resolve(), None) for name in names)
    return [path for path in found if path.is_relative_to(ROOT)]


def count(path: Path) -> tuple[int, int]:
    """The lines of code, and those with blank lines and comments too."""
    text = ANNOTATION.sub("", path.read_text(encoding="utf-8"))
    code = [line for line in COMMENT.sub("", text).splitlines() if line.strip()]
    return len(code), len(text.splitlines())


def main() -> int:
    files = linked_files(Path(sys.argv[1]))
    counts = [count(path) for path in files]
    lists, page = read_lists(), PAGE.read_text(encoding="utf-8")
    excuses = page.partition("## Out of Frama-C's reach")[2].partition("\n## ")[0]
    print(" code   all")
    for path, (code, lines) in zip(files, counts, strict=True):
        print(f"{code:5} {lines:5}  {path.relative_to(ROOT)}")
    code, lines = map(sum, zip(*counts, strict=True))
    print(f"{code:5} {lines:5}  in total; the limit is {LIMIT} lines of code")

    faults = [f"the checker has {code} lines"] if code > LIMIT else []
    for name in (name_of(path) for path in files if path.suffix == ".c"):
        if f"{name}.c" not in page:
            faults.append(f"{PAGE.name} does not mention {name}.c")
        elif list_of(name, lists) != "machine" and f"{name}.c" not in excuses:
            faults.append(f"{name}.c is not machine-proved, and {PAGE.name} gives no reason")
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
