"""Runs the program and measures it."""

import os
import subprocess
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Run:
    status: int
    message: str
    seconds: float
    cpu_seconds: float
    output: str


def run(program: str, arguments: str) -> Run:
    """One whole process, start-up included."""
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(
        [program, *arguments.split()], capture_output=True, text=True, check=False
    )
    seconds, after = time.perf_counter() - start, os.times()
    cpu = (
        after.children_user - before.children_user + after.children_system - before.children_system
    )
    return Run(done.returncode, done.stderr.strip(), seconds, cpu, done.stdout)


def fastest(program: str, arguments: str) -> Run:
    """The fastest of as many runs, up to nine, as fit in two seconds. Each must succeed."""
    runs: list[Run] = []
    while len(runs) < 9 and sum(r.seconds for r in runs) < 2:
        runs.append(run(program, arguments))
        if runs[-1].status != 0:
            raise RuntimeError(f"{arguments}: {runs[-1].message}")
    return min(runs, key=lambda r: r.seconds)


def time_and_memory(program: str, arguments: str) -> tuple[float, float]:
    """Seconds and peak megabytes. GNU time sees the program's memory without Python's."""
    first = run("/usr/bin/time", f"-f %M {program} {arguments}")
    if first.status != 0:
        raise RuntimeError(f"{arguments}: {first.message}")
    seconds = first.seconds if first.seconds > 1 else fastest(program, arguments).seconds
    return seconds, int(first.message) / 1024


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_heading(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|" + "---|" * len(cells))
