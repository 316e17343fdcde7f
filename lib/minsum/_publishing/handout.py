"""The students' edition: hints but no solutions, in Markdown that any Jupyter shows."""

from collections.abc import Callable, Collection

from minsum._publishing import markdown
from minsum._publishing.chapter import Cell, Chapter, Exercise, WrittenExercise


def handout(
    chapter: Chapter,
    pages: Collection[str],
    workspace: Callable[[Exercise], list[Cell]] = lambda task: [task.blank.cell],
) -> str:
    """The notebook's text. It links only to `pages`, the files that lie beside it.

    `workspace` gives the cells in which a student does an exercise.
    """
    cells = []
    for part in chapter.parts:
        if isinstance(part, Exercise):
            cells += [*workspace(part), _collapsed(part.hint)]
        elif isinstance(part, WrittenExercise):
            cells += [part.statement, _answer_cell(part), _collapsed(part.hint)]
        else:
            cells.append(part)
    return chapter.with_cells(
        cell | {"source": markdown.plain(cell["source"], pages)}
        if cell["cell_type"] == "markdown"
        else cell
        for cell in cells
    )


def _answer_cell(exercise: WrittenExercise) -> Cell:
    return exercise.statement | {
        "id": f"{exercise.name}-answer",
        "metadata": {},
        "source": "*Double-click here, and write your answer.*",
    }


def _collapsed(hint: Cell) -> Cell:
    """The whole cell is folded, since JupyterLab with MyST would hide a <details>."""
    return hint | {
        "source": markdown.unwrapped(hint["source"]),
        "metadata": hint["metadata"] | {"jupyter": {"source_hidden": True}},
    }
