"""The reader's steps in order."""

import logging
import os
import re
from itertools import chain
from typing import Any

import numpy as np

from minsum import _checks as checks
from minsum._rows import Rows
from minsum.instance import Instance
from minsum.reading import _names as names
from minsum.reading._collecting import Collector
from minsum.reading._header import find_header
from minsum.reading._plan import Column, make_plan
from minsum.reading._sources import Table, from_file, from_memory
from minsum.reading._splitting import SAMPLE, Row
from minsum.reading._summary import LAYOUTS, summary

#: The options that settle how a file is read, each with a line of help.
OPTIONS = {
    "layout": "how the file is laid out",
    "request_column": "the column of request ids: its name, or its number from 1",
    "item_column": "the column of items",
    "header": "the header's line, or 0 if there is none",
    "separator": "the character between cells, or 'tab'",
    "item_separator": "the character between items in one cell, or 'none'",
    "encoding": "the text's encoding, such as cp1251",
    "sheet": "the workbook's sheet",
}


class LoadedInstance(Instance):
    """An `Instance` that also says how `read_requests` read it.

    Attributes:
        layout: "lines", "long", "matrix" or "spaced".
        empty: The number of empty requests that were left out.
        summary: Those two in words, with every other guess and omission.
    """

    layout: str
    empty: int
    summary: str


def read_requests(
    source: Any,
    *,
    layout: str | None = None,
    request_column: Column = None,
    item_column: Column = None,
    header: int | None = None,
    separator: str | None = None,
    item_separator: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    quiet: bool = False,
) -> LoadedInstance:
    """Read requests from a CSV, TSV, text or xlsx file, a DataFrame or a list of lists.

    Labels are text, kept as typed but for the space around them. Requests keep the
    order in which they first appear. Every option is worked out from the input unless
    it is given. Where that is not safe, a `ValueError` names the option to give.
    The limit is 500 MB for a file, and 20 million rows otherwise. See chapter 15.

    Args:
        source: A path, an open file, a DataFrame or a list of lists.
        layout: "lines" for one request a line, "long" for an id and one item a row,
            "matrix" for a column of ticks or quantities for each item, or "spaced"
            for one request a line with spaces between ids.
        request_column: The column of request ids, by name or by number from 1.
        item_column: The same for the column of items.
        header: The line of the header, counted from 1, or 0 if there is none.
            Lines above it are left out.
        separator: The character between cells.
        item_separator: The character between items that share a cell, or "none".
        encoding: The name of a text file's encoding, such as "cp1251".
        sheet: The name of a workbook's sheet.
        quiet: Do not log the summary. By default it goes to standard error.

    >>> rows = [["order", "item"], [7, "tea"], [8, "jam"], [7, "jam"]]
    >>> shop = read_requests(rows, quiet=True)
    >>> shop.layout, [shop.labels(request) for request in shop]
    ('long', [['jam', 'tea'], ['jam']])
    """
    if layout is not None:
        checks.choice(layout, "layout", LAYOUTS)
    if header is not None:
        checks.integer(header, "header", 0)
    for option, value in {"encoding": encoding, "sheet": sheet}.items():
        if not isinstance(value, str | None):
            raise ValueError(f"{option} must be text, got {checks.brief(value)}")
    separator = _character(separator, "separator")
    between = (
        "" if item_separator == "none" else _character(item_separator, "item_separator")
    )

    notes: list[str] = []
    is_path = isinstance(source, str | os.PathLike)
    try:
        if is_path or callable(getattr(source, "read", None)):
            table = from_file(source, layout, separator, encoding, sheet, notes)
        else:
            table = from_memory(source, layout, separator)
        instance = _read(
            table, layout, request_column, item_column, between, header, notes
        )
    except (ValueError, OSError) as error:
        cause = getattr(error, "strerror", None) or error
        name = os.fspath(source) if is_path else "the source"
        raise ValueError(f"cannot read {name}: {cause}") from error.__cause__
    if not quiet:
        logging.getLogger("minsum").warning("%s", instance.summary)
    return instance


def _character(value: object, option: str) -> str | None:
    if value is None:
        return None
    text = {"tab": "\t", "\\t": "\t", "space": " "}.get(str(value), value)
    if not isinstance(text, str) or len(text) != 1 or text in '"\r\n':
        raise ValueError(f'{option} must be one character or "tab", got {value!r}')
    return text


def _read(
    table: Table,
    layout: str | None,
    request_column: Column,
    item_column: Column,
    between: str | None,
    header: int | None,
    notes: list[str],
) -> LoadedInstance:
    top: list[Row] = []
    sample: list[Row] = []
    for line, cells in table.rows:
        if len(sample) < 15 and re.fullmatch(r"[ :+]*---[- :+]*", "".join(cells)):
            continue  # the rule under a printed header
        top.append((line, cells))
        if any(clean := list(map(names.clean, cells))):
            sample.append((line, clean))
            if len(sample) == SAMPLE:
                break
    header = table.header if header is None else header
    if header is None:
        while len(sample) > 1 and _is_comment(sample[0][1]) and not table.listed:
            del sample[0]
        asked = [c for c in (request_column, item_column) if isinstance(c, str)]
        asked = [name for name in asked if not name.isdecimal()]
        header = find_header(sample, asked, layout, listed=table.listed)
    titles = next((cells for line, cells in sample if line == header), [])
    body = [(line, cells) for line, cells in sample if line > header]
    if not body:
        raise ValueError("it holds no requests" + " under its header" * bool(header))
    start = header + 1 if titles else body[0][0]
    if above := [
        line for line, cells in top if line < start and line != header and any(cells)
    ]:
        notes.append(f"Left out the title, up to line {above[-1]}.")
    if titles:
        notes.append(f"Line {header} is the header.")

    rows = [cells for _, cells in body if cells != titles] or [titles]
    padded = len({len(cells) for cells in rows}) == 1 and len(rows[0]) > 1
    spare = 0  # columns at the right that only a trailing separator made
    while titles[: len(titles) - spare][-1:] == [""] and not any(
        any(r[len(titles) - spare - 1 :]) for r in rows
    ):
        spare += 1
    if spare:
        titles = titles[:-spare]
    if titles:
        rows = [r if any(r[len(titles) :]) else r[: len(titles)] for r in rows]
    elif padded:
        width = max(j for r in rows for j, cell in enumerate(r, 1) if cell)
        rows = [r[:width] for r in rows]
    known = "lines" if layout == "spaced" else layout
    plan = make_plan(
        titles, rows, known, request_column, item_column, between, table.listed
    )
    collector = Collector(plan, padded)
    collector.read(
        chain(
            (row for row in top if row[0] >= start or (table.listed and not header)),
            table.rows,
        )
    )
    holds, labels = collector.result(notes)
    kept = np.flatnonzero(np.diff(holds.indptr))
    if not len(kept):
        raise ValueError("all of its requests are empty")

    instance = LoadedInstance.__new__(LoadedInstance)
    requests = Rows(np.append(0, holds.indptr[kept + 1]), holds.indices)
    instance._store(
        requests, np.ones(len(kept), int), np.ones(len(kept)), tuple(labels)
    )
    spaced = plan.layout == "lines" and table.separator == " "
    instance.layout = "spaced" if spaced else plan.layout
    instance.empty = holds.shape[0] - len(kept)
    instance.summary = summary(
        instance, instance.layout, instance.empty, plan, collector.dropped, notes
    )
    return instance


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") or (
        cells[0] == "#" and not any(map(names.role, cells))
    )
