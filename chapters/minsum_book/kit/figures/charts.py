"""Still charts that any chapter can fill with its own numbers."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter
from numpy.typing import ArrayLike

from minsum_book.kit.display import Shown
from minsum_book.kit.figures._labels import label_lines
from minsum_book.kit.palette import GREY, SKY
from minsum_book.kit.style import INK, colour, colours, still


def curves(
    x: ArrayLike,
    series: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    ylabel: str,
    alt: str,
    log: str = "",
    points: Mapping[str, tuple[float, float]] | None = None,
) -> Shown:
    """One line for each series, in the colour of the algorithm that it names.

    `log` lists the logarithmic axes: "x", "y" or "xy". `alt` is the text alternative.
    Each of the `points` is marked, with its name under it.

    >>> curves([1, 2], {"greedy": [3, 5]}, xlabel="n", ylabel="cost", alt="It rises.")
    It rises.
    """
    x = np.asarray(x)

    def draw(axes: Axes) -> None:
        inks = iter(colours(series))
        styles = zip(cycle(["-", "--", "-.", ":"]), cycle("os^D"))
        for (name, y), (dashes, marker) in zip(series.items(), styles, strict=False):
            measured = np.ndim(y) and "bound" not in name
            axes.plot(
                x,
                np.broadcast_to(y, x.shape),
                linestyle=dashes,
                marker=marker if len(x) <= 20 and measured else "",
                markersize=7 if marker == "s" else 4,  # a dot shows through a square
                fillstyle="none" if marker == "s" else "full",
                color=next(inks),
                clip_on=False,
                label=name,
            )
        for name, point in (points or {}).items():
            axes.scatter(*point, 24, INK, zorder=3)
            axes.annotate(
                name, point, (0, -15), textcoords="offset points", ha="center"
            )
        axes.set(xlabel=xlabel, ylabel=ylabel)
        if x.dtype.kind == "i":
            axes.xaxis.set_major_locator(MaxNLocator(7, integer=True, steps=[1, 2, 5]))
        for name, axis in (("x", axes.xaxis), ("y", axes.yaxis)):
            if name in log:
                axes.set(**{f"{name}scale": "log"})
                axis.set_major_formatter(FuncFormatter(lambda v, _: _tick(v)))
                axis.set_minor_formatter(NullFormatter())
        if "y" not in log and axes.dataLim.y0 >= 0:
            axes.set_ylim(bottom=0)
        axes.grid(color=GREY, alpha=0.2)
        if not label_lines(axes):
            wide = max(map(len, series)) > 20
            axes.figure.legend(loc="outside upper center", ncols=1 if wide else 2)

    return still(alt, draw, 3.4)


def strips(
    samples: Mapping[str, ArrayLike],
    *,
    xlabel: str,
    alt: str,
    bound: float | None = None,
) -> Shown:
    """A row of dots for each sample, with a bar at its mean and a line at the `bound`.

    >>> strips({"greedy": [1, 1.1]}, xlabel="ratio", alt="Both are near 1.")
    Both are near 1.
    """

    def draw(axes: Axes) -> None:
        for row, (name, sample) in enumerate(samples.items()):
            values = np.asarray(sample, dtype=float)
            spread = np.linspace(-0.3, 0.3, len(values))
            axes.scatter(values, row + spread, 14, colour(name, SKY), alpha=0.85, lw=0)
            axes.vlines(values.mean(), row - 0.4, row + 0.4, INK)
            if row == 0:
                axes.text(values.mean(), -0.45, "mean", ha="center", va="bottom")
        if bound is not None:
            ink, foot = colour("bound"), axes.get_xaxis_transform()
            axes.axvline(bound, color=ink, linestyle="--")
            axes.text(bound, 1.03, "bound", color=ink, ha="center", transform=foot)
        axes.set_yticks(range(len(samples)), list(samples))
        axes.set_ylim(len(samples) - 0.5, -0.9)
        axes.set_xlabel(xlabel)
        axes.grid(axis="x", color=GREY, alpha=0.2)

    return still(alt, draw, 1.1 + 0.6 * len(samples))


def _tick(value: float) -> str:
    """A tick of a logarithmic axis, short enough not to touch its neighbours."""
    if 0.01 <= value <= 1000:
        return f"{value:g}"
    power = str(round(np.log10(value)))
    return "10" + power.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
