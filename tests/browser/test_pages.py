import io
import re
import unicodedata
from contextlib import suppress

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import TimeoutError, expect
from pypdf import PdfReader

import minsum as ms
from minsum.book import Explorer, figures
from support import PAGES

pytestmark = pytest.mark.browser

PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}

PROSE = """article => {
    const copy = article.cloneNode(true);
    copy.querySelectorAll("pre, code, script, mjx-container").forEach(e => e.remove());
    return copy.textContent;
}"""

# The labels of a figure that reach outside it.
CLIPPED = """figure => {
    const box = figure.getBoundingClientRect();
    return [...figure.querySelectorAll("text")].filter(text => {
        const r = text.getBoundingClientRect();
        return r.width && (r.left < box.left - 2 || r.right > box.right + 2
                           || r.top < box.top - 3 || r.bottom > box.bottom + 3);
    }).map(text => text.textContent);
}"""

# The displayed formulas and the computed tables that a reader would have to scroll.
TOO_WIDE = """() => [...document.querySelectorAll(
    "article mjx-container[display], article div.math, article .minsum-table"
)].filter(e => e.scrollWidth > e.clientWidth + 1).map(
    e => e.querySelector("th") ? e.textContent : e.nextElementSibling?.textContent
)"""

# The legends' entries that run into a panel's title, or into each other.
CROWDED = """() => {
    const texts = [...document.querySelectorAll(
        ".explorer-plot text[class*=legend], .explorer-plot .annotation-text"
    )].map(text => [text.textContent, text.getBoundingClientRect()]);
    return texts.flatMap(([name, a], i) => texts.slice(0, i).filter(([, b]) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    ).map(([other]) => [name, other]));
}"""


def unfold(page):
    page.evaluate(
        "document.querySelectorAll('article details').forEach(d => d.open = true)"
    )


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_small_and_all_its_maths_is_rendered(visit, html, name):
    assert (html / f"{name}.html").stat().st_size < 2_000_000
    with visit(name) as page:
        unfold(page)
        expect(page.locator("article .math:not(:has(mjx-container))")).to_have_count(0)
        expect(page.locator("mjx-merror, mjx-mtext[style*='red']")).to_have_count(0)
        prose = page.locator("article.bd-article").evaluate(PROSE)
        assert not re.findall(r"\$|\\[a-z(\[]|:::|\{prf:", prose)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_fits_a_phone(visit, name):
    with visit(name, **PHONE, color_scheme="dark") as page:
        unfold(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        for figure in page.locator(".explorer-plot, .minsum-still svg").all():
            assert figure.get_attribute("aria-label")
            assert figure.evaluate(CLIPPED) == []
        with suppress(TimeoutError):  # a formula shrinks just after it is unfolded
            page.wait_for_function(f"({TOO_WIDE})().length === 0", timeout=5000)
        assert page.evaluate(TOO_WIDE) == []
        menu = page.locator(".bd-docs-nav")
        expect(menu).not_to_be_in_viewport()
        page.locator(".primary-toggle:visible").first.tap()
        expect(menu.get_by_role("link", name="Notation")).to_be_visible()
        expect(menu).to_be_in_viewport()


@pytest.mark.parametrize("name", PAGES)
def test_legends_have_room_on_a_small_phone(visit, name):
    with visit(name, viewport={"width": 360, "height": 800}) as page:
        assert page.evaluate(CROWDED) == []


@pytest.mark.parametrize("name", PAGES)
def test_every_control_changes_its_picture(visit, html, name):
    with visit(name) as page:
        explorers = page.locator(".explorer").all()
        assert len(explorers) == (html / f"{name}.html").read_text("utf-8").count(
            "explorer-frames"
        )
        for explorer in explorers:
            plot = explorer.locator(".explorer-plot")
            for field in explorer.locator("input, select").all():
                before, start = plot.screenshot(), int(field.input_value())
                slider = field.get_attribute("type") == "range"
                keys = (
                    ["ArrowRight", "ArrowLeft"] if slider else ["ArrowDown", "ArrowUp"]
                )
                there, back = reversed(keys) if start else keys
                field.press(there)
                assert plot.screenshot() != before, field.get_attribute("aria-label")
                field.press(back)
            for preset in explorer.locator("[data-setting]").all():
                preset.click()
                expect(preset).to_have_attribute("aria-pressed", "true")


def test_the_front_page_shows_the_librarys_numbers(visit):
    groceries = ms.datasets.groceries()
    ranking = ms.offline.greedy(groceries)
    with visit("chapters/index", **PHONE) as page:
        page.get_by_role("button", name="Greedy", exact=True).tap()
        expect(page.locator(".explorer-caption")).to_contain_text(
            f"{ms.mean_cost(ranking, groceries):.2f}"
        )
        names = page.locator(".explorer-plot .annotation-text")
        expect(names).to_have_text(groceries.labels(ranking[:10]))


def test_play_runs_to_the_end_and_stops(visit):
    with visit("chapters/02-greedy") as page:
        explorer = page.locator(".explorer").first
        explorer.get_by_role("button", name="Play").click()
        expect(explorer.locator(".explorer-caption")).to_contain_text("fits inside")
        expect(explorer.locator(".explorer-play")).to_have_text("Play")


def test_figures_follow_the_theme(visit):
    with visit("chapters/02-greedy", color_scheme="light") as page:
        for theme in ("dark", "light"):
            page.evaluate(f"document.documentElement.dataset.theme = '{theme}'")
            ink = page.locator("article.bd-article").evaluate(
                "e => getComputedStyle(e).color"
            )
            expect(page.locator(".explorer .xtitle").first).to_have_css("fill", ink)
            expect(page.locator(".minsum-still text").first).to_have_css("fill", ink)


def test_lines_break_neither_before_a_comma_nor_inside_a_name(visit):
    with visit("chapters/01-the-problem", **PHONE) as page:
        loose = page.locator("article span.math:not(.unbroken *)").evaluate_all(
            "all => all.map(e => e.nextSibling?.textContent[0] ?? ' ').join('')"
        )
        assert loose and not set(loose) & set(".,;:)")
    with visit("chapters/notation", **PHONE) as page:
        name = page.locator("td code", has_text="ms.birkhoff.permutation_matrix")
        lines = name.locator(".pre").evaluate_all(
            "all => all.map(e => e.getClientRects().length)"
        )
        assert lines == [1, 1, 1, 1]


def test_solutions_are_folded_with_their_code(visit):
    with visit("chapters/02-greedy") as page:
        code = page.locator(".tag_solution").first
        expect(code).to_be_hidden()
        page.locator("summary", has_text="Solution").first.click()
        expect(code).to_be_visible()


def test_labels_stay_text_in_an_explorer(browser, site, monkeypatch):
    label = '</script><b>$x$ &amp; "y"</b>'
    shop = ms.Instance(1, [[0]], items=[label])
    monkeypatch.setenv("MINSUM_STATIC", "1")
    explorer = Explorer(
        lambda item: figures.walks([0], shop), item=[label], presets={label: {}}
    )
    scripts = "".join(
        f'<script src="{site}_static/minsum/{name}.js"></script>'
        for name in ("frame", "explorer")
    )
    with browser.new_page() as page:
        page.goto(f"{site}_static/minsum/book.css")
        page.set_content(scripts + explorer._repr_mimebundle_()["text/html"])
        for part in ("option", "button", ".explorer-caption", ".xtick"):
            expect(page.locator(part).first).to_contain_text(label)


@pytest.mark.parametrize("name", PAGES)
def test_axe_finds_nothing_serious(visit, name):
    for options in ({"color_scheme": "light"}, {"color_scheme": "dark", **PHONE}):
        with visit(name, **options) as page:
            unfold(page)
            page.add_style_tag(content="* { animation: none !important }")
            page.wait_for_timeout(500)  # the theme marks what scrolls after a delay
            report = Axe().run(page, "article.bd-article", {"preload": False}).response
            assert "color-contrast" in [rule["id"] for rule in report["passes"]]
            assert not [
                (rule["id"], len(rule["nodes"]), rule["nodes"][0]["html"][:200])
                for rule in report["violations"]
                if rule["impact"] in ("serious", "critical")
            ]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_printed_page_shows_each_opening_figure(visit, scheme):
    with visit("chapters/05-doubly-stochastic", color_scheme=scheme) as page:
        labels = page.locator(
            ".explorer-plot .annotation-text, .xtitle"
        ).all_text_contents()
        captions = page.locator(".explorer-caption").all_inner_texts()
        pages = PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        page.emulate_media(media="print")
        expect(page.locator(".xtitle").first).to_have_css("fill", "rgb(34, 34, 34)")
    printed = re.sub(r"\W", "", "".join(p.extract_text() for p in pages))
    printed = unicodedata.normalize("NFKC", printed)
    assert len(labels) > len(captions) > 0
    for text in (*labels, *captions):
        assert re.sub(r"\W", "", text) in printed
