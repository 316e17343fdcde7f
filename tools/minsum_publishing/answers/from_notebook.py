"""The answers in a notebook of any form, from this edition or a released one."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from minsum_publishing.answers import slots
from minsum_publishing.answers.released import Known
from minsum_publishing.answers.work import Answer, Work
from minsum_publishing.chapter import Cell, Exercise, tags
from minsum_publishing.editions import Form
from minsum_publishing.variants import varies

#: The ids of the cells that an edition adds to a chapter's own.
_ADDED = re.compile(
    r"how-to-start|install|title|chapter-\d+-\d+|.+-(statement|solution)"
)


def read(
    content: Mapping[str, Any], exercises: Mapping[str, Exercise], todays: list[Cell]
) -> Work:
    """`exercises` are today's that have a judge, and `todays` all of today's cells."""
    cells = [_cell(raw, number) for number, raw in enumerate(content["cells"], 1)]
    places = slots.slots(cells)
    blanks = {one.blank.cell["id"]: name for name, one in exercises.items()}
    for position, cell in enumerate(cells):  # a student may have deleted the check
        if cell["id"] in blanks and position not in places.values():
            places.setdefault(blanks[cell["id"]], position)
    if not places:
        raise ValueError("it has none of the book's exercises")

    known = Known(todays)
    is_sheet = any(cell["id"].startswith("chapter-") for cell in cells)
    work = Work(form=_form(cells), is_sheet=is_sheet)
    for name, position in places.items():
        cell = cells[position]
        test = (slots.marked_by(cells, name) or cell)["source"]
        text = "" if slots.is_statement(cell) else slots.own_words(cell["source"])
        is_code = cell["cell_type"] == "code"
        is_blank = known.is_blank(name, cell["source"]) if is_code else not text
        work.answers[name] = Answer(
            None if is_blank else text, slots.checked(test, name), cell["attachments"]
        )
        if name in exercises and varies(exercises[name]):
            work.variant = work.variant or slots.variant(test)
    _share_out(cells, places, known, work)
    return work


def _cell(raw: object, number: int) -> Cell:
    """The parts of a cell that matter here, in the shapes that Jupyter allows."""
    match raw:
        case {"cell_type": str(kind), "source": str() | list() as lines, **rest}:
            metadata, attachments = (
                rest.get("metadata", {}),
                rest.get("attachments", {}),
            )
            if (
                all(isinstance(line, str) for line in lines)
                and isinstance(attachments, dict)
                and isinstance(metadata, dict)
                and isinstance(metadata.get("tags", []), list)
                and isinstance(metadata.get("nbgrader", {}), dict)
            ):
                return {
                    "cell_type": kind,
                    "id": str(rest.get("id") or metadata.get("id", "")),
                    "metadata": metadata,
                    "source": "".join(lines).replace("\r\n", "\n"),
                    "attachments": attachments,
                }
    raise ValueError(f"its cell {number} is damaged")


def _form(cells: Sequence[Cell]) -> Form:
    if any(cell["metadata"].get("nbgrader") for cell in cells):
        return "nbgrader"
    solutions = {cell["cell_type"] for cell in cells if "solution" in tags(cell)}
    return "book" if "code" in solutions else "plain" if solutions else "student"


def _share_out(
    cells: Sequence[Cell], places: Mapping[str, int], known: Known, work: Work
) -> None:
    """Give each of the student's own cells to the answer beside it, or leave it out."""
    answers = {position: work.answers[name] for name, position in places.items()}
    has_ids = any(known.has(cell["id"]) for cell in cells)
    if not has_ids:
        work.left_out.append(
            "any notes and written answers, since the notebook has lost the ids that "
            "tell them from the book's text"
        )

    own: list[int] = []  # the present run of the student's own cells
    last = -1  # the position of the last answer
    for position, cell in enumerate([*cells, None]):
        if cell and position not in answers and not _is_the_books(cell, known):
            if known.has(cell["id"]):
                work.left_out.append(f"the changes to {_described(cells, position)}")
            elif has_ids or cell["cell_type"] == "code":
                own.append(position)
                continue
        run = [cells[i] for i in own]
        if own and last >= 0 and own[0] == last + 1:
            answers[last].after = run
        elif position in answers:
            answers[position].before = run
        elif last >= 0:
            answers[last].later += run
        else:
            work.left_out += [_described(cells, i) for i in own]
        if position in answers:
            above = cells[: position - len(answers[position].before)]
            code = [c["source"] for c in above if c["cell_type"] == "code"]
            answers[position].context, last = code, position
        own = []


def _is_the_books(cell: Cell, known: Known) -> bool:
    """Only code is compared, since each form words the book's prose in its own way."""
    if not cell["source"].strip() or _ADDED.fullmatch(cell["id"]):
        return True
    if cell["metadata"].get("nbgrader", {}).get("locked"):
        return True
    return known.has(cell["source"] if cell["cell_type"] == "code" else cell["id"])


def _described(cells: Sequence[Cell], position: int) -> str:
    start = " ".join(cells[position]["source"].split())
    return f'cell {position + 1}, which begins "{start[:40]}"'
