"""Read an answer in any natural form, or say which form is wanted."""

import math
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from minsum import _checks as checks
from minsum._types import Floats
from minsum.instance import Instance
from minsum_book.kit.exercises.replies import Miss, Wrong, show

_REQUESTS = "an Instance, or a list of requests such as [[0, 1], [1, 2]]"


def number(value: Any) -> float | None:
    """A finite real number, even as an array's only entry. Anything else gives None."""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    try:
        finite = isinstance(value, Real | Decimal) and math.isfinite(value)
    except OverflowError:
        return None
    return float(value) if finite else None


def sequence(value: Any) -> list[Any]:
    """The members of something that has an order, or else nothing."""
    if isinstance(value, np.ndarray):
        return list(np.atleast_1d(value.squeeze()))
    if isinstance(value, Mapping):
        return list(value.values())
    ordered = checks.is_collection(value) and not isinstance(value, set | frozenset)
    return list(value) if ordered else []


def array(result: Any, shape: tuple[int, ...], expected: str) -> Floats:
    """An array of this shape, from lists, a sparse matrix or one with spare axes."""
    if isinstance(result, Mapping) and "x" in result:  # as SciPy's solvers return
        raise Wrong(expected, "a solver's whole report", cause="Its solution is `.x`.")
    try:
        dense = result.toarray() if hasattr(result, "toarray") else result
        values = checks.numbers(dense, "result")
    except ValueError:
        raise Wrong(expected, show(result)) from None
    if values.squeeze().shape != np.empty(shape).squeeze().shape:
        cause = f"Your shape is {values.shape}, and it should be {shape}."
        raise Wrong(expected, show(result), cause=cause)
    return values.reshape(shape)


def _whole(value: Any) -> Any:
    """An element that a float array has turned into 2.0 is still element 2."""
    return int(x) if (x := number(value)) is not None and x % 1 == 0 else value


def elements(result: object, n: int, expected: str) -> list[int]:
    """Elements of `0..n-1`, in the order given."""
    try:
        return checks.elements(map(_whole, sequence(result) or [None]), n)
    except ValueError:
        cause = f"It should be a list of numbers from 0 to {n - 1}."
        raise Wrong(expected, show(result), cause=cause) from None


def ranking(result: object, n: int, expected: str = "") -> list[int]:
    """Each of `0..n-1` once."""
    expected = expected or f"a ranking, with each of 0 to {n - 1} once"
    order = elements(result, n, expected)
    try:
        checks.ranking(order, n, "A ranking")
    except ValueError as error:
        raise Wrong(expected, show(order), cause=f"{error}.") from None
    return order


def _request(members: Any) -> Any:
    """A lone element is a request for just that element."""
    if hasattr(members, "demand"):
        return members
    return list(map(_whole, members if checks.is_collection(members) else [members]))


def _from_requests(answer: Any) -> Instance:
    """Requests in a list, or as the keys of a dict of weights."""
    requests = list(map(_request, answer)) if checks.is_collection(answer) else []
    if not requests:
        raise Wrong(_REQUESTS, show(answer))
    weights = list(answer.values()) if isinstance(answer, Mapping) else None
    members = [e for request in requests for e in request]
    try:
        if not members or not all(map(checks.is_integer, members)):
            return Instance.from_sets(requests, weights=weights)
        return Instance(min(max(members), 999) + 1, requests, weights=weights)
    except ValueError as error:
        raise Wrong(_REQUESTS, show(answer), cause=f"{error}.") from None


def instance(answer: object, most: int, *, demands: bool = False) -> Instance:
    """A counterexample that is small enough to solve exactly."""
    found = answer if isinstance(answer, Instance) else _from_requests(answer)
    if found.n > most:
        expected = f"at most {most} elements, numbered from 0 to {most - 1}"
        raise Wrong(expected, f"elements from 0 to {found.n - 1}")
    if not demands and (found.demands > 1).any():
        raise Wrong("demands of 1", f"a demand of {found.demands.max()}")
    if not found.weights.any():
        raise Wrong("a request of positive weight", show(found))
    return found


def stream(answer: object, n: int, longest: int) -> Instance:
    """A short stream over n elements, with demands and weights of 1."""
    found = instance(answer, n)
    if len(found) > longest:
        raise Wrong(f"at most {longest} requests", str(len(found)))
    if (found.weights != 1).any():
        raise Wrong("weights of 1", show(found.weights))
    return Instance(n, found)


def matrix_request(answer: Any, most: int) -> tuple[Floats, list[int]]:
    """A pair of a small doubly stochastic matrix and the elements of a request."""
    pair = sequence(answer)
    if len(pair) != 2:
        raise Wrong("a pair (A, elements)", show(answer))
    try:
        A = checks.doubly_stochastic(pair[0])
        rows, _ = checks.request(_request(pair[1]), 1, len(A))
    except ValueError as error:
        raise Miss(f"In your answer, {error}.") from None
    if len(A) > most:
        raise Wrong(f"at most {most} elements", str(len(A)))
    return A, rows
