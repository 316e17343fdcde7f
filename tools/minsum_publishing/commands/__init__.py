"""The commands of `minsum` that publish the book, or run a class."""
