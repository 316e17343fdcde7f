"""Exercises that check themselves. Handed-out notebooks make their names permanent."""

import difflib
import sys
from contextlib import redirect_stderr
from dataclasses import dataclass
from html import escape
from typing import Literal

from minsum_book import gather
from minsum_book.kit.display import NO_MATHS
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Crash, Miss, NotAttempted, is_blank
from minsum_book.kit.exercises.samples import VARIANT
from minsum_book.kit.palette import GREEN, GREY, RED

JUDGES: dict[str, Judge] = gather("judges", lambda module: module.JUDGES)


@dataclass(frozen=True, repr=False)
class Verdict:
    """What `check` found. It is true only if correct, so it can be asserted.

    Attributes:
        name: The exercise.
        status: "correct", "wrong" or "not attempted".
        detail: For a wrong answer, which part is wrong and where to look.
    """

    name: str
    status: Literal["correct", "wrong", "not attempted"]
    detail: str

    def __bool__(self) -> bool:
        return self.status == "correct"

    def __repr__(self) -> str:
        return f"{self.name}: {self.status}\n{self.detail}"

    def _repr_html_(self) -> str:
        colour = {"correct": GREEN, "wrong": RED, "not attempted": GREY}[self.status]
        return (
            f'<div class="minsum-verdict {NO_MATHS}" style="white-space:pre-wrap;'
            f'overflow-wrap:anywhere;border-left:4px solid {colour};padding:.3em .8em">'
            f"<strong>{self.name}: {self.status}</strong>\n{escape(self.detail)}</div>"
        )


def check(name: str, answer: object, *, variant: str = "") -> Verdict:
    """Check an answer to an exercise. A wrong or missing answer does not raise.

    A function is tried on inputs of growing size, and the smallest that fails is
    reported. Where several results are right, each of them passes.

    `variant` is the text of a handout made with `--variant`. It gives a pencil exercise
    that handout's numbers, and tries a function on other inputs.

    >>> check("random-ranking", ...).status
    'not attempted'
    >>> check("random-ranking", lambda n, r, k: k * n / r)
    random-ranking: wrong
    input: n=2, r=1, k=1
    expected: a smaller number
    actual: 2
    Where to look: ...
    """
    if not isinstance(name, str) or name not in JUDGES:
        near = difflib.get_close_matches(str(name), JUDGES, 1)
        advice = f": did you mean {near[0]!r}?" if near else ""
        raise ValueError(f"name {name!r} is not an exercise{advice}")
    if not isinstance(variant, str):
        raise ValueError(f"variant must be a text, got {variant!r}")
    judge, before = JUDGES[name], VARIANT.set(variant)
    try:
        if is_blank(answer):
            raise NotAttempted
        # nbgrader gives no marks to a cell that writes to stderr, as a warning does.
        with redirect_stderr(sys.stdout):
            praise = judge.test(answer)
    except NotAttempted as blank:
        advice = str(blank) or "Replace the ... with your answer."
        return Verdict(name, "not attempted", advice)
    except Miss as miss:
        look = "" if isinstance(miss, Crash) else f"\nWhere to look: {judge.look}"
        return Verdict(name, "wrong", f"{miss}{look}")
    finally:
        VARIANT.reset(before)
    unchecked = judge.unchecked and f"\nNot checked: {judge.unchecked}."
    return Verdict(name, "correct", praise + unchecked)
