"""Match the tests of the coverage data with those of the report."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from minsum._text import printable
from minsum.cli._tests.coverage_data import Coverage
from minsum.cli._tests.report import Report, dotted, dotted_file, node_id
from minsum.instance import Instance

_SHORTEST = 0.001  # seconds: pytest reports no finer
_ADVICE = "record again with --cov-context=test and no `dynamic_context`"


@dataclass(frozen=True)
class Suite:
    """Tests in the order in which they were recorded, or else in alphabetical order.

    Attributes:
        lines: A request for each line, which holds the tests that run it.
        nodes: The node id of each test, or those of all the cases of a function if the
            coverage data does not tell them apart.
        seconds: The time of each test, or 1 if there is no report.
        traceless: How many tests ran and left no line in the coverage data.
        unnamed: Those of them whose node id could not be found.
        skipped: The tests that did not run.
    """

    lines: Instance
    nodes: list[list[str]]
    seconds: list[float]
    traceless: int = 0
    unnamed: list[str] = field(default_factory=list)
    skipped: set[int] = field(default_factory=set)


def joined(coverage: Coverage, report: Report | None) -> Suite:
    tests = sorted(set().union(*coverage.lines))
    if odd := next((t for t in tests if printable(t).splitlines() != [t]), None):
        raise ValueError(
            f"the name {odd!r} has a control character or a line break, so pytest "
            "would not find it in the list: give that test a plain id"
        )
    if report is not None:
        return _timed(coverage, tests, report)
    if function := next((test for test in tests if "::" not in test), None):
        raise ValueError(
            f"{coverage.path} names functions such as {function!r}, as "
            "`dynamic_context` does, and pytest would not recognise those. Add "
            f"--durations, whose report has pytest's names, or {_ADVICE}"
        )
    lines = _lines(coverage, {test: e for e, test in enumerate(tests)})
    return Suite(lines, [[test] for test in tests], len(tests) * [1.0])


def _timed(coverage: Coverage, tests: list[str], report: Report) -> Suite:
    given = {dotted(test): test for test in tests if "::" in test}
    prefix = _prefix(given, report)
    times = {name.removeprefix(prefix): x for name, x in report.seconds.items()}
    owners = given | _cases([t for t in tests if "::" not in t], list(times), report)
    if absent := set(tests) - {owners.get(name) for name in times}:
        raise ValueError(
            f"{report.path} has no time for {min(absent)!r}: use one run for both"
        )

    files = {dotted_file(x): x for x in (t.partition("::")[0] for t in given.values())}
    folder = coverage.path.resolve().parent
    roots = [Path(), folder, *folder.parents, report.path.parent]
    nodes: dict[str, list[str]] = defaultdict(list)
    seconds: dict[str, float] = defaultdict(float)
    unnamed, ran = [], set()
    for name, time in times.items():
        if node := given.get(name) or node_id(name, files, roots):
            nodes[owners.get(name, node)].append(node)
            seconds[owners.get(name, node)] += max(time, _SHORTEST)
            if name in owners or prefix + name not in report.skipped:
                ran.add(owners.get(name, node))
        elif name in owners:
            raise ValueError(
                f"there is no file here for the test {name!r}, so its name for pytest "
                "is unknown: run this command in the folder where pytest ran"
            )
        else:
            unnamed.append(name)
    lines = _lines(coverage, {test: e for e, test in enumerate(nodes)})
    traceless = sum(
        prefix + name not in report.skipped for name in times.keys() - owners
    )
    skipped = {e for e, test in enumerate(nodes) if test not in ran}
    return Suite(
        lines, [*nodes.values()], [*seconds.values()], traceless, unnamed, skipped
    )


def _prefix(given: dict[str, str], report: Report) -> str:
    """What `--junit-prefix` has put before every name, if anything."""
    first, names = next(iter(given), None), report.seconds
    heads = (x.removesuffix(first) for x in names if first and x.endswith(f".{first}"))
    shared = (head for head in heads if all(name.startswith(head) for name in names))
    return next(shared, "")


def _cases(functions: list[str], names: list[str], report: Report) -> dict[str, str]:
    """The function that each test of the report is a case of.

    A function's name starts with its module's, which may be only the end of its path.
    """
    endings: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for name in names if functions else ():
        owner, _, case = name.partition("::")
        whole = f"{owner}.{case.partition('[')[0]}"
        for i in range(whole.count(".") + 1):
            endings[whole.split(".", i)[-1]][whole].append(name)
    owners: dict[str, str] = {}
    for function in functions:
        fits = endings[function]
        if function not in fits and len(fits) != 1:
            raise ValueError(
                f"the coverage data names the function {function!r}, which fits "
                f"{len(fits)} tests in {report.path}: {_ADVICE}"
            )
        cases = fits.get(function) or next(iter(fits.values()))
        owners |= dict.fromkeys(cases, function)
    # The lines of an inherited test are recorded under the name of its base class.
    for function in functions:
        for whole, cases in endings[function.rpartition(".")[2]].items():
            if cases[0] not in owners:
                raise ValueError(
                    f"the coverage data may count {whole!r} as {function!r}: {_ADVICE}"
                )
    return owners


def _lines(coverage: Coverage, number: dict[str, int]) -> Instance:
    requests = ([number[test] for test in line] for line in coverage.lines)
    return Instance(len(number), requests)
