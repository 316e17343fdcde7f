"""The panel of chapter 15's explorer."""

from collections.abc import Sequence

from numpy.typing import ArrayLike

from minsum_book.kit.figures.panels import Panel
from minsum_book.kit.figures.plots import rows


def ledger(players: Sequence[str], access: ArrayLike, movement: ArrayLike) -> Panel:
    """A panel with a bar for each player: its access cost, and then its moving cost.

    >>> [trace["x"] for trace in ledger(["LMA"], [2], [5]).traces]
    [[2.0], [5.0]]
    """
    return rows(players, {"access": access, "moving": movement}, xlabel="cost a round")
