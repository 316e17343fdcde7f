"""Carry a student's answers into today's notebooks, by the names of the exercises.

`from_site` and `from_notebook` each read one kind of file into a `Work`. `placing`
writes that into a notebook of any form, and `carrying` chooses the notebooks.
"""
