"""The names that a chapter's cells leave behind for its exercises.

The page does not run the chapter. It runs only the statements that a reader's code
needs, so it can offer only those that mean the same when they are run alone.
"""

import ast
import re

from minsum_publishing.chapter import Chapter
from minsum_publishing.slicing import changed, text_of

_MAKES_DATA = re.compile(
    r"ms\.datasets\.\w+|ms\.Instance(\.from_sets)?|np\.array|np\.random\.default_rng"
)


def chapter_names(chapter: Chapter) -> dict[str, str | None]:
    """The statement that last sets each name, or None if it cannot be run alone."""
    names: dict[str, str | None] = {}
    for source in chapter.code:
        for statement in ast.parse(source).body:
            names |= _definitions(statement, source)
    return names


def _definitions(statement: ast.stmt, source: str) -> dict[str, str | None]:
    match statement:
        case ast.Import(aliases):
            return {_bound(one): ast.unparse(ast.Import([one])) for one in aliases}
        case ast.ImportFrom(module, aliases):
            return {
                _bound(one): ast.unparse(ast.ImportFrom(module, [one], 0))
                for one in aliases
            }
        case ast.FunctionDef() | ast.ClassDef():
            return {statement.name: text_of(statement, source)}
    plain = isinstance(statement, ast.Assign) and _is_data(statement)
    return dict.fromkeys(changed(statement), ast.unparse(statement) if plain else None)


def _bound(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def _is_data(assignment: ast.Assign) -> bool:
    """Is it written out in full, one of the book's data sets, or a new generator?"""
    for node in ast.walk(assignment):
        match node:
            case ast.Call(function) if not _MAKES_DATA.fullmatch(ast.unparse(function)):
                return False
            case ast.Name(name, ast.Load()) if name not in ("ms", "np"):
                return False
            case ast.List([]) | ast.Dict([]):  # a later loop fills it
                return False
    return True
