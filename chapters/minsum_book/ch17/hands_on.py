"""The hands-on figures of chapter 17."""

from collections.abc import Iterable

from minsum import _checks as checks
from minsum.instance import Instance
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def timeline(
    instance: Instance, durations: Iterable[int], *, prices: bool = False
) -> HandsOn:
    """Order up to 5 tests, of 1 to 12 seconds each, and see the cost as an area.

    With `prices`, the order is a rival's, and greedy's prices are drawn over its times.
    Its `state` has the `ranking` and the `durations`.

    >>> timeline(Instance(2, [[0], [1]]), [3, 1]).state["durations"]
    [3, 1]
    """
    given = inputs.stream(instance, most=5) | {"requests": inputs.requests(instance)}
    listed = checks.listed(durations, "durations", "numbers")
    checks.durations(listed, instance.n)
    seconds = [checks.integer(d, "each duration", 1, 12) for d in listed]
    state = {"ranking": list(range(instance.n)), "durations": seconds}
    if prices:
        return HandsOn(
            "timed-prices", "prices in time", state | {"step": 0, "bar": 0}, **given
        )
    return HandsOn("timeline", "tests on a timeline", state, **given)


def apfd(positions: Iterable[int], n: int) -> HandsOn:
    """The testers' score as an area, for up to 6 faults and up to 12 tests.

    >>> apfd([1, 3], 5).state["positions"]
    [1, 3]
    """
    n = checks.integer(n, "n", 2, 12)
    listed = checks.listed(positions, "positions", "numbers")
    checks.integer(len(listed), "the number of positions", 1, 6)
    state = {"positions": [checks.integer(i, "each position", 1, n) for i in listed]}
    return HandsOn("apfd", "the score as an area", state, n=n)
