"""The histograms that chapter 2 compares to bound greedy's cost."""

from minsum_book.kit.histograms import Histogram, by_cost, by_price

__all__ = ["Histogram", "by_cost", "by_price"]
