"""What the judges of exercises share, and `check`, which calls them."""
