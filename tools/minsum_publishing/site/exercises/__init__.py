"""Exercises that a reader does on the web page. `docs/exercises.md` describes them."""
