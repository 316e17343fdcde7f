"""The plain edition: the whole chapter, with its hints and solutions out of sight."""

from minsum_publishing import markdown
from minsum_publishing.chapter import Cell, Exercise, WrittenExercise
from minsum_publishing.handout import workspace


def exercise_cells(task: Exercise | WrittenExercise) -> list[Cell]:
    code = ""
    if isinstance(task, Exercise):  # as text, so that running everything shows nothing
        source = task.solution.cell["source"].removeprefix("# Solution\n")
        code = f"\n\n```python\n{source}\n```"
    solution = _details(task.explanation, code) | {"id": f"{task.name}-solution"}
    return [*workspace(task), _details(task.hint), solution]


def _details(dropdown: Cell, more: str = "") -> Cell:
    title, _, body = markdown.unwrapped(dropdown["source"]).partition("\n\n")
    source = f"<details>\n<summary>{title}</summary>\n\n{body}{more}\n\n</details>"
    return dropdown | {"source": source}
