"""The hands-on figures of chapter 16."""

from minsum import _checks as checks
from minsum.instance import Instance
from minsum.offline import optimal
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def clicks(instance: Instance) -> HandsOn:
    """Arrange up to 6 items for shoppers drawn from the instance, and see only clicks.

    Its `state` has the `ranking`, and the `shelves` that the shoppers have met.

    >>> clicks(Instance(2, [[0], [1]])).state["ranking"]
    [0, 1]
    """
    given = inputs.stream(instance, most=6) | {"best": optimal(instance)}
    shelf = list(range(instance.n))
    state = {"ranking": shelf, "shelves": 5 * [shelf], "revealed": False}
    return HandsOn("clicks", "a shop that sees only clicks", state, **given)


def sinking() -> HandsOn:
    """An item sinks under click rate, and then comes into fashion.

    >>> sinking().state["fashion"]
    40
    """
    state = {"fashion": 40, "round": 90, "step": 0}
    return HandsOn("sinking", "an item that has sunk", state)


def estimates() -> HandsOn:
    """Set three chances, and see why Exp3 divides a loss by its chance.

    >>> estimates()
    <HandsOn: estimated losses>
    """
    state = {"borders": [0.2, 0.5], "seed": 6, "step": 0}
    return HandsOn("estimates", "estimated losses", state)


def slots(instance: Instance, *, only_clicks: bool = False) -> HandsOn:
    """A learner for each of up to 5 slots, on shoppers drawn from the instance.

    >>> slots(Instance(2, [[0], [1]]))
    <HandsOn: a learner for each slot>
    """
    given = inputs.stream(instance, most=5)
    state = {"round": 8, "slot": 0, "step": int(bool(only_clicks))}
    return HandsOn("slots", "a learner for each slot", state, **given)


def regrets(instance: Instance) -> HandsOn:
    """Split the cost of any shelf of up to 6 items into price bars and regrets.

    >>> regrets(Instance(2, [[0], [1]])).state["ranking"]
    [0, 1]
    """
    given = inputs.stream(instance, most=6) | {"best": optimal(instance)}
    given["requests"] = inputs.requests(instance)
    state = {"ranking": list(range(instance.n)), "step": 0, "bar": 0}
    return HandsOn("regrets", "prices and regrets", state, **given)


def buckets(n: int) -> HandsOn:
    """Cut up to 60 positions into buckets, and spread an item over its own.

    >>> buckets(40).state["growth"]
    1.25
    """
    n = checks.integer(n, "n", 2, 60)
    state = {"position": 3 * n // 4, "growth": 1.25}
    return HandsOn("buckets", "positions in buckets", state, n=n)
