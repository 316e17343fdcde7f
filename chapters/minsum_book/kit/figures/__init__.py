"""Still charts, and the panels of an explorer."""
