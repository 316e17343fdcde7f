"""nbgrader's edition: a handout with solution regions, and cells that mark them."""

import hashlib
import re
from typing import Any

from minsum_book.kit.exercises.checking import JUDGES
from minsum_publishing import markdown, variants
from minsum_publishing.chapter import (
    LEVELS,
    Cell,
    Exercise,
    WrittenExercise,
    new_cell,
)
from minsum_publishing.handout import collapsed

POINTS = {level: points for points, level in enumerate(LEVELS, 1)}

ADVICE = "# Replace each ... above, and delete any `raise NotImplementedError()` below."

#: What `nbgrader generate_assignment` puts in place of a solution.
NO_CODE, NO_PROSE = "# YOUR CODE HERE\nraise NotImplementedError()", "YOUR ANSWER HERE"


def exercise_cells(task: Exercise | WrittenExercise, variant: str) -> list[Cell]:
    if isinstance(task, Exercise):
        return [_answer(task), _test(task, variant), collapsed(task.hint)]
    # nbgrader empties this cell for the students, marking guide and all.
    model = markdown.unwrapped(task.explanation["source"])
    answer = _marked(
        "markdown", task.name, model, grade=True, solution=True, points=task.points
    )
    return [
        task.statement,
        answer | {"id": f"{task.name}-answer"},
        collapsed(task.hint),
    ]


def released(cell: Cell) -> Cell:
    """A cell as the students get it from nbgrader: no solution, and no hidden test."""
    if cell["cell_type"] == "markdown":
        return cell | {"source": NO_PROSE} if "nbgrader" in cell["metadata"] else cell
    source = re.sub(
        r"(?s)### BEGIN SOLUTION.*### END SOLUTION", NO_CODE, cell["source"]
    )
    source = re.sub(r"(?s)### BEGIN HIDDEN TESTS.*### END HIDDEN TESTS\n", "", source)
    return cell | {"source": source}


def has_unseen_inputs(exercise: Exercise) -> bool:
    is_function = re.search(
        rf"^def {exercise.blank.answer}\(", exercise.blank.work, re.M
    )
    return bool(is_function) and not JUDGES[exercise.name].same_inputs


def _answer(exercise: Exercise) -> Cell:
    blank, solution = exercise.blank, exercise.solution
    solved = f"{solution.work}\n\n{blank.answer} = {solution.answer}".strip()
    source = f"{blank.work}\n\n{ADVICE}\n### BEGIN SOLUTION\n{solved}\n### END SOLUTION"
    return _marked("code", f"{exercise.name}-answer", source, solution=True)


def _test(exercise: Exercise, variant: str) -> Cell:
    def assertion(text: str) -> str:
        call = variants.call(exercise.name, exercise.blank.answer, text)
        return f"verdict = {call}\nassert verdict, verdict\n"

    shown = variant if variants.varies(exercise) else ""
    source = f"from minsum.book import check\n\n{assertion(shown)}"
    if has_unseen_inputs(exercise):
        # The same for each student and each run, so that a mark can be checked again.
        seed = hashlib.sha256(f"{exercise.name}/{variant}".encode()).hexdigest()[:8]
        source += f"### BEGIN HIDDEN TESTS\n{assertion(seed)}### END HIDDEN TESTS\n"
    flags = {"grade": True, "locked": True, "points": POINTS[exercise.level]}
    return _marked("code", exercise.name, f"{source}print(verdict)", **flags)


def _marked(kind: str, name: str, source: str, **flags: Any) -> Cell:
    marks = {"grade": False, "solution": False, "locked": False, "task": False} | flags
    metadata = {"nbgrader": {"grade_id": name, "schema_version": 3, **marks}}
    return new_cell(kind, name, source) | {"metadata": metadata}
