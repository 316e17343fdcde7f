"""Figures on a page of their own, with labels that look like markup."""

import numpy as np
import pytest
from playwright.sync_api import expect

import minsum as ms
from minsum.book import AdversaryGame, Explorer, ShelfGame, figures, hands_on

from .games import scores

pytestmark = pytest.mark.browser


def test_labels_stay_text_in_an_explorer(browser, short_site, monkeypatch):
    label = '</script><b>$x$ &amp; "y"</b>'
    shop = ms.Instance(1, [[0]], items=[label])
    monkeypatch.setenv("MINSUM_STATIC", "1")
    explorer = Explorer(
        lambda item: figures.walks([0], shop), item=[label], presets={label: {}}
    )
    scripts = "".join(
        f'<script src="{short_site}_static/minsum/{name}.js"></script>'
        for name in ("frame", "explorer")
    )
    with browser.new_page() as page:
        page.goto(f"{short_site}_static/minsum/book.css")
        page.set_content(scripts + explorer._repr_mimebundle_()["text/html"])
        for part in ("option", "button", ".explorer-caption", ".xtick"):
            expect(page.locator(part).first).to_contain_text(label)


def test_demands_weights_and_odd_labels(browser, short_site, monkeypatch):
    monkeypatch.setenv("MINSUM_STATIC", "1")
    items = ['<b>"$x$"</b>', "</div>", "c"]
    shop = ms.Instance(
        3, [[0, 1], [2], [1, 2]], demands=[2, 1, 1], weights=[0.1, 0.2, 3], items=items
    )
    games = ShelfGame(shop), AdversaryGame(items)
    with browser.new_page() as page:
        page.goto(f"{short_site}_static/minsum/book.css")
        page.set_content(
            '<meta charset="utf-8"><script src="hands-on.js"></script>'
            + "".join(game._repr_mimebundle_()["text/html"] for game in games)
        )
        expect(page.locator(".game-grip")).to_have_text(items[::-1])
        expect(page.locator(".game-row button")).to_have_text(items)
        rules = ms.offline.popularity, ms.offline.greedy, ms.offline.optimal
        expected = [f"{ms.total_cost(rule(shop), shop):g}" for rule in rules]
        assert scores(page.locator(".hands-on").first) == expected


def test_labels_stay_text_in_hands_on_figures(browser, short_site, monkeypatch):
    monkeypatch.setenv("MINSUM_STATIC", "1")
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
    with browser.new_page() as page:
        page.goto(f"{short_site}_static/minsum/book.css")
        page.set_content(
            '<meta charset="utf-8"><script src="hands-on.js"></script>'
            '<link rel="stylesheet" href="hands-on.css">'
            + "".join(figure._repr_mimebundle_()["text/html"] for figure in shown)
        )
        expect(page.locator(".hands-on")).to_contain_text([label] * len(shown))
        expect(page.locator("i")).to_have_count(0)
