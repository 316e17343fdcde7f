"""The chapters turned into editions, and the tournament. `commands` calls these.

`chapter` reads a notebook's cells. `variants` changes its numbers, and `sheet` cuts
exercises out of it. `site`, `plain`, `handout` and `nbgrader` each write one edition
from that reading, and `printing` makes a PDF of the site.
"""

from pathlib import Path

HOME = Path(__file__).resolve().parent
