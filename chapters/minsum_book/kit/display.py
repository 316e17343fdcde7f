"""Cell outputs other than figures: tables and findings."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from numbers import Real
from typing import Any

#: Classes that keep MathJax, in the book and in Jupyter, away from users' text.
NO_MATHS = "tex2jax_ignore mathjax_ignore"


@dataclass(frozen=True, repr=False)
class Shown:
    """Something that Jupyter shows in a rich form, and a terminal as plain text."""

    text: str
    rich: str
    png: str = ""  # in base 64, for the exports that take no HTML

    def __repr__(self) -> str:
        return self.text

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        image = {"image/png": self.png} if self.png else {}
        return {"text/html": self.rich, "text/plain": self.text} | image


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> Shown:
    """A table. Lists are joined by commas, and a column gets up to three decimals.

    >>> table(["order", "cost"], [(["tea", "jam"], 7.0)])
    order | cost
    tea, jam | 7
    """
    rows = list(rows)
    for row in rows:
        if len(row) != len(header):
            raise ValueError(f"rows must have {len(header)} cells each, got {row!r}")
    sides = [
        "right" if any(_is_number(row[i]) for row in rows) else "left"
        for i in range(len(header))
    ]
    decimals = [
        max(map(_decimals, column)) for column in zip(header, *rows, strict=True)
    ]
    head, *body = [list(map(_cell, row, decimals)) for row in (header, *rows)]

    def line(tag: str, cells: list[str]) -> str:
        return "".join(
            f'<{tag} style="text-align:{side}">{escape(cell)}</{tag}>'
            for cell, side in zip(cells, sides, strict=True)
        )

    return Shown(
        "\n".join(" | ".join(cells) for cells in (head, *body)),
        f'<div class="minsum-table {NO_MATHS}" tabindex="0"><table>'
        f"<thead><tr>{line('th', head)}</tr></thead><tbody>"
        + "".join(f"<tr>{line('td', cells)}</tr>" for cells in body)
        + "</tbody></table></div>",
    )


def checked(finding: str) -> Shown:
    """The one line that a folded cell shows once its assertions have passed.

    >>> checked("Both give 20.")
    ✓ Checked. Both give 20.
    """
    return Shown(
        f"✓ Checked. {finding}",
        f'<p class="minsum-checked {NO_MATHS}"><b>✓ Checked.</b> '
        f"{escape(str(finding))}</p>",
    )


def _is_number(value: object) -> bool:
    """A number, or an estimate with its error."""
    return isinstance(value, Real) or (isinstance(value, str) and " ± " in value)


def _decimals(value: object) -> int:
    if not isinstance(value, float) or _is_extreme(value):
        return 0
    return len(f"{value:.3f}".rstrip("0").partition(".")[2])


def _is_extreme(value: float) -> bool:
    return 0 < abs(value) < 0.001 or 1e9 <= abs(value) < math.inf


def _cell(value: object, decimals: int) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value))
    if isinstance(value, float):
        return f"{value:.1e}" if _is_extreme(value) else f"{value:,.{decimals}f}"
    return str(value)
