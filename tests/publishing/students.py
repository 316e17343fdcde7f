"""A student at work in a notebook, and the verdicts and marks that they get."""

import os
import re
import shutil
import subprocess
import sys

import nbformat
from nbclient import execute
from nbgrader.api import Gradebook

from minsum.cli import main


def write(folder, *flags):
    assert main(["notebooks", str(folder), *map(str, flags)]) == 0
    return folder


def cells_of(path):
    return {cell.id: cell for cell in nbformat.read(path, 4).cells}


def answer_cell(notebook, name):
    """In a handout it checks itself. In nbgrader's form it has the exercise's name."""
    return next(
        cell
        for cell in notebook.cells
        if cell.id == f"{name}-answer"
        or ("exercise" in cell.metadata.get("tags", []) and f'"{name}"' in cell.source)
    )


def verdicts(path):
    """Run all of a handout, past any error, and read what each `check` said."""
    notebook = execute(nbformat.read(path, 4), allow_errors=True, timeout=300)
    said = [
        output.get("data", {}).get("text/plain", "")
        for cell in notebook.cells
        for output in cell.get("outputs", [])
    ]
    found = (re.match(r"([\w-]+): (correct|wrong|not attempted)\n", x) for x in said)
    return dict(match.groups() for match in found if match)


def nbgrader(course, *arguments):
    command = [sys.executable, "-m", "nbgrader", *arguments]
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    environment = os.environ | {
        "JUPYTER_CONFIG_DIR": str(course / "config"),
        "PATH": path,
    }
    subprocess.run(command, cwd=course, env=environment, check=True)


def marks(course, student, by_a_person=False):
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}") as book:
        notebooks = book.find_submission("work", student).notebooks
        return {
            g.name: (g.score, g.max_score)
            for n in notebooks
            for g in n.grades
            if (g.cell_type == "markdown") == by_a_person
        }


def assign(course, *flags):
    assert (
        main(["notebooks", str(course / "source" / "work"), "--nbgrader", *flags]) == 0
    )
    nbgrader(course, "generate_assignment", "work")


def submit(course, student, stage):
    return shutil.copytree(
        course / stage / "work", course / "submitted" / student / "work"
    )
