"""Stop a reader's code that runs too long."""

import time
import traceback
from collections.abc import Callable
from types import FrameType

#: The file name under which the reader's code is compiled.
READER = "<your code>"

#: The seconds allowed to the reader's code, and to a whole check with its judge.
OWN_SECONDS, ALL_SECONDS = 10, 60


class TimeUp(BaseException):
    """Not an `Exception`, so that it passes through the judge."""


class Clock:
    """A signal handler, which the worker has Python call several times a second.

    Only the time under the reader's code counts as theirs, so a slow device does not
    fail them for the judge's work or for an import. `beat` is called until time is up.
    """

    def __init__(self, beat: Callable[[], None]) -> None:
        self._beat = beat
        self._start = self._last = time.monotonic()
        self._own = 0.0

    def __call__(self, _signal: int, frame: FrameType | None) -> None:
        now = time.monotonic()
        files = {f.f_code.co_filename for f, _ in traceback.walk_stack(frame)}
        if READER in files and "<frozen importlib._bootstrap>" not in files:
            self._own += now - self._last
        self._last = now
        if self._own > OWN_SECONDS:
            raise TimeUp(OWN_SECONDS)
        if now - self._start > ALL_SECONDS:
            raise TimeUp(ALL_SECONDS)
        self._beat()
