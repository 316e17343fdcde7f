"""Follow a plan through all rows, and gather who asks for what."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from minsum import _scipy as scipy
from minsum.reading import _names as names
from minsum.reading._baskets import members
from minsum.reading._plan import Plan
from minsum.reading._splitting import Row


class _Numbers(dict[str, int]):
    """Numbers the labels as they come, with -1 for none. It cleans each cell once."""

    def __init__(self, clean: Callable[[str], str], missing: set[str]) -> None:
        self.labels: dict[str, int] = {}
        self.clean, self.missing = clean, missing

    def __missing__(self, cell: str) -> int:
        label = self.clean(cell)
        if "\n" in label:
            raise ValueError(
                f"has a cell that runs over several lines, {label[:40]!r}: look for a "
                "stray quotation mark"
            )
        absent = label in self.missing
        self[cell] = -1 if absent else self.labels.setdefault(label, len(self.labels))
        return self[cell]


class Collector:
    """Takes the rows under the header.

    Attributes:
        dropped: How many of each kind of thing were left out.
    """

    def __init__(self, plan: Plan, padded: bool) -> None:
        self.dropped: Counter[str] = Counter()
        self._plan, self._padded = plan, padded
        self._items = _Numbers(names.clean, names.MISSING)
        self._ids = _Numbers(names.plain, names.PADDING)
        self._requests, self._elements, self._count = array("i"), array("i"), 0

    def read(self, rows: Iterable[Row]) -> None:
        plan, blank = self._plan, 0
        take: Callable[[list[str]], None] = getattr(self, f"_{plan.layout}")
        width = len(plan.header)
        strict = width and plan.items is not None
        worded = any(names.sign(cell) is None for cell in plan.header)
        for line, cells in rows:
            if not "".join(cells).strip():
                blank += 1
                continue
            if plan.layout != "long":
                self._count, blank = self._count + blank, 0
            alike = worded and cells[0].strip() == plan.header[0]
            if alike and list(map(names.clean, cells[:width])) == plan.header:
                self.dropped["repeated header"] += 1
                continue
            try:
                if strict and "".join(cells[width:]).strip():
                    raise ValueError(
                        f"has {len(cells)} cells under {width} names: put an item that "
                        "holds the separator in quotation marks"
                    )
                take(cells)
            except IndexError:
                raise ValueError(f"line {line} ends too soon: {cells[:9]}") from None
            except ValueError as error:
                raise ValueError(f"line {line} {error}") from None

    def result(self, notes: list[str]) -> tuple[Any, list[str]]:
        """A row for each request, even if empty, and the labels in sorted order."""
        labels = list(self._items.labels)
        if all(re.fullmatch(r"\d+(\.0)?", label) for label in labels):
            whole = [label.removesuffix(".0") for label in labels]
            if len(set(whole)) < len(labels):  # a data frame's gaps made floats of some
                labels = whole
                notes.append("Ids that end in .0 were read as whole numbers.")
        ordered = sorted(set(labels))
        number = {label: e for e, label in enumerate(ordered)}
        renumber = np.array([number[label] for label in labels], dtype=np.intp)
        requests, elements = np.asarray(self._requests), np.asarray(self._elements)
        real = elements >= 0
        where = requests[real], renumber[elements[real]]
        shape = self._count, len(ordered)
        return scipy.sparse.csr_array(
            (np.ones(real.sum(), bool), where), shape
        ), ordered

    def _add(self, labels: list[str]) -> None:
        self._elements.extend(map(self._items.__getitem__, labels))
        self._requests.extend([self._count] * len(labels))
        self._count += 1

    def _lines(self, cells: list[str]) -> None:
        plan = self._plan
        if plan.items is not None:
            cells = [cells[j] for j in plan.items if j < len(cells)]
        elif plan.request is not None:
            cells = cells[: plan.request] + cells[plan.request + 1 :]
        if plan.between:
            cells = [label for cell in cells for label in members(cell, plan.between)]
        if cells[-2:] == ["-1", "-2"]:  # the sequence format of SPMF
            cells = [cell for cell in cells if cell not in ("-1", "-2")]
        while self._padded and cells and (last := cells[-1].strip()) in names.PADDING:
            if last not in names.MISSING:
                self.dropped[f"padding {last!r} cell"] += 1
            cells.pop()
        self._add(cells)

    def _long(self, cells: list[str]) -> None:
        plan = self._plan
        assert plan.request is not None and plan.items is not None
        cells += [""] * (len(plan.header) - len(cells))
        name, item = cells[plan.request], cells[plan.items[0]]
        unnamed = names.clean(item) in names.MISSING
        if unnamed and (self._is_total(name) or not name.strip()):
            self.dropped["summary row"] += 1
            return
        if (request := self._ids[name]) < 0 or name.strip() in names.ERRORS:
            raise ValueError(f"has the item {item!r}, but no request: fill in its id")
        if "E+" in name and re.fullmatch(r"\d[.,]\d+E\+\d+", name.strip()):
            raise ValueError(f"has the id {name}, which a spreadsheet has rounded")
        self._count = len(self._ids.labels)
        amount = "" if plan.quantity is None else cells[plan.quantity].strip()
        if unnamed:
            self.dropped["itemless row"] += 1
        elif amount not in names.PADDING and names.sign(amount) in (0, -1):
            passed = amount.casefold() in names.VERDICTS
            self.dropped[
                "passed or skipped test" if passed else "zero or negative quantity row"
            ] += 1
        elif plan.between:
            labels = members(item, plan.between)
            self._requests.extend([request] * len(labels))
            self._elements.extend(map(self._items.__getitem__, labels))
        else:
            self._requests.append(request)
            self._elements.append(self._items[item])

    def _matrix(self, cells: list[str]) -> None:
        plan = self._plan
        assert plan.items is not None
        cells += [""] * (len(plan.header) - len(cells))
        if plan.request is not None and self._is_total(cells[plan.request]):
            self.dropped["summary row"] += 1
            return
        signs = [names.sign(cells[j]) for j in plan.items]
        if None in signs:
            j = plan.items[signs.index(None)]
            raise ValueError(
                f"has {cells[j][:40]!r} under {plan.header[j]!r}, which is no "
                "quantity: mend it, or choose another layout="
            )
        self.dropped["negative quantity cell"] += signs.count(-1)
        self._add(
            [plan.header[j] for j, s in zip(plan.items, signs, strict=True) if s == 1]
        )

    @staticmethod
    def _is_total(name: str) -> bool:
        return names.key(name) in ("total", "totals", "grandtotal", "sum")
