"""The Python of the web page, run here without a browser."""

import json

import pytest

from minsum_publishing.chapter import Chapter
from minsum_publishing.names import chapter_names
from minsum_publishing.site.exercises import runtime
from minsum_publishing.site.exercises.python.runner import run

CELL = """
import numpy as np, no_such_package as solver
import minsum as ms
from functools import cache

shop = ms.datasets.corner_shop()
n, limit = 3, 4
rng = np.random.default_rng(0)
table = np.array([1, 2])
table[0] = 7
found = []
size = 1
for size in range(3):
    found.append([limit for limit in range(size)])

@cache
def helper():
    return n + limit

def walk():
    return helper() + len(shop)
"""
_cell = {"cell_type": "code", "source": CELL, "metadata": {}}
NAMES = chapter_names(Chapter([_cell], [_cell], {}))
TASK = {"exercise": "adaptive-constant", "answer": "best"}


def result(code, **task):
    return json.loads(run(json.dumps({"code": code, "names": NAMES, **task}), print))


def test_the_chapter_lends_what_means_the_same_alone():
    lent = {name for name, statement in NAMES.items() if statement}
    assert set(NAMES) - lent == {"table", "found", "size"}
    assert result("walk()")["output"] == "17\n"
    assert result("def helper(): return 0\nlimit = 0\nwalk()")["output"] == "17\n"


@pytest.mark.parametrize(
    ("code", "error"),
    [
        ("x = 1\ny = x / 0", "ZeroDivisionError: division by zero\nline 2: y = x / 0"),
        ("n + 1", "NameError: name 'n' is not defined\nline 1: n + 1"),
        (
            "def f(x)\n    pass",
            "SyntaxError: expected ':'\nline 1: def f(x)\n" + 16 * " " + "^",
        ),
        (
            "return 1",
            "SyntaxError: 'return' outside function\nline 1: return 1\n"
            + 8 * " "
            + "^",
        ),
        ("other = 1", "NameError: the check looks for `best`. Keep that name"),
        ("raise SystemExit", "SystemExit\nline 1: raise SystemExit"),
    ],
)
def test_an_error_shows_only_the_readers_lines(code, error):
    assert result(code, **TASK)["error"] == error


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ("table[0]", "notebook defines `table`"),
        ("def best(D): return solver.solve()", "notebook defines `solver`"),
        ("def best(D): return size / 2", "your own variables or arguments"),
        ("import no_such_package", "run the notebook in Jupyter"),
        ("input()", "Write the values into your code"),
    ],
)
def test_what_the_page_lacks_gets_advice(code, advice):
    assert advice in result(code, **TASK)["error"]


@pytest.mark.parametrize(
    ("code", "status"),
    [
        ("def best(D): return D / 2**0.5", "correct"),
        ("check('adaptive-constant', lambda D: D / 2**0.5)", "correct"),
        ("from minsum.book import check\ncheck('adaptive-constant', abs)", "wrong"),
        ("assert check('adaptive-constant', abs)", "wrong"),
        ("best = abs\nverdict = check('random-ranking', ...)", "wrong"),
    ],
)
def test_code_may_call_check_or_leave_it_to_the_page(code, status):
    reply = result(code, **TASK)
    assert (reply["verdict"]["status"], reply["error"], reply["output"]) == (
        status,
        "",
        "",
    )


def test_a_run_leaves_nothing_behind_and_keeps_the_end_of_its_output():
    printed = result("kept = 1\nfor i in range(100_000): print(i)")["output"]
    assert printed.startswith("(Earlier") and printed.endswith("\n99999\n")
    assert len(printed) < 11_000 and "NameError" in result("kept")["error"]


def test_a_runtime_of_ones_own_must_be_the_official_one(tmp_path, monkeypatch):
    monkeypatch.setenv(runtime.VARIABLE, str(tmp_path / "nowhere"))
    with pytest.raises(ValueError, match="must name a folder"):
        runtime.own_copy()
    monkeypatch.setenv(runtime.VARIABLE, str(tmp_path))
    with pytest.raises(ValueError, match=r"pyodide\.js is missing\. Get it from https"):
        runtime.own_copy()
    (tmp_path / "pyodide.js").write_bytes(b" " * runtime.FILES[0].size)
    with pytest.raises(ValueError, match=r"pyodide\.js differs from the official"):
        runtime.own_copy()
