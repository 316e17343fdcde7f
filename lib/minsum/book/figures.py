"""Still charts, and the panels from which `panels` makes an explorer's figure."""

import minsum_book

globals().update(minsum_book.gather("figures", minsum_book.functions))
