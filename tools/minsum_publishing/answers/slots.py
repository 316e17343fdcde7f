"""The cells of a notebook in which answers are written, in any form and edition."""

import ast
import re
from collections.abc import Sequence
from itertools import pairwise

from minsum_publishing import handout, nbgrader
from minsum_publishing.chapter import Cell, tags

_CHECK = re.compile(r"""\bcheck\(\s*["']([\w-]+)["']""")
_PLAIN_CHECK = re.compile(
    r'^check\("[\w-]+", (\w+)(, variant=".*")?\) *$', re.MULTILINE
)
_VARIANT = re.compile(r'\bcheck\("[\w-]+", .*?variant="(.*)"\)')


def slots(cells: Sequence[Cell]) -> dict[str, int]:
    """The position of each answer's cell. Of two copies of it, the first counts.

    The book's own form has no cell for a written answer. It is then the text that
    somebody has put under the statement, or else the statement stands in for it.
    """
    found: dict[str, int] = {}
    for position, cell in enumerate(cells):
        if name := _name(cell):
            found.setdefault(name, position)
    by_id = {
        cell["id"]: position for position, cell in enumerate(cells) if not tags(cell)
    }
    for position, (cell, below) in enumerate(pairwise(cells)):
        if is_statement(cell):
            nearest = position + (below["cell_type"] == "markdown" and not tags(below))
            found.setdefault(cell["id"], by_id.get(f"{cell['id']}-answer", nearest))
    return found


def is_statement(cell: Cell) -> bool:
    return "proof-exercise" in tags(cell)


def _name(cell: Cell) -> str:
    if (flags := cell["metadata"].get("nbgrader", {})).get("solution"):
        return str(flags.get("grade_id", "")).removesuffix("-answer")
    if cell["cell_type"] == "code" and "exercise" in tags(cell):
        return match[1] if (match := _CHECK.search(cell["source"])) else ""
    return str(cell["id"]) if "try-it" in tags(cell) else ""


def marked_by(cells: Sequence[Cell], name: str) -> Cell | None:
    """The cell by which nbgrader marks an exercise."""
    graded = (
        c for c in cells if c["metadata"].get("nbgrader", {}).get("grade_id") == name
    )
    return next(graded, None)


def own_words(source: str) -> str:
    """The text of an answer's cell, less the lines that its form has put there."""
    text = _PLAIN_CHECK.sub("", source.replace(f"{nbgrader.ADVICE}\n", "")).strip("\n")
    for filler in (nbgrader.NO_CODE, nbgrader.NO_PROSE, handout.INVITATION):
        text = text.rstrip().removesuffix(filler)
    return text.rstrip()


def checked(source: str, name: str) -> str:
    """The expression that this code checks as the answer, or "" if there is none."""
    try:
        statements = ast.parse(source).body
    except SyntaxError:
        return match[1] if (match := _PLAIN_CHECK.search(source)) else ""
    simple = [
        s for s in statements if isinstance(s, ast.Expr | ast.Assert | ast.Assign)
    ]
    for node in (node for one in reversed(simple) for node in ast.walk(one)):
        match node:
            case ast.Call(ast.Name("check"), [ast.Constant(x), answer]) if x == name:
                return ast.get_source_segment(source, answer) or ""
    return ""


def variant(source: str) -> str:
    """The variant that a pencil exercise's `check` names."""
    return match[1] if (match := _VARIANT.search(source)) else ""
