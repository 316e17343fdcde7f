"""What an entry prints. Only its two ends are kept, since a loop can print for ever."""

import os
from threading import Thread
from typing import IO

from minsum._text import printable

END = 1500  # bytes


class Printed:
    """Reads a pipe as it fills, so that the entry never waits for room."""

    def __init__(self, pipe: IO[bytes]) -> None:
        self._kept, self._count = b"", 0
        self._reader = Thread(target=self._read, args=[pipe], daemon=True)
        self._reader.start()

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := os.read(pipe.fileno(), 65536):
                self._count += len(chunk)
                both = self._kept + chunk
                self._kept = both[:END] + both[END:][-END:]

    def text(self) -> str:
        """Once the entry has ended. No character in it can steer a terminal."""
        self._reader.join(2)  # a process that the entry started may still hold the pipe
        data = self._kept
        if missing := self._count - len(data):
            gap = f"\n[{missing:,} bytes are left out]\n".encode()
            data = data[:END] + gap + data[END:]
        lines = data.decode(errors="replace").expandtabs().splitlines()
        return "\n".join(map(printable, lines))
