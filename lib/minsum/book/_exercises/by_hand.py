"""Exercises whose answer is a few numbers.

The site copies each `Sheet` into its page, where `exercises/fields.js` marks it by the
same rules and in the same words, with no Python to download.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from minsum.book._exercises import forms
from minsum.book._exercises.replies import Miss, NotAttempted, is_blank, show


@dataclass(frozen=True)
class Sheet:
    """The parts of an answer.

    `slips` gives, for each common mistake, the numbers that it leads to. The tolerance
    admits two decimals.
    """

    labels: Sequence[str]
    values: Sequence[float]
    slips: Mapping[str, Sequence[float]] = field(default_factory=dict)
    tolerance: float = 0.0051

    def fault(self, part: int, value: float | None) -> str:
        """What is wrong with one part, without giving its value away."""
        if value is None:
            return "is not a number."
        right = self.values[part]
        if abs(value - right) <= self.tolerance:
            return ""
        for cause, values in self.slips.items():
            if abs(value - values[part]) <= self.tolerance:
                return f"is not right. {cause}"
        if right % 1 and abs(value - right) < 0.051 and value == round(value, 1):
            return "needs two decimals."
        return "is not right."


@dataclass(frozen=True)
class ByHand:
    """The test of an answer against a sheet, which is worked out when it is needed."""

    sheet: Callable[[], Sheet]

    def __call__(self, answer: Any) -> str:
        sheet, values = self.sheet(), forms.sequence(answer)
        count = len(sheet.labels)
        if values and all(map(is_blank, values)):
            raise NotAttempted
        if len(values) != count:
            parts = "; ".join(sheet.labels)
            raise Miss(f"Give a list of {count} numbers ({parts}), not {show(answer)}.")

        given = [part for part, value in enumerate(values) if not is_blank(value)]
        faults = [
            f"Your answer for {sheet.labels[part]} {fault}"
            for part in given
            if (fault := sheet.fault(part, forms.number(values[part])))
        ]
        score = f"Right so far: {len(given) - len(faults)} of {count}."
        if faults:
            raise Miss("\n".join([score, *faults]))
        if len(given) < count:
            raise NotAttempted(f"{score} Fill in the rest.")
        return f"{'Both' if count == 2 else f'All {count}'} numbers are right."
