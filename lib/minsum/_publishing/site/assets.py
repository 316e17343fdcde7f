"""The scripts, style sheets and fonts of the site, all served from the site itself."""

import shutil
from importlib.util import find_spec
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config

from minsum._paths import PACKAGE
from minsum._publishing.site.exercises import bundle
from minsum.book._explorer.live import PLOTLY_JS
from minsum.book.hands_on._figure import script, styles

_HERE, _EXPLORER = Path(__file__).parent, PACKAGE / "book" / "_explorer"
_SCRIPTS = (
    _EXPLORER / "frame.js",
    _EXPLORER / "explorer.js",
    *sorted(_HERE.glob("scripts/*.js")),
)

#: The faces that `styles/type.css` names, by the package that has them.
_FONTS = {
    "font_source_sans_pro": ("SourceSansPro", "Regular", "It", "Semibold"),
    "font_source_serif_pro": ("SourceSerifPro", "Regular", "It", "Semibold"),
}


def register(app: Sphinx) -> None:
    for name in (*(path.name for path in _SCRIPTS), "hands-on.js", "exercises.js"):
        app.add_js_file(f"minsum/{name}")
    for name in ("book.css", "hands-on.css"):
        app.add_css_file(f"minsum/{name}", priority=900)
    app.set_html_assets_policy("always")  # a preview may bring maths to any page
    app.connect("config-inited", _set_icon)
    app.connect("builder-inited", _write)


def _set_icon(_app: Sphinx, config: Config) -> None:
    config.html_favicon = str(_HERE / "favicon.svg")


def _write(app: Sphinx) -> None:
    """Write before the pages are, since Sphinx puts checksums into their links."""
    folder = Path(app.outdir) / "_static" / "minsum"
    folder.mkdir(parents=True, exist_ok=True)
    for path in _SCRIPTS:
        shutil.copyfile(path, folder / path.name)
    (folder / "plotly.min.js").write_bytes(PLOTLY_JS.read_bytes())

    sheets = (path.read_text("utf-8") for path in sorted(_HERE.glob("styles/*.css")))
    for name, text in {
        "book.css": "\n".join(sheets),
        "hands-on.css": styles(),
        "hands-on.js": f"(() => {{\n{script('page')}}})();\n",
        "exercises.js": bundle.script(Path(app.srcdir), folder),
    }.items():
        (folder / name).write_text(text, encoding="utf-8")

    for package, (family, *faces) in _FONTS.items():
        spec = find_spec(package)  # importing these packages is slow and needless
        assert spec and spec.origin
        files = Path(spec.origin).parent / "files"
        for name in (f"{family}-{face}.otf" for face in faces):
            shutil.copyfile(files / name, folder / name)
        shutil.copyfile(files / "LICENSE.txt", folder / f"{family}-LICENSE.txt")
