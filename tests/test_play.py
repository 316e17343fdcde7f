from importlib import import_module

import numpy as np
import pytest

import minsum as ms


class Rotating:
    """Sends its first element to the back, changing its one array in place."""

    def __init__(self, n):
        self.ranking = np.arange(n)
        self.seen = []

    def observe(self, request):
        self.seen.append(request)
        self.ranking[:] = np.roll(self.ranking, -1)


def test_a_player_pays_for_access_before_it_moves():
    instance = ms.Instance(3, [[1], [0, 1], [2]], demands=[1, 2, 1], weights=[1, 1, 5])
    player = Rotating(3)
    record = ms.play(player, instance)  # it shows 012, 120 and 201
    assert record.access.tolist() == [2, 3, 5]
    assert record.movement.tolist() == [2, 2, 2]
    assert player.seen == list(instance)


def test_a_broken_ranking_is_reported_with_its_player_and_round():
    class Forgetful(Rotating):
        def observe(self, request):
            self.ranking[0] = request.elements[0]

    with pytest.raises(ValueError, match=r"Forgetful.ranking after round 2 repeats"):
        ms.play(Forgetful(3), ms.Instance(3, [[0], [1]]))
    with pytest.raises(ValueError, match="at the start must list all 3 elements"):
        ms.play(Rotating(2), ms.Instance(3, [[0]]))


@pytest.mark.parametrize(("player", "message"), [([0], "observe"), (Rotating, "class")])
def test_something_other_than_a_player_is_refused(player, message):
    with pytest.raises(ValueError, match=message):
        ms.play(player, ms.Instance(1, [[0]]))


def test_only_a_long_run_shows_progress(capsys, monkeypatch):
    module, instance = import_module("minsum._progress"), ms.Instance(2, 7 * [[0]])
    monkeypatch.setattr(module, "_QUIET_SECONDS", 3600)
    ms.play(Rotating(2), instance)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(module, "_QUIET_SECONDS", 0)
    ms.play(Rotating(2), instance, progress=False)
    assert capsys.readouterr().err == ""
    player = Rotating(2)
    ms.play(player, instance)
    assert len(player.seen) == 7
    assert "1/7" in capsys.readouterr().err


def test_the_mean_access_counts_weights_as_the_mean_cost_does():
    class Still:
        ranking = (0, 1, 2)

        def observe(self, request):
            pass

    shop = ms.Instance(3, [[0], [2], [1]], weights=[30, 10, 0])
    assert ms.play(Still(), shop).mean_access == ms.mean_cost([0, 1, 2], shop) == 1.5
    with pytest.raises(ValueError, match="total weight of 0"):
        _ = ms.play(Still(), shop[2:]).mean_access
