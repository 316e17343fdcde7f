"""A figure that a script draws, on the static page and through anywidget alike."""

import json
from html import escape
from typing import Any

import anywidget
import numpy as np
import traitlets

from minsum_book.kit import scripts
from minsum_book.kit.display import NO_MATHS
from minsum_book.kit.interactive import Interactive


class _View(anywidget.AnyWidget):
    _esm: Any = traitlets.Unicode().tag(sync=True)
    _css: Any = traitlets.Unicode().tag(sync=True)
    setup: Any = traitlets.Dict().tag(sync=True)
    state: Any = traitlets.Dict().tag(sync=True)


class HandsOn(Interactive):
    """A figure that the reader takes hold of. The functions of `hands_on` make them."""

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
            f'<div class="{NO_MATHS}" data-script="{scene}" data-hands-on="{data}">'
            "<noscript><p>This figure needs JavaScript.</p></noscript></div>"
        )
        script = scripts.widget_script(scene)  # in either form, a bad import fails here

        def widget() -> _View:
            look = scripts.styles()
            return _View(_esm=script, _css=look, setup=setup, state=self._opening)

        super().__init__(label, lambda: html, widget)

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
