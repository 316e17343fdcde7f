"""What a code cell says, although a student may have left it in any state."""

import ast
import re
from dataclasses import dataclass
from functools import cache

from IPython.core.inputtransformer2 import TransformerManager

from minsum_publishing import nbgrader, slicing

_CHECK = re.compile(r"""(?m)^[^#\n]*?\bcheck\(\s*["']([\w-]+)["'](?:, *(\w+) *[,)])?""")
_LAST_CHECK = re.compile(r'(?:^|\n)check\("[\w-]+", \w+(?:, variant=".*")?\)$')
_VARIANT = r"""\bcheck\(\s*["']{}["'][^#]*?\bvariant\s*=\s*(["'])(.*?)\1"""


@dataclass(frozen=True)
class Check:
    """The arguments of a call of `check`, as far as they can be read."""

    answer: str
    variant: str


@cache
def runnable(source: str) -> str:
    """The cell with IPython's magics spelt as calls, or "" if it could not run."""
    try:
        slicing.read(python := str(TransformerManager().transform_cell(source)))
    except (SyntaxError, ValueError):
        return ""
    return python


@cache
def checks(source: str) -> dict[str, Check]:
    """By the name of each exercise that the cell checks."""
    answers = dict(_CHECK.findall(source))
    for statement in ast.parse(python := runnable(source)).body:
        if isinstance(statement, ast.Expr | ast.Assert | ast.Assign):
            for node in ast.walk(statement):
                match node:
                    case ast.Call(ast.Name("check"), [ast.Constant(str(name)), given]):
                        answers[name] = ast.get_source_segment(python, given) or ""
    found = {}
    for name, answer in answers.items():
        variant = re.search(_VARIANT.format(re.escape(name)), source)
        found[name] = Check(answer, variant[2] if variant else "")
    return found


def without_filler(source: str) -> str:
    """An answer's cell, less the lines that nbgrader's form has put there."""
    text = source.replace(f"{nbgrader.ADVICE}\n", "").strip("\n").rstrip()
    return text.removesuffix(nbgrader.NO_CODE).rstrip()


def without_check(source: str) -> str:
    """The same, less the `check` with which a handout's cell ends."""
    return _LAST_CHECK.sub("", without_filler(source)).rstrip()
