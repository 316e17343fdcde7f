"""Order a suite so that its lines are run early, and its fixtures are not run again.

pytest tears down the fixtures of a class, a module or a package as soon as it moves on
to a test outside it. So by default we order folders, then the modules in each, and so
on down to the tests, by greedy's gain per second at every level.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from minsum._rows import Rows
from minsum._types import Ints
from minsum.cli._tests.suite import Suite
from minsum.instance import Instance
from minsum.offline import greedy

_QUICK = 0.05  # seconds, for which it does not matter that a fixture runs twice


def interleaved(suite: Suite) -> list[int]:
    """Greedy by gain per second, with the tests that cover nothing at the end."""
    order = greedy(suite.lines, durations=suite.seconds).tolist()
    return sorted(order, key=_idle(suite).__contains__)


def grouped(suite: Suite) -> list[int]:
    """Keep each group together, apart from tests that cover nothing and can wait."""
    paths, late = _paths(suite), _deferred(suite)
    runs = suite.lines._rows.transposed(suite.lines.n)
    waiting, idle = np.ones(len(suite.lines), bool), _idle(suite)

    def arrange(tests: list[int], depth: int) -> Iterator[int]:
        if len(tests) == 1:
            waiting[runs[tests[0]]] = False
            yield tests[0]
            return
        groups = _groups(tests, paths, depth)
        groups.sort(key=idle.issuperset)  # ties go to the first
        lines = [np.unique(runs.take(np.array(group)).members) for group in groups]
        seconds = [sum(suite.seconds[e] for e in group) for group in groups]
        for g in greedy(_asking([x[waiting[x]] for x in lines]), durations=seconds):
            yield from arrange(groups[g], depth + 1)

    early = [e for e in range(len(paths)) if e not in late]
    return [*arrange(early, 0), *(arrange(sorted(late), 0) if late else ())]


def with_early_fixtures(suite: Suite, order: list[int]) -> list[float]:
    """The times, if whatever the first test of a group took went into its fixtures.

    The report charges a fixture to the test that happened to come first. In the new
    order another test comes first, and will have to wait for it.
    """
    paths, seconds, idle = _paths(suite), list(suite.seconds), _idle(suite)
    ours: dict[tuple[str, ...], int] = {}
    for e in order:
        for depth in range(len(paths[e])):
            ours.setdefault(paths[e][:depth], e)
    for e, path in enumerate(paths):
        openers = [ours.pop(path[:d]) for d in range(len(path)) if path[:d] in ours]
        if openers and openers[0] != e and e not in idle:
            seconds[openers[0]] += suite.seconds[e] - min(suite.seconds)
            seconds[e] -= suite.seconds[e] - min(suite.seconds)
    return seconds


def _paths(suite: Suite) -> list[tuple[str, ...]]:
    """For each test, its folders, its module, its classes and its own name."""
    paths = []
    for node, *_ in suite.nodes:
        file, _, name = node.partition("::")
        paths.append((*file.split("/"), *name.partition("[")[0].split("::")[:-1], node))
    return paths


def _groups(
    tests: list[int], paths: list[tuple[str, ...]], depth: int
) -> list[list[int]]:
    groups = defaultdict(list)
    for e in tests:
        groups[paths[e][depth]].append(e)
    return list(groups.values())


def _asking(lines: list[Ints]) -> Instance:
    """From the lines that each group runs, a request for each of those lines."""
    used, members = np.unique(np.concatenate(lines), return_inverse=True)
    rows = Rows.of(np.array(list(map(len, lines))), members).transposed(len(used))
    ones = np.ones(len(used))
    return Instance._derive(rows, ones.astype(np.intp), ones, tuple(range(len(lines))))


def _idle(suite: Suite) -> set[int]:
    return set(range(suite.lines.n)) - set(
        np.unique(suite.lines._rows.members).tolist()
    )


def _deferred(suite: Suite) -> set[int]:
    """The tests that cover nothing, unless coming back for them may take longer.

    The time of a module's fixtures is part of the time of its first and last tests.
    """
    modules: dict[str, list[int]] = defaultdict(list)
    for e, (node, *_) in enumerate(suite.nodes):
        modules[node.partition("::")[0]].append(e)
    idle, late = _idle(suite), set()
    for tests in modules.values():
        ours = idle.intersection(tests)
        again = sum(suite.seconds[e] for e in {tests[0], tests[-1]} - ours)
        if again <= max(sum(suite.seconds[e] for e in ours), _QUICK):
            late |= ours
    return late
