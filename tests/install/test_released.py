"""Readers keep their notebooks, so the released ones must run on today's library.

It is installed as such a reader gets it: with no extra, and at the newest versions.
"""

import re
import subprocess
from pathlib import Path

import pytest

from support import ROOT

from .environments import Environment, run

pytestmark = [pytest.mark.install, pytest.mark.xdist_group("released")]

RELEASE = "68a7210"

#: These assert the results of two earlier defaults, and need the changelog's step.
TO_UPGRADE = ("10-experiments.ipynb", "15-your-own-data.ipynb")


def upgraded(text):
    text = re.sub(r"(GradientLearner\(\w+)\)", r"\1, rounding='blocks')", text)
    return re.sub(r"(RefittedGreedy\(\w+)", r"\1, ties='number'", text)


def released_notebooks():
    """Their paths, or just None if this copy of the project lacks the history."""
    command = ["git", "ls-tree", "--name-only", RELEASE, "chapters/"]
    try:
        listing = subprocess.check_output(command, cwd=ROOT, text=True)
    except (OSError, subprocess.CalledProcessError):
        return [None]
    return [name for name in listing.splitlines() if name.endswith(".ipynb")] or [None]


@pytest.fixture(scope="module")
def reader(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    return Environment(folder, wheel, "nbclient")


@pytest.mark.parametrize("name", released_notebooks())
def test_a_released_notebook_runs(reader, name):
    assert name, f"commit {RELEASE} is missing: run git fetch --unshallow"
    path = reader.work / Path(name).name
    text = run("git", "show", f"{RELEASE}:{name}", cwd=ROOT)
    path.write_text(upgraded(text) if path.name in TO_UPGRADE else text, "utf-8")
    reader.execute(path)
