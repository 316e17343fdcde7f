"""The `minsum` command."""

import argparse
import io
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib.metadata import version

from minsum.cli import _rank, _tests
from minsum.cli._pipes import Unheeded
from minsum_publishing.commands import book, notebooks, tournament
from minsum_publishing.site.build import BuildError

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):  # a terminal may lack some letters
        sys.stdout.reconfigure(errors="backslashreplace")
    out = Unheeded(sys.stdout)
    with redirect_stdout(out), redirect_stderr(Unheeded(sys.stderr)):
        status = _run(options)
        out.flush()
        if out.fault:
            print(f"minsum: could not print its report: {out.fault}", file=sys.stderr)
    return status or int(bool(out.fault))


def _run(options: argparse.Namespace) -> int:
    try:
        options.run(options)
    except (BuildError, ImportError, OSError, ValueError) as error:
        print(f"minsum: {error}", file=sys.stderr)
        return 1
    except MemoryError:
        print("minsum: out of memory: try a smaller input", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    # An abbreviation that works today would break when a later flag shares its start.
    parser = argparse.ArgumentParser(
        prog="minsum",
        description="An interactive book on Min-Sum Set Cover and online ranking.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=version("minsum"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )

    book.add_arguments(command("book", "build the book into _build/html and serve it"))
    notebooks.add_arguments(
        command("notebooks", "write notebooks or handouts, overwriting nothing")
    )
    _rank.add_arguments(command("rank", "rank the items in a file of requests"))
    _tests.add_arguments(command("tests", "order a test suite by its coverage"))
    tournament.add_arguments(
        command("tournament", "race students' players beside the book's")
    )
    return parser
