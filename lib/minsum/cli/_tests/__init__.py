"""`minsum tests`."""

import argparse
import sys
from pathlib import Path

from minsum._files import require_new, write_whole
from minsum._text import printable
from minsum.cli._tests import ordering
from minsum.cli._tests.coverage_data import FIRST_ONLY, Coverage, read_coverage
from minsum.cli._tests.report import read_report
from minsum.cli._tests.suite import Suite, joined
from minsum.costs import mean_cost


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "coverage",
        type=Path,
        metavar="FILE",
        help="coverage.py's data, with a context for each test",
    )
    parser.add_argument(
        "--durations", type=Path, metavar="XML", help="a report of pytest --junitxml"
    )
    parser.add_argument(
        "--output", type=Path, required=True, help="a new file, with one test a line"
    )
    parser.add_argument(
        "--interleave",
        action="store_true",
        help="mix the tests of different modules, if they share no slow fixture",
    )
    parser.add_argument(
        "--disjoint",
        action="store_true",
        help="accept data in which no two tests run the same line",
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    require_new(options.output, "--output")
    coverage = read_coverage(options.coverage)
    report = options.durations and read_report(options.durations)
    suite = joined(coverage, report)
    if not options.disjoint:
        _doubt(coverage, suite)
    order = (
        ordering.interleaved(suite) if options.interleave else ordering.grouped(suite)
    )
    text = "".join(f"{printable(node)}\n" for e in order for node in suite.nodes[e])
    write_whole(options.output, text.encode())

    print(f"{sum(map(len, suite.nodes)):,} tests cover {len(suite.lines):,} lines.")
    print(_forecast(suite, order, is_timed=bool(report)))
    if options.interleave:
        print("That leaves out the time of any fixture that must now be set up again.")
    elif len({nodes[0].partition("::")[0] for nodes in suite.nodes}) > 1:
        print("If no module has a slow fixture, --interleave may do much better.")
    if suite.unnamed:
        print(
            f"{len(suite.unnamed):,} more cover no line, and are not listed because no "
            f"Python file was found for them. One is {printable(suite.unnamed[0])}."
        )
    if not report:
        print("Tests that cover no line are listed only with --durations.")
    print(f"Wrote {options.output}")


def _doubt(coverage: Coverage, suite: Suite) -> None:
    """Look for the signs of data that has only the first test of each line.

    A toy suite may really share no line, but tests with no line make that unlikely.
    Under xdist every worker has a first test, so those tests are the only sign.
    """
    doubt = (
        f"so {coverage.path} may hold only the first test of each line. {FIRST_ONLY}"
    )
    if coverage.is_disjoint:
        doubt = (
            f"no two tests run the same line, {doubt} If the tests really share no "
            "line, add --disjoint"
        )
        if suite.traceless >= (1 if sys.version_info >= (3, 14) else 3):
            raise ValueError(doubt)
    elif suite.traceless >= max(3, suite.lines.n / 5):
        doubt = f"{suite.traceless:,} tests ran no measured line, {doubt}"
    else:
        return
    print(f"minsum: {doubt}", file=sys.stderr)


def _forecast(suite: Suite, order: list[int], *, is_timed: bool) -> str:
    def mean(order: list[int], seconds: list[float]) -> str:
        return f"{mean_cost(order, suite.lines, durations=seconds):.3g}"

    ours, plain = (mean(x, suite.seconds) for x in (order, [*range(len(order))]))
    if not is_timed:
        return (
            f"A line is first run after {ours} tests on average, against {plain} in "
            "alphabetical order."
        )
    worst = mean(order, ordering.with_early_fixtures(suite, order))
    if float(worst) < 1.05 * float(ours):
        worst = ours
    span = ours + f" to {worst}" * (worst != ours)
    return (
        f"A line is first run after {span} seconds on average, against {plain} in the "
        "recorded order."
    ) + (worst != ours) * (
        "\nThe higher figure holds if the test that opened a module or class was slow "
        "because of a shared fixture, which now another test will wait for."
    )
