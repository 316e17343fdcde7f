"""Output that nobody reads to the end, as in `minsum rank … | head`."""

import io
import os
from collections.abc import Callable
from typing import Any, TextIO


class Unheeded:
    """A text stream that goes quiet when it fails, while the work goes on.

    Attributes:
        fault: Why it failed, unless that was only because its reader had left.
    """

    def __init__(self, stream: TextIO | None) -> None:
        self._stream, self.fault = stream or io.StringIO(), ""

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        self._attempt(self._stream.write, text)
        return len(text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[..., object], *arguments: str) -> None:
        try:
            action(*arguments)
        except OSError as error:
            self.fault = "" if isinstance(error, BrokenPipeError) else str(error)
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
