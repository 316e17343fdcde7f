import csv
import re

import nbformat
import numpy as np
import platformdirs
import pytest

from minsum.cli import main
from minsum_publishing import caches
from minsum_publishing.tournament import rivals
from minsum_publishing.tournament.contest import BOOK, STREAMS, compete
from minsum_publishing.tournament.entry import run_entry
from minsum_publishing.tournament.leaderboard import (
    GAMES,
    Result,
    standings,
    write_leaderboard,
)
from support import ROOT

STILL = """
class Player:
    def __init__(self, n):
        self.ranking = list(range(n))

    def observe(self, request):
        pass
"""
ENTRIES = {
    "=<b>still": STILL,
    "numpy": "print('<u>noise\\x1b[2J')\n" + STILL.replace("Player", "Mine"),
    "coins": STILL.replace("n):", "n, rng):", 1).replace(
        "list(range(n))", "rng.permutation(n)"
    ),
    "crash": STILL.replace("pass", "raise KeyError('<i>')"),
    "repeat": STILL.replace("pass", "self.ranking[0] = 1"),
    "quit": STILL.replace("pass", "import os; os._exit(3)"),
    "ask": "input()",
    "typo": "class Player(",
    "empty": "",
}


@pytest.fixture(scope="module", autouse=True)
def cache_of_its_own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(platformdirs, "user_cache_path", lambda _: folder)
        yield


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("entries")
    page = nbformat.read(ROOT / "chapters" / "instructors.ipynb", 4).cells
    [example] = re.findall(
        r"```python\n(.*?)```", "".join(c.source for c in page), re.S
    )
    for name, code in (ENTRIES | {"example": example}).items():
        (folder / f"{name}.py").write_text(code)
    (folder / "leaderboard.html").write_text("last week's")
    assert main(["tournament", str(folder), "--seconds", "120"]) == 0
    return folder


@pytest.fixture
def rows(folder):
    with open(folder / "leaderboard-2.csv", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_each_fault_is_reported_by_name(rows):
    faults = {row["entry"]: row["fault"] for row in rows if row["fault"]}
    expected = {
        "crash": "steady stream, line 7: KeyError",
        "repeat": "Player.ranking after round 1",
        "quit": "status 3",
        "ask": "while loading, line 1: EOFError",
        "typo": "SyntaxError",
        "empty": "must define a class Player",
    }
    assert set(faults) == set(expected)
    assert all(words in faults[name] for name, words in expected.items())


def test_the_rest_play_both_games_beside_the_book(rows):
    free, paid = (
        {row["entry"]: row for row in rows if row["game"] == game}
        for game in ("moving is free", "swaps cost 1")
    )
    assert set(free) == set(paid) == {"'=<b>still", "numpy", "coins", "example", *BOOK}
    assert free["numpy"]["place"] == free["'=<b>still"]["place"]
    assert float(free["numpy"]["adversarial"]) == 28
    assert float(free["Shuffle"]["adversarial"]) < 9
    for stream in STREAMS:
        assert free["numpy"][stream] == paid["numpy"][stream]
        assert float(free["MAE"][stream]) < float(paid["MAE"][stream])
    assert float(free["example"]["score"]) < float(free["numpy"]["score"])


def test_the_page_stands_alone_and_overwrites_nothing(folder):
    page = (folder / "leaderboard-2.html").read_text(encoding="utf-8")
    assert "=&lt;b&gt;still" in page and "&lt;i&gt;" in page
    assert "<pre>&lt;u&gt;noise" in page and "\x1b" not in page
    assert not re.findall(r"<script|<link|src=|href=|url\(", page)
    assert (folder / "leaderboard.html").read_text() == "last week's"
    assert len(list(folder.iterdir())) == len(ENTRIES) + 4


def test_a_hang_is_ended_and_both_ends_of_its_endless_printing_are_kept(tmp_path):
    code = STILL.replace("pass", "while True: print('again')")
    (tmp_path / "hang.py").write_text(f"print('first')\n{code}")
    result = run_entry(tmp_path / "hang.py", 0, 8)
    assert result.fault == "did not finish within 8 seconds"
    assert re.fullmatch(
        r"first\nagain.*bytes are left out.*again", result.printed, re.S
    )
    assert len(result.printed) < 3100


def test_the_terminal_shows_what_was_printed_before_a_crash(folder, tmp_path, capsys):
    code = "import sys\nprint('τ = 1')\nprint('oh', file=sys.stderr)\n1 / 0"
    (tmp_path / "ada.py").write_text(code, encoding="utf-8")
    assert main(["tournament", str(tmp_path)]) == 0
    assert "division by zero\n  | τ = 1\n  | oh\n" in capsys.readouterr().out


def test_the_books_players_play_once_for_each_seed(monkeypatch, tmp_path):
    played = []
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda _: tmp_path)
    monkeypatch.setattr(
        rivals, "compete", lambda _, seed: played.append(seed) or [(seed, 0.1, 1 / 3)]
    )
    first, other, again = map(rivals.book_costs, [1, 2, 1])
    assert first == again != other and played == [1] * len(BOOK) + [2] * len(BOOK)
    next(tmp_path.rglob("1.json")).write_text('{"Shuffle": [')
    assert rivals.book_costs(1) == first
    monkeypatch.setattr(caches, "digest", lambda *_: "another release")
    assert rivals.book_costs(1) == first and played.count(1) == 3 * len(BOOK)


def test_an_entry_meets_the_streams_that_the_book_meets(tmp_path):
    (tmp_path / "lma.py").write_text(
        "import minsum as ms\nclass Player(ms.reordering.LazyMoveAllToFront): pass"
    )
    costs = run_entry(tmp_path / "lma.py", 5, 120).costs
    assert costs == list(compete(BOOK["LMA"], 5)) != list(compete(BOOK["LMA"], 6))


@pytest.mark.parametrize("seed", [0, 1])
def test_one_random_order_cannot_come_first_however_lucky(seed):
    class Still:
        def __init__(self, n, rng):
            self.ranking = rng.permutation(n)

        def observe(self, request):
            pass

    costs = list(compete(Still, seed))
    access, _, hindsight = costs[STREAMS.index("adversarial")]
    assert access / hindsight > 26
    # Even if it came within a fifth of hindsight on each of the other three streams.
    lucky = [(max(1.2 * h, a * (a == access)), 0, h) for a, _, h in costs]
    rival = Result("greedy", "book", list(compete(BOOK["Refitted greedy"], seed)))
    for game in GAMES:
        assert rival.score(game) < Result("still", "student", lucky).score(game)


def test_scores_by_hand(tmp_path):
    a = Result("a", "student", [(2, 2, 1), (16, 16, 2), (1, 1, 1), (1, 1, 1)])
    b = Result("b", "student", [(3, 0, 1)] * 4)
    assert np.allclose([a.score("moving is free"), a.score("swaps cost 1")], [2, 4])
    assert standings([b, a], "moving is free") == [(1, a), (2, b)]
    assert standings([a, b], "swaps cost 1") == [(1, b), (2, a)]
    table = write_leaderboard([a, b], 0, tmp_path)[0].read_text()
    assert "swaps cost 1,2,a,student,4.0,4,32,2,2,4.0,16.0,2.0,2.0," in table


def test_what_is_no_entry_is_named(tmp_path, capsys):
    (tmp_path / "dora.ipynb").touch()
    (tmp_path / "leaderboard.csv").touch()
    main(["tournament", str(tmp_path)])
    assert capsys.readouterr().out == "Skipped dora.ipynb, which is not a .py file\n"


def test_a_folder_with_no_entries_gets_one_line(tmp_path, capsys):
    for folder, words in [(tmp_path, "holds no entry"), (tmp_path / "x", "no folder")]:
        assert main(["tournament", str(folder)]) == 1
        assert words in capsys.readouterr().err
