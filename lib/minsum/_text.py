"""Make users' text safe to show, in a terminal or a file."""

import re


def printable(text: str) -> str:
    """Spell out control characters, which could act, and those that XML forbids."""
    unfit = r"[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"
    return re.sub(unfit, lambda match: repr(match[0])[1:-1], text)
