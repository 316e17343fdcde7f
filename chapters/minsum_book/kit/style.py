"""One look for every figure: each algorithm's colour, and the frames to draw in."""

import base64
import io
import re
from collections.abc import Callable, Iterable
from html import escape
from itertools import cycle
from typing import Any

import matplotlib
import plotly.graph_objects as go
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from minsum_book.kit.display import NO_MATHS, Shown
from minsum_book.kit.interactive import is_static
from minsum_book.kit.palette import (
    BLUE,
    GREEN,
    GREY,
    OLIVE,
    ORANGE,
    PINK,
    PURPLE,
    RED,
    SKY,
    VIOLET,
    WINE,
)

#: Stands for the page's text colour in a still figure, and is replaced by it.
INK = "#010203"

_ALGORITHMS = {
    "greedy": BLUE,
    "popularity": ORANGE,
    "optimum": GREEN,
    "bound": VIOLET,
    "cover cost": GREEN,
    "hedge": PINK,
    "leader": SKY,
    "blocks": PURPLE,
    "doubling": OLIVE,
    "kernel": SKY,
    "solve": SKY,
    "shuffle": GREY,
    "hindsight": GREEN,
    "lma": WINE,
    "cumulative": SKY,
    "adaptive residual": PURPLE,
}

_STILL: Any = {
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.family": "sans-serif",
    "font.size": 11,
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "minsum",
    "text.color": INK,
    "text.parse_math": False,
    "xtick.color": INK,
    "ytick.color": INK,
}


def colour(name: str, otherwise: str = GREY) -> str:
    """The colour of the algorithm that a series is named after."""
    found = [key for key in _ALGORITHMS if key in name.lower()]
    return _ALGORITHMS[min(found, key=name.lower().index)] if found else otherwise


def colours(names: Iterable[str]) -> list[str]:
    """A colour for each series: its algorithm's, or else one that no other has here."""
    own = [colour(name, "") for name in names]
    spare = cycle(
        [c for c in (SKY, RED, GREY, PINK, BLUE, ORANGE) if c not in own] or [GREY]
    )
    return [ink or next(spare) for ink in own]


def text(label: object) -> str:
    """A label as plotly must get it, so that it is not read as HTML or as maths."""
    return escape(str(label), quote=False).replace("$", "&#36;")


def plot(caption: str, traces: list[dict[str, Any]], **layout: Any) -> go.Figure:
    """A plotly figure for an explorer."""
    return go.Figure(
        traces, {"title": {"text": text(caption)}, "template": {}, **layout}
    )


def still(alt: str, draw: Callable[[Axes], None], height: float = 3.1) -> Shown:
    """A matplotlib figure: as SVG on the site, and as an image in a notebook."""
    with matplotlib.rc_context(_STILL):
        figure = Figure(figsize=(5, height), layout="constrained")
        (FigureCanvasSVG if is_static() else FigureCanvasAgg)(figure)
        draw(figure.add_subplot())
        return _as_svg(figure, alt) if is_static() else _as_image(figure, alt)


def _as_image(figure: Figure, alt: str) -> Shown:
    """Jupyter strips SVG from a notebook that it does not trust, and keeps its text."""
    file = io.BytesIO()
    figure.savefig(file, format="png", dpi=160, facecolor="white")
    png = base64.b64encode(file.getvalue()).decode()
    image = f'<img alt="{escape(alt)}" width="520" src="data:image/png;base64,{png}">'
    return Shown(alt, f'<div class="minsum-still">{image}</div>', png=png)


def _as_svg(figure: Figure, alt: str) -> Shown:
    """It follows the page's width and text colour."""
    svg = io.StringIO()
    figure.savefig(svg, format="svg", transparent=True)
    drawing = svg.getvalue()
    box = re.findall(r'viewBox="[^"]*"', drawing)[0]
    # Keep the drawing alone: matplotlib's opening <style> would apply to the page.
    body = drawing[drawing.index('<g id="figure_1">') :]
    body = re.sub(r'<g id="[^"]*"', "<g", body)
    body = re.sub(r'<(\w+)[^<>]* style="[^"]*"', _in_the_pages_style, body)
    return Shown(
        alt,
        f'<div class="minsum-still {NO_MATHS}"><svg role="img" '
        f'aria-label="{escape(alt)}" {box} stroke-linejoin="round" '
        f'style="display:block;width:100%;max-width:520px;margin:0.5em auto">'
        f"{body}</div>",
    )


def _in_the_pages_style(tag: re.Match[str]) -> str:
    """Use the page's ink and face. Coloured text leans to the ink, to stay legible."""
    markup = tag[0].replace(INK, "currentColor")
    if tag[1] != "text":
        return markup
    markup = re.sub(r"'DejaVu Sans'[^;]*?sans-serif", "var(--sans, sans-serif)", markup)
    return re.sub(
        r"fill: (#\w+)", r"fill: color-mix(in srgb, \1 70%, currentColor)", markup
    )
