"""Write tables in which text stays text."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from minsum._files import write_whole
from minsum._text import printable

_FORMULA = re.compile(r"\s*[-=+@]")
_NUMBER = re.compile(r"\s*[-+]([0-9.,]+([eE][-+]?[0-9]+)?%?)?\s*")
_LONGEST = 32_767  # characters in a workbook's cell


def write_new(path: Path, rows: Sequence[Sequence[str | float]]) -> None:
    """Write an xlsx workbook if the name ends so, and else a CSV. Never overwrite."""
    try:
        data = _workbook(rows) if path.suffix.lower() == ".xlsx" else _csv(rows)
    except OSError as error:  # openpyxl has temporary files of its own
        raise OSError(error.errno, error.strerror, str(path)) from None
    write_whole(path, data)


def _csv(rows: Sequence[Sequence[str | float]]) -> bytes:
    out = io.StringIO()
    csv.writer(out).writerows(
        [_inert(x) if isinstance(x, str) else x for x in row] for row in rows
    )
    text = out.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # marked for Excel


def _inert(text: str) -> str:
    """A `'` keeps a spreadsheet from running a formula. A number like -5 needs none."""
    text = printable(text)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _workbook(rows: Sequence[Sequence[str | float]]) -> bytes:
    from openpyxl import Workbook  # slow to import

    book, out = Workbook(), io.BytesIO()
    for i, row in enumerate(rows, 1):
        for j, value in enumerate(row, 1):
            cell = book.active.cell(i, j)
            if not isinstance(value, str):
                cell.value = value
                continue
            if len(text := printable(value)) > _LONGEST:  # openpyxl would cut it short
                raise ValueError(
                    f"row {i} has a text of {len(text):,} characters, and a workbook's "
                    f"cell holds only {_LONGEST:,}: write a CSV file instead"
                )
            cell.value, cell.data_type, cell.number_format = text, "s", "@"
    book.save(out)
    return out.getvalue()
