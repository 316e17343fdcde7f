"""How a judge says that an answer is missing or wrong, and shows values."""

import linecache
import reprlib
import traceback
from types import EllipsisType

import numpy as np

from minsum.instance import Instance

_REPR = reprlib.Repr()
_REPR.maxlist = _REPR.maxtuple = 30
_REPR.maxstring = _REPR.maxother = 200


class NotAttempted(Exception):
    """The answer is still the blank that the exercise came with."""


class Miss(Exception):
    """The answer is not right, for the reason in the message."""


class Wrong(Miss):
    """The answer is wrong, as this input shows. `cause` names a likely mistake."""

    def __init__(
        self, expected: str, actual: str, given: str = "", cause: str = ""
    ) -> None:
        self.expected, self.actual, self.given = expected, actual, given
        self.cause = cause

    def __str__(self) -> str:
        given = self.given and f"input: {self.given}\n"
        cause = self.cause and f"\n{self.cause}"
        return f"{given}expected: {self.expected}\nactual: {self.actual}{cause}"


class Crash(Wrong):
    """The student's function raised. Its own line is then the place to look."""


def is_blank(value: object) -> bool:
    return value is None or isinstance(value, EllipsisType)


def show(value: object) -> str:
    """A value as a student could paste it into a cell."""
    if isinstance(value, Instance):
        if len(value) > 30:
            return repr(value)
        text = f"Instance({value.n}, {[list(request) for request in value]}"
        if (value.demands != 1).any():
            text += f", demands={value.demands.tolist()}"
        if (value.weights != 1).any():
            text += f", weights=[{', '.join(f'{w:g}' for w in value.weights)}]"
        return text + ")"
    text = _REPR.repr(_plain(value))
    return text if len(text) <= 1000 else text[:1000] + "..."


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if type(value) is list or type(value) is tuple:
        return type(value)(map(_plain, value))
    return value


def apart(value: float, target: float) -> str:
    """A value with enough digits that a near miss does not look like the target."""
    for digits in range(4, 17):
        if float(f"{value:.{digits}g}") != float(f"{target:.{digits}g}"):
            return f"{float(f'{value:.{digits}g}'):.16g}"
    return f"{value:g}"


def raised(error: BaseException) -> str:
    """An exception from a student's function, with the last line of theirs that ran."""
    lines = [
        (frame.f_code, number)
        for frame, number in traceback.walk_tb(error.__traceback__)
        if not frame.f_globals.get("__name__", "").startswith(("minsum", "numpy"))
    ]
    text = f"raised {type(error).__name__}: {error}"
    if not lines:
        return text
    file = lines[0][0].co_filename
    code, number = [line for line in lines if line[0].co_filename == file][-1]
    source = linecache.getline(file, number).strip()
    return (
        f"{text}\nat line {number}, in {code.co_name}{source and ':'} {source}".strip()
    )
