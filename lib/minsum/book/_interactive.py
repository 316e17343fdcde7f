"""Outputs that are widgets in Jupyter, and plain HTML in the built book."""

import os
from collections.abc import Callable
from typing import Any

#: The environment variable by which the book's build asks for the static form.
STATIC = "MINSUM_STATIC"


class Interactive:
    """Makes just one of its two forms: a widget would put a CDN's script on a page."""

    def __init__(
        self, caption: str, html: Callable[[], str], widget: Callable[[], Any]
    ) -> None:
        static = os.environ.get(STATIC) == "1"
        self._caption = caption
        self._html = html() if static else ""
        self._widget = None if static else widget()

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._caption}>"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        if self._widget is None:
            return {"text/html": self._html, "text/plain": repr(self)}
        bundle = self._widget._repr_mimebundle_(**options)
        # anywidget returns a pair, with metadata.
        data = bundle[0] if isinstance(bundle, tuple) else bundle
        return {**data, "text/plain": repr(self)}
