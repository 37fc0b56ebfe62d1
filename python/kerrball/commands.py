"""A function for each command. Keywords are the options of `kerrball COMMAND --help`."""

import os
from collections.abc import Iterable
from typing import Any, SupportsComplex, SupportsFloat, TypeAlias

from . import _library, _options
from .errors import Error
from .result import Result

Real: TypeAlias = str | SupportsFloat
Complex: TypeAlias = str | SupportsComplex | SupportsFloat
Overtone: TypeAlias = int | float | str
Integers: TypeAlias = int | str | Iterable[int]
File: TypeAlias = str | os.PathLike[str]


def run(command: str, /, *files: File, **options: Any) -> Result:
    """Runs any command by name. An underscore in a keyword stands for a hyphen."""
    operands = [("files", os.fsdecode(file)) for file in files]
    return _library.call(command, [*_options.as_pairs(options), *operands])


def _report(command: str, strict: bool, key: str, *files: File, **options: Any) -> Result:
    """Unless strict, a failure is no error if the result got as far as the key."""
    try:
        return run(command, *files, **options)
    except Error as error:
        if strict or key not in error.result:
            raise
        return error.result


def spectrum(*, size: int | None = None, matrix_only: bool = False, **options: Any) -> Result:
    """The `eigenvalues` of the radial matrix, each with `matrix`, `operator` and `status`.

    Name the operator by a mode (s, l, m, n, a), a frequency (s, m, a, omega), or `constants`.
    """
    return run("spectrum", size=size, matrix_only=matrix_only, **options)


def basis(*, size: int | None = None, polynomials: bool = False, **options: Any) -> Result:
    """The natural basis of an operator, named as for `spectrum`.

    The result has `moments`, the recursion's `a` and `b`, `diagonal` and `off_diagonal`.
    """
    return run("basis", size=size, polynomials=polynomials, **options)


def heun(*, order: int | None = None, **options: Any) -> Result:
    """`p_plus`, `p_minus` and the Heun polynomials' `lambda_`, for an operator as in `spectrum`."""
    return run("heun", order=order, **options)


def function(
    *,
    xi: Real | Iterable[Real] | None = None,
    r: Real | Iterable[Real] | None = None,
    **options: Any,
) -> Result:
    """`samples` of a radial function at points xi or radii r, for an operator as in `spectrum`."""
    return run("function", xi=xi, r=r, **options)


def angular(*, l: int, m: int, **options: Any) -> Result:
    """A spheroidal harmonic's `A` and `mixing`: of a mode (n, a), or at any `a_omega`."""
    return run("angular", l=l, m=m, **options)


def mixing(*, l: int, m: int, a: Real, **options: Any) -> Result:
    """The `mixing` matrix between the radial functions of Schwarzschild and of Kerr."""
    return run("mixing", l=l, m=m, a=a, **options)


def budget(*, l: int, m: int, a: Real, **options: Any) -> Result:
    """Where a mode's error comes from. A list for `size` or `precision` gives a `sweep`."""
    return run("budget", l=l, m=m, a=a, **options)


def count(*, l: int, m: int, a: Real, box: str | Iterable[Complex], **options: Any) -> Result:
    """The proved `count` of the `modes` in a box of the ω plane, given by two opposite corners."""
    return run("count", l=l, m=m, a=a, box=box, **options)


def table(
    *, l: Integers, m: Integers, a: Real | Iterable[Real], strict: bool = True, **options: Any
) -> Result:
    """The `modes` over lists or ranges of s, l, m, n and a. With `output`, they go to that file.

    With strict=False, a row that cannot be certified raises nothing, and has a `reason`.
    """
    key = "modes" if options.get("output") is None else "file"
    return _report("table", strict, key, l=l, m=m, a=a, **options)


def merge(*files: File, output: File | None = None, **options: Any) -> Result:
    """Joins the shards of a table. Given one whole table and no output, it reads its `modes`."""
    return run("merge", *files, output=output, **options)


def check(file: File, *, strict: bool = True, **options: Any) -> Result:
    """Judges the `rows` of another code's table.

    With strict=False, the report is returned even if some rows do not pass.
    """
    return _report("check", strict, "summary", file, **options)


def verify(file: File, *, strict: bool = True, **options: Any) -> Result:
    """Proves a stored table again. With strict=False, the report is returned whatever it says."""
    return _report("verify", strict, "faults", file, **options)
