"""A stored race, for chapters 10 and 16."""

from collections.abc import Iterable, Mapping

from minsum import _checks as checks
from minsum_book.kit import inputs
from minsum_book.kit.races import Race
from minsum_book.kit.widget import HandsOn


def race(
    races: Mapping[str, Race],
    players: Iterable[str],
    shown: Iterable[str],
    *,
    each: str | None = None,
) -> HandsOn:
    """Races from `stored_races`, with their spread. The reader chooses the players.

    It opens on the mean cost so far. If `each` says what a batch is, such as "season",
    it opens on each one's own mean. The `state` has the players that are `shown`.

    >>> from minsum.book import stored_races
    >>> drift = {"drifting": stored_races()["drifting"]}
    >>> race(drift, ["blocks", "popularity"], ["blocks"]).state["shown"]
    ['blocks']
    """
    names = checks.listed(players, "players", "names")
    checks.integer(len(names), "the number of players", 1, 9)
    plain = inputs.races(races, names)
    listed = checks.listed(shown, "shown", "names")
    opening = [checks.choice(name, "shown", names) for name in listed]
    checks.integer(len(opening), "the number of players shown")
    last = max(len(one["rounds"]) for _, one in plain)
    state = {"shown": opening, "batch": last, "recent": bool(each), "step": 0}
    given = {"races": plain, "players": names, "unit": str(each or "batch")}
    return HandsOn("race", "a race", state, **given)
