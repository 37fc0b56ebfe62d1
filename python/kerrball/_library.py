"""Calls into libkerrball, through src/command/bridge.h."""

import ctypes
import json
import os
import threading
from collections.abc import Callable, Sequence
from pathlib import Path

from .errors import BadInput, Error, FileError, TableFault, Uncertified
from .result import Result

# As in src/core/ball/status.h.
_REASON_SIZE = 1024
_ERRORS = {1: TableFault, 2: BadInput, 3: Uncertified, 4: FileError}

_library = ctypes.CDLL(
    os.environ.get("KERRBALL_LIBRARY") or str(Path(__file__).with_name("libkerrball.so"))
)
_library.kb_version.restype = ctypes.c_char_p
_library.kb_bridge_free.restype = None

VERSION: str = _library.kb_version().decode()


def _encode(text: str | None) -> bytes | None:
    if text is not None and "\0" in text:
        raise BadInput(f"{text!r} has a null character")
    return None if text is None else os.fsencode(text)


def _run_interruptibly(work: Callable[[ctypes.c_int], None]) -> None:
    """Python handles signals only between its own instructions, so C runs on another thread."""
    stop = ctypes.c_int(0)
    finished = threading.Event()

    def run() -> None:
        try:
            work(stop)
        finally:
            finished.set()

    # Thread.join cannot be repeated once it has been interrupted, but Event.wait can.
    worker = threading.Thread(target=run, name="kerrball", daemon=True)
    try:
        worker.start()
        while not finished.wait(0.1):
            pass
    finally:
        stop.value = 1
        if worker.is_alive():
            finished.wait()


def call(command: str, options: Sequence[tuple[str, str | None]]) -> Result:
    """Runs a command. The value of a flag is None."""
    words = [_encode(word) for option in options for word in option]
    arguments = _encode(command), (ctypes.c_char_p * (len(words) + 1))(*words)
    reason = ctypes.create_string_buffer(_REASON_SIZE)
    status, text = -1, b"{}"

    def work(stop: ctypes.c_int) -> None:
        nonlocal status, text
        document = ctypes.c_char_p()
        outcome = _library.kb_bridge_run(
            ctypes.byref(document), reason, *arguments, ctypes.byref(stop)
        )
        text, status = document.value or text, outcome
        _library.kb_bridge_free(document)

    _run_interruptibly(work)
    result = Result(json.loads(text))
    if status != 0:
        raise _ERRORS.get(status, Error)(reason.value.decode(errors="replace"), result)
    return result
