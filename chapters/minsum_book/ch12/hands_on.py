"""The hands-on figures of chapter 12."""

from collections.abc import Iterable
from typing import Any

from minsum import _checks as checks
from minsum.instance import Instance
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn

MOST_ITEMS = 15  # four chunks


def budgets(stream: Instance) -> HandsOn:
    """Send requests to LMA, on up to 15 items. It opens in the stream's last round.

    Its `state` has the `requests` so far.

    >>> budgets(Instance(3, [[1, 2]])).state["requests"]
    [[1, 2]]
    """
    names, state = _played(stream)
    return HandsOn("budgets", "LMA's budgets", state | {"stop": 0}, items=names)


def accounts(stream: Instance, rival: Iterable[int]) -> HandsOn:
    """LMA after this stream, beside a `rival` ranking, with each item's account.

    The constants are those for pairs, except that the margin κ is 1.

    >>> accounts(Instance(3, [[1, 2]]), [2, 0, 1])
    <HandsOn: near and far items>
    """
    names, state = _played(stream)
    theirs = checks.ranking(rival, len(names), "rival")
    state |= {"stop": -1, "rival": theirs, "oldRival": theirs, "served": True}
    return HandsOn("accounts", "near and far items", state, items=names)


def following(items: Iterable[object], item: int) -> HandsOn:
    """Bring one of up to 15 items to the front, and pay as a list and as chunks.

    >>> following("a b c".split(), 2)
    <HandsOn: a list and its chunks>
    """
    names = inputs.labels(items, most=MOST_ITEMS)
    state = {"step": 0, "item": checks.integer(item, "item", 0, len(names) - 1)}
    return HandsOn("following", "a list and its chunks", state, items=names)


def danger() -> HandsOn:
    """Set the margin κ, and count the items that a push would make far, for pairs.

    >>> danger()
    <HandsOn: the items that are in danger>
    """
    return HandsOn("danger", "the items that are in danger", {"kappa": 3}, beta=31)


def cases() -> HandsOn:
    """The three cases of a request to LMA, and who pays in each.

    >>> cases()
    <HandsOn: the three cases of a request>
    """
    return HandsOn("cases", "the three cases of a request", {"step": 1, "r": 3})


def constants(r: int) -> HandsOn:
    """Find constants for LMA's potential, for requests of `r` = 2 to 4 items.

    >>> constants(2)
    <HandsOn: the constants of LMA's potential>
    """
    r = checks.integer(r, "r", 2, 4)
    state = {"a": 4, "c": 12, "beta": 20 * r}
    return HandsOn("constants", "the constants of LMA's potential", state, r=r)


def _played(stream: Instance) -> tuple[list[str], dict[str, Any]]:
    given = inputs.stream(stream, most=MOST_ITEMS)
    requests = given["requests"]
    return given["items"], {"requests": requests, "request": requests[-1], "tosses": {}}
