"""The figures of the front page and the appendices."""
