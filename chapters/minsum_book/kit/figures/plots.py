"""Panels that any chapter can fill with its own numbers."""

from collections.abc import Iterable, Mapping
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from minsum_book.kit.figures.panels import Panel
from minsum_book.kit.palette import ITEMS
from minsum_book.kit.style import colours, text


def lines(
    series: Mapping[str, tuple[ArrayLike, ArrayLike]],
    *,
    xlabel: str,
    ylabel: str,
    title: str = "",
) -> Panel:
    """A panel with a line through each series' `(x, y)`, or a dot for a single point.

    >>> lines({"greedy": ([1, 2], [5, 3])}, xlabel="n", ylabel="cost").traces[0]["y"]
    [5.0, 3.0]
    """
    dashes = cycle(["solid", "dash", "dot", "dashdot"])
    traces = []
    for (name, (x, y)), ink in zip(series.items(), colours(series), strict=True):
        trace = {"name": text(name), "x": _rounded(x), "y": _rounded(y)}
        if np.ndim(x) == 0:
            style = {"mode": "markers", "marker": {"color": ink, "size": 11}}
        else:
            line = {"color": ink, "dash": next(dashes), "width": 2.5}
            style = {"mode": "lines", "line": line}
        traces.append(trace | style)
    return Panel(
        title,
        traces,
        {"title": text(xlabel)},
        {"title": text(ylabel)},
    )


def stacks(
    x: ArrayLike,
    layers: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    ylabel: str,
    title: str = "",
    marks: Mapping[str, float] | None = None,
) -> Panel:
    """A panel of stacked bars, with an upright line at each of the `marks`.

    >>> len(stacks([1, 2], {"a": [1, 1], "b": [2, 0]}, xlabel="t", ylabel="y").traces)
    2
    """
    inks = iter(colours([*layers, *(marks or {})]))  # no mark has a bar's colour
    traces: list[dict[str, Any]] = [
        {"type": "bar", "name": text(name), "x": _rounded(x), "y": _rounded(y)}
        | {"marker": {"color": next(inks)}, "hoverinfo": "y"}
        for name, y in layers.items()
    ]
    top = 1.2 * float(np.array(list(layers.values())).sum(axis=0).max())
    overlays = {name: ([at, at], [0, top]) for name, at in (marks or {}).items()}
    drawn = lines(overlays, xlabel="", ylabel="")
    for trace, ink in zip(drawn.traces, inks, strict=False):
        trace["line"]["color"] = ink
    return Panel(
        title, traces + drawn.traces, {"title": text(xlabel)}, {"title": text(ylabel)}
    )


def rows(
    labels: Iterable[object],
    layers: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    title: str = "",
) -> Panel:
    """A panel with a level bar for each label, made of one piece from each layer.

    >>> rows(["tea", "jam"], {"sold": [3, 1]}, xlabel="sales").yaxis["ticktext"]
    ['tea', 'jam']
    """
    names = list(map(text, labels))
    traces = [
        {"type": "bar", "orientation": "h", "name": text(name), "x": _rounded(lengths)}
        | {"marker": {"color": ink}, "hoverinfo": "x"}
        for (name, lengths), ink in zip(layers.items(), cycle(ITEMS))
    ]
    ticks = {"tickvals": list(range(len(names))), "ticktext": names}
    return Panel(
        title,
        traces,
        {"title": text(xlabel)},
        {"range": [len(names) - 0.5, -0.5], **ticks},
    )


def _rounded(values: ArrayLike) -> list[Any]:
    """Numbers as a list with no more digits than a picture needs."""
    numbers: list[Any] = (np.atleast_1d(values).astype(float).round(4) + 0).tolist()
    return numbers
