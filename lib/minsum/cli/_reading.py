"""The reader's options as flags, and its refusals in the same spelling."""

import argparse
import re
import shlex
from typing import Any

from minsum._text import printable
from minsum.reading import LoadedInstance, read_requests
from minsum.reading._options import LAYOUTS, OPTIONS, conditions, several
from minsum.reading._refusal import Refusal

_FORMS: dict[str, dict[str, Any]] = {
    "layout": {"choices": LAYOUTS},
    "header": {"type": int},
    "ignore_columns": {"nargs": "+", "action": "extend", "metavar": "COLUMN"},
    "where": {"action": "append", "metavar": "COLUMN=VALUE"},
    "transpose": {"action": argparse.BooleanOptionalAction},
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading (by default, worked out from the file)")
    for name, summary in OPTIONS.items():
        group.add_argument(_flag(name), help=summary, **_FORMS.get(name, {}))


def load(options: argparse.Namespace) -> LoadedInstance:
    given = {name: getattr(options, name) for name in OPTIONS}
    try:
        given["where"] = conditions(options.where or []) or None
        return read_requests(options.file, quiet=True, **given)
    except Refusal as refusal:
        raise ValueError(with_flags(refusal.cause) + refusal.menu(_spelt)) from None
    except ValueError as error:
        raise ValueError(with_flags(str(error))) from None


def with_flags(message: str) -> str:
    """A message of the reader's, with `layout="long"` turned into `--layout long`."""
    return re.sub(
        rf"""\b({"|".join(OPTIONS)})=(?:"(\w+)"|(\d+|'[^']*'))?""",
        lambda m: f"{_flag(m[1])} {m[2] or m[3] or ''}".strip(),
        message,
    )


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _spelt(options: dict[str, Any]) -> str:
    """The options as a shell takes them."""
    words = []
    for name, value in options.items():
        if name == "transpose":
            words.append("--transpose" if value else "--no-transpose")
            continue
        if name == "where":
            value = [
                f"{column}={x}" for column in value for x in several(value[column])
            ]
        for text in map(str, several(value)):
            words += (
                [f"{_flag(name)}={text}"] if text[:1] == "-" else [_flag(name), text]
            )
    return printable(shlex.join(words))
