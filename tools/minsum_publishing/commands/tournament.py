"""`minsum tournament`."""

import argparse
import textwrap
from pathlib import Path

from minsum import _checks as checks
from minsum._files import require_new
from minsum._text import printable
from minsum_publishing.tournament.entry import entry_name, run_entry
from minsum_publishing.tournament.leaderboard import (
    GAMES,
    Result,
    free_paths,
    standings,
    write_leaderboard,
)
from minsum_publishing.tournament.rivals import book_costs


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "An entry is a .py file with a class Player(n), which has `ranking` and "
        "`observe(request)`. It runs with your rights: this is no sandbox."
    )
    parser.add_argument(
        "folder",
        type=Path,
        nargs="?",
        metavar="DIR",
        help="the entries (default: none, so only the book's algorithms play)",
    )
    parser.add_argument(
        "--output", type=Path, help="the leaderboard's folder (default: DIR, or here)"
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="of the streams (default: 0)"
    )
    parser.add_argument(
        "--seconds", type=int, default=30, help="the time for one entry (default: 30)"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    seed = checks.integer(options.seed, "--seed", 0)
    seconds = checks.integer(options.seconds, "--seconds")
    entries = _entries(options.folder) if options.folder else []
    output = options.output or options.folder or Path()
    output.mkdir(parents=True, exist_ok=True)
    require_new(free_paths(output)[0], "--output")

    results = []
    for path in entries:
        print(entry_name(path), end=" ", flush=True)
        results.append(result := run_entry(path, seed, seconds))
        print(printable(result.fault) or "finished", flush=True)
        if result.printed:
            print(textwrap.indent(result.printed, "  | ", lambda _: True), flush=True)
    results += [Result(name, "book", costs) for name, costs in book_costs(seed).items()]
    try:  # the standings are printed even if they cannot be saved
        paths = write_leaderboard(results, seed, output)
    finally:
        _print_standings(results)
    print(f"\nWrote {paths[0]} and {paths[1]}")


def _print_standings(results: list[Result]) -> None:
    for game in GAMES:
        print(f"\n{game.capitalize()}\nplace  score  entry")
        for place, result in standings(results, game):
            author = " (book)" * (result.author == "book")
            print(f"{place:5} {result.score(game):6.3f}  {result.name}{author}")


def _entries(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise ValueError(f"there is no folder {folder}")
    ours = (".", "__pycache__", "leaderboard")
    files = sorted(folder.iterdir())
    entries = [p for p in files if p.suffix.lower() == ".py" and p.name[0] != "."]
    for path in files:
        if path not in entries and not path.name.startswith(ours):
            print(f"Skipped {printable(path.name)}, which is not a .py file")
    if not entries:
        raise ValueError(f"{folder} holds no entry: each is a file that ends in .py")
    return entries
