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

QUICK = 0.05  # seconds, for which it does not matter that a fixture runs twice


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
    paths, seconds, least = _paths(suite), list(suite.seconds), min(suite.seconds)
    ours: dict[tuple[str, ...], int] = {}
    for e in order:
        for depth in range(len(paths[e])):
            ours.setdefault(paths[e][:depth], e)
    for e, path in enumerate(paths):
        if e in suite.skipped:
            continue
        openers = [ours.pop(path[:d]) for d in range(len(path)) if path[:d] in ours]
        if openers and suite.seconds[e] > QUICK:
            seconds[openers[0]] += suite.seconds[e] - least
            seconds[e] -= suite.seconds[e] - least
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

    We cannot see a fixture, only the time of the test that was first to need it. That
    is usually the test that opened the group, but in a module it may be any other.
    """
    idle, groups = _idle(suite), defaultdict(list)
    for e, path in enumerate(_paths(suite)):
        for depth in range(1, len(path)):
            if e not in suite.skipped:
                groups[path[:depth]].append(e)
    late = set(idle)
    for path, tests in groups.items():
        busy = [e for e in tests if e not in idle]
        is_folder = len(path) <= suite.nodes[tests[0]][0].partition("::")[0].count("/")
        if not busy or (is_folder and len(busy) + len(idle) == suite.lines.n):
            continue  # it would move as a whole, or would not be left
        again = max(suite.seconds[e] for e in [tests[0], *(() if is_folder else busy)])
        saved = sum(suite.seconds[e] for e in tests[1:] if e in idle)
        if again > max(saved, QUICK):
            late.difference_update(tests)
    return late
