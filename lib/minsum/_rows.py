"""Many short lists of integers, stored end to end as in a sparse matrix's rows."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from minsum._types import Ints


@dataclass(frozen=True)
class Rows:
    """Row `t` holds `members[starts[t] : starts[t + 1]]`."""

    starts: Ints
    members: Ints

    @classmethod
    def of(cls, sizes: Ints, members: Ints) -> Self:
        """Cut the members into rows of these sizes."""
        return cls(np.concatenate([[0], sizes.cumsum()]), members)

    def __getitem__(self, t: int) -> Ints:
        return self.members[self.starts[t] : self.starts[t + 1]]

    def sizes(self) -> Ints:
        return np.diff(self.starts).astype(np.intp, copy=False)

    def owners(self) -> Ints:
        """The row of each member."""
        return np.arange(len(self.starts) - 1).repeat(self.sizes())

    def take(self, rows: Ints) -> Self:
        """Only these rows, in this order."""
        starts = self.starts[rows]
        sizes = (self.starts[rows + 1] - starts).astype(np.intp, copy=False)
        shifts = (starts - (sizes.cumsum() - sizes)).repeat(sizes)
        return self.of(sizes, self.members[shifts + np.arange(len(shifts))])

    def transposed(self, n: int) -> Self:
        """For each number below `n`, the rows that hold it."""
        small = self.members.astype(np.min_scalar_type(n))  # these sort much faster
        sizes = np.bincount(self.members.astype(np.intp, copy=False), minlength=n)
        return self.of(sizes, self.owners()[small.argsort(kind="stable")])

    def renamed(self, names: Ints) -> Self:
        """The distinct `names[e]` of each row in order, without the negative ones."""
        members, width = names[self.members], len(names)
        keys = np.sort((self.owners().astype(np.int64) * width + members)[members >= 0])
        owners, members = np.divmod(keys[np.diff(keys, prepend=-1) > 0], width)
        sizes = np.bincount(owners.astype(np.intp), minlength=len(self.starts) - 1)
        return self.of(sizes, members.astype(np.intp))
