"""What the judges of exercises share."""

import copy
import math
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from types import FrameType
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.costs import total_cost
from minsum.instance import Instance
from minsum.offline import optimal
from minsum_book.kit.exercises import forms
from minsum_book.kit.exercises.replies import (
    Crash,
    Miss,
    NotAttempted,
    Wrong,
    apart,
    is_blank,
    raised,
    show,
)


@dataclass(frozen=True)
class Judge:
    """How one exercise is checked.

    Attributes:
        test: Takes an answer. It returns a line of praise, or raises `Miss`.
        look: Where to look after a miss. It does not give the answer.
        unchecked: What the statement asks for, and the test cannot see.
        same_inputs: The answer is a function, but no variant changes its inputs.
    """

    test: Callable[[Any], str]
    look: str
    unchecked: str = ""
    same_inputs: bool = False


def try_cases(
    answer: object,
    cases: Iterable[Mapping[str, Any]],
    verify: Callable[..., None],
    banned: Collection[str] = (),
) -> str:
    """Call the answer on each case in turn, and `verify(result, **case)` the result.

    The cases must come smallest first. The answer gets copies of their values, by
    position, so it may rename its parameters and change its arguments. It may not call
    the `banned` functions, each named with its top package, as in "minsum.greedy".
    """
    if not callable(answer):
        raise Wrong("a function: pass its name, without calling it", show(answer))
    count = 0
    for count, case in enumerate(cases, 1):
        arguments = copy.deepcopy(list(case.values()))
        try:
            with _without(banned):
                result = call(answer, *arguments)
            if count == 1 and is_blank(result):
                raise NotAttempted("Your function returns no result yet.")
            verify(result, **case)
        except Wrong as wrong:
            given = ", ".join(f"{name}={show(value)}" for name, value in case.items())
            wrong.given = "; ".join(filter(None, [given, wrong.given]))
            raise
    return f"It passes on all {count} inputs."


def call(function: Callable[..., Any], *arguments: object) -> Any:
    """The result of a student's function. An iterator is read into a list."""
    try:
        result = function(*arguments)
        return list(islice(result, 10_000)) if isinstance(result, Iterator) else result
    except NotImplementedError:
        return ...
    except Exception as error:
        raise Crash("a result", raised(error)) from None


@contextmanager
def watching(names: Collection[str]) -> Iterator[list[str]]:
    """Record each call of these functions, whatever alias or wrapper it is made by."""
    calls = []

    def watch(frame: FrameType, event: str, function: Any) -> None:
        if event == "call":
            home, name = frame.f_globals.get("__name__"), frame.f_code.co_name
        elif event == "c_call":  # a built-in method's home is its type
            home, name = function.__module__ or function.__qualname__, function.__name__
        else:
            return
        if f"{str(home).partition('.')[0]}.{name}" in names:
            calls.append(name)

    previous = sys.getprofile()
    if names:
        sys.setprofile(watch)
    try:
        yield calls
    finally:
        if names:
            sys.setprofile(previous)


@contextmanager
def _without(banned: Collection[str]) -> Iterator[None]:
    """A banned call is the fault to report, even if it went on to raise."""
    with watching(banned) as used:
        try:
            yield
        except Wrong:
            if not used:
                raise
    if used:
        raise Miss(f"Your answer relies on `{used[0]}`, which this exercise rules out.")


def expect_number(result: Any, expected: float, tolerance: float = 1e-9) -> None:
    value = forms.number(result)
    if value is None or not math.isclose(value, expected, abs_tol=tolerance):
        raise Wrong(f"{expected:.10g}", show(result))


def expect_formula(
    result: Any, right: float, slips: Mapping[str, float] | None = None, part: str = ""
) -> None:
    """The value of a formula found with a pencil, to about three digits.

    A miss does not show the right value. `slips` has those of common mistakes.
    """
    value = forms.number(result)
    if value is None:
        raise Wrong("a number", show(result), part)

    def matches(other: float) -> bool:
        return math.isclose(value, other, rel_tol=1e-3, abs_tol=1e-6)

    if not matches(right):
        causes = [cause for cause, slip in (slips or {}).items() if matches(slip)]
        if math.isclose(value, right, rel_tol=0.01):
            causes.append("That is close. If you have rounded, keep all the digits.")
        expected = f"a {'larger' if value < right else 'smaller'} number"
        raise Wrong(expected, f"{value:.6g}", part, " ".join(causes[:1]))


def expect_array(result: object, expected: Floats) -> None:
    shown = show(expected.round(6))
    array = forms.array(result, expected.shape, shown)
    if len(wrong := np.argwhere(np.abs(array - expected) > 1e-6)):
        cause = f"The first wrong entry is at {wrong[0].tolist()}."
        raise Wrong(shown, show(array.round(6)), cause=cause)


def expect_ratio(
    found: str, ratio: float, least: float, given: str = "", *, strict: bool = False
) -> str:
    """A counterexample must reach this ratio, or if `strict`, exceed it."""
    found = f"{found}, a ratio of {apart(ratio, least)}"
    if ratio < least + (1e-9 if strict else -1e-9):
        wanted = "above" if strict else "of at least"
        raise Wrong(f"a ratio {wanted} {least:g}", found, given)
    return f"With your answer {found}."


def expect_poor(
    instance: Instance, ranking: Iterable[int], name: str, least: float
) -> str:
    """The ranking of the algorithm `name` must be this far from optimal."""
    cost, best = total_cost(ranking, instance), total_cost(optimal(instance), instance)
    found = f"{name} pays {cost:g} and the optimum {best:g}"
    return expect_ratio(found, cost / best, least, show(instance))
