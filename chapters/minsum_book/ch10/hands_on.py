"""The hands-on figures of chapter 10."""

from collections.abc import Iterable, Mapping

import numpy as np

from minsum import _checks as checks
from minsum.costs import access_cost, mean_cost
from minsum.instance import Instance, _require
from minsum.offline import greedy, popularity
from minsum_book.kit import inputs
from minsum_book.kit.races import Race
from minsum_book.kit.widget import HandsOn


def lead(races: Mapping[str, Race], learner: str, rivals: Iterable[str]) -> HandsOn:
    """A learner's lead in each tenth of a race from `stored_races`, with its interval.

    Its `state` has the `rival`, one of at most three.

    >>> from minsum.book import stored_races
    >>> lead({"flights": stored_races()["flights"]}, "blocks", ["popularity"]).state
    {'rival': 'popularity', 'step': 0}
    """
    others = checks.listed(rivals, "rivals", "names")
    checks.integer(len(others), "the number of rivals", 1, 3)
    plain = inputs.races(races, [learner, *others])
    if any(len(one["rounds"]) % 10 for _, one in plain):
        raise ValueError("each race must have a multiple of 10 batches")
    state = {"rival": others[0], "step": 0}
    given = {"races": plain, "learner": learner, "rivals": others}
    return HandsOn("lead", "a lead and its error", state, **given)


def duel(items: Iterable[object]) -> HandsOn:
    """Send requests of two items to popularity, and to a learner with kernel rounding.

    Its `state` has the `requests` sent so far.

    >>> duel(["tea", "jam", "eggs"]).state["requests"]
    []
    """
    names = inputs.labels(items)
    state = {"requests": [], "request": [0, 1]}
    return HandsOn("duel", "a duel with two players", state, items=names)


def ties(stream: Instance, counts: Iterable[int]) -> HandsOn:
    """Greedy's shelf after each of these `counts` of requests, with two tails.

    The items that greedy does not need go by number, or by popularity so far. Both
    shelves are scored on the rest of the stream.

    >>> ties(Instance(3, [[2], [1, 2], [0]]), [1, 2])
    <HandsOn: greedy's ties>
    """
    _require(stream)
    checks.integer(stream.n, "the number of items", 2, 200)
    fits = []
    for count in checks.listed(counts, "counts", "numbers of requests"):
        seen = checks.integer(count, "each count", 1, len(stream) - 1)
        past, order = stream[:seen], popularity(stream[:seen])
        careful = order[greedy(past.restrict(order))]
        useful = max(access_cost(careful, request) for request in past)
        shelves = [
            {"shelf": shelf, "cost": mean_cost(shelf, stream[seen:])}
            for shelf in ([*careful[:useful], *sorted(careful[useful:])], careful)
        ]
        fits.append({"seen": seen, "useful": useful, "shelves": shelves})
    checks.integer(len(fits), "the number of counts", 1, 8)
    sales = np.bincount([e for request in stream for e in request], minlength=stream.n)
    shares = (sales / len(stream)).round(4)
    return HandsOn("ties", "greedy's ties", {"step": 0}, shares=shares, fits=fits)
