"""Students' players in a race with the book's. The command line calls these."""
