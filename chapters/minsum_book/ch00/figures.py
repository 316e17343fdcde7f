"""The shelf of the front page's explorer."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minsum import _checks as checks
from minsum.costs import access_costs, mean_cost
from minsum.instance import Instance
from minsum_book.kit.palette import FAINT, SKY
from minsum_book.kit.style import colour, plot, text


def shelf(
    ranking: Iterable[int],
    instance: Instance,
    *,
    name: str,
    filled: int = 10,
) -> go.Figure:
    """The first `filled` of ten items: who wants each, and who is new to it.

    >>> shelf([1, 0], Instance(2, [[1], [0, 1]]), name="mine").data[0].x
    (100.0, 0.0)
    """
    order = checks.ranking(ranking, instance.n)
    places = min(10, instance.n)
    front = order[: min(checks.integer(filled, "filled"), places)]
    mean = mean_cost(order, instance)
    share = 100 * instance.weights / instance.weights.sum()
    wanted = share @ instance.incidence
    served = np.bincount(access_costs(order, instance) - 1, share, instance.n)
    new = served[: len(front)]

    def bars(label: str, lengths: Any, fill: str) -> dict[str, Any]:
        return {
            "type": "bar",
            "orientation": "h",
            "x": lengths.round(2).tolist(),
            "y": list(range(1, len(front) + 1)),
            "width": 0.36,
            "marker": {"color": fill},
            "name": label,
            "hovertemplate": "%{x:.1f}%",
        }

    names = [
        {"text": text(label), "x": 0, "y": j + 0.86, "showarrow": False}
        | {"xanchor": "left", "yanchor": "bottom", "borderpad": 0, "font": {"size": 12}}
        for j, label in enumerate(instance.labels(front))
    ]
    others = "served earlier" if (instance.demands == 1).all() else "served elsewhere"
    return plot(
        f"{name.capitalize()}: after {len(front)} of {instance.n} items, "
        f"{new.sum():.1f}% are served. Over the whole ranking, the mean position is "
        f"{mean:.2f}.",
        [
            bars("served here", new, colour(name, SKY)),
            bars(f"want it, but {others}", wanted[front] - new, FAINT),
        ],
        annotations=names,
        barmode="stack",
        height=100 + 34 * places,
        legend={"traceorder": "normal"},
        xaxis={
            "title": "share of all requests",
            "range": [0, 1.05 * wanted.max()],
            "ticksuffix": "%",
        },
        yaxis={
            "title": "position",
            "range": [places + 0.4, 0.3],
            "dtick": 1,
            "showgrid": False,
        },
    )
