"""A figure that a script draws, on the static page and through anywidget alike."""

import json
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

import anywidget
import numpy as np
import traitlets

from minsum.book._display import NO_MATHS
from minsum.book._interactive import Interactive

_HERE = Path(__file__).parent


def _texts(pattern: str) -> Iterable[str]:
    return (path.read_text(encoding="utf-8") for path in sorted(_HERE.glob(pattern)))


def script(host: str) -> str:
    """All the figures' code, and then the file in `hosts/` that starts them.

    The mathematics and the parts share one scope. Each scene gets a block of its own.
    """
    scenes = (f"{{\n{text}}}\n" for text in _texts("scenes/*.js"))
    shared = (*_texts("maths/*.js"), *_texts("parts/*.js"))
    return "\n".join((*shared, *scenes, *_texts(f"hosts/{host}.js")))


def styles() -> str:
    """All the figures' style sheets."""
    return "\n".join(_texts("parts/*.css"))


class _View(anywidget.AnyWidget):
    _esm = script("jupyter")
    _css = styles()
    setup: Any = traitlets.Dict().tag(sync=True)
    state: Any = traitlets.Dict().tag(sync=True)


class HandsOn(Interactive):
    """A figure that the reader takes hold of. This module's functions make them."""

    def __init__(
        self, scene: str, label: str, state: dict[str, Any], **given: Any
    ) -> None:
        self._dtypes = {
            k: v.dtype for k, v in state.items() if isinstance(v, np.ndarray)
        }
        self._opening = _plain(state)
        setup = {"scene": scene, "label": label, "given": _plain(given)}
        data = escape(json.dumps(setup | {"state": self._opening}))
        html = (
            f'<div class="{NO_MATHS}" data-hands-on="{data}">'
            "<noscript><p>This figure needs JavaScript.</p></noscript></div>"
        )
        super().__init__(
            label, lambda: html, lambda: _View(setup=setup, state=self._opening)
        )

    @property
    def state(self) -> dict[str, Any]:
        """A copy of what the reader has made of the figure, such as its `matrix`.

        In Jupyter it follows each finished drag. In the built book it is the start.
        """
        now = _plain(self._opening if self._widget is None else self._widget.state)
        for key, dtype in self._dtypes.items():  # a script writes 1.0 as 1
            now[key] = np.array(now[key], dtype=dtype)
        return now


def _plain(values: dict[str, Any]) -> dict[str, Any]:
    """A deep copy, with lists and Python's numbers in place of NumPy's."""
    return dict(json.loads(json.dumps(values, default=lambda array: array.tolist())))
