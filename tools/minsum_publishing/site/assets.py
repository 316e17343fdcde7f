"""The scripts, style sheets and fonts of the site, all served from the site itself."""

import shutil
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from minsum_book.kit import scripts
from minsum_book.kit.explorer.live import PLOTLY_JS
from minsum_publishing.site.exercises import bundle

#: The folder of all these files, within the site.
FOLDER = "_static/minsum"

_HERE = Path(__file__).parent
_SCRIPTS = sorted(_HERE.glob("scripts/*.js"))

#: The faces that `styles/type.css` names, by the package that has them.
_FONTS = {
    "font_source_sans_pro": ("SourceSansPro", "Regular", "It", "Semibold"),
    "font_source_serif_pro": ("SourceSerifPro", "Regular", "It", "Semibold"),
}


def register(app: Sphinx) -> None:
    for name in (*(path.name for path in _SCRIPTS), "exercises.js"):
        app.add_js_file(f"minsum/{name}")
    for name in ("book.css", "hands-on.css"):
        app.add_css_file(f"minsum/{name}", priority=900)
    app.set_html_assets_policy("always")  # a preview may bring maths to any page
    app.connect("config-inited", _set_icon)
    app.connect("builder-inited", _write)
    app.connect("html-page-context", _add_figures)


def write_look(folder: Path) -> None:
    """Write what a figure needs around it: the style sheets, fonts and plotly.js."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "plotly.min.js").write_bytes(PLOTLY_JS.read_bytes())
    sheets = (path.read_text("utf-8") for path in sorted(_HERE.glob("styles/*.css")))
    (folder / "book.css").write_text("\n".join(sheets), encoding="utf-8")
    (folder / "hands-on.css").write_text(scripts.styles(), encoding="utf-8")

    for package, (family, *faces) in _FONTS.items():
        spec = find_spec(package)  # importing these packages is slow and needless
        assert spec and spec.origin
        files = Path(spec.origin).parent / "files"
        for name in (f"{family}-{face}.otf" for face in faces):
            shutil.copyfile(files / name, folder / name)
        shutil.copyfile(files / "LICENSE.txt", folder / f"{family}-LICENSE.txt")


def _set_icon(_app: Sphinx, config: Config) -> None:
    config.html_favicon = str(_HERE / "favicon.svg")


def _write(app: Sphinx) -> None:
    """Write before the pages are, since Sphinx puts checksums into their links."""
    write_look(folder := Path(app.outdir) / FOLDER)
    for path in _SCRIPTS:
        shutil.copyfile(path, folder / path.name)
    exercises = bundle.script(Path(app.srcdir), folder)
    (folder / "exercises.js").write_text(exercises, encoding="utf-8")


def _add_figures(
    app: Sphinx, page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    """Give a page a script of its own, with the figures that it shows and no others."""
    plotly = context["pathto"](f"{FOLDER}/plotly.min.js", resource=True)
    if script := scripts.page_script(context.get("body", ""), plotly):
        name = f"figures-{Path(page).name}.js"
        (Path(app.outdir) / FOLDER / name).write_text(script, encoding="utf-8")
        app.add_js_file(f"minsum/{name}")
