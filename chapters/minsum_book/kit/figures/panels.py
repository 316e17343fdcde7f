"""An explorer's figure from several plots: two abreast, or one on a phone."""

from dataclasses import dataclass
from typing import Any

import plotly.graph_objects as go

from minsum_book.kit.style import plot, text

# In pixels: above a plot for its title, and between rows for an axis.
_TITLE, _AXIS = 26, 58
# The page's margins, and a legend's line: its height, its width and what fills it.
_MARGINS, _LINE, _LEGEND, _SWATCH, _LETTER = 20, 20, 200, 45, 6.5
# What a small phone leaves for a legend and the labels of an upright axis.
_PHONE = 270
_BELOW: dict[str, Any] = {
    "orientation": "h",
    "traceorder": "normal",
    "xanchor": "left",
    "yanchor": "top",
}


@dataclass(frozen=True)
class Panel:
    """One plot, in plotly's terms."""

    title: str
    traces: list[dict[str, Any]]
    xaxis: dict[str, Any]
    yaxis: dict[str, Any]


def panels(caption: str, *parts: Panel, height: int = 220) -> go.Figure:
    """Put panels, each `height` pixels high, into one figure for an `Explorer`.

    >>> from minsum.book.figures import rows
    >>> panels("Sales.", rows(["tea"], {"sold": [3]}, xlabel="kg")).layout.title.text
    'Sales.'
    """
    if not parts or not all(isinstance(part, Panel) for part in parts):
        raise ValueError("parts must be panels, such as those of `lines` or `stacks`")
    traces, titles = [], []
    axes: dict[str, Any] = {}
    listed: set[str] = set()
    legends: list[list[str]] = []  # for each panel, plotly's names of its lines
    # Stacked on a phone, all panels lose the width of the longest label.
    room = min(_LEGEND, _PHONE - _LETTER * _longest_label(parts))
    for i, part in enumerate(parts):
        x, y = _numbered("x", i), _numbered("y", i)
        # A series that recurs is in the legend once.
        names = [t["name"] for t in part.traces if t.get("name") not in {None, *listed}]
        listed.update(names)
        lines = _lines(names, room) if len(parts) > 1 else [names]
        first = sum(map(len, legends))
        legends.append([_numbered("legend", first + k) for k in range(len(lines))])
        home = {n: legends[-1][k] for k, line in enumerate(lines) for n in line}
        for trace in part.traces:
            legend = home.pop(trace.get("name", ""), None)
            place = {"showlegend": bool(legend), "legend": legend}
            traces.append(trace | {"xaxis": x, "yaxis": y} | place)
        titles.append(
            {"text": f"<b>{text(part.title)}</b>", "showarrow": False}
            | {"xref": f"{x} domain", "x": 0, "xanchor": "left"}
            | {"yref": f"{y} domain", "y": 1, "yanchor": "bottom"}
        )
        axes[_numbered("xaxis", i)] = part.xaxis | {"anchor": y}
        axes[_numbered("yaxis", i)] = part.yaxis | {"anchor": x}

    gap = min(0.3, max(0.12, 0.04 + 0.0135 * _longest_label(parts[1::2])))
    if len(parts) > 1:
        wide, narrow = (
            _arrange(legends, 2, height, gap),
            _arrange(legends, 1, height, 0),
        )
    else:  # one legend across the top, which plotly wraps by itself
        wide, narrow = _arrange([[]], 1, height, 0), _arrange([[]], 1, height, 0)
        wide["height"] += 30 * bool(listed)
        wide["legend"] = {"traceorder": "normal"}
        narrow["height"] += _LINE * len(listed)
    for name in axes:
        wide[name] |= axes[name]
    return plot(
        caption,
        traces,
        **wide,
        meta={"narrow": narrow},
        annotations=[t for t, part in zip(titles, parts, strict=True) if part.title],
        barmode="stack",
        showlegend=bool(listed),
    )


def _numbered(kind: str, index: int) -> str:
    return f"{kind}{index + 1}" if index else kind


def _longest_label(parts: tuple[Panel, ...]) -> int:
    labels = (label for part in parts for label in part.yaxis.get("ticktext", []))
    return max(map(len, labels), default=0)


def _lines(names: list[str], room: float) -> list[list[str]]:
    """A panel's legend, in lines. plotly would wrap it only at the figure's edge."""
    lines: list[list[str]] = []
    left = 0.0
    for name in names:
        if (width := _SWATCH + _LETTER * len(name)) > left:
            lines.append([])
            left = room
        lines[-1].append(name)
        left -= width
    return lines


def _arrange(
    legends: list[list[str]], columns: int, height: int, gap: float
) -> dict[str, Any]:
    """The figure's height, and where each panel lies in it, with its legend below."""
    rows = [legends[i : i + columns] for i in range(0, len(legends), columns)]
    pitches = [_TITLE + height + _AXIS + _LINE * max(map(len, row)) for row in rows]
    # plotly makes room for the last axis, unless a legend lies under it.
    margin = _MARGINS if any(rows[-1]) else _AXIS
    area = sum(pitches) - (0 if any(rows[-1]) else _AXIS)
    spans = [[0, 1]] if columns == 1 else [[0, (1 - gap) / 2], [(1 + gap) / 2, 1]]
    layout: dict[str, Any] = {"height": area + margin}
    for i, lines in enumerate(legends):
        top, span = area - sum(pitches[: i // columns]) - _TITLE, spans[i % columns]
        layout[_numbered("xaxis", i)] = {"domain": span}
        layout[_numbered("yaxis", i)] = {"domain": [(top - height) / area, top / area]}
        for k, legend in enumerate(lines):
            y = (top - height - _AXIS + _LINE / 2 - _LINE * k) / area
            layout[legend] = _BELOW | {"x": span[0], "y": y}
    return layout
