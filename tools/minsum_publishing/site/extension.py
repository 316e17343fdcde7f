"""The Sphinx extension that `_config.yml` loads."""

import os
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx_proof.directive import ElementDirective

from minsum_publishing.chapter import chapter_number
from minsum_publishing.repository import repository_url
from minsum_publishing.site import (
    assets,
    buttons,
    downloads,
    equations,
    links,
    structure,
)
from minsum_publishing.site.breaks import mark_breaks
from minsum_publishing.site.build import CACHE
from minsum_publishing.site.execution import kernel_environment, notebook_cache
from minsum_publishing.site.exercises import markup


def setup(app: Sphinx) -> dict[str, Any]:
    # For a plain `jupyter-book build`, in which Sphinx runs the notebooks itself.
    os.environ.update(kernel_environment())
    # JupyterLab shows the number that this option gives. Sphinx counts for itself.
    ElementDirective.option_spec["enumerator"] = str

    assets.register(app)
    app.connect("config-inited", _choose_cache)
    app.connect("config-inited", _link_repository)
    app.connect("config-inited", _drop_thebe)
    for rewrite in (
        structure.fold_solutions,
        markup.place_workspaces,
        structure.frame_figures,
        structure.mark_proofs,
        equations.lay_out,
        links.link_labels,
        links.link_numbers,
    ):
        app.connect("doctree-read", rewrite)
    app.connect("doctree-resolved", mark_breaks)
    app.connect("env-get-updated", _number_by_file_name, priority=900)
    app.connect("html-page-context", buttons.add_buttons, priority=600)
    app.connect("build-finished", downloads.write_plain_notebooks)
    return {"parallel_read_safe": True}


def _choose_cache(app: Sphinx, config: Config) -> None:
    cache = notebook_cache(Path(app.outdir).parent / CACHE)
    config.nb_execution_cache_path = str(cache)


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


def _number_by_file_name(_app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Give `04-….ipynb` the number 4, whichever pages come before it."""
    for page, sections in env.toc_secnumbers.items():
        chapter = chapter_number(page)
        if chapter is None:
            continue
        for numbers in (sections, *env.toc_fignumbers.get(page, {}).values()):
            numbers.update({k: (chapter, *v[1:]) for k, v in numbers.items() if v})
        for node in (env.titles[page], *env.tocs[page].findall(nodes.reference)):
            if node.get("secnumber"):
                node["secnumber"] = [chapter, *node["secnumber"][1:]]
    return []
