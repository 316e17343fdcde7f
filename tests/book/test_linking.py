"""The figures' modules are found by where they lie, and joined as a browser would."""

import re

import pytest

import minsum_book
from minsum_book import HOME
from minsum_book.kit.linking import linked
from minsum_book.kit.scripts import page_script, widget_script
from minsum_book.kit.widget import HandsOn


def test_a_widget_carries_its_own_scene_and_what_that_imports():
    script = widget_script("hall")
    assert re.findall(r"// scenes/(.+)", script) == ["hall.js"]
    assert script.count("function drawMatrix(") == 1 and "kernelCurve" not in script
    assert not re.findall("^import ", script, re.MULTILINE)


def test_every_scene_can_be_joined_and_is_small():
    sizes = [len(widget_script(path.stem)) for path in HOME.glob("*/scenes/*.js")]
    assert sizes and max(sizes) < 80_000


def test_a_page_without_figures_gets_no_script():
    assert page_script("<p>data-script=&quot;hall&quot;</p>", "plotly.js") == ""


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({}, "imports ./a.js, which is not a file"),
        ({"a": "const x = 1;"}, "a.js has no `export` of x"),
        ({"a": 'import "./b.js";', "b": 'import "./a.js";'}, "circle: .*a.js.*b.js.*a"),
        ({"a": "export let x = 1;"}, "a.js has `export let x = 1;`"),
        ({"a": 'import * as b from "./b.js";'}, r"a.js has `import \* as b"),
    ],
)
def test_a_bad_import_is_named(tmp_path, files, words):
    for name, text in files.items():
        (tmp_path / f"{name}.js").write_text(text)
    with pytest.raises(ValueError, match=words):
        linked('import { x } from "./a.js";', tmp_path)


@pytest.mark.parametrize("scene", ["missing", "*", "../parts/pen"])
def test_an_unknown_scene_is_named(scene):
    with pytest.raises(ValueError, match=rf"one file scenes/{re.escape(scene)}\.js"):
        HandsOn(scene, "a figure", {})


def test_a_new_folder_is_found_and_may_not_repeat_a_name(tmp_path, monkeypatch):
    home = tmp_path / "other_book"
    monkeypatch.setattr(minsum_book, "HOME", home)
    monkeypatch.syspath_prepend(tmp_path)
    for folder in ("ch18", "ch19"):
        (home / folder).mkdir(parents=True)
    code = "from math import sqrt\ndef ski(): pass\ndef _helper(): pass"
    (home / "ch18" / "hands_on.py").write_text(code)
    assert list(minsum_book.gather("hands_on", minsum_book.functions)) == ["ski"]
    (home / "ch19" / "hands_on.py").write_text(code)
    with pytest.raises(ValueError, match=r"'ski' is defined in both .*ch18.*ch19"):
        minsum_book.gather("hands_on", minsum_book.functions)
