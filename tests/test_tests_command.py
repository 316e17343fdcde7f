"""Chapter 17's recipe, carried out as it is printed, on small suites."""

import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest
from coverage import CoverageData

from minsum.cli import main

CHAPTER = Path(__file__).parents[1] / "chapters/17-ordering-a-test-suite.ipynb"
PROGRAM = """
def sign(x):
    if x < 0:
        return -1
    return 1

def double(x):
    return 2 * x
"""
SUITE = """
import time
import pytest
from mypackage import double, sign

@pytest.mark.parametrize("x", [1.5, -2])
def test_sign(x):
    assert sign(x) * x > 0

class TestAll:
    def test_slowly(self):
        time.sleep(1)
        assert double(sign(1)) == -double(sign(-1))
"""
SLOW = "test_it.py::TestAll::test_slowly"


def printed(language):
    text = "".join(
        "".join(c["source"]) for c in json.loads(CHAPTER.read_bytes())["cells"]
    )
    return re.search(rf"```{language}\n(.*?)```", text, re.DOTALL)[1]


def run(folder, line):
    """As a shell would, with any settings of the environment in front."""
    settings = dict(re.findall(r"^(\w+)=(\S+) ", line))
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST")}
    return subprocess.run(
        [sys.executable, "-m", *line.split()[len(settings) :]],
        cwd=folder,
        env=inherited | settings,
        capture_output=True,
        text=True,
    )


def follow_recipe(folder, files, flags=""):
    """The order that it writes. The conftest.py is there before the order is."""
    usual = {"mypackage.py": PROGRAM, "conftest.py": printed("python")}
    for name, text in (usual | files).items():
        (folder / name).write_text(text)
    recording, ordering = printed("bash").splitlines()
    for line in (f"{recording} {flags}", ordering):
        assert (done := run(folder, line)).returncode == 0, done.stdout + done.stderr
    return (folder / "order.txt").read_text().splitlines()


def ran(folder):
    return re.findall(r"(\S+) PASSED", run(folder, "pytest -v").stdout)


@pytest.mark.parametrize(
    ("settings", "flags"),
    [
        ("", ""),
        ("context = py311\nbranch = true", "--junit-prefix=ci"),
        ("dynamic_context = test_function\ncontext = test", ""),
    ],
)
def test_pytest_follows_the_order(tmp_path, settings, flags):
    files = {"test_it.py": SUITE, ".coveragerc": f"[run]\n{settings}"}
    files["test_a.py"] = "def test_that_covers_nothing(): pass"
    order = follow_recipe(tmp_path, files, flags)
    assert order[2:] == [SLOW, "test_a.py::test_that_covers_nothing"]
    assert ran(tmp_path) == order


def test_an_unlisted_test_goes_first_only_if_it_is_new(tmp_path):
    follow_recipe(tmp_path, {"test_it.py": SUITE, "test_a.py": "def test_idle(): pass"})
    line = "minsum tests .coverage --output order.txt"
    assert "exists already" in run(tmp_path, line).stderr
    (tmp_path / "order.txt").unlink()
    run(tmp_path, line)
    (tmp_path / "test_z.py").write_text("def test_new(): pass")
    os.utime(tmp_path / "test_z.py", 2 * (time.time() + 5,))  # on a coarse clock too
    first, second, *_, last = ran(tmp_path)
    assert (first, second, last) == (
        "test_z.py::test_new",
        SLOW,
        "test_a.py::test_idle",
    )


MODULE = """
import pytest, mypackage

@pytest.fixture(scope="module", autouse=True, params={cases})
def oven():
    print("heating", file=open("log", "a"))
"""


@pytest.mark.parametrize("cases", [[1], [1, 2]])
def test_the_order_sets_up_no_fixture_again(tmp_path, cases):
    files = {"mypackage.py": ""} | dict.fromkeys(
        ["test_0.py", "test_1.py"], MODULE.format(cases=cases)
    )
    for i in range(8):  # by gain alone, the two modules would take turns
        files["mypackage.py"] += f"def f{i}():\n" + 2**i * "    x = 1\n"
        files[f"test_{i % 2}.py"] += (
            f"def test_{i}(): mypackage.f{i}(); mypackage.f0()\n"
        )
    follow_recipe(tmp_path, files)
    (tmp_path / "log").unlink()
    assert len(ran(tmp_path)) == 8 * len(cases)
    assert (tmp_path / "log").read_text().count("heating") == 2 * len(cases)


@pytest.fixture
def ordered(tmp_path, monkeypatch, capsys):
    """Run the command on made-up records: each test's lines, and its seconds."""
    monkeypatch.chdir(tmp_path)

    def ordered(tests, *flags, contexts=None, arcs=False):
        data, cases = CoverageData(".coverage"), ""
        for node, (lines, seconds) in tests.items():
            data.set_context((contexts or {}).get(node, f"{node}|run"))
            if arcs:
                data.add_arcs({"kiln.py": [(line, line) for line in lines]})
            else:
                data.add_lines({"kiln.py": lines})
            file, *classes, name = node.split("::")
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).touch()
            owner = ".".join([file[:-3].replace("/", "."), *classes])
            cases += f'<testcase classname="{owner}" name="{name}" time="{seconds}"/>'
        Path("times.xml").write_text(f"<testsuite>{cases}</testsuite>")
        status = main(["tests", ".coverage", "--output", "order.txt", *flags])
        assert Path("order.txt").exists() == (status == 0)
        order = None if status else Path("order.txt").read_text().splitlines()
        return order, *capsys.readouterr()

    return ordered


TIMED = "--durations", "times.xml"


def test_a_test_is_charged_its_own_time_only(ordered):
    tests = {
        "slow/unit/a.py::test_x": ([1, 9], 2),
        "m.py::test_m": ([2, 9], 0.5),
        "unit/a.py::test_x": ([3, 9], 0.05),
    }
    order, out, error = ordered(tests, *TIMED)
    assert order == list(tests)[::-1] and not error
    assert f"after {(0.05 + 0.05 + 0.55 + 2.55) / 4:.3g} " in out


@pytest.mark.parametrize(
    ("flags", "expected"), [((), [1, 0, 2, 4, 3, 5]), (["--interleave"], range(6))]
)
def test_folders_modules_and_classes_stay_together(ordered, flags, expected):
    nodes = ["p/a.py::A::t", "q/a.py::t", "p/a.py::A::u", "p/b.py::t", "p/a.py::t"]
    tests = {
        node: ([*range(20 * i + 1, 19 * i + 19), 999], 1)
        for i, node in enumerate(nodes)
    }
    order = ordered({"a.py::idle": ([], 1)} | tests, *TIMED, *flags)[0]
    assert order == [[*nodes, "a.py::idle"][i] for i in expected]


@pytest.mark.parametrize(("fixture", "place"), [(0.5, 3), (5, 2)])
def test_an_idle_test_goes_last_unless_its_module_is_slow_to_open(
    ordered, fixture, place
):
    tests = {"a.py::t": (range(1, 99), fixture), "a.py::idle": ([], 2)}
    tests |= {"a.py::u": ([1], 0.01), "b.py::t": ([100], 1)}
    assert ordered(tests, *TIMED)[0].index("a.py::idle") == place


@pytest.mark.parametrize(
    "tests",
    [
        {"a.py::idle": ([], 0.5), "a.py::t": ([1, 2], 0.01)},
        {"a.py::t": ([1], 0.01), "a.py::u": ([1, 2], 0.5), "a.py::idle": ([], 0.01)},
        {"a.py::t": ([1], 0.01), "a.py::C::idle": ([], 0.5), "a.py::C::u": ([1], 0.01)},
        {
            "p/a.py::t": ([1, 2], 0.5),
            "p/a.py::u": ([1], 0.01),
            "p/b.py::idle": ([], 0.01),
        },
    ],
)
def test_no_group_that_may_have_a_slow_fixture_is_opened_again(ordered, tests):
    order = ordered(tests | {"z.py::t": ([9], 60)}, *TIMED)[0]
    assert order[-1] == "z.py::t"


def test_an_idle_test_is_named_in_a_folder_with_a_dot(ordered):
    tests = {"v1.2/a.py::t": ([1], 1), "v1.2/a.py::idle": ([], 1)}
    assert ordered(tests, *TIMED)[0] == list(tests)


@pytest.mark.parametrize("context", ["[id]/test_a.py::test_x[1]|run", "test_a.test_x"])
def test_a_bracket_in_a_folder_is_no_parameter(ordered, context):
    idle, busy = "[id]/test_a.py::test_idle", "[id]/test_a.py::test_x[1]"
    tests = {idle: ([], 0.01), busy: ([1], 0.01)}
    assert ordered(tests, *TIMED, contexts={busy: context})[0] == [busy, idle]


@pytest.mark.parametrize("character", ["\t", "\x1b", "\u2028"])
def test_a_name_that_the_list_cannot_hold_is_refused(ordered, character):
    order, _, error = ordered({f"test_a.py::test_x[a{character}b]": ([1], 1)})
    assert order is None and "give that test a plain id" in error
    assert character not in error


def test_a_test_that_may_be_inherited_is_not_taken_for_an_idle_one(ordered):
    tests = {"a.py::Base::test_x": ([1], 1), "a.py::Big::test_x": ([2, 3], 1)}
    contexts = dict.fromkeys(tests, "a.Base.test_x")
    order, _, error = ordered(tests, *TIMED, contexts=contexts)
    assert order is None and "may count 'a.Big.test_x' as" in error


def test_many_tests_with_no_line_are_noticed_among_shared_lines(ordered):
    tests = {f"a.py::t{i}": ([1] * (i < 2), 1) for i in range(6)}
    assert "COVERAGE_CORE=ctrace" in ordered(tests, *TIMED)[2]


def test_the_forecast_allows_for_a_fixture_that_another_test_will_wait_for(ordered):
    tests = {"a.py::t": ([1, 2], 0.9), "a.py::u": ([2, 3, 4], 0.1)}
    assert "after 0.325 to 0.925 seconds" in ordered(tests, *TIMED)[1]


def test_the_groups_of_xdist_are_taken_off(ordered):
    tests = {"x@2/a.py::t[a@b]@db": ([1, 2], 1), "x@2/a.py::u[c@d]": ([1], 1)}
    tests["x@2/a.py::idle@db"] = [], 1
    names = [node.partition("::")[2] for node in ordered(tests, *TIMED)[0]]
    assert names == ["t[a@b]", "u[c@d]", "idle"]


@pytest.mark.parametrize(
    ("flags", "cause"), [((), "pytest would not recognise"), (TIMED, "fits 2 tests")]
)
def test_a_function_that_cannot_be_named_is_refused(ordered, flags, cause):
    tests = {"p/a.py::test_x": ([1], 1), "q/a.py::test_x": ([1], 1)}
    order, _, error = ordered(tests, *flags, contexts=dict.fromkeys(tests, "a.test_x"))
    assert order is None and cause in error


@pytest.mark.parametrize(
    ("missing", "flags", "arcs", "is_refused", "is_mentioned"),
    [
        (3, (), False, True, True),
        (1, (), False, sys.version_info >= (3, 14), True),
        (0, (), False, False, True),
        (0, (), True, True, True),
        (3, ["--disjoint"], False, False, False),
    ],
)
def test_data_with_only_the_first_test_of_each_line_is_noticed(
    ordered, missing, flags, arcs, is_refused, is_mentioned
):
    tests = {"a.py::t": ([1], 1), "a.py::u": ([2, 3], 1)}
    tests |= {f"a.py::v{i}": ([], 1) for i in range(missing)}
    order, _, error = ordered(tests, *TIMED, *flags, arcs=arcs)
    assert (order is None, "COVERAGE_CORE=ctrace" in error) == (
        is_refused,
        is_mentioned,
    )


def test_the_recipe_records_every_test_on_any_python():
    assert printed("bash").startswith("COVERAGE_CORE=ctrace pytest ")


@pytest.mark.parametrize(
    ("name", "cause"), [("missing", "there is no file"), ("notes", "not coverage.py's")]
)
def test_a_wrong_file_is_refused(tmp_path, name, cause):
    (tmp_path / "notes").write_text("some notes, and no database")
    done = run(tmp_path, f"minsum tests {name} --output order.txt")
    assert done.returncode and cause in done.stderr
    assert (tmp_path / "notes").read_text() == "some notes, and no database"
    assert not (tmp_path / "order.txt").exists()
