"""An exception for each way in which a command can fail."""

from .result import Result


class Error(Exception):
    """A command failed. The message names the cause, and `result` holds what it had found."""

    def __init__(self, reason: str, result: Result | None = None) -> None:
        super().__init__(reason)
        self.result = Result({}) if result is None else result


class TableFault(Error):
    """`check` or `verify` proved a table wrong."""


class BadInput(Error, ValueError):
    """The request is malformed, or past a limit."""


class Uncertified(Error, ArithmeticError):
    """The request is sound, but no proof was found."""


class FileError(Error, OSError):
    """A file could not be read or written."""
