"""Serve a built book to this machine alone."""

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

USUAL_PORT = 8000


class _Handler(SimpleHTTPRequestHandler):
    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # a rebuilt page shows at once
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the address on the screen, not a line for each file."""


class _Server(ThreadingHTTPServer):
    allow_reuse_port = False

    def server_bind(self) -> None:
        # Elsewhere this option only frees a port that was just closed. On Windows it
        # would let us bind one that another program is still listening on.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()


def server(folder: Path, port: int | None = None) -> ThreadingHTTPServer:
    """A server on loopback. With no port given it takes the usual or any free one."""
    handler = partial(_Handler, directory=str(folder))
    try:
        return _Server(("127.0.0.1", USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is None:  # for any error: Windows may call a busy port forbidden
            return server(folder, 0)
        raise OSError(f"cannot listen on port {port}: {error.strerror}") from error
