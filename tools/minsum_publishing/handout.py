"""The students' edition: hints but no solutions, in Markdown that any Jupyter shows."""

from minsum_publishing import markdown
from minsum_publishing.chapter import Cell, Exercise, WrittenExercise, new_cell

INVITATION = "*Double-click here, and write your answer.*"


def exercise_cells(task: Exercise | WrittenExercise) -> list[Cell]:
    return [*workspace(task), collapsed(task.hint)]


def workspace(task: Exercise | WrittenExercise) -> list[Cell]:
    """The cells in which a student does an exercise."""
    if isinstance(task, Exercise):
        return [task.blank.cell]
    return [task.statement, new_cell("markdown", f"{task.name}-answer", INVITATION)]


def collapsed(hint: Cell) -> Cell:
    """The whole cell is folded, since JupyterLab with MyST would hide a <details>."""
    return hint | {
        "source": markdown.unwrapped(hint["source"]),
        "metadata": hint["metadata"] | {"jupyter": {"source_hidden": True}},
    }
