"""Which tests run which line, from coverage.py's data."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FIRST_ONLY = (
    "That is all that coverage.py records by default from Python 3.14 on. If you "
    "had not set the environment variable COVERAGE_CORE=ctrace, do so and test again."
)

# pytest-cov's context, and that of `dynamic_context`. A static one may stand in front.
_NODE = re.compile(r"(?:^|\|)([^|]+?::.+)\|(?:setup|run|teardown)$", re.DOTALL)
_FUNCTION = re.compile(r"(?:^|\|)((?:[^|]+\.)?(?:test[^.|]*|runTest))$")


@dataclass(frozen=True)
class Coverage:
    """For each line, the names of the tests that run it.

    A name is a node id of pytest's, or else a function's dotted name.
    """

    path: Path
    lines: list[set[str]]

    @property
    def is_disjoint(self) -> bool:
        alone = all(len(tests) == 1 for tests in self.lines)
        return alone and any(tests != self.lines[0] for tests in self.lines)


def read_coverage(path: Path) -> Coverage:
    from coverage import CoverageData, CoverageException

    if not path.is_file():
        raise ValueError(f"there is no file {path}")
    try:
        data = CoverageData(str(path))
        data.read()
        sources, contexts = sorted(data.measured_files()), data.measured_contexts()
        by_line = [
            names
            for source in sources
            for _, names in sorted(data.contexts_by_lineno(source).items())
        ]
        # With branches, only the core that forgets tests leaves out functions' entries.
        arcs = (arc for source in sources for arc in data.arcs(source) or ())
        has_no_entry = data.has_arcs() and not any(start < 0 for start, _ in arcs)
    except CoverageException as error:
        raise ValueError(f"{path} is not coverage.py's data: {error}") from None

    static = {
        name[: bar.start()] for name in contexts for bar in re.finditer(r"\|", name)
    }

    @cache
    def test(context: str) -> str:
        if node := _NODE.search(context):
            return without_group(node[1])
        function = context not in static and _FUNCTION.search(context)
        return function[1] if function else ""

    lines = [tests for names in by_line if (tests := set(map(test, names)) - {""})]
    if any(context.startswith("::") for context in contexts):
        raise ValueError(
            f"{path} has tests that lie outside pytest's root folder, whose names lack "
            "their file: always run pytest with --rootdir=."
        )
    if not lines:
        raise ValueError(
            f"{path} does not say which test ran a line: run pytest with --cov and "
            "--cov-context=test"
        )
    if has_no_entry:
        raise ValueError(f"{path} holds only the first test of each line. {FIRST_ONLY}")
    return Coverage(path, lines)


def without_group(name: str) -> str:
    """Under `--dist loadgroup`, pytest-xdist may add "@group" to a test's name."""
    path, colons, rest = name.partition("::")
    return path + colons + re.sub(r"@[^\]]*$", "", rest)
