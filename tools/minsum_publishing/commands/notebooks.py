"""`minsum notebooks`."""

import argparse
import re
from pathlib import Path

from minsum._text import printable
from minsum_publishing.repository import book_root

_ADVICE = {
    "book": "Open them in JupyterLab",
    "plain": "Open them in any Jupyter. Their hints and solutions are folded",
    "student": (
        "They have hints and no solutions, and are for practice. nbgrader would give "
        "them no marks: for work that is graded, use --nbgrader"
    ),
    "nbgrader": "They hold the solutions: run nbgrader generate_assignment on them",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="where to put them")
    forms = parser.add_mutually_exclusive_group()
    for form, summary in [
        ("nbgrader", "source notebooks for nbgrader, with solutions and test cells"),
        ("student", "handouts for practice, with no solutions: they cannot be graded"),
        ("plain", "the book for any editor, with its solutions folded"),
    ]:
        forms.add_argument(
            f"--{form}", dest="form", action="store_const", const=form, help=summary
        )
    choices = parser.add_mutually_exclusive_group()
    choices.add_argument(
        "--chapters",
        type=_chapters,
        nargs="+",
        default=[],
        metavar="N",
        help="only these, as in 1 2 or 4-7 (default: all)",
    )
    choices.add_argument(
        "--exercises",
        nargs="+",
        default=[],
        metavar="NAME",
        help="one sheet of just these, by name or number, as in beat-greedy 2.5",
    )
    parser.add_argument(
        "--variant",
        metavar="TEXT",
        help="other numbers in the pencil exercises, with answers in DIR-key.md",
    )
    parser.add_argument(
        "--answers",
        type=Path,
        metavar="FILE",
        help="fill in the answers from an older notebook, or from the site's download",
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    # The late imports load every judge, which the other commands need not wait for.
    from minsum_publishing.variants import require_text

    chapters = {number for part in options.chapters for number in part}
    names = [name for part in options.exercises for name in part.strip(",").split(",")]
    if options.variant is not None:
        require_text(options.variant)
    act = _carry if options.answers else _write
    act(options, chapters, names, options.variant or "")


def _write(
    options: argparse.Namespace, chapters: set[int], names: list[str], variant: str
) -> None:
    from minsum_publishing.contents import form_for
    from minsum_publishing.folder import key_path, write_notebooks

    folder, form = options.folder, form_for(options.form, names, variant)
    copied = write_notebooks(book_root(), folder, form, chapters, names, variant)
    for path in copied.kept:
        print(f"Kept your {path}, which differs from the book's")
    count = sum(path.parent == folder for path in copied.written)
    print(f"Wrote {count} file{'s' * (count != 1)} to {folder}")
    if copied.kept and form != "book":
        print("The kept files are not new handouts: use an empty folder for those")
    else:
        print(_ADVICE[form])
    if copied.has_key:
        print(f"The answers are in {key_path(folder)}: do not hand that file out")
    elif variant:
        print("None of these exercises has numbers that vary, so there is no key")


def _carry(
    options: argparse.Namespace, chapters: set[int], names: list[str], variant: str
) -> None:
    from minsum_publishing.answers.carrying import carry_answers

    file, folder = options.answers, options.folder
    carried = carry_answers(
        book_root(), folder, file, options.form, chapters, names, variant
    )
    for path, placed in carried.placed.items():
        print(f"Put into {path}: {', '.join(placed)}")
    if not carried.placed:
        print(f"No answer was placed in {folder}")
    for phrase in carried.left_out:
        print(f"Not placed: {printable(phrase)}")
    comfort = ", so what was not placed is still there" * bool(carried.left_out)
    print(f"{file} is unchanged{comfort}")


def _chapters(text: str) -> list[int]:
    numbers: list[int] = []
    for part in text.strip(",").split(","):
        span = re.fullmatch(r"(\d{1,3})(?:-(\d{1,3}))?", part.strip())
        if not span or int(span[1]) > int(span[2] or span[1]):
            raise argparse.ArgumentTypeError(
                f"must be a number, or a range such as 4-7, got {text!r}"
            )
        numbers += range(int(span[1]), int(span[2] or span[1]) + 1)
    return numbers
