"""The long runs of chapters 10 and 16, which `benchmarks/races.py` stores."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from minsum._types import Floats, Ints

FILE = Path(__file__).with_name("races.json")


@dataclass(frozen=True, eq=False)
class Race:
    """What some players paid on one kind of stream, cut into batches of rounds.

    Attributes:
        rounds: The number of rounds in each batch.
        totals: For each player's name, its total cost in each batch, with a row for
            each run. Within a run, all players met the same requests.
    """

    rounds: Ints
    totals: dict[str, Floats]


def stored_races() -> dict[str, Race]:
    """The races of chapters 10 and 16, by their stream's name. Run i has the seed i.

    >>> race = stored_races()["drifting"]
    >>> int(race.rounds.sum()), race.totals["blocks"].shape
    (1200, (5, 50))
    """
    return {
        name: Race(
            np.array(race["rounds"]),
            {player: np.array(rows, float) for player, rows in race["totals"].items()},
        )
        for name, race in json.loads(FILE.read_text(encoding="utf-8")).items()
    }
