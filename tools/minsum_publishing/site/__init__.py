"""The web edition: its build, its Sphinx extension and its server."""
