"""The scripts as modules, and `tools/look.py`, which shows one figure."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from matplotlib.image import imread

from minsum_book import HOME
from support import ROOT

from .conftest import serving

pytestmark = pytest.mark.browser


def test_a_browser_imports_every_scene_as_it_is_written(browser):
    scenes = [path.relative_to(HOME).as_posix() for path in HOME.glob("*/scenes/*.js")]
    with serving(HOME) as address, browser.new_page() as page:
        page.goto(f"{address}kit/parts/figure.css")
        kinds = page.evaluate(
            "all => Promise.all(all.map(async x => typeof (await import(x)).default))",
            [address + scene for scene in scenes],
        )
    assert set(kinds) == {"function"}


@pytest.mark.slow
@pytest.mark.usefixtures("browser")
def test_the_manuals_new_figure_needs_only_its_two_files(tmp_path):
    home = shutil.copytree(HOME, tmp_path / "minsum_book")
    manual = (ROOT / "docs" / "figures.md").read_text("utf-8")
    for name, code in re.findall(r"(?s)```\w+\n(?:#|//) (ch\S+)\n(.*?)```", manual):
        with (home / name).open("a", encoding="utf-8") as file:
            file.write(code)
    command = [
        sys.executable,
        ROOT / "tools" / "look.py",
        "hands_on.renting(9)",
        "--png",
    ]
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    assert imread(tmp_path / "_build" / "look" / "phone-light.png").shape[0] > 300

    lines = (scene := home / "ch11/scenes/renting.js").read_text().splitlines()
    scene.write_text("\n".join([*lines[:7], "(;", *lines[7:]]))
    failed = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
    assert failed.returncode and b"renting.js:8: Uncaught SyntaxError" in failed.stderr


@pytest.mark.slow
@pytest.mark.usefixtures("browser")
def test_one_figure_is_shown_as_its_chapter_has_it(tmp_path):
    command = [sys.executable, ROOT / "tools" / "look.py", "hall", "--png"]
    subprocess.run(command, cwd=tmp_path, check=True)
    folder = tmp_path / "_build" / "look"
    assert "bread" in (folder / "index.html").read_text("utf-8")
    light, dark = (imread(folder / f"phone-{x}.png") for x in ("light", "dark"))
    assert light.shape[0] > 400 and light.mean() > 0.8 and dark[..., :3].mean() < 0.3
