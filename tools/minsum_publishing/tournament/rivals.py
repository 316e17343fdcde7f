"""The costs of the book's own players, which are played once for each seed."""

import json
from contextlib import suppress
from pathlib import Path

import platformdirs

from minsum_publishing.caches import current_cache
from minsum_publishing.tournament.contest import BOOK, Costs, compete


def book_costs(seed: int) -> dict[str, list[Costs]]:
    """A cache that is damaged, or cannot be written, costs only the time to play."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        stored = json.loads(_file(seed).read_text())
        return {name: [(a, b, c) for a, b, c in stored[name]] for name in BOOK}
    print("Playing the book's algorithms, once for this seed", flush=True)
    costs = {name: list(compete(make, seed)) for name, make in BOOK.items()}
    with suppress(OSError):
        _file(seed).write_text(json.dumps(costs))
    return costs


def _file(seed: int) -> Path:
    caches = platformdirs.user_cache_path("minsum") / "tournament"
    return current_cache(caches, Path(__file__).parent) / f"{seed}.json"
