"""Put a place to work where a notebook has a cell to fill in."""

import json
from dataclasses import asdict
from html import escape
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx

from minsum_book.kit.display import NO_MATHS
from minsum_book.kit.exercises.by_hand import ByHand
from minsum_book.kit.exercises.checking import JUDGES
from minsum_publishing.chapter import Exercise, WrittenExercise, read_chapter
from minsum_publishing.names import chapter_names


def place_workspaces(app: Sphinx, doctree: nodes.document) -> None:
    path = Path(app.env.doc2path(app.env.docname))
    if path.suffix != ".ipynb":
        return
    chapter = read_chapter(path)
    cells = {node.get("cell_index"): node for node in doctree.findall(nodes.container)}

    def replace(position: int, workspace: nodes.raw) -> None:
        cells[position].parent.replace(cells[position], workspace)

    for task, hint in zip(chapter.tasks, _hints(doctree), strict=True):
        if isinstance(task, WrittenExercise):
            hint.parent.insert(hint.parent.index(hint), _box("written", task.name))
        else:
            replace(task.blank.position, _judged(task))
    for position in chapter.trials:
        cell = chapter.cells[position]
        replace(position, _box("try-it", cell["id"], cell["source"]))
    if chapter.exercises or chapter.trials:
        names = escape(json.dumps(chapter_names(chapter)))
        doctree += _html(f'<div hidden data-chapter-names="{names}"></div>')


def _hints(doctree: nodes.document) -> list[nodes.container]:
    """Each exercise has one. A Markdown cell leaves no other mark in the tree."""
    return [
        node
        for node in doctree.findall(nodes.container)
        if node.get("design_component") == "dropdown" and node[0].astext() == "Hint"
    ]


def _judged(exercise: Exercise) -> nodes.raw:
    judge = JUDGES[exercise.name]
    if not isinstance(judge.test, ByHand):
        blank = exercise.blank
        return _box("exercise", exercise.name, blank.work, answer=blank.answer)
    sheet = asdict(judge.test.sheet()) | {"look": judge.look}
    del sheet["phrases"], sheet["fair"]  # the page has no variants
    return _box("exercise", exercise.name, sheet=json.dumps(sheet))


def _box(kind: str, name: str, code: str = "", **data: str) -> nodes.raw:
    """The page's script fills this in. Without scripts, the code is still shown."""
    attributes = " ".join(
        f'data-{key}="{escape(value)}"' for key, value in {"name": name, **data}.items()
    )
    shown = code and f"<pre>{escape(code)}</pre>"
    return _html(f'<div class="workspace {kind} {NO_MATHS}" {attributes}>{shown}</div>')


def _html(text: str) -> nodes.raw:
    return nodes.raw("", text, format="html")
