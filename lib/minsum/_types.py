"""Type names that the whole package shares."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

#: 64 bits wide, except in a browser. There NumPy counts and repeats only with 32.
Ints: TypeAlias = NDArray[np.intp]
Floats: TypeAlias = NDArray[np.float64]
Seed: TypeAlias = np.random.Generator | int | None
