"""The judges of chapter 10."""

import math
from functools import cache
from typing import Any

import numpy as np

from minsum.generators import hubs
from minsum.instance import Instance
from minsum.learning import GradientLearner, PopularitySoFar
from minsum.play import Player, play
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Miss, Wrong, apart, raised, show
from minsum_book.kit.exercises.variants import Draw, in_words


def _mean(player: Player, stream: Instance) -> float:
    return play(player, stream, progress=False).mean_access


def standard_error(draw: Draw) -> Sheet:
    ours = np.array(draw.distinct([8, 10, 6, 12], range(5, 16)))
    lead = np.array(draw.each([1, 2, 1, 0], range(-1, 5)))
    theirs, mean, error = ours + lead, lead.mean(), lead.std(ddof=1) / 2
    unpaired = np.hypot(ours.std(ddof=1), theirs.std(ddof=1)) / 2
    slips = {
        "An advantage is a lower cost.": [-mean, error],
        "A sample variance divides by one less than the count.": [mean, lead.std() / 2],
        "Take the differences first.": [mean, unpaired],
        "That is the standard deviation.": [mean, 2 * error],
    }
    return Sheet(
        ["the mean advantage", "its standard error"],
        [mean, error],
        slips,
        tolerance=0.01,  # 0.4 is near enough
        phrases=[f"costs {in_words(ours)}", f"has {in_words(theirs)}"],
        fair=mean > 0 and 0 < 2 * error < unpaired,
    )


def fading_popularity(answer: Any) -> str:
    def verify(result: Any, stream: Instance, keep: float) -> None:
        holds = [[e in request for e in range(stream.n)] for request in stream]
        score = keep ** np.arange(len(stream))[::-1] @ np.array(holds)
        expected = (
            f"{np.argsort(-score).tolist()}, for the scores {show(score.round(4))}"
        )
        ranking = forms.ranking(result, stream.n, expected)
        if (np.diff(score[ranking]) > 1e-9).any():
            raise Wrong(expected, show(ranking))

    cases = (
        {"stream": Instance(instance.n, instance, weights=1), "keep": keep}
        for instance in samples.small_instances()
        for keep in (0.4, 0.9)
    )
    return judging.try_cases(answer, cases, verify)


def steady_trap(answer: Any) -> str:
    stream = forms.stream(answer, 12, 5)
    repeated = Instance(12, list(stream) * (200 // len(stream)))
    simple = _mean(PopularitySoFar(12), repeated)
    ours = _mean(GradientLearner(12, rounding="blocks"), repeated)
    found = f"popularity pays {simple:.3f} a round and the learner {ours:.3f}"
    return judging.expect_ratio(found, simple / ours, 2.5, show(stream))


@cache
def _fickle() -> list[tuple[Instance, float]]:
    """Streams whose tastes change often, with the mean cost of the blocks."""
    streams = [hubs(20, 400, count=2, size=3, phases=8, rng=seed) for seed in (1, 2, 3)]
    return [(x, _mean(GradientLearner(20, rounding="blocks"), x)) for x in streams]


def _expect_mean(player: Any, stream: Instance, most: float, given: str) -> None:
    expected = f"a player with a mean cost of at most {most:.4g}"
    if not isinstance(player, Player):
        cause = "A player has a `ranking`, and a method `observe(request)`."
        raise Wrong(expected, show(player), cause=cause)
    try:
        mean = _mean(player, stream)
    except Exception as error:
        raise Wrong(expected, raised(error), given) from None
    if mean > most:
        raise Wrong(expected, apart(mean, most), given)


def beat_the_learner(answer: Any) -> str:
    contests = iter(enumerate(_fickle(), 1))

    def verify(player: Any, n: int) -> None:
        seed, (stream, rival) = next(contests)
        given = f"hubs({n}, 400, count=2, size=3, phases=8, rng={seed})"
        _expect_mean(player, stream, 0.9 * rival, given)

    return judging.try_cases(answer, [{"n": 20}] * len(_fickle()), verify)


def two_worlds(answer: Any) -> str:
    random, odds = np.random.default_rng(1), 1 / np.arange(1, 21)
    draws = random.choice(random.permutation(20), (1000, 1), p=odds / odds.sum())
    steady = Instance(20, draws.tolist())
    seasons = [random.choice(random.permutation(20)[:2], (100, 1)) for _ in range(10)]
    fickle = Instance(20, np.vstack(seasons).tolist())
    contests = iter(
        [
            (fickle[:5], math.inf, "a trial of five rounds"),
            (steady, 1.04 * _mean(PopularitySoFar(20), steady), "the steady stream"),
            (fickle, 1.9, "the fickle stream"),
        ]
    )

    def verify(player: Any, n: int) -> None:
        stream, most, given = next(contests)
        # Watching every call is slow, so only the short trial is watched.
        with judging.watching(["minsum.observe"] if len(stream) == 5 else []) as used:
            _expect_mean(player, stream, most, given)
        if used:
            raise Miss("Your answer relies on a player of the library.")

    return judging.try_cases(answer, [{"n": 20}] * 3, verify)


JUDGES = {
    "standard-error": Judge(
        ByHand(standard_error),
        "Work with the four differences, one for each stream.",
    ),
    "fading-popularity": Judge(
        fading_popularity,
        "Every score fades in every round, whether or not its element is requested."
        " The highest score comes first.",
    ),
    "steady-trap": Judge(
        steady_trap,
        "Write down the popularity order of your requests. Which request does it "
        "keep waiting?",
    ),
    "beat-the-learner": Judge(
        beat_the_learner,
        "How many rounds does your player need to notice that the hubs have changed?",
        unchecked="that you did without the library's players",
        same_inputs=True,
    ),
    "two-worlds": Judge(
        two_worlds,
        "No one memory suits both streams. How could your player find out, as it "
        "goes, which memory is doing better?",
        same_inputs=True,
    ),
}
