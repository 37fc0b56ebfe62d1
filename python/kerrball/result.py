"""A command's JSON document, as Python objects."""

import textwrap
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from .ball import Ball

# Keys whose text is a bound, besides those with "error" in their names.
_BOUNDS = {"distance", "max", "min", "mixing_remainder", "offset", "slope", "tolerance"}
_SHOWN_ITEMS = 4


def _convert(key: str, value: Any) -> Any:
    if isinstance(value, list):
        return [_convert(key, item) for item in value]
    if isinstance(value, dict) and value.keys() == {"re", "im", "rad"}:
        return Ball(**{part: Decimal(text) for part, text in value.items()})
    if isinstance(value, dict):
        return Result(value)
    if isinstance(value, str) and ("error" in key or key in _BOUNDS):
        return Decimal(value)
    return value


def _outline(value: Any) -> str:
    """What follows a key's colon."""
    if isinstance(value, Result):
        return "\n" + textwrap.indent(repr(value), "  ")
    if isinstance(value, list):
        lines = ["-" + _outline(item) for item in value[:_SHOWN_ITEMS]]
        if len(value) > _SHOWN_ITEMS:
            lines.append(f"... ({len(value)} in all)")
        return "\n" + textwrap.indent("\n".join(lines), "  ") if lines else " []"
    return f" {value}"


class Result(Mapping[str, Any]):
    """Each JSON key is an item and an attribute: `result["omega"]`, `result.omega`.

    A key that is a keyword of Python takes an underscore, as in `result.lambda_`. Balls become
    `Ball`, and bounds `Decimal`. `document` is the JSON as the command line gives it.
    """

    def __init__(self, document: dict[str, Any]) -> None:
        self.document = document
        self._values = {key: _convert(key, value) for key, value in document.items()}

    def __getitem__(self, key: str) -> Any:
        return self._values[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        key = name.removesuffix("_")
        if key not in self._values:
            raise AttributeError(f"this result has no {key!r}; it has {', '.join(self)}")
        return self._values[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __repr__(self) -> str:
        return "\n".join(f"{key}:{_outline(value)}" for key, value in self.items())


class Mode(Result):
    """One certified mode. For a plain n in a multiplet, `members` replaces `omega` and `A`."""

    s: int
    l: int
    m: int
    n: int | str
    a: str
    omega: Ball
    A: Ball
    label: str
