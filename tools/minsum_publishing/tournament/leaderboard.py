"""A tournament's results as a table and as a page."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import count
from pathlib import Path
from statistics import geometric_mean

from minsum._files import write_whole
from minsum._spreadsheet import write_new
from minsum._text import printable
from minsum_publishing.tournament.contest import ROUNDS, STREAMS, Costs, N

#: Each game, and what a swap costs in it.
GAMES = {"moving is free": 0, "swaps cost 1": 1}

_STYLE = """
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { margin: 2rem auto; max-width: 52rem; padding: 0 1rem }
section { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; width: 100% }
td, th { border-bottom: 1px solid #8886; padding: .3rem .5rem; text-align: right }
:is(td, th):nth-child(2) { text-align: left }
.student { background: #56b4e933; font-weight: 600 }
li, summary, pre { overflow-wrap: anywhere }
pre { white-space: pre-wrap; font-size: .85rem }
"""


@dataclass(frozen=True)
class Result:
    """An entry's costs on each stream, or else its `fault`."""

    name: str
    author: str  # "student" or "book"
    costs: Sequence[Costs] = ()
    fault: str = ""
    printed: str = ""

    def paid(self, game: str) -> list[float]:
        return [access + GAMES[game] * swaps for access, swaps, _ in self.costs]

    def ratios(self, game: str) -> list[float]:
        pairs = zip(self.paid(game), self.costs, strict=True)
        return [paid / costs[2] for paid, costs in pairs]

    def score(self, game: str) -> float:
        return round(geometric_mean(self.ratios(game)), 3)


def standings(results: Sequence[Result], game: str) -> list[tuple[int, Result]]:
    """The entries that finished, best first, with their places. Ties share a place."""
    order = sorted((r for r in results if not r.fault), key=lambda r: r.score(game))
    scores = [result.score(game) for result in order]
    return [(scores.index(result.score(game)) + 1, result) for result in order]


def write_leaderboard(results: Sequence[Result], seed: int, folder: Path) -> list[Path]:
    """Write the CSV and the page, under the first name that neither file has yet."""
    paths = free_paths(folder)
    write_new(paths[0], _rows(results))
    write_whole(paths[1], _page(results, seed).encode())
    return paths


def free_paths(folder: Path) -> list[Path]:
    stems = ("leaderboard" + f"-{k}" * (k > 1) for k in count(1))
    pairs = ([folder / f"{stem}.csv", folder / f"{stem}.html"] for stem in stems)
    return next(pair for pair in pairs if not any(map(os.path.lexists, pair)))


def _rows(results: Sequence[Result]) -> list[list[str | float]]:
    ratios = [f"{stream}_ratio" for stream in STREAMS]
    rows: list[list[str | float]] = [
        ["game", "place", "entry", "author", "score", *STREAMS, *ratios, "fault"]
    ]
    for game in GAMES:
        for place, r in standings(results, game):
            paid = [round(cost, 3) for cost in r.paid(game) + r.ratios(game)]
            rows.append([game, place, r.name, r.author, r.score(game), *paid, ""])
    blanks = [""] * (1 + 2 * len(STREAMS))
    return rows + [
        ["", "", r.name, r.author, *blanks, r.fault] for r in results if r.fault
    ]


def _page(results: Sequence[Result], seed: int) -> str:
    head = "".join(f"<th>{name}</th>" for name in ("place", "entry", "score", *STREAMS))
    parts = []
    for game in GAMES:
        rows = "".join(
            f'<tr class="{r.author}"><td>{place}</td>'
            f"<td>{escape(r.name)}{' (book)' * (r.author == 'book')}</td>"
            f"<td>{r.score(game):.3f}</td>"
            + "".join(f"<td>{ratio:.2f}</td>" for ratio in r.ratios(game))
            + "</tr>"
            for place, r in standings(results, game)
        )
        parts.append(
            f'<h2>{game.capitalize()}</h2><section tabindex="0" aria-label="{game}">'
            f"<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></section>"
        )
    if faults := [r for r in results if r.fault]:
        items = (
            f"<li><b>{escape(r.name)}</b> {escape(printable(r.fault))}</li>"
            for r in faults
        )
        parts.append(f"<h2>No score</h2><ul>{''.join(items)}</ul>")
    if talkers := [r for r in results if r.printed]:
        parts.append("<h2>What the entries printed</h2>")
        parts += [
            f"<details><summary>{escape(r.name)}</summary>"
            f"<pre>{escape(r.printed)}</pre></details>"
            for r in talkers
        ]
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>Leaderboard</title><style>{_STYLE}</style><main><h1>Leaderboard</h1>"
        f"<p>Each stream has {ROUNDS} requests over {N} items, from the seed {seed}. "
        "Its column gives an entry's cost divided by greedy's in hindsight. The "
        "adversarial stream is made for each entry anew, by whichever of two "
        "adversaries hurts it more. The score is the geometric "
        "mean of the four, and lower is better."
        f"</p>{''.join(parts)}</main></html>\n"
    )
