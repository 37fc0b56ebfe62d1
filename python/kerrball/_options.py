"""Keyword arguments as the text of a command's options."""

import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from . import _exact
from .ball import Ball
from .errors import BadInput

# Labels and thresholds, for which a float means what was typed: n=8.1, tolerance=1e-10.
_AS_TYPED = {"n", "tolerance", "match", "accuracy"}
# Starting points of a search, for which a ball's centre will do.
_HINTS = {"guess", "near"}


def is_list(value: Any) -> bool:
    return (
        isinstance(value, Iterable)
        and not isinstance(value, str | bytes)
        and getattr(value, "ndim", 1) > 0
    )


def as_text(name: str, value: Any) -> str:
    if isinstance(value, str | bytes | os.PathLike):
        return os.fsdecode(value)
    if is_list(value):
        return ",".join(as_text(name, item) for item in value)
    if isinstance(value, np.ndarray):
        return as_text(name, value[()])
    if isinstance(value, Ball):
        if name in _HINTS or value.rad == 0:
            return value.centre
        raise TypeError(f"{name} must be exact: give the ball's .centre, or name the mode")
    if isinstance(value, Decimal) or (name in _AS_TYPED and isinstance(value, float | np.floating)):
        return str(value)
    try:
        return _exact.text(value)
    except ValueError as error:
        raise BadInput(f"{name}: {error}") from None
    except TypeError as error:
        raise TypeError(f"{name}: {error}") from None


def as_pairs(options: Mapping[str, Any]) -> list[tuple[str, str | None]]:
    """True is a flag. None and False leave an option out."""
    pairs: list[tuple[str, str | None]] = []
    for name, value in options.items():
        if isinstance(value, bool | np.bool_):
            pairs += [(name.replace("_", "-"), None)] if value else []
        elif value is not None:
            pairs.append((name.replace("_", "-"), as_text(name, value)))
    return pairs
