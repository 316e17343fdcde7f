"""Panels that any chapter can fill with its own numbers."""

from collections.abc import Iterable, Mapping
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from minsum.book._palette import ITEMS, SKY
from minsum.book.figures._panels import Panel
from minsum.book.figures._style import colour, colours, text


def lines(
    series: Mapping[str, tuple[ArrayLike, ArrayLike]],
    *,
    xlabel: str,
    ylabel: str,
    title: str = "",
    xlim: tuple[float, float] | None = None,
    ylim: tuple[float, float] | None = None,
) -> Panel:
    """A panel with a line through each series' `(x, y)`, or a dot for a single point.

    Give the limits if they should stay still while a control moves.

    >>> lines({"greedy": ([1, 2], [5, 3])}, xlabel="n", ylabel="cost").traces[0]["y"]
    [5.0, 3.0]
    """
    dashes = cycle(["solid", "dash", "dot", "dashdot"])
    traces = []
    for (name, (x, y)), ink in zip(series.items(), colours(series), strict=True):
        trace = {"name": text(name), "x": rounded(x), "y": rounded(y)}
        if np.ndim(x) == 0:
            style = {"mode": "markers", "marker": {"color": ink, "size": 11}}
        else:
            line = {"color": ink, "dash": next(dashes), "width": 2.5}
            style = {"mode": "lines", "line": line}
        traces.append(trace | style)
    return Panel(
        title,
        traces,
        {"title": text(xlabel), "range": xlim},
        {"title": text(ylabel), "range": ylim},
    )


def bars(
    labels: Iterable[object],
    heights: ArrayLike,
    *,
    xlabel: str,
    ylabel: str,
    title: str = "",
    ylim: tuple[float, float] | None = None,
) -> Panel:
    """A panel with a bar for each label, coloured as the algorithm in its title.

    >>> bars(["tea", "jam"], [3, 1], xlabel="item", ylabel="sales").traces[0]["y"]
    [3.0, 1.0]
    """
    names = list(map(text, labels))
    trace = {
        "type": "bar",
        "y": rounded(heights),
        "marker": {"color": colour(title, SKY)},
        "hoverinfo": "y",
    }
    ticks: dict[str, Any] = {"tickvals": list(range(len(names))), "ticktext": names}
    if len(names) > 12:
        ticks |= {"tickangle": -90, "tickfont": {"size": 10}}
    return Panel(
        title,
        [trace],
        {"title": text(xlabel), **ticks},
        {"title": text(ylabel), "range": ylim},
    )


def rounded(values: ArrayLike) -> list[Any]:
    """Numbers as a list with no more digits than a picture needs."""
    numbers: list[Any] = (np.atleast_1d(values).astype(float).round(4) + 0).tolist()
    return numbers


def stacks(
    x: ArrayLike,
    layers: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    ylabel: str,
    title: str = "",
    line: tuple[str, ArrayLike] | None = None,
    marks: Mapping[str, float] | None = None,
) -> Panel:
    """A panel of stacked bars, with a named `line` over them or upright `marks`.

    >>> len(stacks([1, 2], {"a": [1, 1], "b": [2, 0]}, xlabel="t", ylabel="y").traces)
    2
    """
    inks = iter(colours([*layers, *(marks or {})]))  # no mark has a bar's colour
    traces: list[dict[str, Any]] = [
        {"type": "bar", "name": text(name), "x": rounded(x), "y": rounded(y)}
        | {"marker": {"color": next(inks)}, "hoverinfo": "y"}
        for name, y in layers.items()
    ]
    top = 1.2 * float(np.array(list(layers.values())).sum(axis=0).max())
    overlays = {name: ([at, at], [0, top]) for name, at in (marks or {}).items()}
    drawn = lines(
        overlays | ({line[0]: (x, line[1])} if line else {}), xlabel="", ylabel=""
    )
    for trace, ink in zip(drawn.traces, inks, strict=False):
        trace["line"]["color"] = ink
    if line:  # level across each bar, which a slope would cut through
        drawn.traces[-1]["line"]["shape"] = "hvh"
    return Panel(
        title, traces + drawn.traces, {"title": text(xlabel)}, {"title": text(ylabel)}
    )


def rows(
    labels: Iterable[object],
    layers: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    title: str = "",
    xlim: tuple[float, float] | None = None,
) -> Panel:
    """A panel with a level bar for each label, made of one piece from each layer.

    >>> rows(["tea", "jam"], {"sold": [3, 1]}, xlabel="sales").yaxis["ticktext"]
    ['tea', 'jam']
    """
    names = list(map(text, labels))
    traces = [
        {"type": "bar", "orientation": "h", "name": text(name), "x": rounded(lengths)}
        | {"marker": {"color": ink}, "hoverinfo": "x"}
        for (name, lengths), ink in zip(layers.items(), cycle(ITEMS))
    ]
    ticks = {"tickvals": list(range(len(names))), "ticktext": names}
    return Panel(
        title,
        traces,
        {"title": text(xlabel), "range": xlim},
        {"range": [len(names) - 0.5, -0.5], **ticks},
    )


def scores(values: Mapping[str, float], *, xlabel: str, title: str = "") -> Panel:
    """A panel with a labelled level bar for each name, in its algorithm's colour.

    >>> scores({"greedy": 21, "optimum": 20}, xlabel="cost").traces[0]["x"]
    [21.0, 20.0]
    """
    names, lengths = list(values), rounded(list(values.values()))
    trace = {
        "type": "bar",
        "orientation": "h",
        "x": lengths,
        "marker": {"color": [colour(name, SKY) for name in names]},
        "texttemplate": "%{x:.2f}",
        "textposition": "outside",
        "cliponaxis": False,
        "hoverinfo": "skip",
    }
    frame = rows(names, {}, xlabel=xlabel, xlim=(0, 1.4 * max(lengths)))
    return Panel(title, [trace], frame.xaxis, frame.yaxis)


def dots(samples: Mapping[str, ArrayLike], *, xlabel: str, title: str = "") -> Panel:
    """A panel with a row of dots for each sample, to show its spread.

    >>> dots({"greedy": [7.5, 7.7]}, xlabel="cost").traces[0]["x"]
    [7.5, 7.7]
    """
    traces = [
        {"x": rounded(values), "y": [row] * np.size(values), "mode": "markers"}
        | {"marker": {"color": colour(name), "size": 10, "opacity": 0.85}}
        | {"hoverinfo": "x", "cliponaxis": False}
        for row, (name, values) in enumerate(samples.items())
    ]
    ticks = {
        "tickvals": list(range(len(samples))),
        "ticktext": list(map(text, samples)),
    }
    return Panel(
        title,
        traces,
        {"title": text(xlabel), "rangemode": "tozero"},
        {"range": [len(samples) - 0.5, -0.5], **ticks},
    )
