"""The Sphinx extension that `_config.yml` loads."""

import os
import shutil
from importlib import import_module
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment

from minsum.book._assets import PLOTLY_JS, STATIC_FILES
from minsum.book._interactive import STATIC
from minsum.book._site.breaks import mark_breaks
from minsum.book._site.build import CACHE
from minsum.book._site.repository import repository_url
from minsum.book._site.sources import fingerprint

_SCRIPTS = ("frame.js", "explorer.js", "games.js", "formulas.js")
_STYLES = ("book.css", "games.css")


def setup(app: Sphinx) -> dict[str, Any]:
    # The kernels that run the notebooks inherit these.
    os.environ[STATIC] = "1"
    os.environ["TQDM_DISABLE"] = "1"
    # Index the fonts here: in a kernel, matplotlib's notice would count as a warning.
    import_module("matplotlib.font_manager")

    for script in _SCRIPTS:
        app.add_js_file(f"minsum/{script}")
    for style in _STYLES:
        app.add_css_file(f"minsum/{style}", priority=900)
    app.connect("config-inited", _choose_cache)
    app.connect("config-inited", _link_repository)
    app.connect("config-inited", _drop_thebe)
    app.connect("config-inited", _set_icon)
    app.connect("builder-inited", _copy_assets)
    app.connect("doctree-read", _fold_solutions)
    app.connect("doctree-resolved", mark_breaks)
    app.connect("env-get-updated", _number_by_file_name, priority=900)
    return {"parallel_read_safe": True}


def _choose_cache(app: Sphinx, config: Config) -> None:
    """Keep executed notebooks only while the code and data under them are the same."""
    current = Path(app.outdir).parent / CACHE / fingerprint()
    current.mkdir(parents=True, exist_ok=True)
    for other in current.parent.iterdir():
        if other.is_dir() and other != current:
            shutil.rmtree(other)
    config.nb_execution_cache_path = str(current)


def _link_repository(app: Sphinx, config: Config) -> None:
    """Replace Jupyter Book's default address, which is somebody else's repository."""
    url = repository_url(Path(app.srcdir))
    options = config.html_theme_options
    options.update(repository_url=url or "", use_repository_button=bool(url))
    if not url:
        options["launch_buttons"] = {}


def _drop_thebe(app: Sphinx, _config: Config) -> None:
    """Jupyter Book always loads Thebe, whose script fails on every page."""
    for listeners in list(app.events.listeners.values()):
        for listener in list(listeners):
            if getattr(listener.handler, "__module__", "") == "sphinx_thebe":
                app.disconnect(listener.id)
    app.registry.css_files[:] = [
        entry for entry in app.registry.css_files if "thebe" not in entry[0]
    ]


def _set_icon(_app: Sphinx, config: Config) -> None:
    config.html_favicon = str(STATIC_FILES / "favicon.svg")


def _copy_assets(app: Sphinx) -> None:
    """Copy before pages are written, since Sphinx puts checksums into their links."""
    folder = Path(app.outdir) / "_static" / "minsum"
    folder.mkdir(parents=True, exist_ok=True)
    for name in (*_SCRIPTS, *_STYLES):
        shutil.copyfile(STATIC_FILES / name, folder / name)
    (folder / "plotly.min.js").write_bytes(PLOTLY_JS.read_bytes())


def _number_by_file_name(_app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Give `04-….ipynb` the number 4, whichever pages come before it."""
    for page, sections in env.toc_secnumbers.items():
        prefix = Path(page).name.partition("-")[0]
        if not prefix.isdecimal():
            continue
        chapter = int(prefix)
        for numbers in (sections, *env.toc_fignumbers.get(page, {}).values()):
            numbers.update({k: (chapter, *v[1:]) for k, v in numbers.items() if v})
        for node in (env.titles[page], *env.tocs[page].findall(nodes.reference)):
            if node.get("secnumber"):
                node["secnumber"] = [chapter, *node["secnumber"][1:]]
    return []


def _fold_solutions(_app: Sphinx, doctree: nodes.document) -> None:
    """Move each code cell tagged `solution` into the dropdown that comes before it."""
    for cell in list(doctree.findall(nodes.container)):
        if "tag_solution" in cell["classes"]:
            dropdown = cell.previous_sibling()
            if dropdown is None or dropdown.get("design_component") != "dropdown":
                raise ValueError("a cell tagged 'solution' must follow a dropdown")
            cell.parent.remove(cell)
            dropdown.append(cell)
