"""Figures in which the reader takes hold of the object itself.

Each works by mouse, touch and keyboard, in the built book and in Jupyter. There, its
`state` tells the next cell what the reader has made.
"""

import minsum_book
from minsum_book.kit.widget import HandsOn as HandsOn

globals().update(minsum_book.gather("hands_on", minsum_book.functions))
