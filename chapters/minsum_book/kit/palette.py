"""The book's colours. They stand apart so that a verdict needs no drawing library."""

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, RED = "#0072B2", "#E69F00", "#009E73", "#D55E00"
SKY, PINK, GREY = "#56B4E9", "#CC79A7", "#8C8C8C"
# From Paul Tol's muted set.
PURPLE, OLIVE, WINE = "#AA4499", "#999933", "#CC6677"
VIOLET = "#8F66DB"  # a bound, as in the hands-on figures
FAINT = "rgba(140, 140, 140, 0.5)"

#: The colours of items, where no algorithm is in the picture.
ITEMS = (BLUE, ORANGE, GREEN, PINK, SKY, GREY, OLIVE, PURPLE)
