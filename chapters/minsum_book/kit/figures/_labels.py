"""Name each curve of a still chart where it runs, in place of a legend."""

from itertools import product

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from minsum._types import Floats

_GAP, _HEIGHT, _LETTER = 4, 12, 5.4  # in points
_ROOMY = 30  # a label this far from the other curves is plainly not theirs


def label_lines(axes: Axes) -> bool:
    """Label all the lines, or return False and label none if one has no clear place."""
    figure = axes.figure.figure  # the whole one, and never a subfigure
    figure.draw_without_rendering()  # so that the layout is settled
    to_points = 72 / figure.dpi
    frame = axes.bbox.get_points() * to_points
    traces = [_trace(line) * to_points for line in axes.lines]
    taken = [t.get_window_extent().corners() * to_points for t in axes.texts]
    places = []
    for i, line in enumerate(axes.lines):
        size = np.array([_LETTER * len(str(line.get_label())), _HEIGHT])
        others = np.vstack([np.empty((0, 2)), *traces[:i], *traces[i + 1 :], *taken])
        centre = _clearest(traces[i], others, size / 2, frame)
        if centre is None:
            return False
        places.append(centre)
        outline = product(np.linspace(-0.5, 0.5, 30), (-0.5, 0.5))
        taken.append(centre + size * np.array(list(outline)))
    for line, centre in zip(axes.lines, places, strict=True):
        x, y = (centre - frame[0]) / (frame[1] - frame[0])
        look = {"color": line.get_color(), "ha": "center", "va": "center"}
        axes.text(x, y, str(line.get_label()), look, transform=axes.transAxes)
    return True


def _trace(line: Line2D) -> Floats:
    """Points close together along the drawn line, in pixels."""
    corners = line.get_transform().transform(line.get_xydata())
    corners = corners[np.isfinite(corners).all(axis=1)]
    if not len(corners):
        return np.empty((0, 2))
    walked = np.append(0, np.hypot(*np.diff(corners, axis=0).T).cumsum())
    steps = np.linspace(0, walked[-1], 150)
    return np.column_stack([np.interp(steps, walked, side) for side in corners.T])


def _clearest(
    own: Floats, others: Floats, half: Floats, frame: Floats
) -> Floats | None:
    """The centre of a box beside `own` that is furthest from `others`."""
    sides = np.array([side for side in product((0, 1, -1), (1, -1, 0)) if any(side)])
    centres = (own[::-3, None] + sides * (half + _GAP)).reshape(-1, 2)

    def distance(points: Floats) -> Floats:
        outside = np.maximum(np.abs(centres[:, None] - points) - half, 0)
        nearest: Floats = np.linalg.norm(outside, axis=2).min(axis=1, initial=_ROOMY)
        return nearest

    inside = ((centres - half > frame[0]) & (centres + half < frame[1])).all(axis=1)
    room = distance(others) * (inside & (distance(own) > _GAP - 1))
    return centres[room.argmax()] if room.max(initial=0) > 1.5 * _GAP else None
