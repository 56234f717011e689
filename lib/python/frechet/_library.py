"""Calls into the library: their arguments, their progress, their notes and their failures."""

from __future__ import annotations

import ctypes
import operator
import os
import re
import sys
import warnings
from collections.abc import Callable, Generator
from ctypes import POINTER, byref, c_char_p, c_size_t
from decimal import Decimal
from typing import Any, TypeAlias

from . import _header as fr
from ._header import libfr

Number: TypeAlias = float | Decimal | str
Strays: TypeAlias = int | str | None
Progress: TypeAlias = Callable[[int, int], object] | None

_EXCEPTIONS = {fr.NO_MEMORY: MemoryError, fr.INTERNAL_ERROR: RuntimeError}
_ALLOWANCE = re.compile(r"[0-9]+|100(\.0*)?%|[0-9]{0,2}(\.[0-9]{1,7})?(?<=[0-9])%")
# Counting them takes as long as reading a short file.
_PROCESSORS = os.cpu_count() or 1
_KEYWORDS = {
    "c": "columns=",
    "i": "id_column=",
    "o": "order_column=",
    "f": "format=",
    "F": "command=",
    "g": "geographic=True",
    "P": "geographic=False",
    "T": "transposed=True",
    "J": "join=True",
    "R": "recursive=True",
}


class ReadingNote(UserWarning):
    """What a reader has to say about a file or a data frame that it could read."""


def check(status: int) -> None:
    if status != 0:
        raise _EXCEPTIONS.get(status, ValueError)(libfr.fr_status_text(status).decode())


def numeral(number: Any) -> bytes:
    word = repr(float(number)) if isinstance(number, float) else str(number)
    if word.split() != [word] or "\0" in word:
        raise ValueError(f"not a number: {number!r}")
    return word.encode()


def encoded(text: Any) -> bytes | None:
    word = None if text is None else os.fsencode(text)
    if word and b"\0" in word:
        raise ValueError(f"a null character in {text!r}")
    return word


def _thread_count(threads: int) -> int:
    if operator.index(threads) < 0:
        raise ValueError("threads must not be negative")
    return min(threads or _PROCESSORS, 1024)


def _watch(progress: Progress, raised: list[BaseException]) -> Generator[bool, Any, None]:
    """An FrWatcher. Python runs a signal's handler as soon as it is called back; in a function
    that would be before the `try`, and ctypes would swallow the KeyboardInterrupt."""
    try:
        while True:
            state = yield True
            if progress:
                progress(state[0].done, state[0].total)
    except GeneratorExit:
        return
    except BaseException as error:
        raised.append(error)
    while True:
        yield False


def _watched(
    function: Any, arguments: tuple[Any, ...], settings: ctypes.Structure, progress: Progress
) -> int:
    raised: list[BaseException] = []
    watcher = _watch(progress, raised)
    next(watcher)
    settings.watcher = fr.FrWatcher(watcher.send)
    status: int = 0 if raised else function(*arguments, byref(settings))
    if raised:
        raise raised.pop()
    return status


class Request:
    """An FrRequest, and the calls that take one."""

    def __init__(
        self,
        measure: str = "continuous",
        either_direction: bool = False,
        *,
        method: int = 0,
        threshold: Number | None = None,
        strays: Strays = 0,
        count: int | None = None,
        threads: int = 0,
        progress: Progress = None,
    ) -> None:
        if measure not in fr.MEASURES:
            raise ValueError(f"no measure {measure!r}; use one of {', '.join(fr.MEASURES)}")
        strays = 0 if strays is None else strays
        if not _ALLOWANCE.fullmatch(str(strays)):
            raise ValueError(f'strays is a count, or a percentage such as "10%"; not {strays!r}')
        if strays != 0 and measure not in ("continuous", "part"):
            raise ValueError(f"strays do not go together with the measure {measure!r}")
        if count is not None and operator.index(count) < 1:
            raise ValueError("a count must be at least 1")
        self.progress = progress
        self.settings = fr.FrRequest(
            fr.MEASURES[measure] | (fr.EITHER_DIRECTION if either_direction else 0) | method,
            None if threshold is None else numeral(threshold),
            str(strays).encode() if strays != 0 else None,
            min(count or 0, 2**31 - 1),
            _thread_count(threads),
        )

    def call(self, function: Any, *arguments: Any) -> None:
        check(_watched(function, arguments, self.settings, self.progress))

    def text(self, function: Any, *arguments: Any) -> str:
        result = c_char_p()
        try:
            self.call(function, byref(result), *arguments)
            return ctypes.string_at(result).decode()
        finally:
            libfr.fr_free(result)

    def rows(self, kind: Any, function: Any, *arguments: Any, count: int | None = None) -> Any:
        """A copy of the array that the function makes. It tells its length unless `count` does."""
        first, told = POINTER(kind)(), c_size_t(count or 0)
        try:
            self.call(function, byref(first), *([byref(told)] if count is None else []), *arguments)
            rows = (kind * told.value)()
            ctypes.memmove(rows, first, ctypes.sizeof(rows))
            return rows
        finally:
            libfr.fr_free(first)


def _in_our_terms(message: bytes) -> str:
    """The readers advise the tools' options."""
    text = message.decode(errors="replace")
    letters = dict.fromkeys(re.findall(rf"(?<!\S)-([{''.join(_KEYWORDS)}])(?![\w.-]\w)\b", text))
    meanings = ", ".join(f"-{letter} is {_KEYWORDS[letter]}" for letter in letters)
    return f"{text} (in Python, {meanings})" if meanings else text


def warn(text: str) -> None:
    """Blames the nearest caller outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(text, ReadingNote, stacklevel=level)


class Reading:
    """An FrReading, and the calls that take one."""

    def __init__(
        self, flags: int, *words: Any, threads: int = 1, progress: Progress = None
    ) -> None:
        """`words` are the fields from `columns` on."""
        self.progress = progress
        self.settings = fr.FrReading(flags, *map(encoded, words))
        self.settings.threads = _thread_count(threads)

    def call(self, adopt: Callable[[int], Any], function: Any, *arguments: Any) -> list[Any]:
        """What `adopt` makes of each handle. Notes become warnings, and errors one ValueError."""
        heard: dict[bytes, bool] = {}
        # This runs no Python code, in which a KeyboardInterrupt would be lost.
        self.settings.listener = fr.FrListener(heard.setdefault)
        handles, count = POINTER(ctypes.c_void_p)(), c_size_t()
        try:
            outputs = byref(handles), byref(count)
            status = _watched(function, (*outputs, *arguments), self.settings, self.progress)
        finally:
            curves = [adopt(handle) for handle in handles[: count.value]]
            libfr.fr_free(handles)
        errors = [_in_our_terms(text) for text, is_error in heard.items() if is_error]
        if status == fr.BAD_FILE:
            more = f"\nand {len(errors) - 5} more" if len(errors) > 5 else ""
            raise ValueError("\n".join(errors[:5]) + more)
        check(status)
        for text in heard:
            warn(_in_our_terms(text))
        return curves
