"""Figures on a page of their own, with labels that look like markup."""

import numpy as np
import pytest
from playwright.sync_api import expect

import minsum as ms
from minsum.book import AdversaryGame, Explorer, ShelfGame, figures, hands_on

from .games import scores

pytestmark = pytest.mark.browser


def test_labels_stay_text_in_an_explorer(show):
    label = '</script><b>$x$ &amp; "y"</b>'
    panel = figures.rows([label], {"sold": [1]}, xlabel="x")
    explorer = show(
        Explorer(
            lambda item: figures.panels(item, panel), item=[label], presets={label: {}}
        )
    )
    for part in ("option", "button", ".explorer-caption", ".ytick"):
        expect(explorer.locator(part).first).to_contain_text(label)


def test_demands_weights_and_odd_labels(show):
    items = ['<b>"$x$"</b>', "</div>", "c"]
    shop = ms.Instance(
        3, [[0, 1], [2], [1, 2]], demands=[2, 1, 1], weights=[0.1, 0.2, 3], items=items
    )
    games = show(ShelfGame(shop), AdversaryGame(items))
    expect(games.locator(".game-grip")).to_have_text(items[::-1])
    expect(games.locator(".game-row button")).to_have_text(items)
    rules = ms.offline.popularity, ms.offline.greedy, ms.offline.optimal
    expected = [f"{ms.total_cost(rule(shop), shop):g}" for rule in rules]
    assert scores(games.first) == expected


def test_labels_stay_text_in_hands_on_figures(show):
    label = '<i>"$x$"'
    given = np.eye(2), [label, "</div>"]
    shown = [
        hands_on.matrix(*given, [0], presets={label: np.eye(2)}),
        hands_on.peeling(*given),
        hands_on.hall(*given, [0]),
        hands_on.repairing(*given),
        hands_on.circle([0, 1], given[1], [0]),
        hands_on.rounding(*given, [0]),
        hands_on.kernel_crowding(*given, [0]),
    ]
    roots = show(*shown)
    expect(roots).to_contain_text([label] * len(shown))
    expect(roots.page.locator("i")).to_have_count(0)
