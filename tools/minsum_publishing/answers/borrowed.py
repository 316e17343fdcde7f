"""The code that an answer leaned on, where today's chapter no longer supplies it."""

import ast
from collections.abc import Iterable

from IPython.core.inputtransformer2 import TransformerManager

from minsum_publishing import slicing


def borrowed(answer: Iterable[str], then: Iterable[str], now: Iterable[str]) -> str:
    """Code that gives the names in an answer's cells the meaning that they had.

    `then` and `now` are the code cells above the answer, in its old and new notebook.
    """
    wanted, defined = set[str](), set[str]()
    for cell in _python(answer):
        for statement in ast.parse(cell).body:
            is_deferred = isinstance(statement, ast.FunctionDef | ast.ClassDef)
            defined |= set(slicing.changed(statement)) if is_deferred else set()
            wanted |= slicing.read(ast.unparse(statement)) - defined
            defined |= set(slicing.changed(statement))
    old, new = _python(then), _python(now)

    def meaning(cells: list[str], name: str) -> str:
        return ast.dump(ast.parse(slicing.needed_code(cells, [name])))

    return slicing.needed_code(
        old, [name for name in wanted if meaning(old, name) != meaning(new, name)]
    )


def _python(cells: Iterable[str]) -> list[str]:
    """The cells that could run, with IPython's magics spelt as calls."""
    found = []
    for cell in map(TransformerManager().transform_cell, cells):
        try:
            slicing.read(cell)
        except SyntaxError:
            continue
        found.append(cell)
    return found
